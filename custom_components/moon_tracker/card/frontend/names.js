// What states and events are called.

/** @import {MoonEvent, Scene} from "./types.js" */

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
  if (event === "solar_eclipse") return words(`common.calendar_solar_${kind}`);
  if (event !== "sign_change") return words(`selector.event.options.${event}`);
  const sign = stateName(scene, "zodiac_sign", zodiac_sign);
  return words("common.calendar_sign_change", { sign });
}

/** @param {...(string | null | false | undefined)} parts */
export function joined(...parts) {
  return parts.filter(Boolean).join("\u00a0· ");
}
