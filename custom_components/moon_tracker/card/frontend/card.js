// Loads the data, the translations and the layout that a config needs, and draws the card.

/** @import {Config, Hass, Layout, Options, Problem, RenderContext, SkyPayload, UserSelection} from "./types.js" */

import { ActionHandler } from "./actions.js";
import { PlaceClient } from "./client.js";
import { findPlace, loadOptions } from "./config.js";
import { h, patch } from "./dom.js";
import { Formats, timeZoneOf } from "./formats.js";
import { LayoutFitter } from "./layout-fitter.js";
import { loadPictures, PICTURE_STYLES } from "./picture.js";
import { hasDrawnSky, skyVariables, sunlightNow } from "./sky.js";
import { STYLES } from "./styles.js";
import { header, TAB_STYLES } from "./tabs.js";
import { loadTranslator } from "./translations.js";
import "./upgrade.js";

const HASS_KEYS_USED = /** @type {const} */ ([
  "locale",
  "config",
  "localize",
  "entities",
  "devices",
  "user",
]);
// Most responses arrive within this time. Drawing placeholders first would only delay them.
const RESPONSE_WAIT_MS = 250;

/**
 * @typedef {object} Prepared What has been loaded for a config.
 * @property {Hass} hass
 * @property {Options} options
 * @property {Layout[]} layouts One for each of `options.views`.
 * @property {import("./translations.js").Translator} translate
 * @property {Problem} [problem]
 * @property {typeof import("./warnings.js")} [warnings] Loaded only if there is one to show.
 */

export class Card {
  #host;
  #isBadge;
  #actions;
  #fitter;
  #drawTimer = 0;
  #haCard = document.createElement("ha-card");
  #styles = document.createElement("style");
  /** @type {unknown[]} */
  #inputs = [];
  /** @type {UserSelection} */
  #selection = {};
  /** @type {Prepared | undefined} */
  #prepared;
  /** The name of the layout that is shown. */
  #view = "";
  /** @type {PlaceClient | undefined} */
  #client;
  /** @type {SkyPayload | undefined} The payload that was drawn last. */
  #drawnSky;

  /**
   * @param {ShadowRoot} root
   * @param {boolean} isBadge
   */
  constructor(root, isBadge) {
    this.#host = root.host;
    this.#isBadge = isBadge;
    this.#actions = new ActionHandler(root.host);
    this.#fitter = new LayoutFitter(this.#haCard, () => loadPictures(this.#haCard));
    this.#haCard.toggleAttribute("data-badge", isBadge);
    this.#styles.append(STYLES);
    root.append(this.#styles, this.#haCard);
  }

  /**
   * @param {Config} config
   * @param {Hass | undefined} hass A new object at every state change, few of which matter here.
   */
  update(config, hass) {
    const inputs = [config, this.#host.isConnected, ...HASS_KEYS_USED.map((key) => hass?.[key])];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    this.#actions.config = config;
    // The registries are null while they load.
    if (this.#host.isConnected && hass && hass.entities !== null && hass.devices !== null) {
      this.#prepare(config, hass);
    } else {
      this.#setClient(undefined);
      this.#fitter.stop();
    }
  }

  /** @param {PlaceClient | undefined} client */
  #setClient(client) {
    if (client === this.#client) return;
    this.#client?.removeListener(this.#draw);
    this.#client = client;
    client?.addListener(this.#draw);
  }

  /**
   * @param {Config} config
   * @param {Hass} hass
   */
  async #prepare(config, hass) {
    const inputs = this.#inputs;
    // If a load fails, the connection is down. Reconnecting replaces `hass.config`, so we retry.
    const options = await loadOptions(config, this.#isBadge).catch(() => undefined);
    if (inputs !== this.#inputs || !options) return;
    const { entryId, problem = options.problem } = findPlace(config, hass);
    const { language } = hass.locale;
    const params = { config_entry_id: entryId, time_zone: timeZoneOf(hass), language };
    this.#setClient(problem ? undefined : PlaceClient.shared(hass.connection, params));
    // Only an administrator can correct the config, so nobody else is bothered.
    const needsWarning = hass.user?.is_admin && (options.unknownKeys.length || options.ignoredView);
    const [translate, layouts, warnings] = await Promise.all([
      loadTranslator(hass),
      Promise.all(options.views.map((name) => import(`./${name}.js`))),
      needsWarning ? import("./warnings.js") : undefined,
    ]).catch(() => []);
    if (inputs !== this.#inputs || !translate) return;
    const keepsView =
      options.layout === this.#prepared?.options.layout && options.views.includes(this.#view);
    this.#prepared = { hass, options, layouts, translate, problem, warnings };
    // This is not in #draw, because setting even the same language restyles every element.
    Object.assign(this.#haCard, {
      lang: translate.language,
      dir: translate.isRightToLeft ? "rtl" : "ltr",
    });
    this.#haCard.dataset.sky = options.sky;
    this.#haCard.toggleAttribute("data-drawn-sky", hasDrawnSky(options));
    this.#show(keepsView ? this.#view : options.layout);
  }

  /** @param {string} view */
  #show = (view) => {
    if (view !== this.#view) this.#setSelection({});
    this.#view = view;
    this.#drawnSky = undefined;
    this.#draw();
  };

  /** @param {UserSelection} selection */
  #setSelection(selection) {
    // The object is changed in place, so that a second tap before the redraw sees the first.
    for (const key in this.#selection) Reflect.deleteProperty(this.#selection, key);
    Object.assign(this.#selection, selection);
  }

  /**
   * @param {Prepared} prepared
   * @param {PlaceClient} client
   * @param {SkyPayload} sky
   * @returns {RenderContext}
   */
  #renderContext({ hass, options, translate }, client, sky) {
    return {
      sky,
      nowS: client.nowS,
      // With tabs, the title is above them instead of in the layout.
      options: options.views.length > 1 ? { ...options, title: "" } : options,
      translate,
      formats: new Formats(hass, translate, sky.time_zone),
      url: (path) => hass.hassUrl(path),
      request: (...args) => client.request(...args),
      selection: this.#selection,
      select: (selection, isLoading) => {
        this.#setSelection(selection);
        if (isLoading) this.#drawTimer ||= setTimeout(this.#draw, RESPONSE_WAIT_MS);
        else this.#draw();
      },
      actionAttributes: (entityKey, isMainButton) =>
        this.#actions.attributes(sky.entities[entityKey] ?? sky.entities.phase, isMainButton),
    };
  }

  #draw = () => {
    clearTimeout(this.#drawTimer);
    this.#drawTimer = 0;
    if (!this.#prepared || !this.#host.isConnected) return;
    const { options, layouts, translate, warnings } = this.#prepared;
    const [haCard, client] = [this.#haCard, this.#client];
    const problem = this.#prepared.problem ?? client?.problem;
    haCard.toggleAttribute("data-panel", Reflect.get(this.#host, "layout") === "panel");
    if (problem) {
      const message = translate(`exceptions.${problem.key}.message`, problem.values);
      patch(haCard, [h("p.problem", { role: "alert" }, message)]);
      this.#fitter.fit({ shapes: () => ({ plain: 1 }) }, true);
    } else if (client?.sky) {
      const { sky } = client;
      const layout = layouts[options.views.indexOf(this.#view)];
      const styles = [STYLES, PICTURE_STYLES, TAB_STYLES, warnings?.WARNING_STYLES, layout.STYLES];
      patch(this.#styles, [styles.join("")]);
      const context = this.#renderContext(this.#prepared, client, sky);
      const sunlight = layout.sunlight?.(context) ?? sunlightNow(sky, context.nowS);
      for (const [name, value] of skyVariables(options, sunlight))
        haCard.style.setProperty(name, value);
      patch(haCard, [
        ...(options.views.length > 1 ? [header(this.#prepared, this.#view, this.#show)] : []),
        layout.draw(context),
        ...(warnings ? [warnings.warning(options, translate)] : []),
      ]);
      // If only the selection has changed, the zoom stays the same as long as everything fits.
      this.#fitter.fit(layout, sky !== this.#drawnSky);
      this.#drawnSky = sky;
    }
  };
}
