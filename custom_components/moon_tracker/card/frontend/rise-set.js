// The next rise or set, and texts about it.

/** @import {RenderContext, SkyPayload} from "./types.js" */

/**
 * The skyline has arrows of its own, because a dashboard may show both kinds of time. The selector
 * after them asks for a letter's look instead of an emoji.
 * @type {Record<string, {stateBefore: string, arrow: string}>}
 */
const CROSSINGS = {
  moonrise: { stateBefore: "down", arrow: "↑" },
  moonset: { stateBefore: "up", arrow: "↓" },
  appears: { stateBefore: "hidden", arrow: "↗\ufe0e" },
  disappears: { stateBefore: "in_sight", arrow: "↘\ufe0e" },
};

/**
 * Returns the Moon's next crossing of the skyline, or of the horizon if no such crossing is known.
 * @param {SkyPayload} sky
 */
export function nextCrossing({ upcoming, above_horizon, above_skyline }) {
  const atSkyline = upcoming[above_skyline ? "disappears" : "appears"];
  return atSkyline ?? upcoming[above_horizon ? "moonset" : "moonrise"];
}

/**
 * Returns the last rise and the next set while the Moon is up, or else the next rise and set.
 * @param {SkyPayload} sky
 */
export function currentPass({ above_horizon, last_rise, upcoming }) {
  return [above_horizon ? last_rise : upcoming.moonrise, upcoming.moonset];
}

/**
 * Returns "↑ 05:42".
 * @param {string} event
 * @param {string} when
 */
export function withArrow(event, when) {
  return `${CROSSINGS[event].arrow}\u00a0${when}`;
}

/**
 * Returns "Up until 05:42" or "Down until Saturday".
 * @param {RenderContext} context
 */
export function upOrDownUntil({ sky, translate, formats }) {
  const { event, time_s } = nextCrossing(sky);
  return translate(`common.card_${CROSSINGS[event].stateBefore}_until`, {
    when: formats.timeOrDay(time_s, sky.date),
  });
}
