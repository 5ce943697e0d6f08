// Every page loads this.

const [CARD, BADGE] = ["moon-tracker-card", "moon-tracker-badge"];
/** @type {Record<string, number[]>} Masonry size, columns, minimum rows. */
const SIZES = {
  compact: [1, 6, 1],
  moon: [4, 6, 2],
  full: [7, 12, 2],
  horizon: [5, 12, 3],
  calendar: [9, 12, 5],
};

/** @type {(hass: import("./types.js").Hass, entityId: string) => object | null} */
function getEntitySuggestion(hass, entityId) {
  if (hass.entities[entityId]?.platform !== "moon_tracker") return null;
  return { config: { type: `custom:${CARD}`, entity: entityId } };
}

function define() {
  // After an update, a page that stayed open also loads the new version.
  if (customElements.get(CARD)) return;
  class LazyCard extends HTMLElement {
    root = this.attachShadow({ mode: "open" });
    /** @type {import("./types.js").Config} */
    config = {};
    /** @type {import("./types.js").Hass | undefined} */
    #hass;
    /** @type {import("./card.js").Card | undefined} */
    #card;

    static getConfigElement = async () => (await import("./editor.js")).createEditor();
    static getStubConfig = () => ({});

    async #update() {
      if (!this.#card && this.isConnected) {
        const { Card } = await import("./card.js");
        this.#card ??= new Card(this.root, this.localName === BADGE);
      }
      this.#card?.update(this.config, this.#hass);
    }

    /** @param {import("./types.js").Config} config */
    setConfig(config) {
      this.config = config;
      this.#update();
    }

    /** @param {import("./types.js").Hass} hass */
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

    getCardSize() {
      return this.#sizes[0];
    }

    getGridOptions() {
      const [size, columns, minRows] = this.#sizes;
      const min_rows = minRows + Number(columns > 6 && !!this.config.title);
      return { columns, min_columns: 6, rows: size > 1 ? "auto" : 1, min_rows };
    }

    get #sizes() {
      return SIZES[String(this.config.layout).trim().toLowerCase()] ?? SIZES.full;
    }
  }
  customElements.define(CARD, LazyCard);
  customElements.define(BADGE, class extends LazyCard {});
  const description = "Lunar phase, moonrise, eclipses and calendar";
  const entry = { name: "Moon Tracker", description, preview: true };
  const globals = /** @type {{customCards?: object[], customBadges?: object[]}} */ (window);
  globals.customCards ??= [];
  globals.customCards.push({ ...entry, type: CARD, getEntitySuggestion });
  globals.customBadges ??= [];
  globals.customBadges.push({ ...entry, type: BADGE });
  customElements.whenDefined("ha-panel-config").then(() => import("./automation-editor.js"));
}

// The frontend replaces HTMLElement and the registry as it starts. Cast has no such element.
if (!document.querySelector("home-assistant")) define();
else customElements.whenDefined("home-assistant").then(define);
