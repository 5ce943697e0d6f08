// Every page loads this.

/** @import {Config, Hass} from "./types.js" */

const [CARD, BADGE] = ["moon-tracker-card", "moon-tracker-badge"];
/** @type {Record<string, number[]>} Size, columns, minimum rows. */
const SIZES = {
  compact: [1, 6, 1],
  moon: [4, 6, 2],
  full: [7, 12, 2],
  horizon: [6, 12, 3],
  calendar: [9, 12, 5],
};

/** @param {Config} config */
function sizes({ layout, views }) {
  const names = `${layout},${views}`.toLowerCase().split(/\W/);
  const [one = "full", other] = new Set(names.filter((n) => SIZES[n]));
  return other ? [9, 12, 6] : SIZES[one];
}

const views = ["full", "horizon", "calendar"];

/** @type {(hass: Hass, entity: string) => object | null} */
function getEntitySuggestion(hass, entity) {
  if (hass.entities[entity]?.platform !== "moon_tracker") return null;
  return { config: { type: `custom:${CARD}`, entity, views } };
}

function define() {
  if (customElements.get(CARD)) return;
  class Lazy extends HTMLElement {
    static url = import.meta.url;
    static getConfigElement = async () => (await import("./editor.js")).createEditor();
    root = this.attachShadow({ mode: "open" });
    /** @type {Config} */
    config = {};
    /** @type {Hass | undefined} */
    #hass;
    /** @type {import("./card.js").Card | undefined} */
    #card;

    async #update() {
      if (!this.#card && this.isConnected) {
        const { Card } = await import("./card.js");
        this.#card ??= new Card(this.root, this.localName === BADGE);
      }
      this.#card?.update(this.config, this.#hass);
    }

    /** @param {Config} config */
    setConfig(config) {
      this.config = config;
      this.#update();
    }

    /** @param {Hass} hass */
    set hass(hass) {
      this.#hass = hass;
      this.#update();
    }

    connectedCallback() {
      this.#update();
    }

    disconnectedCallback() {
      this.#update();
    }

    getCardSize = () => sizes(this.config)[0];

    getGridOptions() {
      const [size, columns, rows] = sizes(this.config);
      const min_rows = rows + Number(columns > 6 && !!this.config.title);
      return { columns, min_columns: 6, rows: size > 1 ? "auto" : 1, min_rows };
    }
  }
  class LazyCard extends Lazy {
    static getStubConfig = () => ({ views });
  }
  customElements.define(CARD, LazyCard);
  customElements.define(BADGE, Lazy);
  const description = "Lunar phase, moonrise, eclipses and calendar";
  const entry = { name: "Moon Tracker", description, preview: true };
  const page = /** @type {any} */ (window);
  page.customCards ??= [];
  page.customCards.push({ ...entry, type: CARD, getEntitySuggestion });
  page.customBadges ??= [];
  page.customBadges.push({ ...entry, type: BADGE });
  customElements.whenDefined("ha-panel-config").then(() => import("./automation-editor.js"));
}

// The frontend swaps the registry at start. Cast lacks this element.
if (!document.querySelector("home-assistant")) define();
else customElements.whenDefined("home-assistant").then(define);
