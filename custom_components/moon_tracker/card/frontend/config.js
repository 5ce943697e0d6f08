// Reads the options of the card and the badge.

/** @import {Config, Hass, Options, Problem} from "./types.js" */

export const LAYOUTS = ["compact", "full", "horizon", "calendar", "moon"];
export const SKIES = ["live", "night", "theme", "hidden"];
const DEFAULT_ROWS = ["illumination", "age", "zodiac_sign", "rise_and_set", "next_phases"];

const BADGE_KEYS = [
  ...["type", "title", "rows", "config_entry_id", "entity"],
  ...["tap_action", "hold_action", "double_tap_action"],
];
const CARD_KEYS = [...BADGE_KEYS, "layout", "views", "sky"];
/** Keys that are meant for others. A name that starts with a mark usually holds a YAML anchor. */
const FOREIGN_KEYS = [
  // Home Assistant.
  /^(grid_options|layout_options|view_layout|visibility|disabled|column_span|row_span)$/,
  // card-mod and UI eXtension, auto-entities, layout-card, and tools for templates.
  /^(card_mod|uix|style|class|entities|gridcol|gridrow|index|view_index|variables|ll_\w+)$/,
  /^([^a-z]|x-)/i,
];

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
 * Returns the valid values of an option, without repeats, and the problem with an invalid one.
 * @param {string} field
 * @param {unknown[]} values
 * @param {string[]} choices
 * @returns {[string[], Problem | undefined]}
 */
function readChoices(field, values, choices) {
  const names = values.map((value) => {
    const normalised = String(value).trim().toLowerCase();
    return ALIASES.get(normalised) ?? normalised;
  });
  const valid = [...new Set(names.filter((name) => choices.includes(name)))];
  const index = names.findIndex((name) => !choices.includes(name));
  if (index < 0) return [valid, undefined];
  const value = values[index];
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  const placeholders = { field, value: text, choices: choices.join(", ") };
  return [valid, { key: "unknown_choice", values: placeholders }];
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
  const cardConfig = isBadge ? {} : config;
  const [layouts, badLayout] = readChoices(
    "layout",
    cardConfig.layout ? [cardConfig.layout] : [],
    LAYOUTS,
  );
  // Releases before this option ignored it, so a wrong value must not replace a card that worked.
  const [listed, ignoredView] = readChoices("views", [cardConfig.views ?? []].flat(), LAYOUTS);
  const layout = isBadge ? "badge" : (layouts[0] ?? listed[0] ?? "full");
  const configuredRows = [config.rows ?? (isBadge ? [] : DEFAULT_ROWS)].flat();
  const [rows, badRow] = readChoices("rows", configuredRows, rowNames);
  const [[sky = "live"], badSky] = readChoices("sky", [cardConfig.sky ?? "live"], SKIES);
  const knownKeys = isBadge ? BADGE_KEYS : CARD_KEYS;
  return {
    layout,
    views: listed.includes(layout) ? listed : [layout, ...listed],
    rows,
    sky,
    title: String(config.title ?? "").trim(),
    problem: badLayout ?? badRow ?? badSky,
    ignoredView,
    unknownKeys: Object.keys(config).filter(
      (key) => !knownKeys.includes(key) && !FOREIGN_KEYS.some((pattern) => pattern.test(key)),
    ),
  };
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
