// Pieces that several layouts share.

/** @import {MoonEvent, Scene, Sky} from "./types.js" */

import { h } from "./dom.js";

/**
 * @param {Scene} scene
 * @param {string} key Of a sensor.
 * @param {string} state
 */
export function stateName({ words }, key, state) {
  return words(`entity.sensor.${key}.state.${state}`);
}

/**
 * @param {Scene} scene
 * @param {MoonEvent} event
 */
export function eventName(scene, { event, kind, zodiac_sign }) {
  const { words } = scene;
  if (event === "lunar_eclipse") return words(`common.calendar_eclipse_${kind}`);
  if (event !== "sign_change") return words(`selector.event.options.${event}`);
  const sign = stateName(scene, "zodiac_sign", zodiac_sign);
  return words("common.calendar_sign_change", { sign });
}

/** @param {Sky} sky */
function nextCrossing(sky) {
  return sky.upcoming[sky.above_horizon ? "moonset" : "moonrise"];
}

/**
 * Returns "Up until 05:42" or "Down until Saturday".
 * @param {Scene} scene
 */
export function status({ sky, words, formats }) {
  const when = formats.when(nextCrossing(sky).time_s, sky.date);
  return words(`common.card_${sky.above_horizon ? "up" : "down"}_until`, { when });
}

/** @param {...(string | null | false | undefined)} parts */
export function joined(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/**
 * The compact layout, and the heading of the horizon.
 * @param {Scene} scene
 */
export function tile(scene) {
  const { sky, formats } = scene;
  const percent = formats.percent(sky.illumination);
  const next = formats.briefly(nextCrossing(sky).time_s, sky.time_s);
  return h(
    "button.tile",
    { onclick: () => scene.moreInfo("phase") },
    h("img.moon", { src: scene.picture, alt: "" }),
    h(
      "span.lines",
      {},
      h("b", {}, joined(sky.place, stateName(scene, "phase", sky.phase))),
      h("span.long", {}, joined(percent, status(scene))),
      h(
        "span.short",
        { "aria-hidden": true },
        joined(percent, `${sky.above_horizon ? "↓" : "↑"} ${next}`),
      ),
    ),
  );
}
