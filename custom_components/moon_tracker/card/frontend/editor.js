// The visual editor. Home Assistant's generic editor would show each default as an empty field.

/** @import {Config, Hass} from "./types.js" */
/** @import {Translator} from "./translations.js" */

import { LAYOUTS, readConfig, SKIES } from "./config.js";
import { ROW_NAMES } from "./row-definitions.js";
import { loadTranslator } from "./translations.js";

const TAG = "moon-tracker-card-editor";
const OWN_LABEL_FIELDS = ["layout", "config_entry_id", "sky", "rows"];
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
 * @param {Translator} translate
 */
function schema(config, translate) {
  const { layout } = readConfig(config, isBadge(config), ROW_NAMES);
  /** @type {(name: string, values: string[], settings?: object) => object} */
  const selectField = (name, values, settings) => {
    const label = (/** @type {string} */ value) =>
      translate(`selector.card_${name}.options.${value}`);
    const options = values.map((value) => ({ value, label: label(value) }));
    const selector = { select: { options, mode: "dropdown", ...settings } };
    return { name, required: !settings, selector };
  };
  const styleFields = [selectField("layout", LAYOUTS), selectField("sky", SKIES)];
  const placeField =
    config.entity && !config.config_entry_id
      ? { name: "entity", selector: { entity: { filter: { integration: "moon_tracker" } } } }
      : { name: "config_entry_id", selector: { config_entry: { integration: "moon_tracker" } } };
  return [
    layout !== "badge" && { name: "", type: "grid", schema: styleFields },
    { name: "title", selector: { text: {} } },
    placeField,
    ["full", "badge"].includes(layout) &&
      selectField("rows", ROW_NAMES, { multiple: true, reorder: true }),
    INTERACTIONS,
  ].filter(Boolean);
}

/**
 * Removes the options that have their default value.
 * @param {Config} config
 */
function withoutDefaults(config) {
  const defaults = Object.entries(readConfig({}, isBadge(config), ROW_NAMES));
  /** @type {(entry: [string, unknown]) => boolean} */
  const isDefault = ([key, value]) =>
    defaults.some(([name, defaultValue]) => name === key && String(defaultValue) === String(value));
  return Object.fromEntries(Object.entries(config).filter((entry) => !isDefault(entry)));
}

// The card of release 1.0 imports this class by name from a page that was open during an upgrade.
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
      const config = withoutDefaults(/** @type {CustomEvent} */ (event).detail.value);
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
    const hasNewLocale = hass.locale !== this.#hass?.locale;
    this.#hass = hass;
    Object.assign(this.#form, { hass });
    if (hasNewLocale) this.#draw();
  }

  async #draw() {
    const hass = this.#hass;
    if (!hass) return;
    const translate = await loadTranslator(hass);
    const { layout, rows, sky } = readConfig(this.#config, isBadge(this.#config), ROW_NAMES);
    Object.assign(this.#form, {
      data: { ...this.#config, layout, rows, sky },
      schema: schema(this.#config, translate),
      /** @param {{name: string}} field */
      computeLabel: ({ name }) =>
        OWN_LABEL_FIELDS.includes(name)
          ? translate(`common.card_field_${name}`)
          : hass.localize(`ui.panel.lovelace.editor.card.generic.${name}`),
    });
  }
}

export function createEditor() {
  if (!customElements.get(TAG)) customElements.define(TAG, MoonTrackerEditor);
  return document.createElement(TAG);
}
