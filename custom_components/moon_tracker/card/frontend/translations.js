// Loads the integration's translations, which hold all of the card's texts.

/**
 * @typedef {((key: string, values?: Record<string, string>) => string)
 *   & {language: string, isEnglishFallback: boolean, isRightToLeft: boolean}} Translator
 * Returns the message for a key. It falls back to English if we lack the user's language.
 */

const RIGHT_TO_LEFT = ["ar", "fa", "he", "ur"];
const CATEGORIES = ["common", "entity", "exceptions", "selector"];

/** @type {Map<string, Promise<Translator>>} */
const byLanguage = new Map();

/**
 * @param {import("./types.js").Hass} hass
 * @returns {Promise<Translator>}
 */
async function fetchTranslator({ connection, locale: { language } }) {
  const request = { type: "frontend/get_translations", language, integration: ["moon_tracker"] };
  const responses = await Promise.all(
    CATEGORIES.map((category) => connection.sendMessagePromise({ ...request, category })),
  );
  /** @type {Record<string, string | undefined>} */
  const messages = Object.assign({}, ...responses.map((response) => response.resources));
  /** @type {(key: string, values?: Record<string, string>) => string} */
  const translate = (key, values = {}) =>
    (messages[`component.moon_tracker.${key}`] ?? key).replace(
      /{(\w+)}/g,
      (_, name) => values[name],
    );
  const isEnglishFallback = translate("common.language") === "en" && !language.startsWith("en");
  const shownLanguage = isEnglishFallback ? "en" : language;
  const isRightToLeft = RIGHT_TO_LEFT.includes(shownLanguage);
  return Object.assign(translate, { language: shownLanguage, isEnglishFallback, isRightToLeft });
}

/**
 * Returns the translator for the user's language. All cards share one request.
 * @param {import("./types.js").Hass} hass
 */
export function loadTranslator(hass) {
  const { language } = hass.locale;
  const translate = byLanguage.get(language) ?? fetchTranslator(hass);
  byLanguage.set(language, translate);
  translate.catch(() => byLanguage.delete(language));
  return translate;
}
