// The horizon layout: the Moon's path through today and tonight.

/** @import {Layout, MoonEvent, PathResponse, RenderContext} from "./types.js" */

import { CHART_STYLES, elevationChart, hideOverlappingLabels } from "./chart.js";
import { acceptOldContext } from "./compatibility.js";
import { h } from "./dom.js";
import { cardTitle, droppable, timeZoneNote } from "./elements.js";
import { eventName, joinWithDots } from "./labels.js";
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

export const settle = hideOverlappingLabels;

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm }) {
  const maxZoom = Math.min(widthEm / 40, heightEm ? heightEm / 30 : 1.6);
  return { plain: widthEm > 20 && maxZoom, narrow: 1, "narrow stacked": 1 };
}

/**
 * Returns the events in the chart's order, and a note if a rise or a set is missing.
 * @param {RenderContext} context
 * @param {MoonEvent[]} events
 */
function legend(context, events) {
  const { sky, formats, translate } = context;
  // Behind a jagged skyline the Moon may appear and disappear a dozen times.
  const outermost = [
    events.find(({ event }) => event === "appears"),
    events.findLast(({ event }) => event === "disappears"),
  ];
  const items = events
    .filter((event) => !event.event.endsWith("appears") || outermost.includes(event))
    .map((event) => {
      const isTransit = event.event === "transit";
      const angleText = isTransit
        ? formats.degrees(event.elevation)
        : formats.compass(event.azimuth);
      return h(
        "span",
        {},
        h("small", {}, isTransit ? translate("common.card_highest") : eventName(context, event)),
        h("b", {}, formats.time(event.time_s)),
        h("small", {}, joinWithDots(formats.relativeDay(event.time_s, sky.date), angleText)),
      );
    });
  const missing = ["moonrise", "moonset"].filter((kind) => !events.some((e) => e.event === kind));
  const allDay = sky.above_horizon ? "up_all_day" : "down_all_day";
  const keys = missing.length > 1 ? [allDay] : missing.map((kind) => `no_${kind}`);
  const notes = keys.map((key) => h("small", {}, translate(`common.card_${key}`)));
  return h("div.legend", droppable(1), items, notes);
}

/** @type {Layout["draw"]} */
function drawHorizon(context) {
  /** @type {PathResponse | undefined} */
  const path = context.request("path", context.sky.path_s);
  const events = path?.events.filter((e) => e.event !== "transit" || e.elevation > 0) ?? [];
  return h(
    "div.horizon",
    {},
    cardTitle(context),
    tile(context, context.sky.place),
    path && [elevationChart(context, path, events), legend(context, events)],
    timeZoneNote(context, 7),
  );
}

export const draw = acceptOldContext(drawHorizon);
