// The CSS that all layouts share. Sizes are in em, so that layout-fitter.js can zoom them.

export const STYLES = `
:host { display: block; height: 100%; min-width: 0; }
ha-card {
  display: flex; flex-direction: column; height: 100%; overflow: hidden; contain: inline-size;
  font-size: calc(14px * var(--ha-font-size-scale, 1)); line-height: 1.35; word-break: keep-all;
  position: relative; transition: none;
  --text: var(--primary-text-color); --dim: var(--secondary-text-color);
  --gold: color-mix(in srgb, #d99a00 62%, var(--text));
  --copper: color-mix(in srgb, #f0602a 75%, var(--text));
  --surface: var(--ha-card-background, var(--card-background-color));
  --pill: var(--primary-color); --on-pill: var(--text-primary-color);
  --sky: none; --haze: #000; --glow: transparent;
}
/* Without this, a panel would grow with its card and scroll. */
ha-card[data-panel] { contain: size; min-height: 50vh; }
ha-card:lang(zh), ha-card:lang(ja) { word-break: normal; }
ha-card[data-drawn-sky] {
  --text: #f4f5fb; --gold: #ffe2a0; --copper: #ff9a72; --surface: #11162e;
  --pill: var(--text); --on-pill: var(--surface);
}
/* On a wide card, such as a wall panel, the sky is behind everything. */
ha-card[data-drawn-sky][data-shape~="wide"] { background: var(--sky); background-origin: border-box; }
ha-card[data-drawn-sky][data-shape~="wide"] > * {
  color: var(--text); --sky: none; --primary-color: var(--text); --primary-text-color: var(--text);
  --secondary-text-color: var(--dim); --divider-color: #fff2;
}
ha-card[data-sky="theme"] {
  --sky: linear-gradient(160deg, color-mix(in srgb, var(--primary-color) 6%, transparent),
    color-mix(in srgb, var(--primary-color) 20%, transparent));
}
ha-card > :not(header, aside) { flex: 1 0 auto; min-width: min-content; font-size: calc(1em * var(--zoom, 1)); }
ha-card[data-overfull] { overflow: auto; overflow-wrap: anywhere; }
* { box-sizing: border-box; }
[data-drop-priority][data-dropped] { display: none !important; }
b { font-weight: 500; }
small { font-size: .86em; color: var(--secondary-text-color); }
h2 { margin: 0; padding: .6em .9em; font-size: 1.3em; font-weight: 400; line-height: 1.25; }
button {
  margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit;
  text-align: start; cursor: pointer; user-select: none; -webkit-user-select: none;
  -webkit-touch-callout: none; touch-action: manipulation;
}
button:disabled { cursor: default; }
:focus-visible { outline: 2px solid var(--primary-color); outline-offset: -2px; }
.time-zone { display: flex; align-items: center; gap: .3em; --mdc-icon-size: 1.15em; }
ha-icon { display: flex; flex: none; }
.problem {
  margin: 0; padding: .3em 1em; align-content: center; min-width: 0; overflow-wrap: anywhere;
  color: var(--secondary-text-color);
}
`;
