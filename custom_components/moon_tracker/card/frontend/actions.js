// Detects a tap, a hold and a double tap. Home Assistant carries out the action.

/** @import {Config} from "./types.js" */

// Home Assistant's own cards use the same times.
const HOLD_MS = 500;
const DOUBLE_TAP_MS = 250;

export class ActionHandler {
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
  #hasAction(key) {
    return (this.config[key]?.action ?? "none") !== "none";
  }

  /**
   * Returns the attributes and event handlers for a button.
   * @param {string | undefined} entityId The entity that the button shows.
   * @param {boolean | undefined} isMainButton Whether the `entity` option replaces that entity.
   */
  attributes(entityId, isMainButton) {
    const config = { ...this.config, entity: (isMainButton && this.config.entity) || entityId };
    /** @param {string} action */
    const fire = (action) => {
      const options = { detail: { config, action }, bubbles: true, composed: true };
      this.#host.dispatchEvent(new CustomEvent("hass-action", options));
    };
    const hasHoldOrDoubleTap =
      this.#hasAction("hold_action") || this.#hasAction("double_tap_action");
    if (config.tap_action?.action === "none" && !hasHoldOrDoubleTap) return { disabled: "" };
    const cancelHold = () => clearTimeout(this.#holdTimer);
    return {
      onpointerdown: (/** @type {PointerEvent} */ event) => {
        cancelHold();
        this.#isHeld = false;
        if (event.button || !this.#hasAction("hold_action")) return;
        this.#holdTimer = setTimeout(() => {
          this.#isHeld = true;
        }, HOLD_MS);
      },
      // A hold fires on release. Otherwise the finger would press whatever the action opens.
      onpointerup: () => {
        cancelHold();
        if (this.#isHeld) fire("hold");
      },
      onpointerleave: cancelHold,
      ontouchend: () => !this.#isHeld,
      oncontextmenu: () => !this.#hasAction("hold_action"),
      onclick: (/** @type {MouseEvent} */ event) => {
        // Ignore the click that ends a hold. A click from the keyboard has a `detail` of 0.
        if (this.#isHeld && event.detail) return;
        if (!this.#hasAction("double_tap_action")) return fire("tap");
        const isSecondTap = this.#tapTimer;
        clearTimeout(this.#tapTimer);
        this.#tapTimer = 0;
        if (isSecondTap) return fire("double_tap");
        this.#tapTimer = setTimeout(() => {
          this.#tapTimer = 0;
          fire("tap");
        }, DOUBLE_TAP_MS);
      },
    };
  }
}
