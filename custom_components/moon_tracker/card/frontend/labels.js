// The translated names of states and events.

/** @import {MoonEvent, RenderContext} from "./types.js" */

/**
 * @param {RenderContext} context
 * @param {string} key The sensor's translation key.
 * @param {string} state
 */
export function stateName({ translate }, key, state) {
  return translate(`entity.sensor.${key}.state.${state}`);
}

/**
 * @param {RenderContext} context
 * @param {Pick<MoonEvent, "event" | "kind"> & Partial<MoonEvent>} event
 */
export function eventName(context, { event, kind, zodiac_sign = "" }) {
  const { translate } = context;
  if (event === "lunar_eclipse") return translate(`common.calendar_eclipse_${kind}`);
  if (event === "solar_eclipse") return translate(`common.calendar_solar_${kind}`);
  if (event !== "sign_change") return translate(`selector.event.options.${event}`);
  const sign = stateName(context, "zodiac_sign", zodiac_sign);
  return translate("common.calendar_sign_change", { sign });
}

/**
 * Returns "a · b", leaving out empty texts.
 * @param {...(string | null | false | undefined)} texts
 */
export function joinWithDots(...texts) {
  return texts.filter(Boolean).join("\u00a0· ");
}
