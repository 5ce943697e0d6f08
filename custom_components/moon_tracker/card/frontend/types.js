// Types only. The integration's side of the data is in card/payloads.py.

/**
 * @typedef {object} Connection
 * @property {(message: object) => Promise<any>} sendMessagePromise
 * @property {(listener: (event: any) => void, message: object, options: object) =>
 *   Promise<() => Promise<void>>} subscribeMessage
 * @property {(type: string, listener: () => void) => void} addEventListener
 * @property {(type: string, listener: () => void) => void} removeEventListener
 *
 * @typedef {object} Hass
 * @property {Connection} connection
 * @property {{language: string, number_format: string, time_format: string, time_zone: string,
 *   first_weekday: string}} locale
 * @property {{time_zone: string, unit_system: {length: string}}} config
 * @property {Record<string, {platform: string, device_id: string} | undefined>} entities
 * @property {Record<string, {identifiers: string[][]} | undefined>} devices
 * @property {(key: string) => string} localize
 * @property {(path: string) => string} hassUrl
 *
 * @typedef {{layout?: string, config_entry_id?: string, rows?: string | string[]}} Config
 * @typedef {{key: string, values?: Record<string, string>}} Problem A key under `exceptions`.
 *
 * @typedef {object} MoonEvent Has the details that `get_events` gives for its kind.
 * @property {string} event
 * @property {number} time_s
 * @property {number} azimuth
 * @property {string} zodiac_sign
 * @property {string} name
 * @property {string} kind
 * @property {boolean} supermoon
 * @property {boolean} blue_moon
 * @property {string | null} visible_kind
 * @property {[number, number] | null} visible_s
 * @property {number} [best_s] The greatest eclipse, or the nearest to it that can be seen.
 *
 * @typedef {object} Progress
 * @property {string | null} stage Null until it begins.
 * @property {string | null} stage_ahead The deeper one that begins at `until_s`.
 * @property {number | null} until_s Null unless it is in sight now.
 *
 * @typedef {MoonEvent & Progress} Watch An eclipse. Its `visible_s` is null once that is over.
 *
 * @typedef {{phase: string, illumination: number, age: number, zodiac_sign: string}} Look
 * @typedef {{time_s: number, elevation: number, azimuth: number}} Position
 *
 * @typedef {object} Surroundings
 * @property {string} date Today, by the clock that the card shows.
 * @property {string | null} time_zone The place's, if it has its own.
 * @property {boolean} above_horizon
 * @property {boolean} above_skyline
 * @property {number} distance
 * @property {string} picture
 * @property {Record<string, MoonEvent>} upcoming
 * @property {MoonEvent} last_rise
 * @property {Watch | null} eclipse One that is under way, or to be seen today or tonight.
 * @property {MoonEvent | null} principal_phase The current one.
 * @property {number} solar_obscuration
 * @property {string | null} place
 * @property {Record<string, string | undefined>} entities
 * @property {string} revision Changes when days and months have to be fetched again.
 *
 * @typedef {Look & Position & Surroundings} Sky
 * @typedef {Position & {sun_elevation: number}} Sample
 * @typedef {{samples: Sample[], events: MoonEvent[]}} Day
 * @typedef {Look & {date: string, svg: string, events: MoonEvent[]}} CalendarDay
 * @typedef {{days: CalendarDay[]}} Month
 *
 * @typedef {object} Scene All that a layout draws from.
 * @property {Sky} sky
 * @property {string} picture
 * @property {string[]} rows
 * @property {import("./words.js").Words} words
 * @property {import("./formats.js").Formats} formats
 * @property {(date: string) => Day | undefined} day Undefined while it loads.
 * @property {(date: string) => Month | undefined} month
 * @property {Choice} choice
 * @property {(choice: Choice) => void} choose
 * @property {(key: string) => void} moreInfo
 *
 * @typedef {{date?: string, sample?: number}} Choice What the viewer is pointing at.
 */

export {};
