// This module holds only types. The Python modules in card/ build the payloads and responses.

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
 * @property {{is_admin: boolean}} [user]
 * @property {(key: string) => string} localize
 * @property {(path: string) => string} hassUrl
 *
 * @typedef {object} Config The card's config as the user wrote it.
 * @property {string} [type]
 * @property {string} [layout]
 * @property {string | string[]} [views]
 * @property {string} [config_entry_id]
 * @property {string} [entity]
 * @property {string} [title]
 * @property {string | boolean} [sky]
 * @property {string | string[]} [rows]
 * @property {{action?: string}} [tap_action]
 * @property {{action?: string}} [hold_action]
 * @property {{action?: string}} [double_tap_action]
 *
 * @typedef {object} Options The config with its defaults.
 * @property {string} layout The layout that is shown first.
 * @property {string[]} views Includes `layout`. With more than one, the card has tabs.
 * @property {string[]} rows
 * @property {string} sky
 * @property {string} title
 * @property {Problem} [problem] It is shown instead of the card.
 * @property {Problem} [ignoredView] An entry of `views` that is not a layout.
 * @property {string[]} unknownKeys
 *
 * @typedef {{key: string, values?: Record<string, string>}} Problem The key is under `exceptions`.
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
 * @typedef {object} EclipseProgress
 * @property {string | null} stage Null until it begins.
 * @property {string | null} stage_ahead The deeper stage that begins at `until_s`.
 * @property {number | null} until_s Null unless it is visible now.
 *
 * @typedef {MoonEvent & EclipseProgress} LocalEclipse An eclipse as seen from the place.
 *   Its `visible_s` is null once the visible part is over.
 *
 * @typedef {{phase: string, illumination: number, age: number, zodiac_sign: string}} Appearance
 * @typedef {{time_s: number, elevation: number, azimuth: number}} Position
 * @typedef {{sun_elevation: number, solar_obscuration?: number}} Sunlight
 *
 * @typedef {object} Picture Angles are anticlockwise from the top.
 * @property {string} picture Its address.
 * @property {number | null} north_deg The Moon's north pole in it. Null for a solar eclipse.
 * @property {number} [tilt_deg] Where the pole must be shown, if the card has to turn the picture.
 * @property {number} illumination
 * @property {Pick<MoonEvent, "event" | "kind"> | null} [eclipse]
 *
 * @typedef {object} SkyDetails
 * @property {string} date Today, in the time zone that the card shows.
 * @property {string | null} time_zone The place's time zone, if it has its own.
 * @property {boolean} above_horizon
 * @property {boolean} above_skyline
 * @property {number} distance
 * @property {string} constellation
 * @property {number} moonlight
 * @property {boolean} upright Whether the place's options keep the picture upright.
 * @property {{time_s: number, sun_elevation: number}[]} sun_path For the coming hour.
 * @property {Record<string, MoonEvent>} upcoming The next event of each kind.
 * @property {MoonEvent} last_rise
 * @property {LocalEclipse | null} eclipse An eclipse in progress, or visible today or tonight.
 * @property {MoonEvent | null} principal_phase The current principal phase, if any.
 * @property {MoonEvent} full_moon The current full moon, or else the next.
 * @property {number} solar_obscuration
 * @property {Record<string, string>} lunar_dates By calendar.
 * @property {number | null} tithi Null unless it is on in the place's options.
 * @property {[number, number]} path_s The time range of the horizon layout.
 * @property {string | null} place
 * @property {Record<string, string | undefined>} entities Entity ids by translation key.
 * @property {string} revision Changes when cached responses have to be fetched again.
 *
 * @typedef {Appearance & Position & Picture & SkyDetails} SkyPayload
 * @typedef {Position & Picture & Sunlight & {phase: string, skyline?: number}} Sample
 *   During an eclipse, the `kind` of its `eclipse` is the stage at that time.
 *
 * @typedef {object} PathResponse
 * @property {Sample[]} samples
 * @property {MoonEvent[]} events
 * @property {(MoonEvent & {stages_s: [number, number][]})[]} eclipses
 * @property {{time_s: number, hour: number}[]} hours
 *
 * @typedef {object} DayDetails
 * @property {string} date
 * @property {MoonEvent[]} events
 * @property {boolean} above_horizon At midday.
 * @property {number} sun_deg Where the light comes from, anticlockwise from the top.
 * @property {number} terminator How far sunward the night reaches, from −1 to 1.
 * @property {string} picture
 * @property {[number, number]} night_s The night that follows it.
 * @property {[number, number][]} moon_up_s When the Moon is up in that night.
 * @property {Record<string, string>} lunar_dates
 *
 * @typedef {Appearance & DayDetails} CalendarDay
 * @typedef {{days: CalendarDay[], face: string}} CalendarResponse
 *
 * @typedef {object} RenderContext Everything that a layout needs to draw.
 * @property {SkyPayload} sky
 * @property {number} nowS It can be later than `sky.time_s`, by up to the update interval.
 * @property {Options} options
 * @property {import("./translations.js").Translator} translate
 * @property {import("./formats.js").Formats} formats
 * @property {(path: string) => string} url
 * @property {import("./client.js").PlaceClient["request"]} request
 * @property {UserSelection} selection
 * @property {(selection: UserSelection, isLoading?: boolean) => void} select Replaces the selection
 *   and redraws. If a response is loading, the redraw waits briefly for it.
 * @property {(entityKey: string, isMainButton?: boolean) => Record<string, unknown>}
 *   actionAttributes The attributes of a button that shows the entity with this translation key.
 *
 * @typedef {object} UserSelection What the user has selected in the calendar or the chart.
 * @property {string} [date]
 * @property {boolean} [isPickerOpen] Whether the month picker is open.
 * @property {boolean} [isChangingMonth] Whether the month has only just changed.
 * @property {number} [timeS] The time of a sample in the chart.
 *
 * @typedef {{fontPx: number, widthEm: number, heightEm?: number}} Size The card's size.
 *   It has a height only if the height is fixed.
 *
 * @typedef {object} Layout What a layout's module exports.
 * @property {string} STYLES
 * @property {(context: RenderContext) => import("./dom.js").VirtualElement} draw
 * @property {(size: Size) => Record<string, number | false>} shapes The layout's variants, best
 *   first. Each has its largest zoom, or false if it does not suit the size.
 * @property {(context: RenderContext) => Sunlight | undefined} [sunlight] For the sky, if the layout
 *   shows another time than the present.
 * @property {(content: Element) => void} [settle] Runs after the layout has been fitted.
 */

export {};
