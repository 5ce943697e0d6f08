// The visual editor. Home Assistant's generic one would show each default as an empty field.

/** @import {Config, Hass} from "./types.js" */

import { LAYOUTS, readConfig } from "./config.js";
import { h } from "./dom.js";
import { DEFAULT_ROWS, ROWS } from "./full.js";
import { loadWords } from "./words.js";

export class MoonTrackerEditor extends HTMLElement {
  #form = h("ha-form");
  /** @type {Config} */
  #config = {};
  /** @type {Hass | undefined} */
  #hass;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#form);
    this.#form.addEventListener("value-changed", (event) => {
      event.stopPropagation();
      const config = { .../** @type {CustomEvent} */ (event).detail.value };
      if (String(config.rows) === String(DEFAULT_ROWS)) delete config.rows;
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
    if (!this.#hass) return;
    const words = await loadWords(this.#hass);
    const { layout, rows } = readConfig(this.#config);
    /** @type {(name: string, values: string[], settings: object) => object} */
    const select = (name, values, settings) => {
      const label = (/** @type {string} */ value) =>
        words(`selector.card_${name}.options.${value}`);
      const options = values.map((value) => ({ value, label: label(value) }));
      return { name, required: true, selector: { select: { options, ...settings } } };
    };
    Object.assign(this.#form, {
      data: { ...this.#config, layout, rows },
      schema: [
        select("layout", Object.keys(LAYOUTS), { mode: "dropdown" }),
        { name: "config_entry_id", selector: { config_entry: { integration: "moon_tracker" } } },
        ...(layout === "full" ? [select("rows", ROWS, { mode: "list", multiple: true })] : []),
      ],
      /** @param {{name: string}} field */
      computeLabel: ({ name }) => words(`common.card_field_${name}`),
    });
  }
}
