// The card's words are the integration's translations.

/**
 * @typedef {((key: string, values?: Record<string, string>) => string)
 *   & {language: string, isBorrowed: boolean, isRightToLeft: boolean}} Words
 * They are borrowed from English if we lack the user's language.
 */

const RIGHT_TO_LEFT = ["ar", "fa", "he", "ur"];
const CATEGORIES = ["common", "entity", "exceptions", "selector"];

/** @type {Map<string, Promise<Words>>} */
const byLanguage = new Map();

/**
 * @param {import("./types.js").Hass} hass
 * @returns {Promise<Words>}
 */
async function fetchWords({ connection, locale: { language } }) {
  const request = { type: "frontend/get_translations", language, integration: ["moon_tracker"] };
  const replies = await Promise.all(
    CATEGORIES.map((category) => connection.sendMessagePromise({ ...request, category })),
  );
  /** @type {Record<string, string | undefined>} */
  const all = Object.assign({}, ...replies.map((reply) => reply.resources));
  /** @type {(key: string, values?: Record<string, string>) => string} */
  const words = (key, values = {}) =>
    (all[`component.moon_tracker.${key}`] ?? key).replace(/{(\w+)}/g, (_, name) => values[name]);
  const isBorrowed = words("common.language") === "en" && !language.startsWith("en");
  const spoken = isBorrowed ? "en" : language;
  const isRightToLeft = RIGHT_TO_LEFT.includes(spoken);
  return Object.assign(words, { language: spoken, isBorrowed, isRightToLeft });
}

/**
 * Returns the words of the user's language. All cards share one request.
 * @param {import("./types.js").Hass} hass
 */
export function loadWords(hass) {
  const { language } = hass.locale;
  const words = byLanguage.get(language) ?? fetchWords(hass);
  byLanguage.set(language, words);
  words.catch(() => byLanguage.delete(language));
  return words;
}
