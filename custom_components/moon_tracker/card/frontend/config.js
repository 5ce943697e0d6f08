// The options of the card and the badge.

/** @import {Config, Hass, Options, Problem} from "./types.js" */

export const LAYOUTS = ["compact", "full", "horizon", "calendar", "moon"];
export const SKIES = ["night", "theme", "hidden"];
export const DEFAULT_ROWS = ["illumination", "age", "zodiac_sign", "rise_and_set", "next_phases"];
export const ROWS = [
  ...DEFAULT_ROWS,
  ...["elevation", "azimuth", "distance", "constellation", "moonlight", "transit"],
  ...["full_moon_name", "next_eclipse", "next_solar_eclipse", "lunar_dates"],
];

/** @type {Map<string, string>} Other words that people try, such as a sensor's name. */
const ALIASES = new Map([
  ["true", "night"],
  ["false", "hidden"],
  ["none", "hidden"],
  ["next_transit", "transit"],
  ["next_lunar_eclipse", "next_eclipse"],
  ["solar_eclipse", "next_solar_eclipse"],
  ["lunar_date", "lunar_dates"],
]);

/**
 * Fills in the defaults. A mistake becomes a problem, which the card shows once it has its words.
 * @param {Config} config
 * @param {boolean} isBadge
 * @returns {Options}
 */
export function readConfig(config, isBadge) {
  /** @type {Problem | undefined} */
  let problem;
  /** @type {(field: string, value: unknown, choices: string[]) => string | undefined} */
  const read = (field, value, choices) => {
    const typed = String(value).trim().toLowerCase();
    const name = ALIASES.get(typed) ?? typed;
    if (choices.includes(name)) return name;
    const values = { field, value: String(value), choices: choices.join(", ") };
    problem = { key: "unknown_choice", values };
    return undefined;
  };
  const layout = isBadge ? "badge" : (read("layout", config.layout || "full", LAYOUTS) ?? "full");
  const typedRows = [config.rows ?? (isBadge ? [] : DEFAULT_ROWS)].flat();
  const rows = [...new Set(typedRows.flatMap((row) => read("rows", row, ROWS) ?? []))];
  const sky = read("sky", config.sky ?? "night", SKIES) ?? "night";
  return { layout, rows, sky, title: String(config.title ?? "").trim(), problem };
}

/**
 * Returns which place is meant. With no id, the integration takes the first.
 * @param {Config} config
 * @param {Hass} hass
 * @returns {{entryId?: string, problem?: Problem}}
 */
export function findPlace({ config_entry_id, entity }, { entities = {}, devices = {} }) {
  if (config_entry_id) return { entryId: String(config_entry_id) };
  const known = entity ? entities[String(entity).trim().toLowerCase()] : undefined;
  // Other Moon cards name the built-in sensor, which has no place.
  if (entity && known?.platform !== "moon_tracker" && known?.platform !== "moon") {
    return { problem: { key: "foreign_entity", values: { entity: String(entity) } } };
  }
  const device = known?.platform === "moon_tracker" && devices[known.device_id];
  const ids = (device ? [device] : Object.values(devices))
    .flatMap((each) => each?.identifiers ?? [])
    .filter(([domain]) => domain === "moon_tracker");
  // Naming the only place lets this card share a feed with those that do name it.
  return { entryId: ids.length === 1 ? ids[0][1] : undefined };
}
