// Numbers, times and dates as the user's profile asks for them.

const DAY_MS = 86_400_000;
const BROWSER_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;
const KM_PER_MILE = 1.609344;
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
/** @type {Intl.DateTimeFormatOptions} */
const SHORT_DATE = { day: "numeric", month: "short" };
/** @type {Record<string, string | undefined>} Between a day and its time. */
const COMMAS = { ar: "، ", ja: " ", ko: " ", zh: " " };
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
 * @param {string} date As 2026-12-21.
 * @param {number} days
 */
export function addDays(date, days) {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** @type {Map<string, any>} */
const made = new Map();

/**
 * Returns one of Intl's formatters. Making one takes a hundred times as long as using it.
 * @template T
 * @param {new (locale: string | undefined, options: any) => T} Kind
 * @param {string | undefined} locale
 * @param {object} options
 * @returns {T}
 */
function intl(Kind, locale, options) {
  const key = JSON.stringify([Kind.name, locale, options]);
  if (!made.has(key)) made.set(key, new Kind(locale, options));
  return made.get(key);
}

/** @param {string} text */
const unbroken = (text) => text.replaceAll(" ", "\u00a0");

export class Formats {
  #hass;
  #words;
  #language;
  #ownZone;
  #clock;
  #iso;
  #relative;

  /**
   * @param {import("./types.js").Hass} hass
   * @param {import("./words.js").Words} words Dates and units are in the same language as these.
   * @param {string | null} ownZone The place's time zone, if it has one.
   */
  constructor(hass, words, ownZone) {
    const { language, time_format: choice } = hass.locale;
    const timeZone = ownZone ?? timeZoneOf(hass);
    const habit = choice === "system" ? undefined : language;
    const usual = intl(Intl.DateTimeFormat, habit, { hour: "numeric" });
    const twelve = choice === "12" || (choice !== "24" && usual.resolvedOptions().hour12);
    this.#hass = hass;
    this.#words = words;
    this.#language = words.language;
    this.#ownZone = ownZone;
    this.#clock = intl(Intl.DateTimeFormat, words.language, {
      timeZone,
      hour: twelve ? "numeric" : "2-digit",
      minute: "2-digit",
      hourCycle: twelve ? "h12" : "h23",
    });
    // Swedish writes dates as ISO 8601 does.
    this.#iso = intl(Intl.DateTimeFormat, "sv", { timeZone, dateStyle: "short" });
    this.#relative = intl(Intl.RelativeTimeFormat, words.language, { numeric: "auto" });
  }

  /**
   * Returns the name of the place's clock, or nothing if it reads the same as the viewer's.
   * @param {number} timeS
   * @param {"longGeneric" | "short"} style
   */
  otherClock(timeS, style = "longGeneric") {
    /** @type {(timeZone: string, timeZoneName: typeof style | "longOffset") => unknown} */
    const name = (timeZone, timeZoneName) =>
      intl(Intl.DateTimeFormat, this.#language, { timeZone, timeZoneName })
        .formatToParts(timeS * 1000)
        .find(({ type }) => type === "timeZoneName")?.value;
    const [own, viewer] = [this.#ownZone, timeZoneOf(this.#hass)];
    const differs = own && name(own, "longOffset") !== name(viewer, "longOffset");
    return differs ? String(name(own, style)) : undefined;
  }

  /** 0 for Sunday. */
  get firstWeekday() {
    const chosen = WEEKDAYS.indexOf(this.#hass.locale.first_weekday);
    if (chosen >= 0) return chosen;
    const locale = /** @type {any} */ (new Intl.Locale(this.#hass.locale.language));
    return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
  }

  /**
   * @param {number} value
   * @param {Intl.NumberFormatOptions} options
   */
  #number(value, options = {}) {
    const choice = this.#hass.locale.number_format;
    const settings = { maximumFractionDigits: 0, useGrouping: choice !== "none", ...options };
    /** @type {(locale: string, style: unknown) => string} */
    const write = (locale, style) =>
      intl(Intl.NumberFormat, locale, { ...settings, style }).format(value);
    const digits = write(NUMBER_LOCALES[choice] ?? this.#language, "decimal");
    // The unit is in the user's language, even if the digits follow another's habit.
    const plain = write(this.#language, "decimal");
    return unbroken(write(this.#language, options.style).replace(plain, digits));
  }

  /** @param {number} value */
  percent(value) {
    return this.#number(value, { style: "unit", unit: "percent" });
  }

  /** @param {number} value */
  degrees(value) {
    const text = `${this.#number(Math.round(value) || 0).replace("-", "−")}°`;
    // Isolated, so that the sign and the ring keep their sides.
    return this.#words.isRightToLeft ? `\u2066${text}\u2069` : text;
  }

  /** @param {number} value */
  lux(value) {
    return `${this.#number(value, { maximumFractionDigits: 3 })}\u00a0lx`;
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
    if (this.#words.isBorrowed) return point.toUpperCase();
    const name = this.#hass.localize(`ui.card.weather.cardinal_direction.${point}`);
    return name || this.degrees(azimuthDeg);
  }

  /** @param {number} timeS */
  time(timeS) {
    return unbroken(this.#clock.format(timeS * 1000));
  }

  /** @param {[number, number]} spanS */
  span(spanS) {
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
   * @param {Intl.DateTimeFormatOptions} parts
   */
  date(date, parts) {
    const options = { ...parts, timeZone: "UTC", calendar: "gregory" };
    return intl(Intl.DateTimeFormat, this.#language, options).format(Date.parse(date));
  }

  /** @param {number} timeS */
  #dateOf(timeS) {
    return this.#iso.format(timeS * 1000);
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
  when(timeS, today) {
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
  day(timeS, today) {
    const days = this.#daysAhead(timeS, today);
    if (Math.abs(days) < 2) return this.#relative.format(days, "day");
    const year = days > 182 ? "numeric" : undefined;
    return unbroken(this.date(this.#dateOf(timeS), { ...SHORT_DATE, year }));
  }

  /**
   * @param {number} timeS
   * @param {string} today
   */
  dayAndTime(timeS, today) {
    const comma = COMMAS[this.#language.slice(0, 2)] ?? ", ";
    return this.day(timeS, today) + comma + this.time(timeS);
  }

  /**
   * Returns the time if it is within a day, or else the date.
   * @param {number} timeS
   * @param {number} nowS
   */
  briefly(timeS, nowS) {
    const soon = (timeS - nowS) * 1000 < DAY_MS;
    return soon ? this.time(timeS) : unbroken(this.date(this.#dateOf(timeS), SHORT_DATE));
  }

  /**
   * @param {number} timeS
   * @param {import("./types.js").Sky} sky
   */
  countdown(timeS, sky) {
    const minutes = Math.ceil((timeS - sky.time_s) / 60);
    const hours = Math.round(minutes / 60);
    if (!minutes) return this.#relative.format(0, "second");
    if (Math.abs(minutes) < 60) return this.#relative.format(minutes, "minute");
    if (Math.abs(hours) < 24) return this.#relative.format(hours, "hour");
    const days = this.#daysAhead(timeS, sky.date);
    if (days < 100) return this.#relative.format(days, "day");
    const months = Math.round(days / 30.44);
    if (months < 24) return this.#relative.format(months, "month");
    return this.#relative.format(Math.round(months / 12), "year");
  }
}
