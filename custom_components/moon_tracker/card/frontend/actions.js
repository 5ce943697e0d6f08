// Tells a tap from a hold and a double tap. Home Assistant carries out the action.

/** @import {Config} from "./types.js" */

// As in Home Assistant's own cards.
const HOLD_MS = 500;
const DOUBLE_TAP_MS = 250;

export class Actions {
  /** @type {Config} */
  config = {};

  #host;
  #holdTimer = 0;
  #tapTimer = 0;
  #isHeld = false;

  /** @param {Element} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {"hold_action" | "double_tap_action"} key */
  #has(key) {
    return (this.config[key]?.action ?? "none") !== "none";
  }

  /**
   * Returns the attributes of a button.
   * @param {string | undefined} entityId What it shows.
   * @param {boolean | undefined} isMain Whether it stands for the card, and so for its `entity`.
   */
  handlers(entityId, isMain) {
    const config = { ...this.config, entity: (isMain && this.config.entity) || entityId };
    /** @param {string} action */
    const fire = (action) => {
      const options = { detail: { config, action }, bubbles: true, composed: true };
      this.#host.dispatchEvent(new CustomEvent("hass-action", options));
    };
    const hasOthers = this.#has("hold_action") || this.#has("double_tap_action");
    if (config.tap_action?.action === "none" && !hasOthers) return { disabled: "" };
    const cancel = () => clearTimeout(this.#holdTimer);
    return {
      onpointerdown: (/** @type {PointerEvent} */ event) => {
        cancel();
        this.#isHeld = false;
        if (event.button || !this.#has("hold_action")) return;
        this.#holdTimer = setTimeout(() => {
          this.#isHeld = true;
        }, HOLD_MS);
      },
      // On release, or the finger would land on whatever the action opens.
      onpointerup: () => {
        cancel();
        if (this.#isHeld) fire("hold");
      },
      onpointerleave: cancel,
      ontouchend: () => !this.#isHeld,
      oncontextmenu: () => !this.#has("hold_action"),
      onclick: (/** @type {MouseEvent} */ event) => {
        // A key makes a click with no count.
        if (this.#isHeld && event.detail) return;
        if (!this.#has("double_tap_action")) return fire("tap");
        const isSecond = this.#tapTimer;
        clearTimeout(this.#tapTimer);
        this.#tapTimer = 0;
        if (isSecond) return fire("double_tap");
        this.#tapTimer = setTimeout(() => {
          this.#tapTimer = 0;
          fire("tap");
        }, DOUBLE_TAP_MS);
      },
    };
  }
}
