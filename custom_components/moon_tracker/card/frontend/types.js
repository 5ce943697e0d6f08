// Types only. The integration's side of the data is in card/sky.py and card/pages.py.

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
 * @typedef {object} Config As the user wrote it.
 * @property {string} [type]
 * @property {string} [layout]
 * @property {string} [config_entry_id]
 * @property {string} [entity]
 * @property {string} [title]
 * @property {string | boolean} [sky]
 * @property {string | string[]} [rows]
 * @property {{action?: string}} [tap_action]
 * @property {{action?: string}} [hold_action]
 * @property {{action?: string}} [double_tap_action]
 *
 * @typedef {{layout: string, rows: string[], sky: string, title: string, problem?: Problem}} Options
 * @typedef {{key: string, values?: Record<string, string>}} Problem A key under `exceptions`.
 *
 * @typedef {object} MoonEvent Has the details that `get_events` gives for its kind.
 * @property {string} event
 * @property {number} time_s
 * @property {number} azimuth
 * @property {number} elevation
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
 * @property {string} constellation
 * @property {number} moonlight
 * @property {string} picture
 * @property {number | null} sliver_deg Where a very thin crescent is lit, as `sun_deg`.
 * @property {Record<string, MoonEvent>} upcoming
 * @property {MoonEvent} last_rise
 * @property {Watch | null} eclipse One that is under way, or to be seen today or tonight.
 * @property {MoonEvent | null} principal_phase The current one.
 * @property {MoonEvent} full_moon The current one, or else the next.
 * @property {number} solar_obscuration
 * @property {Record<string, string>} lunar_dates By calendar.
 * @property {number | null} tithi Null unless the place has chosen it.
 * @property {[number, number]} path_s What the horizon layout spans.
 * @property {string | null} place
 * @property {Record<string, string | undefined>} entities
 * @property {string} revision Changes when pages have to be fetched again.
 *
 * @typedef {Look & Position & Surroundings} Sky
 * @typedef {Position & {sun_elevation: number, skyline?: number}} Sample
 * @typedef {{samples: Sample[], events: MoonEvent[], hours: {time_s: number, hour: number}[]}} Path
 *
 * @typedef {object} DayFacts
 * @property {string} date
 * @property {MoonEvent[]} events
 * @property {boolean} above_horizon At midday.
 * @property {number} sun_deg Where the light comes from, anticlockwise from the top.
 * @property {number} terminator How far sunward the night reaches, from −1 to 1.
 * @property {string} picture
 * @property {[number, number]} night_s The night that follows it.
 * @property {[number, number][]} moon_up_s Parts of that night.
 * @property {Record<string, string>} lunar_dates
 *
 * @typedef {Look & DayFacts} CalendarDay
 * @typedef {{days: CalendarDay[], face: string}} Month
 *
 * @typedef {object} Scene All that a layout draws from.
 * @property {Sky} sky
 * @property {Options} options
 * @property {import("./words.js").Words} words
 * @property {import("./formats.js").Formats} formats
 * @property {(path: string) => string} url
 * @property {import("./feed.js").Feed["page"]} page
 * @property {Choice} choice
 * @property {(choice: Choice, isLoading?: boolean) => void} choose
 * @property {(key: string, isMain?: boolean) => Record<string, unknown>} pressable The attributes
 *   of a button that shows the entity with this key.
 *
 * @typedef {object} Choice What the viewer is pointing at.
 * @property {string} [date]
 * @property {boolean} [isPicking] Whether the choice of months is open.
 * @property {boolean} [isLeafing] Whether the month has only just changed.
 * @property {number} [sample]
 *
 * @typedef {{fontPx: number, widthEm: number, heightEm?: number}} Box No height unless it is fixed.
 *
 * @typedef {object} Layout What a layout's module exports.
 * @property {string} STYLES
 * @property {(scene: Scene) => import("./dom.js").Part} draw
 * @property {(box: Box) => Record<string, number | false>} shapes Best first, each with its
 *   largest zoom, or false if it does not suit the box.
 * @property {(face: Element) => void} [settle] Runs once it has its size.
 */

export {};
