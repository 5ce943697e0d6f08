// The horizon layout: the Moon's path through today and tonight.

/** @import {Layout, MoonEvent, PathResponse, RenderContext, Sample} from "./types.js" */

import { CHART_STYLES, elevationChart, hideOverlappingLabels } from "./chart.js";
import { h } from "./dom.js";
import { eclipseVisibility } from "./eclipse-text.js";
import { cardTitle, droppable, timeZoneNote } from "./elements.js";
import { eventName, joinWithDots, stateName } from "./labels.js";
import { largeMoon } from "./picture.js";
import { currentPass } from "./rise-set.js";
import { TILE_STYLES, tile, tileTexts } from "./tile.js";

export const STYLES = `${TILE_STYLES}${CHART_STYLES}
.horizon { display: grid; grid-template: auto auto 1fr auto auto / 1fr; padding-bottom: .4em; }
.horizon .tile {
  grid-row: 2; gap: 1.1em; margin-bottom: .8em; padding: .8em 1.3em; border-radius: 0;
  color: var(--text); background: var(--sky);
}
.horizon .moon-box { flex: none; width: var(--moon-box, 6em); height: var(--moon-box, 6em); }
.horizon .lines { gap: .15em; }
.horizon .lines b { font-size: 1.35em; font-weight: 400; line-height: 1.15; }
.horizon .lines > span { font-size: 1em; color: var(--dim); }
.horizon:has(.reading) .tile { min-height: var(--resting-height); }
:is([data-shape~="plain"], [data-shape~="wide"]) .name { display: block; font-size: .66em; line-height: 1.5; color: var(--dim); }
:is([data-shape~="plain"], [data-shape~="wide"]) .name span { display: none; }
[data-sky="hidden"] .horizon .tile { margin-bottom: 0; }
.plot { grid-row: 3; }
.legend { grid-row: 4; display: grid; gap: .4em; padding: .4em 1.1em; }
.pass { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .4em 1em; direction: ltr; }
.pass:has(> :nth-child(4)) { display: grid; grid-template-columns: repeat(auto-fit, minmax(7em, 1fr)); }
.pass > * { display: grid; align-content: start; }
[dir="rtl"] .pass > * { direction: rtl; }
.eclipse-key::before {
  content: ""; display: inline-block; width: .7em; height: .7em; margin-inline-end: .5em;
  border-radius: .2em; background: #f0602a;
}
.horizon > .time-zone { grid-row: 5; padding: 0 1.3em .3em; }

ha-card:is([data-shape~="narrow"], [data-shape~="low"]) .horizon .tile {
  gap: .6em; margin-bottom: .4em; padding: .35em .7em; --moon-box: 2.6em;
}
:is([data-shape~="narrow"], [data-shape~="low"]) .horizon .lines { gap: 0; }
:is([data-shape~="narrow"], [data-shape~="low"]) .horizon .lines b { font-size: 1em; font-weight: 500; }
:is([data-shape~="narrow"], [data-shape~="low"]) .horizon .lines > span { font-size: .86em; }
[data-shape~="narrow"] .legend { padding-inline: .6em; }
[data-shape~="stacked"] .tile { flex-wrap: wrap; }

[data-shape~="wide"] .horizon { grid-template: auto 1fr auto auto / 1fr 2fr; padding: 0; }
[data-shape~="wide"] .horizon h2 { grid-column: 1 / -1; }
[data-shape~="wide"] .horizon .tile {
  grid-area: 2 / 1 / -1; flex-direction: column; justify-content: center; margin: 0; padding: 1.4em; text-align: center;
}
[data-shape~="wide"] .horizon .moon-box { flex: 0 1 auto; width: 100%; height: auto; min-height: 4em; aspect-ratio: 1; max-height: 70%; }
[data-shape~="wide"] .horizon .lines { min-height: 4.6em; align-content: start; }
[data-drawn-sky][data-shape~="wide"] .chart { box-shadow: 0 0 0 1px #fff3; }
[data-shape~="wide"] .plot { grid-area: 2 / 2; margin-top: .9em; }
[data-shape~="wide"] .legend { grid-area: 3 / 2; padding: .4em 1.1em .8em 2.7em; }
[data-shape~="wide"] .horizon > .time-zone { grid-area: 4 / 2; }
`;

/** @type {NonNullable<Layout["settle"]>} */
export function settle(content) {
  hideOverlappingLabels(content);
  // The texts of a drag may be shorter, and the chart must not move under the pointer.
  const heading = /** @type {HTMLElement} */ (content.querySelector(".tile"));
  if (!content.querySelector(".reading")) {
    heading.style.setProperty("--resting-height", `${heading.offsetHeight}px`);
  }
}

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm }) {
  const isWide = widthEm > 50 && (!heightEm || widthEm > 1.3 * heightEm);
  const maxZoom = Math.min(widthEm / 40, heightEm ? heightEm / 34 : 1.6);
  return {
    wide: isWide && Math.min(widthEm / 60, heightEm ? heightEm / 28 : 1.6),
    plain: widthEm > 20 && (heightEm ?? 99) > 24 && maxZoom,
    low: widthEm > 20 && 1,
    narrow: 1,
    "narrow stacked": 1,
  };
}

/**
 * Returns the events of the present pass of the Moon, or of the next if the Moon is down.
 * @param {RenderContext} context
 * @param {MoonEvent[]} events
 */
function passEvents({ sky }, events) {
  const [rise, set] = currentPass(sky);
  const between = events.filter(({ time_s }) => rise.time_s < time_s && time_s < set.time_s);
  // Behind a jagged skyline the Moon may appear and disappear a dozen times.
  const chosen = [
    between.find(({ event }) => event === "appears"),
    between.find(({ event }) => event === "transit"),
    between.findLast(({ event }) => event === "disappears"),
  ];
  return [rise, ...between.filter((event) => chosen.includes(event)), set];
}

/**
 * @param {RenderContext} context
 * @param {MoonEvent} event
 */
function legendItem(context, event) {
  const { sky, nowS, formats } = context;
  const isTransit = event.event === "transit";
  const angleText = isTransit ? formats.degrees(event.elevation) : formats.compass(event.azimuth);
  return h(
    "span",
    {},
    h("small", {}, eventName(context, event)),
    h("span", {}, h("b", {}, formats.time(event.time_s)), " ", h("small", {}, angleText)),
    h(
      "small",
      {},
      formats.howSoon(event.time_s, nowS) ?? formats.relativeDay(event.time_s, sky.date),
    ),
  );
}

/**
 * @param {RenderContext} context
 * @param {MoonEvent[]} events
 * @param {PathResponse | undefined} path
 */
function legend(context, events, path) {
  const { sky, translate } = context;
  const items = passEvents(context, events).map((event) => legendItem(context, event));
  const hasNoRiseOrSet = path && !events.some(({ event }) => event.startsWith("moon"));
  const allDayText = translate(`common.card_${sky.above_horizon ? "up" : "down"}_all_day`);
  const eclipses = path?.eclipses.map((eclipse) => {
    const text = joinWithDots(eventName(context, eclipse), eclipseVisibility(context, eclipse));
    return h("small.eclipse-key", {}, text);
  });
  return h(
    "div.legend",
    droppable(1),
    h("div.pass", {}, items),
    hasNoRiseOrSet && h("small", {}, allDayText),
    eclipses,
  );
}

/**
 * Returns the texts for the point of the path that the user has selected.
 * @param {RenderContext} context
 * @param {Sample} sample
 * @returns {ReturnType<typeof tileTexts>}
 */
function sampleTexts(context, { eclipse, phase, illumination, time_s }) {
  const { sky, formats } = context;
  const percent = !eclipse && formats.percent(illumination);
  return {
    title: eclipse ? eventName(context, eclipse) : stateName(context, "phase", phase),
    entityKey: "phase",
    longLine: joinWithDots(percent, formats.dayAndTime(time_s, sky.date)),
    shortLine: joinWithDots(percent, formats.time(time_s)),
  };
}

/**
 * @param {RenderContext} context
 * @returns {PathResponse | undefined}
 */
function requestPath({ request, sky }) {
  return request("path", [sky.path_s, sky.upright]);
}

/** @param {RenderContext} context */
function selectedSample(context) {
  return requestPath(context)?.samples.find(({ time_s }) => time_s === context.selection.timeS);
}

export const sunlight = selectedSample;

/** @type {Layout["draw"]} */
export function draw(context) {
  const { sky } = context;
  const path = requestPath(context);
  const events = path?.events.filter((e) => e.event !== "transit" || e.elevation > 0) ?? [];
  const selected = selectedSample(context);
  const texts = selected ? sampleTexts(context, selected) : tileTexts(context);
  const moon = largeMoon(context, selected);
  Object.assign(moon.attributes, droppable(10));
  return h(
    "div.horizon",
    {},
    cardTitle(context),
    tile(context, sky.place, texts, moon),
    // The empty chart keeps the card's height while the path loads.
    path ? elevationChart(context, path, events, selected) : h("div.plot.empty"),
    legend(context, events, path),
    timeZoneNote(context, 7),
  );
}
