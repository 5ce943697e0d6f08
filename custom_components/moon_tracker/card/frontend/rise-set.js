// The next rise or set, and texts about it.

/** @import {RenderContext, SkyPayload} from "./types.js" */

/** @type {Record<string, {stateBefore: string, arrow: string}>} */
const CROSSINGS = {
  moonrise: { stateBefore: "down", arrow: "↑" },
  moonset: { stateBefore: "up", arrow: "↓" },
  appears: { stateBefore: "hidden", arrow: "↑" },
  disappears: { stateBefore: "in_sight", arrow: "↓" },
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
