// The calendar's selected day: its Moon, its night and its events.

/** @import {CalendarDay, MoonEvent, RenderContext} from "./types.js" */

import { h } from "./dom.js";
import { eclipseVisibility } from "./eclipse-text.js";
import { droppable, timeZoneNote } from "./elements.js";
import { eventName, joinWithDots, stateName } from "./labels.js";
import { moonThumbnail } from "./moon-thumbnail.js";
import { dayPicture } from "./picture.js";

export const DETAILS_STYLES = `
.details { display: flex; flex-direction: column; gap: .6em; padding: .8em .5em .4em; }
ha-card:not([data-fixed]) .details { min-height: 14em; }
.day-summary { display: flex; align-items: center; gap: 1em; width: 100%; border-radius: .7em; }
.day-summary .moon-box { flex: none; width: 7em; height: 7em; }
.day-summary .moon { grid-area: 1 / 1; position: relative; }
.day-summary .thumbnail { scale: .99; }
[data-fixed] .day-summary .moon-box { width: 5em; height: 5em; }
.day-summary > span:last-child { flex: 1; display: grid; gap: .1em; }
.day-summary b::first-letter { text-transform: uppercase; }
.night { display: grid; gap: .2em; margin-top: .35em; }
.night > span:first-child { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 .6em; }
.bar { position: relative; height: .55em; border-radius: .3em; overflow: hidden; background: #1b2450; box-shadow: 0 0 0 1px var(--divider-color); }
.bar i { position: absolute; inset-block: 0; background: #ffe2a0; }
dl { display: grid; grid-template-columns: auto 1fr; gap: .1em .85em; margin: 0; }
dt { font-variant-numeric: tabular-nums; text-align: end; color: var(--secondary-text-color); }
dd { margin: 0; }
dl + small { margin-top: -.5em; }
:is([data-shape~="wide"], [data-shape~="narrow"]) .day-summary { flex-direction: column; align-items: stretch; gap: .6em; }
:is([data-shape~="wide"], [data-shape~="narrow"]) .day-summary > span:last-child { flex: none; }
ha-card:is([data-shape~="wide"], [data-shape~="narrow"]) .day-summary .moon-box { width: auto; }
[data-shape~="wide"] .day-summary { flex: 1 0 auto; }
ha-card[data-shape~="wide"] .day-summary .moon-box { flex: 1 0 auto; height: auto; min-height: 4em; }
[data-shape~="wide"] .day-events { min-height: 4.4em; }
.day-events { display: grid; align-content: start; gap: .6em; }
[data-shape~="narrow"] .details { padding-inline: .2em; }
[data-shape~="tiny"] dl { display: block; }
[data-shape~="tiny"] dt { text-align: start; margin-top: .3em; }
`;

/** @type {Intl.DateTimeFormatOptions} */
export const LONG_DATE = { weekday: "long", day: "numeric", month: "long" };

/**
 * Returns the Moon at midday. For today it returns the Moon now, as the other layouts show it.
 * @param {RenderContext} context
 * @param {CalendarDay} day
 * @returns {import("./types.js").Appearance}
 */
export function appearanceOn({ sky }, day) {
  return day.date === sky.date ? sky : day;
}

/**
 * @param {RenderContext} context
 * @param {MoonEvent} event
 */
function eventLine(context, event) {
  const { formats } = context;
  const note = joinWithDots(
    event.azimuth !== undefined && formats.compass(event.azimuth),
    event.name && stateName(context, "full_moon_name", event.name),
    event.event.endsWith("eclipse") && eclipseVisibility(context, event),
  );
  return [
    h("dt", {}, formats.time(event.best_s ?? event.time_s)),
    h("dd", {}, `${eventName(context, event)} `, note && h("small", {}, note)),
  ];
}

/**
 * Returns the night as a bar that is lit while the Moon is up, and the same as text.
 * @param {RenderContext} context
 * @param {CalendarDay} day
 */
function nightBar({ translate, formats }, { night_s: [startS, endS], moon_up_s }) {
  /** @param {number} timeS */
  const percent = (timeS) => (100 * (timeS - startS)) / (endS - startS);
  const moonUpBars = moon_up_s.map(([fromS, toS]) =>
    h("i", { style: `inset-inline:${percent(fromS)}% ${100 - percent(toS)}%` }),
  );
  const upKey = String(moon_up_s) === String([startS, endS]) ? "up_throughout" : "up";
  const times = moon_up_s.map((span) => formats.timeRange(span)).join(", ");
  return h(
    "span.night",
    droppable(2),
    h(
      "span",
      {},
      h("small", {}, translate("common.card_night")),
      h("small", {}, formats.timeRange([startS, endS])),
    ),
    h("span.bar", {}, moonUpBars),
    h("small", {}, translate(`common.card_night_${times ? upKey : "moonless"}`, { times })),
  );
}

/**
 * @param {RenderContext} context
 * @param {CalendarDay | undefined} day Undefined while the month loads.
 */
export function dayDetails(context, day) {
  if (!day) return h("div.details", droppable(3));
  const { formats, translate } = context;
  const { phase, illumination, zodiac_sign } = appearanceOn(context, day);
  const appearance = joinWithDots(
    stateName(context, "phase", phase),
    formats.percent(illumination),
    stateName(context, "zodiac_sign", zodiac_sign),
  );
  const hasNoRiseOrSet = !day.events.some(({ event }) => event.startsWith("moon"));
  const allDayText = translate(`common.card_${day.above_horizon ? "up" : "down"}_all_day`);
  // The picture takes as long to draw as everything else, so it waits until the user stops paging.
  const picture = !context.selection.isChangingMonth && dayPicture(context, day);
  const lines = day.events.flatMap((event) => eventLine(context, event));
  return h(
    "div.details",
    droppable(3),
    h(
      "button.day-summary",
      context.actionAttributes("phase", true),
      h("span.moon-box", {}, h("span", {}, moonThumbnail(day), picture)),
      h(
        "span",
        {},
        h("b", {}, formats.date(day.date, LONG_DATE)),
        Object.values(day.lunar_dates).map((text) => h("small", {}, text)),
        h("small", {}, appearance),
        nightBar(context, day),
      ),
    ),
    h(
      "div.day-events",
      droppable(1),
      h("dl", {}, lines),
      hasNoRiseOrSet && h("small", {}, allDayText),
    ),
    timeZoneNote(context, 2),
  );
}
