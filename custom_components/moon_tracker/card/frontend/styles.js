// The sky keeps its own colours in every theme; everything else takes the theme's.

export const STYLES = `
:host { display: block; height: 100%; }
ha-card { height: 100%; overflow: hidden; container-type: inline-size; }
* { box-sizing: border-box; min-width: 0; }
b { font-weight: 500; }
small { font-size: 12px; line-height: 16px; color: var(--secondary-text-color); }
button {
  margin: 0; padding: 0; border: 0; background: none;
  color: inherit; font: inherit; text-align: start; cursor: pointer;
}
:focus-visible { outline: 2px solid var(--primary-color); outline-offset: -2px; }
.tile, .fact, .days, .chart { border-radius: 11px; }
.moon { display: block; flex: none; aspect-ratio: 1; border-radius: 50%; }
.clock { display: flex; align-items: center; gap: 4px; --mdc-icon-size: 14px; }
.clock ha-icon { display: flex; flex: none; }
.details .clock { margin-top: auto; padding-top: 6px; }
.problem { margin: 0; padding: 8px 16px; color: var(--secondary-text-color); align-content: center; min-height: 100%; }
@media (hover: hover) {
  .fact:hover, .round:hover, .day:hover { background: color-mix(in srgb, currentColor 6%, transparent); }
}

.tile { display: flex; align-items: center; gap: 10px; width: 100%; min-height: 54px; padding: 0 10px; }
ha-card > .tile { height: 100%; }
.tile .moon { width: 38px; padding: 2px; background: #0d122a; }
.lines { display: grid; font-size: 12px; line-height: 16px; letter-spacing: .3px; }
.lines > * { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.lines b { font-size: 14px; line-height: 20px; letter-spacing: .1px; }
.short { display: none; }
@container (max-width: 290px) {
  .short { display: block; }
  .long { height: 0; }
}
@container (max-width: 170px) {
  .tile { gap: 6px; padding: 0 6px; }
  .tile .moon { width: 32px; }
  .lines { letter-spacing: 0; }
}

.full { display: grid; min-height: 100%; grid-template-rows: 1fr auto; }
.hero {
  display: flex; align-items: center; gap: clamp(16px, 5cqw, 28px); padding: 24px 20px;
  overflow: hidden; color: #f4f5fb;
  background:
    radial-gradient(circle at 58% 16%, #fffb .6px, #fff0 1.3px),
    radial-gradient(circle at 77% 27%, #fff7 .5px, #fff0 1.1px),
    radial-gradient(circle at 92% 13%, #fffc .7px, #fff0 1.5px),
    radial-gradient(circle at 86% 79%, #fff8 .5px, #fff0 1.2px),
    radial-gradient(circle at 66% 88%, #fff6 .5px, #fff0 1.1px),
    radial-gradient(circle at 4% 10%, #fff7 .5px, #fff0 1.1px),
    linear-gradient(160deg, #080b1c, #111838 60%, #1f2a55);
}
.hero .moon { width: clamp(104px, 36cqw, 168px); box-shadow: 0 0 44px 4px rgb(205 215 255 / var(--glow)); }
.caption { display: grid; gap: 4px; overflow-wrap: anywhere; }
.caption b { font-size: clamp(19px, 5.6cqw, 26px); line-height: 1.2; font-weight: 400; }
.caption span, .caption small { color: #b9c1e2; line-height: 1.35; }
.caption .news { color: #ffe2a0; }
.facts { display: grid; align-content: center; padding: 0 8px; }
.row { display: grid; grid-template-columns: repeat(auto-fit, minmax(40%, 1fr)); padding: 4px 0; }
.row.brief { grid-template-columns: repeat(3, auto); }
.row + .row { border-top: 1px solid var(--divider-color); }
.fact { display: flex; flex-direction: column; padding: 8px 4px 8px 12px; overflow-wrap: anywhere; }
.fact b { font-size: clamp(14px, 4.2cqw, 16px); line-height: 22px; }
.fact b::first-letter, .heading b::first-letter, .details b::first-letter { text-transform: uppercase; }
@container (min-width: 700px) {
  .full:has(.row) { grid-template: 1fr / 1fr 1fr; }
  .hero { justify-content: center; }
}

.horizon { display: flex; flex-direction: column; min-height: 100%; }
.horizon .tile { padding: 4px 12px 0; min-height: 62px; }
.chart {
  position: relative; flex: 1; min-height: clamp(160px, 36cqw, 260px); margin: 0 12px;
  overflow: hidden; direction: ltr; cursor: crosshair; touch-action: pan-y; user-select: none;
}
.chart:focus-visible { outline-offset: 1px; }
.chart > * { position: absolute; pointer-events: none; }
.chart svg { width: 100%; height: 100%; }
.line { fill: none; stroke: #fff6dc; stroke-width: 2; vector-effect: non-scaling-stroke; }
.area { fill: #fff6dc; opacity: .14; }
.ground { inset: var(--horizon) 0 0; border-top: 1px solid #fff5; background: #0a0e1fc4; }
.chart .moon {
  left: clamp(16px, var(--x), 100% - 16px); top: var(--y); width: 30px;
  translate: -50% -50%; box-shadow: 0 0 0 1px #fff4, 0 0 14px #fff3;
}
.cursor { inset: 0 auto 0 var(--x); width: 1px; background: #fff8; }
.cursor::after {
  content: ""; position: absolute; top: var(--y); width: 9px; height: 9px; margin: -4px;
  border-radius: 50%; background: #fff;
}
.reading {
  left: var(--x); bottom: 6px; translate: calc(-1 * var(--x)); padding: 2px 10px; border-radius: 12px;
  font-size: 12px; line-height: 20px; white-space: nowrap; color: #11162e; background: #f4f5fb;
}
.marks { position: relative; height: 20px; margin: 0 12px; }
.marks small { position: absolute; left: var(--x); top: 4px; translate: -50%; white-space: nowrap; }
.legend {
  display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 16px;
  padding: 6px 16px 12px; color: var(--secondary-text-color);
}
.legend b { color: var(--primary-text-color); }

.calendar { padding: 8px; }
.top .tile { padding: 0 4px; }
.heading { display: flex; align-items: center; padding-inline-start: 8px; }
.heading b { flex: 1; font-size: 16px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.round { flex: none; display: grid; place-items: center; width: 40px; height: 40px; border-radius: 50%; color: var(--secondary-text-color); --mdc-icon-size: 22px; }
.weekdays, .days { display: grid; grid-template-columns: repeat(7, 1fr); text-align: center; }
.weekdays { padding: 4px; }
.days { padding: 6px 4px; background: linear-gradient(160deg, #080b1c, #111838 60%, #1f2a55); color: #fff; }
.days:focus-visible { outline-offset: 1px; }
.day { display: grid; justify-items: center; gap: 2px; padding: 6px 0 3px; border-radius: 8px; cursor: pointer; }
.day:first-child { grid-column: var(--first-column); }
.day .moon { width: min(66%, 44px); background: #fff1; }
.day small { min-width: 22px; border-radius: 8px; color: #a3abce; }
.day[data-event] small { color: #ffe2a0; font-weight: 700; }
.day[data-event$="eclipse"] small { color: #ff9a72; }
.day[data-event] .moon { outline: 1px solid #ffe2a0aa; outline-offset: 2px; }
.day[data-event$="eclipse"] .moon { outline: 2px solid #ff9a72; }
.day[aria-current] small { color: #11162e; background: #f4f5fb; font-weight: 700; }
.day[aria-selected="true"] { background: #ffffff24; }
.details { display: flex; flex-direction: column; min-height: 104px; padding: 10px 8px 4px; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 12px; margin: 6px 0 0; }
dt { font-variant-numeric: tabular-nums; text-align: end; color: var(--secondary-text-color); }
dd { margin: 0; }
@container (min-width: 700px) {
  .calendar { display: grid; grid-template-columns: 3fr 2fr; column-gap: 16px; }
  .calendar > * { grid-column: 1; }
  .calendar > .details { grid-area: 3 / 2; padding-top: 0; }
}
`;
