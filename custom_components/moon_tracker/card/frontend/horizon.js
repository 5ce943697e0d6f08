// The horizon layout: the Moon's path through today and tonight.

/** @import {Layout, MoonEvent, Path, Scene} from "./types.js" */

import { CHART_STYLES, declutter, plot } from "./chart.js";
import { h } from "./dom.js";
import { eventName, joined } from "./names.js";
import { clockNote, heading } from "./parts.js";
import { TILE_STYLES, tile } from "./tile.js";

export const STYLES = `${TILE_STYLES}${CHART_STYLES}
.horizon { display: flex; flex-direction: column; padding-bottom: .4em; }
.horizon h2 { padding-bottom: 0; }
.horizon .tile { padding-block: .7em; }
[data-fixed] .horizon .tile { padding-block: .4em; }
.legend {
  display: flex; flex-wrap: wrap; justify-content: space-between; gap: .4em 1em;
  padding: .4em 1.1em; direction: ltr;
}
.legend > * { display: grid; align-content: start; }
[dir="rtl"] .legend > * { direction: rtl; }
.horizon > .clock { padding: 0 1.3em .3em; }
[data-shape~="narrow"] .legend { padding-inline: .6em; }
[data-shape~="stacked"] .tile { flex-wrap: wrap; }
`;

export const settle = declutter;

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm }) {
  const most = Math.min(widthEm / 40, heightEm ? heightEm / 30 : 1.6);
  return { plain: widthEm > 20 && most, narrow: 1, "narrow stacked": 1 };
}

/**
 * Returns the events in the chart's order, or what there is to say of those that it lacks.
 * @param {Scene} scene
 * @param {MoonEvent[]} events
 */
function legend(scene, events) {
  const { sky, formats, words } = scene;
  // Behind a jagged skyline it may come and go a dozen times.
  const outermost = [
    events.find(({ event }) => event === "appears"),
    events.findLast(({ event }) => event === "disappears"),
  ];
  const items = events
    .filter((event) => !event.event.endsWith("appears") || outermost.includes(event))
    .map((event) => {
      const isPeak = event.event === "transit";
      const where = isPeak ? formats.degrees(event.elevation) : formats.compass(event.azimuth);
      return h(
        "span",
        {},
        h("small", {}, isPeak ? words("common.card_highest") : eventName(scene, event)),
        h("b", {}, formats.time(event.time_s)),
        h("small", {}, joined(formats.day(event.time_s, sky.date), where)),
      );
    });
  const missing = ["moonrise", "moonset"].filter((kind) => !events.some((e) => e.event === kind));
  const allDay = sky.above_horizon ? "up_all_day" : "down_all_day";
  const keys = missing.length > 1 ? [allDay] : missing.map((kind) => `no_${kind}`);
  const notes = keys.map((key) => h("small", {}, words(`common.card_${key}`)));
  return h("div.legend", { "data-spare": 1 }, items, notes);
}

/** @type {Layout["draw"]} */
export function draw(scene) {
  /** @type {Path | undefined} */
  const path = scene.page("path", scene.sky.path_s);
  const events = path?.events.filter((e) => e.event !== "transit" || e.elevation > 0) ?? [];
  return h(
    "div.horizon",
    {},
    heading(scene),
    tile(scene, scene.sky.place),
    path && [plot(scene, path, events), legend(scene, events)],
    clockNote(scene, 7),
  );
}
