// The card's options, and the form that edits them.

/** @import {Config, Hass, Problem, Scene} from "./types.js" */

import { calendar } from "./calendar.js";
import { DEFAULT_ROWS, full, ROWS } from "./full.js";
import { horizon } from "./horizon.js";
import { tile } from "./parts.js";
import { loadWords } from "./words.js";

const WIDE = { columns: 12, min_columns: 9, rows: "auto" };

/** @type {Record<string, {draw: (scene: Scene) => Element, size: number, grid: object}>} */
export const LAYOUTS = {
  compact: { draw: tile, size: 1, grid: { columns: 6, min_columns: 6, rows: 1, min_rows: 1 } },
  full: { draw: full, size: 7, grid: WIDE },
  horizon: { draw: horizon, size: 5, grid: WIDE },
  calendar: { draw: calendar, size: 9, grid: WIDE },
};

/**
 * Fills in the defaults. A mistake becomes a problem, which the card shows once it has its words.
 * @param {Config} config
 */
export function readConfig(config) {
  /** @type {Problem | undefined} */
  let problem;
  /** @type {(field: string, value: unknown, choices: string[]) => string} */
  const read = (field, value, choices) => {
    const name = String(value).trim().toLowerCase();
    if (choices.includes(name)) return name;
    const values = { field, value: String(value), choices: choices.join(", ") };
    problem = { key: "unknown_choice", values };
    return choices[0];
  };
  const layout = read("layout", config.layout || "full", Object.keys(LAYOUTS));
  const rows = [config.rows ?? DEFAULT_ROWS].flat().map((row) => read("rows", row, ROWS));
  const entryId = config.config_entry_id ? String(config.config_entry_id) : undefined;
  return { layout, rows, entryId, problem };
}

export async function configForm() {
  const root = /** @type {Element & {hass: Hass}} */ (document.querySelector("home-assistant"));
  const words = await loadWords(root.hass);
  /** @type {(field: string, values: string[]) => object[]} */
  const options = (field, values) =>
    values.map((value) => ({ value, label: words(`selector.card_${field}.options.${value}`) }));
  const layouts = { mode: "dropdown", options: options("layout", Object.keys(LAYOUTS)) };
  const rows = { multiple: true, mode: "list", options: options("rows", ROWS) };
  return {
    schema: [
      { name: "layout", required: true, default: "full", selector: { select: layouts } },
      { name: "config_entry_id", selector: { config_entry: { integration: "moon_tracker" } } },
      { name: "rows", default: DEFAULT_ROWS, selector: { select: rows } },
    ],
    /** @param {{name: string}} field */
    computeLabel: ({ name }) => words(`common.card_field_${name}`),
  };
}
