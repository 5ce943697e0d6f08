// The visual editor. Home Assistant's generic one would show each default as an empty field.

/** @import {Config, Hass} from "./types.js" */
/** @import {Words} from "./words.js" */

import { LAYOUTS, ROWS, readConfig, SKIES } from "./config.js";
import { loadWords } from "./words.js";

const TAG = "moon-tracker-card-editor";
const OUR_FIELDS = ["layout", "config_entry_id", "sky", "rows"];
const INTERACTIONS = {
  name: "interactions",
  type: "expandable",
  flatten: true,
  icon: "mdi:gesture-tap",
  schema: Object.entries({ tap: "more-info", hold: "none", double_tap: "none" }).map(
    ([name, default_action]) => ({
      name: `${name}_action`,
      selector: { ui_action: { default_action } },
    }),
  ),
};

/** @param {Config} config */
const isBadge = (config) => !!config.type?.endsWith("badge");

/**
 * @param {Config} config
 * @param {Words} words
 */
function schema(config, words) {
  const { layout } = readConfig(config, isBadge(config));
  /** @type {(name: string, values: string[], settings?: object) => object} */
  const select = (name, values, settings) => {
    const label = (/** @type {string} */ value) => words(`selector.card_${name}.options.${value}`);
    const options = values.map((value) => ({ value, label: label(value) }));
    const selector = { select: { options, mode: "dropdown", ...settings } };
    return { name, required: !settings, selector };
  };
  const looks = [select("layout", LAYOUTS), select("sky", SKIES)];
  const place =
    config.entity && !config.config_entry_id
      ? { name: "entity", selector: { entity: { filter: { integration: "moon_tracker" } } } }
      : { name: "config_entry_id", selector: { config_entry: { integration: "moon_tracker" } } };
  return [
    layout !== "badge" && { name: "", type: "grid", schema: looks },
    { name: "title", selector: { text: {} } },
    place,
    ["full", "badge"].includes(layout) && select("rows", ROWS, { multiple: true, reorder: true }),
    INTERACTIONS,
  ].filter(Boolean);
}

/**
 * Leaves out what says no more than the default.
 * @param {Config} config
 */
function tidy(config) {
  const defaults = Object.entries(readConfig({}, isBadge(config)));
  /** @type {(entry: [string, unknown]) => boolean} */
  const isDefault = ([key, value]) =>
    defaults.some(([name, usual]) => name === key && String(usual) === String(value));
  return Object.fromEntries(Object.entries(config).filter((entry) => !isDefault(entry)));
}

// The card of release 1.0 imports it by this name from a page that was open during an upgrade.
export class MoonTrackerEditor extends HTMLElement {
  #form = document.createElement("ha-form");
  /** @type {Config} */
  #config = {};
  /** @type {Hass | undefined} */
  #hass;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#form);
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const config = tidy(/** @type {CustomEvent} */ (event).detail.value);
      const options = { detail: { config }, bubbles: true, composed: true };
      this.dispatchEvent(new CustomEvent("config-changed", options));
    });
  }

  /** @param {Config} config */
  setConfig(config) {
    this.#config = config;
    this.#draw();
  }

  /** @param {Hass} hass */
  set hass(hass) {
    const changed = hass.locale !== this.#hass?.locale;
    this.#hass = hass;
    Object.assign(this.#form, { hass });
    if (changed) this.#draw();
  }

  async #draw() {
    const hass = this.#hass;
    if (!hass) return;
    const words = await loadWords(hass);
    const { layout, rows, sky } = readConfig(this.#config, isBadge(this.#config));
    Object.assign(this.#form, {
      data: { ...this.#config, layout, rows, sky },
      schema: schema(this.#config, words),
      /** @param {{name: string}} field */
      computeLabel: ({ name }) =>
        OUR_FIELDS.includes(name)
          ? words(`common.card_field_${name}`)
          : hass.localize(`ui.panel.lovelace.editor.card.generic.${name}`),
    });
  }
}

export function createEditor() {
  if (!customElements.get(TAG)) customElements.define(TAG, MoonTrackerEditor);
  return document.createElement(TAG);
}
