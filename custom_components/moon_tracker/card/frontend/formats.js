// Formats numbers, times and dates according to the user's profile.

const DAY_MS = 86_400_000;
const BROWSER_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;
const KM_PER_MILE = 1.609344;
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
/** @type {Intl.DateTimeFormatOptions} */
const SHORT_DATE = { day: "numeric", month: "short" };
/** @type {Record<string, string | undefined>} By language. */
const DAY_TIME_SEPARATORS = { ar: "، ", ja: " ", ko: " ", zh: " " };
const COMPASS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" ");
/** @type {Record<string, string | undefined>} */
const NUMBER_LOCALES = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  system: navigator.language,
};

/** @param {import("./types.js").Hass} hass */
export function timeZoneOf({ locale, config }) {
  const local = locale.time_zone === "local" && BROWSER_ZONE;
  return local || config.time_zone;
}

/**
 * @param {string} date In the form 2026-12-21.
 * @param {number} days
 */
export function addDays(date, days) {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** @type {Map<string, any>} */
const formatters = new Map();

/**
 * Returns one of Intl's formatters. Creating one takes a hundred times as long as using it.
 * @template T
 * @param {new (locale: string | undefined, options: any) => T} Formatter
 * @param {string | undefined} locale
 * @param {object} options
 * @returns {T}
 */
function cachedFormatter(Formatter, locale, options) {
  const key = JSON.stringify([Formatter.name, locale, options]);
  if (!formatters.has(key)) formatters.set(key, new Formatter(locale, options));
  return formatters.get(key);
}

/** @param {string} text */
const nonBreaking = (text) => text.replaceAll(" ", "\u00a0");

export class Formats {
  #hass;
  #translate;
  #language;
  #placeTimeZone;
  #timeFormat;
  #isoDateFormat;
  #relativeFormat;

  /**
   * @param {import("./types.js").Hass} hass
   * @param {import("./translations.js").Translator} translate Dates and units use its language.
   * @param {string | null} placeTimeZone The place's time zone, if it has one.
   */
  constructor(hass, translate, placeTimeZone) {
    const { language, time_format: setting } = hass.locale;
    const timeZone = placeTimeZone ?? timeZoneOf(hass);
    const clockLocale = setting === "system" ? undefined : language;
    const localeClock = cachedFormatter(Intl.DateTimeFormat, clockLocale, { hour: "numeric" });
    const isTwelveHour =
      setting === "12" || (setting !== "24" && localeClock.resolvedOptions().hour12);
    this.#hass = hass;
    this.#translate = translate;
    this.#language = translate.language;
    this.#placeTimeZone = placeTimeZone;
    this.#timeFormat = cachedFormatter(Intl.DateTimeFormat, translate.language, {
      timeZone,
      hour: isTwelveHour ? "numeric" : "2-digit",
      minute: "2-digit",
      hourCycle: isTwelveHour ? "h12" : "h23",
    });
    // Swedish writes dates as ISO 8601 does.
    this.#isoDateFormat = cachedFormatter(Intl.DateTimeFormat, "sv", {
      timeZone,
      dateStyle: "short",
    });
    this.#relativeFormat = cachedFormatter(Intl.RelativeTimeFormat, translate.language, {
      numeric: "auto",
    });
  }

  /**
   * Returns the name of the place's time zone, or undefined if it has the user's UTC offset.
   * @param {number} timeS
   * @param {"longGeneric" | "short"} style
   */
  otherTimeZoneName(timeS, style = "longGeneric") {
    /** @type {(timeZone: string, timeZoneName: typeof style | "longOffset") => unknown} */
    const name = (timeZone, timeZoneName) =>
      cachedFormatter(Intl.DateTimeFormat, this.#language, { timeZone, timeZoneName })
        .formatToParts(timeS * 1000)
        .find(({ type }) => type === "timeZoneName")?.value;
    const [placeZone, userZone] = [this.#placeTimeZone, timeZoneOf(this.#hass)];
    const differs = placeZone && name(placeZone, "longOffset") !== name(userZone, "longOffset");
    return differs ? String(name(placeZone, style)) : undefined;
  }

  /** The first day of the week, where 0 is Sunday. */
  get firstWeekday() {
    const configured = WEEKDAYS.indexOf(this.#hass.locale.first_weekday);
    if (configured >= 0) return configured;
    const locale = /** @type {any} */ (new Intl.Locale(this.#hass.locale.language));
    return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
  }

  /**
   * Keeps a value in one piece. In right-to-left text, its parts would otherwise change places
   * with those of its neighbours.
   * @param {string} text
   * @param {"rtl" | "ltr"} direction
   */
  #isolated(text, direction = "rtl") {
    if (!this.#translate.isRightToLeft) return text;
    return `${direction === "rtl" ? "\u2067" : "\u2066"}${text}\u2069`;
  }

  /**
   * @param {number} value
   * @param {Intl.NumberFormatOptions} options
   */
  #number(value, options = {}) {
    const setting = this.#hass.locale.number_format;
    const settings = { maximumFractionDigits: 0, useGrouping: setting !== "none", ...options };
    /** @type {(locale: string, style: unknown) => string} */
    const format = (locale, style) =>
      cachedFormatter(Intl.NumberFormat, locale, { ...settings, style }).format(value);
    const digits = format(NUMBER_LOCALES[setting] ?? this.#language, "decimal");
    // The unit is in the user's language, even if the digits use another locale's format.
    const localDigits = format(this.#language, "decimal");
    const text = nonBreaking(format(this.#language, options.style).replace(localDigits, digits));
    return options.style ? this.#isolated(text) : text;
  }

  /** @param {number} value */
  percent(value) {
    return this.#number(value, { style: "unit", unit: "percent" });
  }

  /** @param {number} value */
  degrees(value) {
    return this.#isolated(`${this.#number(Math.round(value) || 0).replace("-", "−")}°`, "ltr");
  }

  /** @param {number} value */
  lux(value) {
    return this.#isolated(`${this.#number(value, { maximumFractionDigits: 3 })}\u00a0lx`, "ltr");
  }

  /** @param {number} value */
  days(value) {
    const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
    return this.#number(value, { style: "unit", unit: "day", unitDisplay: "long", ...digits });
  }

  /** @param {number} km */
  distance(km) {
    const miles = this.#hass.config.unit_system.length === "mi";
    const value = Math.round(km / (miles ? KM_PER_MILE : 1) / 100) * 100;
    return this.#number(value, { style: "unit", unit: miles ? "mile" : "kilometer" });
  }

  /** @param {number} azimuthDeg */
  compass(azimuthDeg) {
    const point = COMPASS[Math.round(azimuthDeg / 22.5) % 16];
    if (this.#translate.isEnglishFallback) return point.toUpperCase();
    const name = this.#hass.localize(`ui.card.weather.cardinal_direction.${point}`);
    return name || this.degrees(azimuthDeg);
  }

  /** @param {number} timeS */
  time(timeS) {
    return this.#isolated(nonBreaking(this.#timeFormat.format(timeS * 1000)));
  }

  /** @param {[number, number]} spanS */
  timeRange(spanS) {
    return spanS.map((timeS) => this.time(timeS)).join("–");
  }

  /**
   * Returns "18:00" or "6 PM".
   * @param {number} timeS
   */
  hour(timeS) {
    return this.time(timeS).replace(/:00(?=\s)/, "");
  }

  /**
   * @param {string} date
   * @param {Intl.DateTimeFormatOptions} fields
   */
  date(date, fields) {
    const options = { ...fields, timeZone: "UTC", calendar: "gregory" };
    return cachedFormatter(Intl.DateTimeFormat, this.#language, options).format(Date.parse(date));
  }

  /** @param {number} timeS */
  #dateOf(timeS) {
    return this.#isoDateFormat.format(timeS * 1000);
  }

  /**
   * @param {number} timeS
   * @param {string} today
   */
  #daysAhead(timeS, today) {
    return (Date.parse(this.#dateOf(timeS)) - Date.parse(today)) / DAY_MS;
  }

  /**
   * Returns "21:30", "tomorrow, 05:42", "Saturday" or "22 March".
   * @param {number} timeS
   * @param {string} today
   */
  timeOrDay(timeS, today) {
    const days = this.#daysAhead(timeS, today);
    if (days < 1) return this.time(timeS);
    if (days < 2) return this.dayAndTime(timeS, today);
    const date = addDays(today, days);
    return this.date(date, days < 7 ? { weekday: "long" } : { day: "numeric", month: "long" });
  }

  /**
   * Returns "yesterday", "today", "tomorrow", "22 Mar" or, from half a year on, "22 Mar 2029".
   * @param {number} timeS
   * @param {string} today
   */
  relativeDay(timeS, today) {
    const days = this.#daysAhead(timeS, today);
    if (Math.abs(days) < 2) return this.#relativeFormat.format(days, "day");
    const year = days > 182 ? "numeric" : undefined;
    return nonBreaking(this.date(this.#dateOf(timeS), { ...SHORT_DATE, year }));
  }

  /**
   * @param {number} timeS
   * @param {string} today
   */
  dayAndTime(timeS, today) {
    const separator = DAY_TIME_SEPARATORS[this.#language.slice(0, 2)] ?? ", ";
    return this.relativeDay(timeS, today) + separator + this.time(timeS);
  }

  /**
   * Returns the time if it is within a day, or else the date.
   * @param {number} timeS
   * @param {number} nowS
   */
  timeOrShortDate(timeS, nowS) {
    const isSoon = Math.abs(timeS - nowS) * 1000 < DAY_MS;
    return isSoon ? this.time(timeS) : nonBreaking(this.date(this.#dateOf(timeS), SHORT_DATE));
  }

  /**
   * Returns "in 40 minutes" or "2 hours ago", or undefined if it is a day or more away.
   * @param {number} timeS
   * @param {number} nowS
   */
  howSoon(timeS, nowS) {
    const minutes = Math.ceil((timeS - nowS) / 60);
    const hours = Math.round(Math.abs(minutes) / 60);
    if (!minutes) return this.#relativeFormat.format(0, "second");
    // "In 1 hour" would be too rough for someone who wants to watch.
    if (hours < 2) return this.#relativeFormat.format(minutes, "minute");
    return hours < 24 ? this.#relativeFormat.format(Math.sign(minutes) * hours, "hour") : undefined;
  }

  /**
   * Returns a relative time, such as "in 8 days" or "2 hours ago".
   * @param {number} timeS
   * @param {number} nowS
   * @param {string} today
   */
  countdown(timeS, nowS, today) {
    const soon = this.howSoon(timeS, nowS);
    if (soon) return soon;
    const days = this.#daysAhead(timeS, today);
    if (days < 100) return this.#relativeFormat.format(days, "day");
    const months = Math.round(days / 30.44);
    if (months < 24) return this.#relativeFormat.format(months, "month");
    return this.#relativeFormat.format(Math.round(months / 12), "year");
  }
}
