// Reads the options of the card and the badge.

/** @import {Config, Hass, Options, Problem} from "./types.js" */

export const LAYOUTS = ["compact", "full", "horizon", "calendar", "moon"];
export const SKIES = ["night", "theme", "hidden"];
const DEFAULT_ROWS = ["illumination", "age", "zodiac_sign", "rise_and_set", "next_phases"];

/** @type {Map<string, string>} Other values that people try, such as a sensor's name. */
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
 * Like `readConfig`, but loads the definitions of the rows itself. It does so only if the config
 * lists rows, because most layouts do not need them.
 * @param {Config} config
 * @param {boolean} isBadge
 */
export async function loadOptions(config, isBadge) {
  const rowNames =
    config.rows === undefined ? DEFAULT_ROWS : (await import("./row-definitions.js")).ROW_NAMES;
  return readConfig(config, isBadge, rowNames);
}

/**
 * Fills in the defaults. An invalid value is returned as `problem`, and is not thrown, because the
 * card needs its translations to show it.
 * @param {Config} config
 * @param {boolean} isBadge
 * @param {string[]} rowNames The rows to accept.
 * @returns {Options}
 */
export function readConfig(config, isBadge, rowNames) {
  /** @type {Problem | undefined} */
  let problem;
  /** @type {(field: string, value: unknown, choices: string[]) => string | undefined} */
  const readChoice = (field, value, choices) => {
    const normalised = String(value).trim().toLowerCase();
    const name = ALIASES.get(normalised) ?? normalised;
    if (choices.includes(name)) return name;
    const values = { field, value: String(value), choices: choices.join(", ") };
    problem = { key: "unknown_choice", values };
    return undefined;
  };
  const layout = isBadge
    ? "badge"
    : (readChoice("layout", config.layout || "full", LAYOUTS) ?? "full");
  const configuredRows = [config.rows ?? (isBadge ? [] : DEFAULT_ROWS)].flat();
  const rows = [
    ...new Set(configuredRows.flatMap((row) => readChoice("rows", row, rowNames) ?? [])),
  ];
  const sky = readChoice("sky", config.sky ?? "night", SKIES) ?? "night";
  return { layout, rows, sky, title: String(config.title ?? "").trim(), problem };
}

/**
 * Returns the place's config entry. Without an id, the integration uses the first place.
 * @param {Config} config
 * @param {Hass} hass
 * @returns {{entryId?: string, problem?: Problem}}
 */
export function findPlace({ config_entry_id, entity }, { entities = {}, devices = {} }) {
  if (config_entry_id) return { entryId: String(config_entry_id) };
  const registryEntry = entity ? entities[String(entity).trim().toLowerCase()] : undefined;
  // Configs copied from other Moon cards name the built-in sensor, which has no place.
  if (entity && registryEntry?.platform !== "moon_tracker" && registryEntry?.platform !== "moon") {
    return { problem: { key: "foreign_entity", values: { entity: String(entity) } } };
  }
  const device = registryEntry?.platform === "moon_tracker" && devices[registryEntry.device_id];
  const identifiers = (device ? [device] : Object.values(devices))
    .flatMap((each) => each?.identifiers ?? [])
    .filter(([domain]) => domain === "moon_tracker");
  // Using the id of the only place lets this card share a client with cards that name the place.
  return { entryId: identifiers.length === 1 ? identifiers[0][1] : undefined };
}
