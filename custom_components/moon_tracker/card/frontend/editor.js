// The visual editor. Home Assistant's generic editor would show each default as an empty field.

/** @import {Config, Hass} from "./types.js" */
/** @import {Translator} from "./translations.js" */

import { LAYOUTS, readConfig, SKIES } from "./config.js";
import { ROW_NAMES } from "./row-definitions.js";
import { loadTranslator } from "./translations.js";
import { warningText } from "./warnings.js";
import "./upgrade.js";

const TAG = "moon-tracker-card-editor";
const OWN_LABEL_FIELDS = ["layout", "views", "config_entry_id", "sky", "rows"];
// In the form, this choice of layout stands for the option `views`.
const TABS = "tabs";
const FIRST_VIEWS = ["full", "horizon", "calendar"];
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

/** @param {Config} config */
const optionsOf = (config) => readConfig(config, isBadge(config), ROW_NAMES);

/**
 * Returns the config with its defaults, as the form shows it.
 * @param {Config} config
 */
function formData(config) {
  const { layout, views, rows, sky } = optionsOf(config);
  if (isBadge(config)) return { ...config, rows };
  return { ...config, layout: config.views ? TABS : layout, views, rows, sky };
}

/**
 * Returns the config for what the form holds, without the options that have their default value.
 * @param {Config} data
 * @param {Config} previous
 */
function configFrom(data, previous) {
  const config = { ...data };
  if (data.layout === TABS) {
    const views = previous.views
      ? [data.views ?? []].flat()
      : [...new Set([optionsOf(previous).layout, ...FIRST_VIEWS])];
    // Beside `views`, a layout is the one that is shown first.
    const first = views.slice(1).find((view) => view === previous.layout);
    Object.assign(config, { views, layout: first });
  } else if (!isBadge(data)) config.views = undefined;
  const { layout, rows, sky, title } = optionsOf({ type: data.type, views: config.views });
  /** @type {Record<string, unknown>} */
  const defaults = { layout, rows, sky, title };
  /** @type {(entry: [string, unknown]) => boolean} */
  const isNeeded = ([key, value]) => value !== undefined && String(value) !== String(defaults[key]);
  return Object.fromEntries(Object.entries(config).filter(isNeeded));
}

/**
 * @param {Config} config
 * @param {Translator} translate
 */
function schema(config, translate) {
  const { layout, views } = optionsOf(config);
  /** @type {(name: string, values: string[], settings?: object) => object} */
  const selectField = (name, values, settings) => {
    const label = (/** @type {string} */ value) =>
      translate(`selector.card_${name === "views" ? "layout" : name}.options.${value}`);
    const options = values.map((value) => ({ value, label: label(value) }));
    const selector = { select: { options, mode: "dropdown", ...settings } };
    return { name, required: !settings, selector };
  };
  const styleFields = [selectField("layout", [TABS, ...LAYOUTS]), selectField("sky", SKIES)];
  const placeField =
    config.entity && !config.config_entry_id
      ? { name: "entity", selector: { entity: { filter: { integration: "moon_tracker" } } } }
      : { name: "config_entry_id", selector: { config_entry: { integration: "moon_tracker" } } };
  return [
    layout !== "badge" && { name: "", type: "grid", schema: styleFields },
    layout !== "badge" &&
      config.views &&
      selectField("views", LAYOUTS, { multiple: true, reorder: true }),
    { name: "title", selector: { text: {} } },
    placeField,
    (layout === "badge" || views.includes("full")) &&
      selectField("rows", ROW_NAMES, { multiple: true, reorder: true }),
    INTERACTIONS,
  ].filter(Boolean);
}

class MoonTrackerEditor extends HTMLElement {
  #form = document.createElement("ha-form");
  #alert = document.createElement("ha-alert");
  /** @type {Config} */
  #config = {};
  /** @type {Hass | undefined} */
  #hass;

  constructor() {
    super();
    this.#alert.setAttribute("alert-type", "warning");
    this.#alert.style.cssText = "display:none;margin-bottom:16px";
    this.attachShadow({ mode: "open" }).append(this.#alert, this.#form);
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const config = configFrom(/** @type {CustomEvent} */ (event).detail.value, this.#config);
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
    this.#alert.textContent = warningText(optionsOf(this.#config), translate);
    this.#alert.style.display = this.#alert.textContent ? "block" : "none";
    Object.assign(this.#form, {
      data: formData(this.#config),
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
