// A place's link to the integration, which all cards on the page share.

/** @import {Connection, Problem, Sky} from "./types.js" */

// While Home Assistant starts, it accepts connections before it knows our commands.
const RETRY_MS = 3000;
// A reload takes the place away for a moment, which is not worth showing.
const PATIENCE_MS = 2000;
// A dashboard takes its cards out and puts them back as it lays them out.
const LINGER_MS = 5000;
const MAX_PAGES = 12;

/** @typedef {{config_entry_id?: string, time_zone: string, language: string}} Place */

/** @type {WeakMap<Connection, Map<string, Feed>>} */
const open = new WeakMap();

export class Feed {
  /** @type {Sky | undefined} */
  sky;
  /** @type {Problem | undefined} */
  problem;

  #connection;
  #place;
  /** @type {Set<() => void>} */
  #listeners = new Set();
  #closed = false;
  #linger = 0;
  #retry = 0;
  #patience = 0;
  /** @type {Promise<(() => Promise<void>) | undefined> | undefined} */
  #subscription;
  /** @type {Map<string, any>} */
  #pages = new Map();
  /** @type {Map<string, string>} The key of the last edition that came. */
  #latest = new Map();

  /**
   * @param {Connection} connection
   * @param {Place} place
   */
  static shared(connection, place) {
    const [feeds, key] = [open.get(connection) ?? new Map(), JSON.stringify(place)];
    const feed = feeds.get(key) ?? new Feed(connection, place);
    open.set(connection, feeds.set(key, feed));
    return feed;
  }

  /**
   * @param {Connection} connection
   * @param {Place} place
   */
  constructor(connection, place) {
    this.#connection = connection;
    this.#place = place;
    connection.addEventListener("ready", this.#subscribe);
    connection.addEventListener("disconnected", this.#forget);
    this.#subscribe();
  }

  /** @param {() => void} listener */
  join(listener) {
    clearTimeout(this.#linger);
    this.#listeners.add(listener);
  }

  /** @param {() => void} listener */
  leave(listener) {
    this.#listeners.delete(listener);
    if (!this.#listeners.size) this.#linger = setTimeout(() => this.#close(), LINGER_MS);
  }

  #changed() {
    for (const listener of this.#listeners) listener();
  }

  #close() {
    this.#closed = true;
    open.get(this.#connection)?.delete(JSON.stringify(this.#place));
    this.#connection.removeEventListener("ready", this.#subscribe);
    this.#connection.removeEventListener("disconnected", this.#forget);
    this.#subscription?.then((stop) => stop?.()).catch(() => {});
    this.#forget();
  }

  /**
   * Returns a page if it is here. If not, asks for it, and tells when it has come.
   * @param {string} kind
   * @param {unknown} edition Changes when the page does.
   * @param {string} [date]
   */
  page(kind, edition, date) {
    const key = `${kind} ${edition} ${date} ${this.sky?.revision}`;
    const [isAsked, page] = [this.#pages.has(key), this.#pages.get(key)];
    // The least recently used comes first.
    this.#pages.delete(key);
    this.#pages.set(key, page);
    if (this.#pages.size > MAX_PAGES) this.#pages.delete([...this.#pages.keys()][0]);
    if (!isAsked) {
      const request = { type: `moon_tracker/${kind}`, date, ...this.#place };
      this.#connection.sendMessagePromise(request).then(
        (fresh) => {
          this.#pages.set(key, fresh);
          this.#latest.set(`${kind} ${date}`, key);
          this.#changed();
        },
        () => this.#pages.delete(key),
      );
    }
    // An older edition stands in, so that nothing blinks.
    return page ?? this.#pages.get(this.#latest.get(`${kind} ${date}`) ?? "");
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
