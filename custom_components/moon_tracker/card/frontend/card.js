// The element: joins the configuration, the feed and the words, and hands them to a layout.

/** @import {Choice, Config, Hass, Scene} from "./types.js" */

import { LAYOUTS, readConfig } from "./config.js";
import { h, patch } from "./dom.js";
import { Feed } from "./feed.js";
import { Formats, timeZoneOf } from "./formats.js";
import { STYLES } from "./styles.js";
import { loadWords } from "./words.js";

export class MoonTrackerCard extends HTMLElement {
  #frame = h("ha-card");
  #config = readConfig({});
  /** @type {Choice} */
  #choice = {};
  /** @type {Hass | undefined} */
  #hass;
  /** @type {Feed | undefined} */
  #feed;
  #feedKey = "";
  /** @type {Formats | undefined} */
  #formats;
  /** @type {import("./words.js").Words | undefined} */
  #words;

  static getStubConfig() {
    return { layout: "full" };
  }

  static async getConfigElement() {
    const tag = "moon-tracker-card-editor";
    const { MoonTrackerEditor } = await import("./editor.js");
    if (!customElements.get(tag)) customElements.define(tag, MoonTrackerEditor);
    return h(tag);
  }

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(h("style", {}, STYLES), this.#frame);
  }

  /** @param {Config} config */
  setConfig(config) {
    this.#config = readConfig(config);
    this.#connect();
    this.#draw();
  }

  /** @param {Hass} hass Set at every change of any state, nearly all of no concern here. */
  set hass(hass) {
    const old = this.#hass;
    this.#hass = hass;
    const keys = /** @type {const} */ (["locale", "config", "localize"]);
    if (keys.every((key) => old?.[key] === hass[key])) return;
    this.#formats = undefined;
    this.#connect();
    this.#translate(hass);
  }

  connectedCallback() {
    this.#connect();
  }

  disconnectedCallback() {
    this.#feed?.close();
    this.#feedKey = "";
  }

  getCardSize() {
    return LAYOUTS[this.#config.layout].size;
  }

  getGridOptions() {
    return LAYOUTS[this.#config.layout].grid;
  }

  /** @param {Hass} hass */
  async #translate(hass) {
    // If this fails the connection is down, and its return brings a new `hass.config`.
    const words = await loadWords(hass).catch(() => this.#words);
    if (hass.locale.language === this.#hass?.locale.language) this.#words = words;
    this.#draw();
  }

  #connect() {
    if (!this.#hass || !this.isConnected) return;
    const place = { config_entry_id: this.#config.entryId, time_zone: timeZoneOf(this.#hass) };
    if (JSON.stringify(place) === this.#feedKey) return;
    this.#feedKey = JSON.stringify(place);
    this.#feed?.close();
    this.#feed = new Feed(this.#hass.connection, place, () => this.#draw());
  }

  #draw() {
    const [hass, feed, words] = [this.#hass, this.#feed, this.#words];
    if (!hass || !feed || !words) return;
    const { layout, rows } = this.#config;
    const { sky } = feed;
    const problem = this.#config.problem ?? feed.problem;
    if (problem) {
      const message = words(`exceptions.${problem.key}.message`, problem.values);
      patch(this.#frame, [h("p.problem", { role: "alert" }, message)]);
    } else if (sky) {
      if (this.#formats?.ownZone !== sky.time_zone)
        this.#formats = new Formats(hass, sky.time_zone);
      /** @type {Scene} */
      const scene = {
        sky,
        rows,
        words,
        formats: this.#formats,
        picture: hass.hassUrl(sky.picture),
        day: (date) => feed.page("day", date),
        month: (date) => feed.page("month", `${date.slice(0, 7)}-01`),
        choice: this.#choice,
        choose: (choice) => {
          this.#choice = choice;
          this.#draw();
        },
        moreInfo: (key) => {
          const detail = { entityId: sky.entities[key] ?? sky.entities.phase };
          const options = { detail, bubbles: true, composed: true };
          this.dispatchEvent(new CustomEvent("hass-more-info", options));
        },
      };
      patch(this.#frame, [LAYOUTS[layout].draw(scene)]);
    }
  }
}
