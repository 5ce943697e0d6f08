// The WebSocket client for one place: a subscription to its sky, and a cache of responses.
// All cards on the page that show the place share one client.

/** @import {Connection, Problem, SkyPayload} from "./types.js" */

// While Home Assistant starts, it accepts connections before it knows our commands.
const RETRY_MS = 3000;
// A place is unavailable for a moment while it reloads, which is not worth showing.
const PROBLEM_DELAY_MS = 2000;
// A dashboard detaches and reattaches its cards while it lays them out.
const CLOSE_DELAY_MS = 5000;
// Countdowns and the sky move on between updates, which may be an hour apart.
const TICK_MS = 60_000;
const MAX_CACHED_RESPONSES = 12;

/** @typedef {{config_entry_id?: string, time_zone: string, language: string}} PlaceParams */

/** @type {WeakMap<Connection, Map<string, PlaceClient>>} */
const openClients = new WeakMap();

export class PlaceClient {
  /** @type {SkyPayload | undefined} */
  sky;
  /** @type {Problem | undefined} */
  problem;

  #connection;
  #params;
  /** @type {Set<() => void>} */
  #listeners = new Set();
  #isClosed = false;
  #closeTimer = 0;
  #retryTimer = 0;
  #problemTimer = 0;
  #tickTimer = 0;
  #clockOffsetS = 0;
  /** @type {Promise<(() => Promise<void>) | undefined> | undefined} */
  #subscription;
  /** @type {Map<string, any>} */
  #responses = new Map();
  /** @type {Map<string, string>} For each command and date, the key of the newest response. */
  #latestKeys = new Map();

  /**
   * @param {Connection} connection
   * @param {PlaceParams} params
   */
  static shared(connection, params) {
    const [clients, key] = [openClients.get(connection) ?? new Map(), JSON.stringify(params)];
    const client = clients.get(key) ?? new PlaceClient(connection, params);
    openClients.set(connection, clients.set(key, client));
    return client;
  }

  /**
   * @param {Connection} connection
   * @param {PlaceParams} params
   */
  constructor(connection, params) {
    this.#connection = connection;
    this.#params = params;
    connection.addEventListener("ready", this.#subscribe);
    connection.addEventListener("disconnected", this.#clearSubscription);
    this.#subscribe();
  }

  /** The time by the server's clock. */
  get nowS() {
    return Date.now() / 1000 + this.#clockOffsetS;
  }

  /** @param {() => void} listener */
  addListener(listener) {
    clearTimeout(this.#closeTimer);
    this.#listeners.add(listener);
  }

  /** @param {() => void} listener */
  removeListener(listener) {
    this.#listeners.delete(listener);
    if (!this.#listeners.size) this.#closeTimer = setTimeout(() => this.#close(), CLOSE_DELAY_MS);
  }

  #notifyListeners() {
    for (const listener of this.#listeners) listener();
  }

  #close() {
    this.#isClosed = true;
    openClients.get(this.#connection)?.delete(JSON.stringify(this.#params));
    this.#connection.removeEventListener("ready", this.#subscribe);
    this.#connection.removeEventListener("disconnected", this.#clearSubscription);
    this.#subscription?.then((unsubscribe) => unsubscribe?.()).catch(() => {});
    this.#clearSubscription();
  }

  /**
   * Returns the cached response to a command. If there is none, it sends the request, and calls the
   * listeners when the response arrives.
   * @param {string} command Without the prefix `moon_tracker/`.
   * @param {unknown} version Any value that changes when the response would change.
   * @param {string} [date]
   */
  request(command, version, date) {
    const key = `${command} ${version} ${date} ${this.sky?.revision}`;
    const [isRequested, response] = [this.#responses.has(key), this.#responses.get(key)];
    // Inserting it again keeps the least recently used response first in the map.
    this.#responses.delete(key);
    this.#responses.set(key, response);
    if (this.#responses.size > MAX_CACHED_RESPONSES) {
      this.#responses.delete([...this.#responses.keys()][0]);
    }
    if (!isRequested) {
      const message = { type: `moon_tracker/${command}`, date, ...this.#params };
      this.#connection.sendMessagePromise(message).then(
        (received) => {
          this.#responses.set(key, received);
          this.#latestKeys.set(`${command} ${date}`, key);
          this.#notifyListeners();
        },
        () => this.#responses.delete(key),
      );
    }
    // While the response is on its way, an older version is used, so that nothing flickers.
    return response ?? this.#responses.get(this.#latestKeys.get(`${command} ${date}`) ?? "");
  }

  #clearSubscription = () => {
    clearTimeout(this.#retryTimer);
    clearTimeout(this.#problemTimer);
    clearInterval(this.#tickTimer);
    this.#subscription = undefined;
  };

  #subscribe = () => {
    if (this.#isClosed || this.#subscription) return;
    const message = { type: "moon_tracker/subscribe", ...this.#params };
    const subscription = this.#connection
      .subscribeMessage(this.#onPayload, message, { resubscribe: false })
      .catch(() => {
        if (this.#subscription !== subscription) return undefined;
        this.#subscription = undefined;
        this.#retryTimer = setTimeout(this.#subscribe, RETRY_MS);
      });
    this.#subscription = subscription;
  };

  /** @param {{sky?: SkyPayload, problem?: Problem, now_s: number}} payload */
  #onPayload = ({ sky, problem, now_s }) => {
    if (this.#isClosed) return;
    this.#clockOffsetS = now_s - Date.now() / 1000;
    clearInterval(this.#tickTimer);
    this.#tickTimer = setInterval(() => this.#notifyListeners(), TICK_MS);
    const apply = () => {
      this.sky = sky;
      this.problem = problem;
      this.#notifyListeners();
    };
    clearTimeout(this.#problemTimer);
    if (problem && this.sky) this.#problemTimer = setTimeout(apply, PROBLEM_DELAY_MS);
    else apply();
  };
}
