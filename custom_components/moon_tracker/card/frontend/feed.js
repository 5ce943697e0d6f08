// One card's link to the integration.

/** @import {Connection, Problem, Sky} from "./types.js" */

// While Home Assistant starts, it accepts connections before it knows our commands.
const RETRY_MS = 3000;
// A reload takes the place away for a moment, which is not worth showing.
const PATIENCE_MS = 2000;
const MAX_PAGES = 12;

export class Feed {
  /** @type {Sky | undefined} */
  sky;
  /** @type {Problem | undefined} */
  problem;

  #connection;
  #place;
  #changed;
  #closed = false;
  #retry = 0;
  #patience = 0;
  /** @type {Promise<(() => Promise<void>) | undefined> | undefined} */
  #subscription;
  /** @type {Map<string, any>} */
  #pages = new Map();

  /**
   * @param {Connection} connection
   * @param {{config_entry_id?: string, time_zone: string}} place
   * @param {() => void} changed
   */
  constructor(connection, place, changed) {
    this.#connection = connection;
    this.#place = place;
    this.#changed = changed;
    connection.addEventListener("ready", this.#subscribe);
    connection.addEventListener("disconnected", this.#forget);
    this.#subscribe();
  }

  close() {
    this.#closed = true;
    this.#connection.removeEventListener("ready", this.#subscribe);
    this.#connection.removeEventListener("disconnected", this.#forget);
    this.#subscription?.then((stop) => stop?.()).catch(() => {});
    this.#forget();
  }

  /**
   * Returns a day or a month if it is here. If not, asks for it, and tells when it has come.
   * @param {"day" | "month"} kind
   * @param {string} date
   */
  page(kind, date) {
    const key = `${kind} ${date} ${this.sky?.revision}`;
    if (!this.#pages.has(key)) {
      if (this.#pages.size >= MAX_PAGES) this.#pages.clear();
      this.#pages.set(key, undefined);
      const request = { type: `moon_tracker/${kind}`, date, ...this.#place };
      this.#connection.sendMessagePromise(request).then(
        (page) => {
          this.#pages.set(key, page);
          this.#changed();
        },
        () => this.#pages.delete(key),
      );
    }
    return this.#pages.get(key);
  }

  #forget = () => {
    clearTimeout(this.#retry);
    clearTimeout(this.#patience);
    this.#subscription = undefined;
  };

  #subscribe = () => {
    if (this.#closed || this.#subscription) return;
    const request = { type: "moon_tracker/subscribe", ...this.#place };
    const subscription = this.#connection
      .subscribeMessage(this.#receive, request, { resubscribe: false })
      .catch(() => {
        if (this.#subscription !== subscription) return undefined;
        this.#subscription = undefined;
        this.#retry = setTimeout(this.#subscribe, RETRY_MS);
      });
    this.#subscription = subscription;
  };

  /** @param {{sky?: Sky, problem?: Problem}} news */
  #receive = ({ sky, problem }) => {
    const show = () => {
      this.sky = sky;
      this.problem = problem;
      this.#changed();
    };
    clearTimeout(this.#patience);
    if (problem && this.sky) this.#patience = setTimeout(show, PATIENCE_MS);
    else show();
  };
}
