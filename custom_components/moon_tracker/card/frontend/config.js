// The card's options.

/** @import {Config, Problem, Scene} from "./types.js" */

import { calendar } from "./calendar.js";
import { DEFAULT_ROWS, full, ROWS } from "./full.js";
import { horizon } from "./horizon.js";
import { tile } from "./parts.js";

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
  /** @type {(field: string, value: unknown, choices: string[]) => string | undefined} */
  const read = (field, value, choices) => {
    const name = String(value).trim().toLowerCase();
    if (choices.includes(name)) return name;
    const values = { field, value: String(value), choices: choices.join(", ") };
    problem = { key: "unknown_choice", values };
    return undefined;
  };
  const layout = read("layout", config.layout || "full", Object.keys(LAYOUTS)) ?? "full";
  const rows = [config.rows ?? DEFAULT_ROWS].flat().flatMap((row) => read("rows", row, ROWS) ?? []);
  const entryId = config.config_entry_id ? String(config.config_entry_id) : undefined;
  return { layout, rows, entryId, problem };
}
