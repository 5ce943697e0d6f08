// The CSS that all layouts share. Sizes are in em, so that layout-fitter.js can zoom them.

export const STYLES = `
:host { display: block; height: 100%; min-width: 0; }
ha-card {
  display: flex; flex-direction: column; height: 100%; overflow: hidden; contain: inline-size;
  font-size: calc(14px * var(--ha-font-size-scale, 1)); line-height: 1.35; word-break: keep-all;
  transition: none;
  --ink: var(--primary-text-color); --dim: var(--secondary-text-color);
  --gold: color-mix(in srgb, #d99a00 62%, var(--ink));
  --copper: color-mix(in srgb, #f0602a 75%, var(--ink));
  --paper: var(--ha-card-background, var(--card-background-color));
  --pill: var(--primary-color); --on-pill: var(--text-primary-color);
  --sky: none; --stars: none; --glow: transparent;
}
/* Without this, a panel would grow with its card and scroll. */
ha-card[data-panel] { contain: size; min-height: 50vh; }
ha-card:lang(zh), ha-card:lang(ja) { word-break: normal; }
ha-card[data-sky="night"] {
  --ink: #f4f5fb; --dim: #b9c1e2; --gold: #ffe2a0; --copper: #ff9a72; --paper: #11162e;
  --pill: var(--ink); --on-pill: var(--paper); --glow: #cdd7ff;
  --sky: linear-gradient(160deg, #080b1c, #111838 60%, #1f2a55);
  --stars:
    radial-gradient(circle at 58% 9%, #fffb .045em, #fff0 .09em),
    radial-gradient(circle at 77% 17%, #fff7 .035em, #fff0 .08em),
    radial-gradient(circle at 93% 11%, #fffc .05em, #fff0 .11em),
    radial-gradient(circle at 95% 84%, #fff8 .035em, #fff0 .085em),
    radial-gradient(circle at 68% 93%, #fff6 .035em, #fff0 .08em),
    radial-gradient(circle at 7% 88%, #fff6 .035em, #fff0 .08em),
    radial-gradient(circle at 4% 10%, #fff7 .035em, #fff0 .08em);
}
ha-card[data-sky="theme"] {
  --sky: linear-gradient(160deg, color-mix(in srgb, var(--primary-color) 6%, transparent),
    color-mix(in srgb, var(--primary-color) 20%, transparent));
}
ha-card > * { flex: 1 0 auto; min-width: min-content; font-size: calc(1em * var(--zoom, 1)); }
ha-card[data-overfull] { overflow: auto; overflow-wrap: anywhere; }
* { box-sizing: border-box; }
[data-spare][data-dropped] { display: none !important; }
b { font-weight: 500; }
small { font-size: .86em; color: var(--secondary-text-color); }
h2 { margin: 0; padding: .6em .9em; font-size: 1.3em; font-weight: 400; line-height: 1.25; }
button {
  margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit;
  text-align: start; cursor: pointer; user-select: none; -webkit-user-select: none;
  -webkit-touch-callout: none; touch-action: manipulation;
}
ha-card > button { font-size: calc(1em * var(--zoom, 1)); }
button:disabled { cursor: default; }
button img { pointer-events: none; }
:focus-visible { outline: 2px solid var(--primary-color); outline-offset: -2px; }
.moon { display: block; flex: none; aspect-ratio: 1; border-radius: 50%; }
.icon { background: #0d122a; box-shadow: var(--sliver, 0 0 #0000), 0 0 0 .2em #0d122a; }
.orb { display: block; position: relative; }
/* It is absolute because container units ignore a height that flexbox has stretched. */
.orb > span { position: absolute; inset: 0; display: grid; place-items: center; container-type: size; }
.orb .moon {
  width: 100cqmin;
  box-shadow: 0 0 24cqmin 2cqmin color-mix(in srgb, var(--glow) var(--lit, 0%), transparent);
}
/* Without a dark rim, a thin crescent is lost on a white card. */
ha-card:not([data-sky="night"]) .orb .moon, .details .orb .moon {
  width: 97cqmin; box-shadow: 0 0 0 1cqmin #1b2140, inset 0 0 0 1cqmin #1b2140;
}
.clock { display: flex; align-items: center; gap: .3em; --mdc-icon-size: 1.15em; }
ha-icon { display: flex; flex: none; }
.problem {
  margin: 0; padding: .3em 1em; align-content: center; min-width: 0; overflow-wrap: anywhere;
  color: var(--secondary-text-color);
}
`;
