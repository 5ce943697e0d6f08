// Joins the options, the feed and the words, and hands them to a layout.

/** @import {Choice, Config, Hass, Layout, Options, Problem, Scene, Sky} from "./types.js" */

import { Actions } from "./actions.js";
import { findPlace, readConfig } from "./config.js";
import { h, patch } from "./dom.js";
import { Feed } from "./feed.js";
import { Fit } from "./fit.js";
import { Formats, timeZoneOf } from "./formats.js";
import { STYLES } from "./styles.js";
import { loadWords } from "./words.js";

const WATCHED = /** @type {const} */ (["locale", "config", "localize", "entities", "devices"]);
// A page mostly comes sooner than this, and drawing its gaps first would only hold it up.
const PATIENCE_MS = 250;

export class Card {
  #host;
  #isBadge;
  #actions;
  #fit;
  #patience = 0;
  #frame = document.createElement("ha-card");
  #styles = document.createElement("style");
  /** @type {unknown[]} */
  #inputs = [];
  /** @type {Choice} */
  #choice = {};
  /** @type {{hass: Hass, options: Options, layout: Layout, problem?: Problem,
   *   words: import("./words.js").Words} | undefined} */
  #ready;
  /** @type {Feed | undefined} */
  #feed;
  /** @type {Sky | undefined} The last that was drawn. */
  #sky;

  /**
   * @param {ShadowRoot} root
   * @param {boolean} isBadge
   */
  constructor(root, isBadge) {
    this.#host = root.host;
    this.#isBadge = isBadge;
    this.#actions = new Actions(root.host);
    this.#fit = new Fit(this.#frame);
    this.#styles.append(STYLES);
    root.append(this.#styles, this.#frame);
  }

  /**
   * @param {Config} config
   * @param {Hass | undefined} hass New at every change of any state, nearly all of no concern here.
   */
  update(config, hass) {
    const inputs = [config, this.#host.isConnected, ...WATCHED.map((key) => hass?.[key])];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    this.#actions.config = config;
    // The registries are null while they load.
    if (this.#host.isConnected && hass && hass.entities !== null && hass.devices !== null) {
      this.#prepare(config, hass);
    } else {
      this.#follow(undefined);
      this.#fit.stop();
    }
  }

  /** @param {Feed | undefined} feed */
  #follow(feed) {
    if (feed === this.#feed) return;
    this.#feed?.leave(this.#draw);
    this.#feed = feed;
    feed?.join(this.#draw);
  }

  /**
   * @param {Config} config
   * @param {Hass} hass
   */
  async #prepare(config, hass) {
    const [inputs, options] = [this.#inputs, readConfig(config, this.#isBadge)];
    const { entryId, problem = options.problem } = findPlace(config, hass);
    const { language } = hass.locale;
    const place = { config_entry_id: entryId, time_zone: timeZoneOf(hass), language };
    this.#follow(problem ? undefined : Feed.shared(hass.connection, place));
    // If this fails the connection is down, and its return brings a new `hass.config`.
    const loads = Promise.all([loadWords(hass), import(`./${options.layout}.js`)]);
    const [words, layout] = await loads.catch(() => []);
    if (inputs !== this.#inputs || !words) return;
    this.#ready = { hass, options, layout, words, problem };
    this.#sky = undefined;
    // Not at each drawing, since even the same language makes the browser restyle everything.
    Object.assign(this.#frame, { lang: words.language, dir: words.isRightToLeft ? "rtl" : "ltr" });
    this.#frame.dataset.sky = options.sky;
    patch(this.#styles, [STYLES + layout.STYLES]);
    this.#draw();
  }

  #draw = () => {
    clearTimeout(this.#patience);
    this.#patience = 0;
    if (!this.#ready || !this.#host.isConnected) return;
    const { hass, options, layout, words } = this.#ready;
    const [frame, feed] = [this.#frame, this.#feed];
    const problem = this.#ready.problem ?? feed?.problem;
    frame.toggleAttribute("data-panel", Reflect.get(this.#host, "layout") === "panel");
    if (problem) {
      const message = words(`exceptions.${problem.key}.message`, problem.values);
      patch(frame, [h("p.problem", { role: "alert" }, message)]);
      this.#fit.run({ shapes: () => ({ plain: 1 }) }, true);
    } else if (feed?.sky) {
      const { sky } = feed;
      /** @type {Scene} */
      const scene = {
        sky,
        options,
        words,
        formats: new Formats(hass, words, sky.time_zone),
        url: (path) => hass.hassUrl(path),
        page: (...request) => feed.page(...request),
        choice: this.#choice,
        choose: (choice, isLoading) => {
          // In place, so that a second tap before the next drawing goes on from the first.
          for (const key in this.#choice) Reflect.deleteProperty(this.#choice, key);
          Object.assign(this.#choice, choice);
          if (isLoading) this.#patience ||= setTimeout(this.#draw, PATIENCE_MS);
          else this.#draw();
        },
        pressable: (key, isMain) =>
          this.#actions.handlers(sky.entities[key] ?? sky.entities.phase, isMain),
      };
      patch(frame, [layout.draw(scene)]);
      // Under the viewer's hand the size stays as it is for as long as all fits.
      this.#fit.run(layout, sky !== this.#sky);
      this.#sky = sky;
    }
  };
}
