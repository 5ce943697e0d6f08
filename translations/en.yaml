# Every English text of the interface, in the structure of Home Assistant's translation files.
# After a change, run scripts/translations build. See docs/translations.md.
#
# Write a text once. `&name` names a text or a block, `*name` uses it further down, and `<<: *name`
# or `<<: [*one, *two]` inserts the keys of blocks. Equal words with different meanings are two
# texts, because another language may need two words. Put a text in quotes if it begins with { or
# contains ": " or " #". A block may have `<<` more than once, to keep the order of its keys.
#
# A comment that begins with "Translators:" goes into the catalogues, for all texts that are written
# out under the key below it.

# Texts and blocks that have no single home. Home Assistant gets them only where they are used.
shared:
  # Words.
  # Translators: A place from which the Moon is watched, such as the home or a cabin.
  place: &place Place
  # Translators: Of a place.
  place_name: &place_name Name
  # Translators: Of a place, above sea level.
  height: &height Height
  time_zone: &time_zone Time zone
  # Translators: The outline of hills, trees and roofs.
  skyline: &skyline Skyline
  eye_height: &eye_height Eye height
  azimuth: &azimuth Azimuth
  # Translators: The Moon's angle above the horizon.
  elevation: &elevation Elevation
  moonrise: &moonrise Moonrise
  moonset: &moonset Moonset
  next_rising: &next_rising Next moonrise
  next_setting: &next_setting Next moonset
  rising_today: &rising_today Moonrise today
  setting_today: &setting_today Moonset today
  previous_rising: &previous_rising Previous moonrise
  previous_setting: &previous_setting Previous moonset
  # Translators: The Moon crosses the meridian.
  transit: &transit Highest point
  lower_transit: &lower_transit Lowest point
  blue_moon: &blue_moon Blue moon
  supermoon: &supermoon Supermoon
  # Translators: Of an eclipse or a solunar period.
  kind: &kind Kind
  visible_kind: &visible_kind Deepest visible stage
  visible_start: &visible_start Visible from
  visible_end: &visible_end Visible until
  time: &time Time
  date: &date Date
  start: &start Start
  end: &end End
  year: &year Year
  month: &month Month
  day: &day Day
  leap_month: &leap_month Leap month

  # States and choices.
  # Translators: Use the words of Home Assistant's own Moon integration.
  phases: &phases
    new_moon: New moon
    waxing_crescent: Waxing crescent
    first_quarter: First quarter
    waxing_gibbous: Waxing gibbous
    full_moon: Full moon
    waning_gibbous: Waning gibbous
    last_quarter: Last quarter
    waning_crescent: Waning crescent
  # Translators: A sign of the zodiac, as astrology names it.
  signs: &signs
    aries: Aries
    taurus: Taurus
    gemini: Gemini
    cancer: Cancer
    leo: Leo
    virgo: Virgo
    libra: Libra
    scorpio: Scorpio
    sagittarius: Sagittarius
    capricorn: Capricorn
    aquarius: Aquarius
    pisces: Pisces
  # Translators: A constellation, as astronomy names it.
  constellations: &constellations
    aquarius: Aquarius
    aries: Aries
    auriga: Auriga
    cancer: Cancer
    capricornus: Capricornus
    cetus: Cetus
    corvus: Corvus
    gemini: Gemini
    leo: Leo
    libra: Libra
    ophiuchus: Ophiuchus
    orion: Orion
    pisces: Pisces
    sagittarius: Sagittarius
    scorpius: Scorpius
    sextans: Sextans
    taurus: Taurus
    virgo: Virgo
  full_moon_names: &full_moon_names
    wolf: Wolf Moon
    snow: Snow Moon
    worm: Worm Moon
    pink: Pink Moon
    flower: Flower Moon
    strawberry: Strawberry Moon
    buck: Buck Moon
    sturgeon: Sturgeon Moon
    corn: Corn Moon
    harvest: Harvest Moon
    hunter: Hunter's Moon
    beaver: Beaver Moon
    cold: Cold Moon
  # Translators: Of a lunar eclipse.
  lunar_eclipse_kinds: &lunar_eclipse_kinds
    penumbral: Penumbral
    partial: Partial
    total: Total
  # Translators: A lunar day of the Hindu calendar.
  tithis: &tithis
    1: Shukla Pratipada
    2: Shukla Dwitiya
    3: Shukla Tritiya
    4: Shukla Chaturthi
    5: Shukla Panchami
    6: Shukla Shashthi
    7: Shukla Saptami
    8: Shukla Ashtami
    9: Shukla Navami
    10: Shukla Dashami
    11: Shukla Ekadashi
    12: Shukla Dwadashi
    13: Shukla Trayodashi
    14: Shukla Chaturdashi
    15: Purnima
    16: Krishna Pratipada
    17: Krishna Dwitiya
    18: Krishna Tritiya
    19: Krishna Chaturthi
    20: Krishna Panchami
    21: Krishna Shashthi
    22: Krishna Saptami
    23: Krishna Ashtami
    24: Krishna Navami
    25: Krishna Dashami
    26: Krishna Ekadashi
    27: Krishna Dwadashi
    28: Krishna Trayodashi
    29: Krishna Chaturdashi
    30: Amavasya
  # Translators: A lunar mansion of the Hindu calendar.
  nakshatras: &nakshatras
    ashwini: Ashwini
    bharani: Bharani
    krittika: Krittika
    rohini: Rohini
    mrigashira: Mrigashira
    ardra: Ardra
    punarvasu: Punarvasu
    pushya: Pushya
    ashlesha: Ashlesha
    magha: Magha
    purva_phalguni: Purva Phalguni
    uttara_phalguni: Uttara Phalguni
    hasta: Hasta
    chitra: Chitra
    swati: Swati
    vishakha: Vishakha
    anuradha: Anuradha
    jyeshtha: Jyeshtha
    mula: Mula
    purva_ashadha: Purva Ashadha
    uttara_ashadha: Uttara Ashadha
    shravana: Shravana
    dhanishta: Dhanishta
    shatabhisha: Shatabhisha
    purva_bhadrapada: Purva Bhadrapada
    uttara_bhadrapada: Uttara Bhadrapada
    revati: Revati

  # Attributes of sensors.
  azimuth_attribute: &azimuth_attribute
    azimuth:
      name: *azimuth
  position_attributes: &position_attributes
    azimuth:
      name: *azimuth
    elevation:
      name: *elevation
  distance_attribute: &distance_attribute
    distance:
      name: Distance (km)
  phase_attributes: &phase_attributes
    <<: *distance_attribute
    zodiac_sign:
      name: &zodiac_sign Zodiac sign
      state: *signs
  full_moon_attributes: &full_moon_attributes
    <<: *phase_attributes
    name:
      # Translators: Of a full moon, such as Wolf Moon.
      name: Name
      state: *full_moon_names
    blue_moon:
      name: *blue_moon
    supermoon:
      name: *supermoon
  # Translators: Of a lunar eclipse.
  lunar_eclipse_attributes: &lunar_eclipse_attributes
    kind:
      name: *kind
      state: *lunar_eclipse_kinds
    visible_kind:
      name: *visible_kind
      state: *lunar_eclipse_kinds
    umbral_magnitude:
      name: Umbral magnitude
    penumbral_magnitude:
      name: Penumbral magnitude
    greatest:
      name: &lunar_greatest Greatest eclipse
    visible:
      name: Visible here
    penumbral_start:
      name: &lunar_penumbral_start Penumbral eclipse begins
    penumbral_end:
      name: Penumbral eclipse ends
    partial_start:
      name: &lunar_partial_start Partial eclipse begins
    partial_end:
      name: Partial eclipse ends
    total_start:
      name: &lunar_total_start Totality begins
    total_end:
      name: Totality ends
    visible_start:
      name: *visible_start
    visible_end:
      name: *visible_end
  lunar_date_attributes: &lunar_date_attributes
    year:
      name: *year
    month:
      name: *month
    day:
      name: *day
    leap_month:
      name: *leap_month
    days_in_month:
      name: Days in the month
  period_attributes: &period_attributes
    start:
      name: *start
    end:
      name: *end

  # Fields of actions, triggers and conditions.
  action_place_fields: &action_place_fields
    config_entry_id:
      name: *place
      description: The place to use. Without one, the place that was added first.
    latitude:
      name: Latitude
      description: Another point on Earth, together with a longitude. North is positive.
    longitude:
      name: Longitude
      description: East is positive.
    height:
      name: *height
      description: Above sea level.
    time_zone:
      name: *time_zone
      description: For the times that go in and come out. The default is the place's.
    skyline:
      name: *skyline
      description: >-
        In place of the place's own: text as in its options, or a list of pairs of azimuth and
        height.
    eye_height:
      name: *eye_height
      description: Above the sea or a plain. It lowers the horizon.
  action_place_section: &action_place_section
    place:
      name: *place
  range_fields: &range_fields
    start:
      name: *start
      description: The start of the range, from 1900 on. The default is now.
    end:
      name: *end
      description: >-
        The end of the range, at most ten years after the start and up to 2150. The default is 24
        hours after the start.
  view_fields: &view_fields
    min_elevation:
      name: Lowest elevation
      description: The Moon's centre is at least this high.
    max_elevation:
      name: Highest elevation
      description: The Moon's centre is at most this high.
    min_azimuth:
      name: From azimuth
      description: "The left edge of the view: 0° is north, 90° east, 180° south and 270° west."
    max_azimuth:
      name: To azimuth
      description: The right edge of the view. From 300° to 60° looks through north.
  calendar_field: &calendar_field
    calendar:
      # Translators: A calendar system, such as the Chinese one.
      name: Calendar
      description: The lunar calendar to count in.
  lunar_day_fields: &lunar_day_fields
    day:
      name: Days
      description: The days of the lunar month. In a month of 29 days, day 29 also counts as day 30.
    month:
      name: *month
      description: The default is every month, including leap months.
    leap_month:
      name: *leap_month
      description: >-
        Use the leap month with this number, in years that have one. Other years use the ordinary
        month.
  automation_place_field: &automation_place_field
    config_entry_id:
      name: *place
      description: Only needed if you have several places. The default is the first that you added.
  offset_fields: &offset_fields
    offset:
      name: Offset
      description: How long before (−) or after (+) the event, up to 7 days.

title: Moon Tracker

config:
  step:
    user:
      title: Track the Moon
      data: &where_data
        where: Where do you watch the Moon from?
      data_description: &where_data_description
        where: The home option keeps following Home Assistant's home if you move it later.
    reconfigure:
      title: Change the place
      description: Entities keep their IDs and their history.
      data: *where_data
      data_description: *where_data_description
    place:
      title: &map_place A place on the map
      data:
        name: *place_name
        location: Location
        height: *height
        time_zone: *time_zone
      data_description:
        name: Such as Cabin. It becomes part of the entities' names.
        location: Drag the marker, or type the coordinates.
        height: Above sea level. A rough figure is enough.
        time_zone: &time_zone_description >-
          For the place's own days and times. Left empty, it is Home Assistant's.
    entity:
      title: A place that moves
      data:
        entity_id: Follow
        name: *place_name
        time_zone: *time_zone
      data_description:
        entity_id: While it has no position, the place stays where it last was.
        name: Left empty, it is the name of what you follow.
        time_zone: *time_zone_description
  error:
    empty_name: Enter a name.
    name_taken: Another place has this name.
    bad_coordinates: The latitude must be from −90° to 90°, and the longitude from −180° to 180°.
    place_taken: This point is already tracked. Move the marker.
    bad_height: The height must be from −500 m to 10,000 m.
    bad_time_zone: Choose a time zone from the list, or leave it empty.
    no_position: This has no position at present. Choose another, or try again once it has one.
    entity_taken: Another place already follows this.
  abort:
    already_configured: >-
      The Moon is already tracked for your home. To add another place, choose the map.
    reconfigure_successful: The place was changed.
  initiate_flow:
    user: Add place

options:
  step:
    init:
      title: Options
      data:
        update_interval: Update interval
        phase_naming: Phase names
        zodiac: Zodiac
        calendar_extras: Also show in the calendar
        upright_picture: Hold the picture upright
        voice: Answer questions in Assist
        llm_tools: Offer to LLM agents
      data_description:
        update_interval: >-
          From 10 seconds to 1 hour. Rise, set and other events are exact at any interval.
        phase_naming: How long new moon, the quarters and full moon last.
        zodiac: Where the twelve signs of 30° begin.
        calendar_extras: Phases and eclipses are always shown.
        upright_picture: Otherwise the Moon is tilted as it stands in your sky.
        # Translators: Keep the question in quotes. It must be one that Assist answers, so leave it
        # in English unless voice has your language.
        voice: >-
          Such as “When does the Moon rise?” The oldest place that has this on answers. Turn it off
          to leave such questions to an LLM or to your own sentences.
        llm_tools: >-
          An agent that may use Assist can look up the Moon for this place. It learns your position
          only to about 10 km.
      sections:
        classic:
          name: &classic_methods Classic methods
          description: >-
            Short published formulas, as used on watches and microcontrollers. The main sensors and
            the triggers stay on the precise engine.
          data:
            classic_methods: Add sensors for
          data_description:
            classic_methods: The errors are the worst measured against JPL in 2000–2024.
        horizon:
          name: *skyline
          description: >-
            The hills, trees and roofs around you. With a skyline, the place also tells when the
            Moon appears and disappears.
          data: &skyline_data
            skyline_file: Upload a file
            skyline: Or paste it
            eye_height: *eye_height
          data_description: &skyline_data_description
            skyline_file: >-
              From PVGIS, Stellarium or a spreadsheet, as CSV, JSON or text.
            skyline: >-
              On each line, a direction and a height in degrees, such as “N 5”, “E 20” or
              “135 12.5”. One number is a level ridge. Empty this to remove the skyline.
            eye_height: >-
              Above the sea or a plain, for a summit or a tower. It is not the height above sea
              level: leave 0 for a town on a plateau.
        lunar_calendars:
          name: Lunar calendars
          description: >-
            Each choice adds sensors. Month starts, first crescents and solunar periods also go into
            the calendar.
          data:
            calendars: Lunar dates
            hijri_adjustment: Adjust the Hijri date by days
            hijri_sunset: The Hijri day begins at sunset
            traditions: Traditions
          data_description:
            calendars: Umm al-Qura is the Hijri calendar of Saudi Arabia.
            hijri_adjustment: >-
              For a community that goes by sighting. With −1, each month begins a day later.
            hijri_sunset: Otherwise it begins at midnight.
            traditions: Worked out for this place.
    skyline:
      title: Is this your skyline?
      description: |-
        Format: {format}

        Points: {points}

        Highest: **{height}, {direction}**

        | North | East | South | West |
        |---|---|---|---|
        | {north} | {east} | {south} | {west} |

        {notes}

        Submit to save it, or close this to keep what you had.
      data:
        turn: Turn it by 180°
        mirror: Swap east and west
      data_description:
        turn: For azimuths that count from south. You see the result before it is saved.
        mirror: For azimuths that run counterclockwise. You see the result before it is saved.
    horizon:
      title: *skyline
      data: *skyline_data
      data_description: *skyline_data_description
  error:
    bad_interval: The interval must be from 10 to 3,600 seconds.
    skyline_empty: &skyline_empty The skyline has no numbers in it.
    skyline_unknown_format: &skyline_unknown_format >-
      The skyline is in no known format. Give PVGIS's CSV or JSON, or text with an azimuth and a
      height on each line.
    skyline_too_large: &skyline_too_large The skyline is larger than 200 kB.
    skyline_too_many_points: &skyline_too_many_points The skyline has more than 3,600 points.
    skyline_bad_json: &skyline_bad_json "Skyline, line {line}: the JSON is broken or cut off."
    skyline_not_a_number: &skyline_not_a_number >-
      Skyline, line {line}: “{value}” is not a number. Start a comment with #.
    skyline_not_a_pair: &skyline_not_a_pair >-
      Skyline, line {line}: each line needs one azimuth and one height. Further columns need a title
      row that names these two.
    skyline_ambiguous: &skyline_ambiguous >-
      Skyline, line {line}: “{value}” could be an azimuth with its height, or heights alone. For
      pairs, add a first line “azimuth, height”. For heights, put one on each line, with a decimal
      point.
    skyline_bad_height: &skyline_bad_height >-
      Skyline, line {line}: the height {value} is not from −90° to 90°. Heights are angles, and come
      after the azimuth.
    skyline_bad_azimuth: &skyline_bad_azimuth >-
      Skyline, line {line}: the azimuth {value} is not from {low}° to {high}°.
    skyline_negative_azimuth: &skyline_negative_azimuth >-
      Skyline, line {line}: the azimuth {value} is negative. Count from 0° in the north to 360°.
      If 0° is south, add a first line “# 0 = S”.
    skyline_two_heights: &skyline_two_heights >-
      Skyline, line {line}: this azimuth has another height on line {other}. For an upright edge,
      move one of the two by 0.1°.
    skyline_not_degrees: &skyline_not_degrees >-
      Skyline, line {line}: “{value}” is not in degrees. Give each angle as one number of degrees. A
      height is the angle above the horizon, not the size of the object.
    skyline_height_unit: &skyline_height_unit >-
      Skyline, line {line}: “{value}” could be a length or an angle. If it is an angle, add (°) to
      its title. Otherwise give the angles in a column named “Angle”.
    skyline_other_unit: &skyline_other_unit >-
      The skyline says “{value}”. Azimuths and heights must be angles in degrees.
    skyline_missing_cell: &skyline_missing_cell >-
      Skyline, line {line}: the azimuth or the height is missing.
    skyline_cell_count: &skyline_cell_count >-
      Skyline, line {line}: the numbers do not match the columns of the title row. Look for a
      missing value, or a decimal comma between commas.
    skyline_unknown_columns: &skyline_unknown_columns >-
      Skyline, line {line}: the titles do not show which columns to use. Name one “azimuth” and one
      “height”.
    skyline_two_columns: &skyline_two_columns >-
      Skyline, line {line}: both “{first}” and “{second}” could be meant. Remove one of these
      columns.
    skyline_gap: &skyline_gap >-
      Skyline, line {line}: there is a gap before a height. In a list without azimuths, a missing
      height would move all the others. Fill the gap or remove it.
    skyline_count: &skyline_count >-
      Skyline, line {line}: “{value}” may be the number of heights, and {count} follow. Check that
      none is missing, and remove this number. If it is a height, write {value}.0.
    skyline_unknown_origin: &skyline_unknown_origin >-
      The skyline says that its azimuths run in a way that is not supported. Give azimuths that run
      clockwise from north.
    skyline_file_gone: &skyline_file_gone The uploaded file is no longer there. Upload it again.
    bad_eye_height: The eye height must be from 0 to 10,000 m.

# Translators: In some languages this begins each entity's id.
device:
  home:
    name: Moon
  place:
    name: Moon {place}

entity:
  binary_sensor:
    above_horizon:
      name: Above horizon
      state:
        "on": Up
        "off": Down
    waxing:
      name: Waxing
      state:
        "on": Waxing
        "off": Waning
    above_skyline:
      name: Above skyline
      state:
        "on": In sight
        "off": Out of sight
  calendar:
    calendar:
      # Translators: A calendar of events.
      name: Calendar
      state:
        "off": No event now
        "on": Event under way
  image:
    moon:
      name: Picture
    bitmap:
      name: Bitmap
      state_attributes:
        bitmap_url:
          name: Address without login
  sensor:
    phase:
      name: &phase Phase
      state: *phases
    age:
      name: &age Age
    illumination:
      name: &illumination Illumination
    zodiac_sign:
      name: *zodiac_sign
      state: *signs
    constellation:
      name: &constellation Constellation
      state: *constellations
    elevation:
      name: *elevation
    azimuth:
      name: *azimuth
    distance:
      name: &distance Distance
    moonlight:
      name: &moonlight Moonlight
    next_rising:
      name: *next_rising
      state_attributes: *azimuth_attribute
    next_setting:
      name: *next_setting
      state_attributes: *azimuth_attribute
    next_transit:
      name: &next_transit Next highest point
      state_attributes: *position_attributes
    rising_today:
      name: *rising_today
      state_attributes: *azimuth_attribute
    setting_today:
      name: *setting_today
      state_attributes: *azimuth_attribute
    next_new_moon:
      name: Next new moon
      state_attributes: *phase_attributes
    next_first_quarter:
      name: Next first quarter
      state_attributes: *phase_attributes
    next_full_moon:
      name: Next full moon
      state_attributes: *full_moon_attributes
    next_last_quarter:
      name: Next last quarter
      state_attributes: *phase_attributes
    next_phase:
      name: Next phase
      state: *phases
      state_attributes:
        time:
          name: *time
        zodiac_sign:
          name: *zodiac_sign
          state: *signs
    next_lunar_eclipse:
      name: &next_lunar_eclipse Next lunar eclipse
      state_attributes: *lunar_eclipse_attributes
    full_moon_name:
      name: &full_moon_name Full moon name
      state: *full_moon_names
      state_attributes:
        time:
          name: *time
        blue_moon:
          name: *blue_moon
        supermoon:
          name: *supermoon
    right_ascension:
      name: Right ascension
    declination:
      name: Declination
    ecliptic_longitude:
      name: Ecliptic longitude
    ecliptic_latitude:
      name: Ecliptic latitude
    degree_in_sign:
      name: Degree in sign
    parallax:
      name: Parallax
    angular_diameter:
      name: Angular diameter
    parallactic_angle:
      name: Parallactic angle
    previous_rising:
      name: *previous_rising
      state_attributes: *azimuth_attribute
    previous_setting:
      name: *previous_setting
      state_attributes: *azimuth_attribute
    previous_new_moon:
      name: Previous new moon
      state_attributes: *phase_attributes
    previous_first_quarter:
      name: Previous first quarter
      state_attributes: *phase_attributes
    previous_full_moon:
      name: Previous full moon
      state_attributes: *full_moon_attributes
    previous_last_quarter:
      name: Previous last quarter
      state_attributes: *phase_attributes
    next_perigee:
      name: Next perigee
      state_attributes: *distance_attribute
    next_apogee:
      name: Next apogee
      state_attributes: *distance_attribute
    next_sign_change:
      name: Next sign change
      state_attributes:
        zodiac_sign:
          name: *zodiac_sign
          state: *signs
    elevation_almanac:
      name: Elevation (Almanac)
    azimuth_almanac:
      name: Azimuth (Almanac)
    distance_almanac:
      name: Distance (Almanac)
    ecliptic_longitude_almanac:
      name: Ecliptic longitude (Almanac)
    ecliptic_latitude_almanac:
      name: Ecliptic latitude (Almanac)
    right_ascension_almanac:
      name: Right ascension (Almanac)
    declination_almanac:
      name: Declination (Almanac)
    phase_schmitt:
      name: Phase (Schmitt)
      state: *phases
    age_schmitt:
      name: Age (Schmitt)
    distance_schmitt:
      name: Distance (Schmitt)
    ecliptic_longitude_schmitt:
      name: Ecliptic longitude (Schmitt)
    ecliptic_latitude_schmitt:
      name: Ecliptic latitude (Schmitt)
    constellation_schmitt:
      name: Constellation (Schmitt)
      state: *constellations
    illumination_obyrne:
      name: Illumination (O'Byrne)
    moonrise_avr:
      name: Moonrise (AVR)
    moonset_avr:
      name: Moonset (AVR)
    elongation_avr:
      name: Elongation (AVR)
    elevation_avr:
      name: Elevation (AVR)
    azimuth_avr:
      name: Azimuth (AVR)
    lunar_eclipse:
      name: &lunar_eclipse Lunar eclipse
      state:
        # Translators: No eclipse.
        none: None
        <<: *lunar_eclipse_kinds
      state_attributes:
        stage_end:
          name: This stage ends
        <<: *lunar_eclipse_attributes
    next_visible_lunar_eclipse:
      name: Next visible lunar eclipse
      state_attributes: *lunar_eclipse_attributes
    next_solar_eclipse:
      name: &next_solar_eclipse Next solar eclipse
      # Translators: Of a solar eclipse.
      state_attributes:
        kind:
          name: *kind
          state:
            partial: &solar_partial Partial
            annular: Annular
            total: &solar_total Total
        obscuration:
          name: Obscuration (%)
        magnitude:
          name: Magnitude
        greatest:
          name: &solar_greatest Greatest eclipse
        visible_kind:
          name: *visible_kind
          state:
            partial: *solar_partial
            annular: Annular
            total: *solar_total
        visible_obscuration:
          name: Visible obscuration (%)
        partial_start:
          name: &solar_partial_start Partial eclipse begins
        partial_end:
          name: Partial eclipse ends
        central_start:
          name: &solar_central_start Total or annular phase begins
        central_end:
          name: Total or annular phase ends
        visible_start:
          name: *visible_start
        visible_end:
          name: *visible_end
    solar_obscuration:
      name: Solar obscuration
    next_dark_night:
      name: Next dark night
      state_attributes:
        date:
          name: *date
        end:
          name: *end
        duration:
          name: Duration (s)
    next_appearance:
      name: Next appearance
      state_attributes: *position_attributes
    next_disappearance:
      name: Next disappearance
      state_attributes: *position_attributes
    chinese_date:
      name: Chinese date
      state_attributes: *lunar_date_attributes
    korean_date:
      name: Korean date
      state_attributes: *lunar_date_attributes
    umm_al_qura_date:
      name: Umm al-Qura date
      state_attributes: *lunar_date_attributes
    vietnamese_date:
      name: Vietnamese date
      state_attributes: *lunar_date_attributes
    tithi:
      name: &tithi Tithi
      state: *tithis
      state_attributes: *period_attributes
    tithi_at_sunrise:
      name: Tithi at sunrise
      state: *tithis
    nakshatra:
      name: Nakshatra
      state: *nakshatras
      state_attributes: *period_attributes
    nakshatra_at_sunrise:
      name: Nakshatra at sunrise
      state: *nakshatras
    first_crescent:
      name: &first_crescent First crescent
      state_attributes:
        date:
          name: Evening
        start:
          name: Sunset
        end:
          name: *moonset
        <<: *position_attributes
        q:
          name: Yallop's q
        zone:
          name: Yallop's zone
        visibility:
          name: Visibility
          state:
            easy: Easily visible
            perfect_conditions: Visible in a perfectly clear sky
        eve_q:
          name: Yallop's q the evening before
        eve_zone:
          name: Yallop's zone the evening before
    solunar_period:
      name: &solunar_period Solunar period
      state:
        # Translators: No period.
        none: None
        major: &solunar_major Major
        minor: &solunar_minor Minor
      state_attributes:
        kind:
          name: *kind
          state:
            major: *solunar_major
            minor: *solunar_minor
        around:
          name: Centred on
          state:
            moonrise: *moonrise
            moonset: *moonset
            transit: *transit
            lower_transit: *lower_transit
        start:
          name: *start
        end:
          name: *end
    # The names that renamed sensors had first. See `suggested_object_id` in entity.py.
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    next_rising_id:
      name: Next rising
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    next_setting_id:
      name: Next setting
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    rising_today_id:
      name: Rising today
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    setting_today_id:
      name: Setting today
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    previous_rising_id:
      name: Previous rising
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    previous_setting_id:
      name: Previous setting
    # Translators: Never change this. It is not shown, but an entity id is built from it.
    next_transit_id:
      name: Next transit

selector:
  where:
    options:
      home: Home Assistant's home
      map: *map_place
      entity: Wherever a person, a tracker or a zone is
  phase_naming:
    options:
      exact: 24 hours around the exact instant
      equal_parts: Eight equal parts, of about 3.7 days
  zodiac:
    options:
      tropical: Tropical (Western)
      sidereal: Sidereal (Lahiri)
  calendar_extras:
    options:
      rise_and_set: &rise_and_set Moonrise and moonset
      apsides: Perigee and apogee
      sign_changes: Sign changes
  classic_methods:
    options:
      almanac: "Almanac: position, off by up to 0.4°"
      schmitt: "Schmitt: age and position, off by up to 1.4°"
      obyrne: "O'Byrne: illumination, off by up to 0.3 percentage points"
      avr: "AVR: rise and set, typically 2 hours off and up to 6 at 52° N"
  method:
    options:
      precise: Precise
      almanac: Almanac
      schmitt: Schmitt
      obyrne: O'Byrne
      avr: AVR
  event:
    # Translators: An event. It may begin a sentence.
    options:
      moonrise: *moonrise
      moonset: *moonset
      transit: *transit
      new_moon: New moon
      first_quarter: First quarter
      full_moon: Full moon
      last_quarter: Last quarter
      perigee: Perigee
      apogee: Apogee
      sign_change: Sign change
      lunar_eclipse: *lunar_eclipse
      solar_eclipse: &solar_eclipse Solar eclipse
      appears: &appears Moon appears
      disappears: &disappears Moon disappears
      lower_transit: *lower_transit
      first_crescent: *first_crescent
      tithi_change: Tithi change
      nakshatra_change: Nakshatra change
      solunar_period: *solunar_period
  twilight:
    options:
      civil: "Civil: the Sun is 6° below the horizon"
      nautical: "Nautical: the Sun is 12° below the horizon"
      astronomical: "Astronomical: the Sun is 18° below the horizon"
  phase:
    options:
      # Translators: Any phase.
      any: Any
      <<: *phases
  sign:
    options:
      # Translators: Any sign.
      any: Any
      <<: *signs
  direction:
    options:
      rising: Going up
      setting: Going down
      any: Either
  # Translators: A layout of the card.
  card_layout:
    options:
      compact: Compact
      full: Full
      horizon: Horizon
      calendar: Calendar
      moon: Moon alone
      # Translators: Several layouts in one card, with tabs to switch between them.
      tabs: Several, with tabs
  card_rows:
    options:
      illumination: *illumination
      age: *age
      zodiac_sign: *zodiac_sign
      elevation: *elevation
      azimuth: *azimuth
      distance: *distance
      rise_and_set: *rise_and_set
      next_phases: Next full and new moon
      next_eclipse: *next_lunar_eclipse
      full_moon_name: *full_moon_name
      transit: *next_transit
      constellation: *constellation
      moonlight: *moonlight
      next_solar_eclipse: *next_solar_eclipse
      lunar_dates: Lunar date
  only:
    options:
      supermoon: *supermoon
      blue_moon: *blue_moon
  stage:
    options:
      penumbral: *lunar_penumbral_start
      partial: *lunar_partial_start
      total: *lunar_total_start
      greatest: *lunar_greatest
  solar_stage:
    options:
      partial: *solar_partial_start
      central: *solar_central_start
      greatest: *solar_greatest
  calendar:
    options:
      chinese: Chinese
      korean: Korean
      umm_al_qura: Umm al-Qura
      vietnamese: Vietnamese
  tithi:
    options: *tithis
  nakshatra:
    options: *nakshatras
  traditions:
    options:
      panchang: Tithi and nakshatra
      first_crescent: The first crescent of each month
      solunar: Solunar periods, for anglers
  card_sky:
    options:
      # Translators: The sky as it is at the place now: day, twilight or night.
      live: As it is now
      night: Night sky
      theme: Follow the theme
      hidden: Hidden

services:
  get_moon:
    name: Get the Moon
    description: Returns the Moon's phase and position at one time.
    fields:
      time:
        name: *time
        description: From 1900 to 2150. The default is now.
      method:
        name: Method
        description: A classic method returns its own values and how far off they are.
      terms:
        name: Correction terms
        description: For O'Byrne's method only. The default is all six.
      <<: *action_place_fields
    sections:
      <<: *action_place_section
      classic:
        name: *classic_methods
  get_events:
    name: Get Moon events
    description: Lists rises, sets, phases, eclipses and other events in a range of time.
    fields:
      <<: *range_fields
      events:
        name: Events
        description: The kinds to list. The default is all from moonrise to lunar eclipse.
      with_text:
        name: With text
        description: >-
          Adds a sentence to each event, in Home Assistant's language, for a notification.
      <<: *action_place_fields
    sections: *action_place_section
  find_windows:
    name: Find Moon windows
    description: Lists the intervals in which the Moon is within all of the given limits.
    fields:
      <<: *range_fields
      above_horizon:
        name: Above the horizon
        description: On for while the Moon is up, off for a moonless sky.
      <<: *view_fields
      min_illumination:
        name: Minimum illumination
        description: At least this much of the disc is lit.
      max_illumination:
        name: Maximum illumination
        description: At most this much of the disc is lit.
      dark:
        name: Dark sky
        description: Only between the end of dusk and the start of dawn.
      twilight:
        name: Twilight
        description: When the sky counts as dark. The default is astronomical.
      <<: *action_place_fields
    sections: *action_place_section
  get_night:
    name: Get the night
    description: Returns dusk and dawn, when the Moon is up, and what the night holds.
    fields:
      date:
        name: *date
        description: The date of the evening. The default is tonight.
      <<: *action_place_fields
    sections: *action_place_section
  get_lunar_date:
    name: Get the lunar date
    description: Returns the date of a day in a lunar calendar.
    fields:
      <<: *calendar_field
      date:
        name: *date
        description: The default is now.
      <<: *action_place_fields
    sections: *action_place_section
  find_lunar_date:
    name: Find a lunar date
    description: Returns the civil date of a day of a lunar calendar.
    fields:
      <<: *calendar_field
      day:
        name: *day
        description: Of the lunar month.
      month:
        name: *month
        description: Needed with a year. Without either, the next month that has this day.
      leap_month:
        name: *leap_month
        description: The leap month of that number, instead of the ordinary one.
      year:
        name: *year
        description: Of the lunar calendar. Without one, the next time that the date is kept.
      <<: *action_place_fields
    sections: *action_place_section

triggers:
  moonrise:
    name: *moonrise
    description: Triggers when the Moon rises.
    fields:
      <<: [*offset_fields, *automation_place_field]
  moonset:
    name: *moonset
    description: Triggers when the Moon sets.
    fields:
      <<: [*offset_fields, *automation_place_field]
  transit:
    name: Moon at highest point
    description: Triggers when the Moon crosses the meridian (its transit), at about its highest.
    fields:
      <<: [*offset_fields, *automation_place_field]
  phase:
    name: Exact Moon phase
    description: Triggers at the instant of new moon, a quarter or full moon.
    fields:
      phase:
        name: *phase
        description: The phase to wait for.
      only:
        name: Only these full moons
        description: Trigger only for a full moon of one of these kinds.
      <<: [*offset_fields, *automation_place_field]
  lunar_eclipse:
    name: *lunar_eclipse
    description: Triggers at a stage of a lunar eclipse.
    fields:
      stage:
        name: &stage Stage
        description: An eclipse that does not reach this stage is skipped.
      only_visible:
        name: Only if visible here
        description: Skip the eclipse if this stage cannot be seen from the place.
      <<: [*offset_fields, *automation_place_field]
  phase_changed:
    name: Moon phase changed
    description: Triggers when the name of the phase changes.
    fields:
      phase:
        name: *phase
        description: The phase that begins.
      <<: *automation_place_field
  sign_changed:
    name: Moon zodiac sign changed
    description: Triggers when the Moon enters a zodiac sign.
    fields:
      sign:
        name: *zodiac_sign
        description: The sign that the Moon enters.
      <<: *automation_place_field
  elevation_crossed:
    name: Moon elevation crossed
    description: Triggers when the Moon passes an elevation, such as that of a hill.
    fields:
      elevation:
        name: *elevation
        description: The angle of the Moon's centre above a level horizon.
      direction:
        name: Direction
        description: Which way the Moon passes it.
      <<: *automation_place_field
  solar_eclipse:
    name: *solar_eclipse
    description: Triggers at a stage of a solar eclipse that is visible from the place.
    fields:
      stage:
        name: *stage
        description: >-
          The default is the greatest eclipse. The total or annular phase counts only if it is
          visible from the place.
      min_obscuration:
        name: Minimum obscuration
        description: At least this much of the Sun is covered while it is up.
      <<: [*offset_fields, *automation_place_field]
  appears:
    name: *appears
    description: >-
      Triggers each time the Moon comes out from behind the place's skyline. Without a skyline, at
      moonrise.
    fields:
      <<: [*offset_fields, *automation_place_field]
  disappears:
    name: *disappears
    description: >-
      Triggers each time the Moon goes behind the place's skyline. Without a skyline, at moonset.
    fields:
      <<: [*offset_fields, *automation_place_field]
  lower_transit:
    name: Moon at lowest point
    description: >-
      Triggers when the Moon crosses the meridian at about its lowest, usually below the horizon.
    fields:
      <<: [*offset_fields, *automation_place_field]
  first_crescent:
    name: *first_crescent
    description: Triggers at the best time to see the new crescent, on its first evening.
    fields:
      <<: [*offset_fields, *automation_place_field]
  perigee:
    name: Moon at perigee
    description: Triggers when the Moon is closest to the Earth, about once a month.
    fields:
      <<: [*offset_fields, *automation_place_field]
  apogee:
    name: Moon at apogee
    description: Triggers when the Moon is farthest from the Earth, about once a month.
    fields:
      <<: [*offset_fields, *automation_place_field]
  lunar_date:
    name: &lunar_date Lunar date
    description: Triggers on a day of a lunar calendar, or some days before it.
    fields:
      <<: [*calendar_field, *lunar_day_fields]
      at:
        name: Time of day
        description: The default is the start of the day.
      days_before:
        name: Days ahead
        description: Trigger this many days before the date, up to 60. Add 0 for the day itself.
      <<: *automation_place_field
  tithi_changed:
    name: Tithi changed
    description: Triggers when a tithi begins.
    fields:
      tithi:
        name: &tithis_name Tithis
        description: The default is all of them.
      <<: *automation_place_field
  nakshatra_changed:
    name: Nakshatra changed
    description: Triggers when the Moon enters a nakshatra.
    fields:
      nakshatra:
        name: &nakshatras_name Nakshatras
        description: The default is all of them.
      <<: *automation_place_field

conditions:
  is_up:
    name: Moon is up
    description: Tests if the Moon is above the horizon.
    fields: *automation_place_field
  is_waxing:
    name: Moon is waxing
    description: Tests if the Moon is between new and full.
    fields: *automation_place_field
  is_phase:
    name: Moon is in phase
    description: Tests if the Moon is in one of the chosen phases.
    fields:
      phase:
        name: Phases
        description: The phases that pass the test.
      <<: *automation_place_field
  in_sign:
    name: Moon is in zodiac sign
    description: Tests if the Moon is in one of the chosen zodiac signs.
    fields:
      sign:
        name: Zodiac signs
        description: The signs that pass the test.
      <<: *automation_place_field
  illumination:
    name: Moon illumination
    description: Tests how much of the Moon's disc is lit.
    fields:
      above:
        name: Above
        description: More than this much is lit.
      below:
        name: Below
        description: Less than this much is lit.
      <<: *automation_place_field
  in_view:
    name: Moon is in view
    description: Tests if the Moon is in a part of the sky, such as that seen through a window.
    fields:
      <<: [*view_fields, *automation_place_field]
  is_lunar_date:
    name: *lunar_date
    description: Tests if today is one of the chosen days of a lunar calendar.
    fields:
      <<: [*calendar_field, *lunar_day_fields, *automation_place_field]
  is_tithi:
    name: *tithi
    description: Tests if it is one of the chosen tithis.
    fields:
      tithi:
        name: *tithis_name
        description: The tithis that pass the test.
      at_sunrise: &at_sunrise_field
        name: At sunrise
        description: Use the value at the last sunrise, instead of the value now.
      <<: *automation_place_field
  in_nakshatra:
    name: Moon is in nakshatra
    description: Tests if the Moon is in one of the chosen nakshatras.
    fields:
      nakshatra:
        name: *nakshatras_name
        description: The nakshatras that pass the test.
      at_sunrise: *at_sunrise_field
      <<: *automation_place_field

exceptions:
  no_entry:
    message: No Moon Tracker place is loaded. Add or enable one in the settings.
  no_answer:
    message: Moon Tracker cannot answer this question in this language.
  unknown_entry:
    message: There is no Moon Tracker place with the ID {entry_id}.
  entry_not_loaded:
    message: The place “{title}” is not loaded.
  no_place_in_target:
    message: >-
      The target holds no Moon Tracker place: {target}. Choose a place's device or one of its
      entities.
  clock_out_of_range:
    message: The system clock is outside the years 1900–2150. Check its date.
  update_failed:
    # Translators: {error} is a technical message in English.
    message: "Moon Tracker could not update this place: {error}. The log has the details."
  unknown_field:
    message: "There is no field “{field}”. The fields are: {choices}."
  missing_field:
    message: "{field} needs a value."
  bad_options:
    message: "Settings go under “options”, as any of these fields: {choices}."
  not_a_number:
    message: "{field}: “{value}” is not a number."
  number_out_of_range:
    message: "{field}: {value} is not a number from {low} to {high}."
  bad_coordinate:
    message: >-
      {field}: “{value}” is not a coordinate. Write a latitude like 52.5 or 52°30′N, and a longitude
      like -1.9 or 1°54′W, with a sign or a letter but not both.
  unknown_choice:
    message: "{field}: “{value}” is not one of: {choices}."
  bad_offset:
    message: >-
      {field}: “{value}” is not a duration of at most 7 days. For half an hour before, write
      “-00:30:00”.
  not_a_time:
    message: "{field}: “{value}” is not a date or time. Write it like 2026-08-28 21:30."
  ambiguous_date:
    message: >-
      {field}: in “{value}” the day and the month could be either way round. Write the year first,
      like 2026-08-28.
  time_out_of_range:
    message: "{field}: {value} is outside the years 1900–2150."
  repeated_time:
    message: "{field}: {value} happens twice, because the clocks go back. Add its UTC offset."
  skipped_time:
    message: "{field}: {value} does not exist, because the clocks go forward."
  half_a_place:
    message: Give both a latitude and a longitude, or neither.
  reversed_range:
    message: The end is before the start.
  range_too_long:
    message: The range is longer than ten years.
  too_many_results:
    message: >-
      The search has more than 100,000 results. Choose a shorter range, or a skyline with fewer
      points.
  reversed_limits:
    message: "{low} is greater than {high}."
  no_illumination_limit:
    message: The condition “Moon illumination” needs a percentage in “Above”, in “Below” or in both.
  reversed_illumination_limits:
    message: The Moon's illumination cannot be both above {above}% and below {below}%.
  terms_without_obyrne:
    message: Correction terms apply only to the method obyrne.
  only_full_moons:
    message: A supermoon or a blue moon is always a full moon. Choose the full moon as the only phase.
  skyline_empty:
    message: *skyline_empty
  skyline_unknown_format:
    message: *skyline_unknown_format
  skyline_too_large:
    message: *skyline_too_large
  skyline_too_many_points:
    message: *skyline_too_many_points
  skyline_bad_json:
    message: *skyline_bad_json
  skyline_not_a_number:
    message: *skyline_not_a_number
  skyline_not_a_pair:
    message: *skyline_not_a_pair
  skyline_ambiguous:
    message: *skyline_ambiguous
  skyline_bad_height:
    message: *skyline_bad_height
  skyline_bad_azimuth:
    message: *skyline_bad_azimuth
  skyline_negative_azimuth:
    message: *skyline_negative_azimuth
  skyline_two_heights:
    message: *skyline_two_heights
  skyline_not_degrees:
    message: *skyline_not_degrees
  skyline_height_unit:
    message: *skyline_height_unit
  skyline_other_unit:
    message: *skyline_other_unit
  skyline_missing_cell:
    message: *skyline_missing_cell
  skyline_cell_count:
    message: *skyline_cell_count
  skyline_unknown_columns:
    message: *skyline_unknown_columns
  skyline_two_columns:
    message: *skyline_two_columns
  skyline_gap:
    message: *skyline_gap
  skyline_count:
    message: *skyline_count
  skyline_unknown_origin:
    message: *skyline_unknown_origin
  skyline_file_gone:
    message: *skyline_file_gone
  unknown_time_zone:
    message: “{value}” is not a time zone. Write it like Australia/Sydney.
  not_whole:
    message: "{field}: {value} is not a whole number."
  not_a_time_of_day:
    message: "{field}: “{value}” is not a time of day. Write it in quotes, like “20:30”."
  no_leap_months:
    message: The calendar {calendar} has no leap months.
  outside_calendar:
    message: >-
      The date is outside the calendar {calendar}, which runs from its year {first} to {last}.
  no_such_leap_month:
    message: The year {year} has no leap month {month}.
  no_such_day:
    message: Month {month} of the year {year} has only {days} days.
  foreign_entity:
    message: >-
      {entity} is not an enabled entity of Moon Tracker. Name one of the place's own, such as its
      phase sensor.
  unknown_day:
    message: "day: “{value}” names no day. Try “tonight”, “Friday”, “next month” or 2027-06-14."

issues:
  built_in_moon:
    title: &takeover_title Moon Tracker can take over from the built-in Moon
    fix_flow:
      step:
        confirm:
          title: *takeover_title
          description: |-
            Submit to let Moon Tracker provide `{built_in}`. Its history and settings stay, and dashboards and automations that use it carry on.

            The built-in Moon integration is then deleted, and the ID `{ours}` goes away: change whatever uses it to `{built_in}`.

            To keep both, close this and ignore the repair.
      abort:
        nothing_to_take_over: There is nothing to take over any more.
  followed_entity_lost:
    title: The place “{place}” has lost the entity that it follows
    description: |-
      The entity `{entity_id}` is missing or disabled. The place stays at its last position, so its times may be wrong.

      If the entity comes back, the place follows it again and this message goes away.

      To follow another entity, open Moon Tracker under Settings → Devices & services, and choose “Reconfigure” in the menu of the place.
  unreadable_skyline:
    title: Moon Tracker cannot read the skyline of {place}
    description: |-
      Line {line} of the stored skyline cannot be read. A newer release may have written it, or it was changed outside Home Assistant.

      The skyline is kept. Until it can be read, this place uses a level horizon, so the Moon appears and disappears when it rises and sets.

      Open the options of the place. Under “Skyline”, correct the text or enter it again, and submit.
  sentences_not_written:
    title: Moon Tracker cannot update its sentences for Assist
    description: |-
      The file `{path}` could not be changed: {reason}.

      The file holds fixed questions for Speech-to-Phrase, and for Assist if free wording is off. Everything else works.

      Make the folder writable, or move away any file of your own that has this name, and reload Moon Tracker. Or turn off “Answer questions in Assist” in each place's options.
  free_wording_off:
    title: Assist understands only fixed questions about the Moon
    description: |-
      This version of Home Assistant has changed how Assist works, so Moon Tracker has turned off free wording. Your other voice commands are not affected.

      Plain questions still work, such as “When does the Moon rise?”

      Look for an update of Moon Tracker. If there is none, please report the warning that is in the log.

# What the integration and the card write themselves.
common:
  calendar_sign_change: Moon enters {sign}
  calendar_blue_moon: *blue_moon
  calendar_supermoon: *supermoon
  calendar_distance: "Distance: {distance} km"
  calendar_distance_miles: "Distance: {distance} mi"
  calendar_eclipse_penumbral: Penumbral lunar eclipse
  calendar_eclipse_partial: Partial lunar eclipse
  calendar_eclipse_total: Total lunar eclipse
  calendar_greatest: Greatest at {time}
  calendar_visible: Visible here from {start} to {end}
  calendar_not_visible: Not visible here
  # Translators: {when} is a time, perhaps with its day.
  card_up_until: Up until {when}
  # Translators: {when} is a time, perhaps with its day.
  card_down_until: Down until {when}
  card_path: The Moon's path today and tonight
  card_today: Today
  card_previous_month: Previous month
  card_next_month: Next month
  card_field_layout: Layout
  card_field_config_entry_id: *place
  card_field_rows: What to show
  # Translators: {day} is notice_date or a weekday, such as notice_monday.
  notice_event: "{event} {day} at {time}."
  notice_eclipse_penumbral: A penumbral lunar eclipse is visible {day} from {start} to {end}.
  notice_eclipse_partial: A partial lunar eclipse is visible {day} from {start} to {end}.
  notice_eclipse_total: A total lunar eclipse is visible {day} from {start} to {end}.
  # Translators: Put the numbers in your usual order.
  notice_date: on {year}-{month}-{day}
  notice_today: today
  notice_tomorrow: tomorrow
  # Translators: {days} is 2 or more. Abbreviate the word if its form depends on the number.
  notice_in_days: in {days} days
  notice_monday: on Monday
  notice_tuesday: on Tuesday
  notice_wednesday: on Wednesday
  notice_thursday: on Thursday
  notice_friday: on Friday
  notice_saturday: on Saturday
  notice_sunday: on Sunday
  calendar_solar_partial: Partial solar eclipse
  calendar_solar_annular: Annular solar eclipse
  calendar_solar_total: Total solar eclipse
  calendar_covered: "{percent}% of the Sun is covered"
  calendar_partly_visible: Partly visible here from {start} to {end}
  # Translators: {length} is a text such as duration_minutes_seconds.
  calendar_total: Totality lasts from {start} to {end} ({length})
  # Translators: {length} is a text such as duration_minutes_seconds.
  calendar_annular: The annular phase lasts from {start} to {end} ({length})
  # Translators: Follows calendar_total or calendar_annular.
  calendar_stage_partly_visible: Only part of this phase is visible here
  duration_minutes: "{minutes} min"
  duration_minutes_seconds: "{minutes} min {seconds} s"
  duration_seconds: "{seconds} s"
  card_until_penumbral: Penumbral until {time}
  card_until_partial: Partial until {time}
  card_until_annular: Annular until {time}
  card_until_total: Total until {time}
  card_ahead_partial: Penumbral now, partial from {time}
  card_ahead_annular: Partial now, annular from {time}
  card_ahead_total: Partial now, total from {time}
  card_under_way: Under way
  # Translators: Ends a phrase with your full stop.
  notice_sentence: "{phrase}."
  notice_filter: Never look at the Sun without a solar filter.
  notice_solar_partial: A partial solar eclipse is visible {day} from {start} to {end}.
  notice_solar_annular: An annular solar eclipse is visible {day} from {start} to {end}.
  notice_solar_total: A total solar eclipse is visible {day} from {start} to {end}.
  skyline_pvgis_csv: PVGIS's CSV, which counts from south
  skyline_pvgis_json: PVGIS's JSON, which counts from south
  skyline_columns: azimuths from north with their heights
  skyline_columns_from_south: azimuths from south with their heights
  skyline_heights: heights alone, clockwise from north
  skyline_level: a level ridge
  skyline_note_columns: >-
    The azimuths are from the column {azimuth}, and the heights from {height}.
  skyline_note_other_columns: "Columns that are not used: {titles}."
  skyline_note_first_column: >-
    **{first} and {second} both fit, and the first is used.** To use the other, remove the first.
  skyline_note_height_first: "The heights come first, and the azimuths second."
  skyline_note_from_south: >-
    **Some azimuths are negative, so 0° is taken as south and −90° as east**, as in solar planners.
    Check the four directions.
  skyline_note_edges: >-
    Lines with the same azimuth make a vertical edge, in their order: {lines}.
  skyline_note_skipped: "The text on these lines is not read as points: {lines}."
  skyline_note_reoriented: You have changed its directions. The table shows the result.
  compass_all: all round
  # Translators: The sign between 1 and 5 in 1.5: a point or a comma.
  decimal_mark: .
  card_in_sight_until: In sight until {when}
  card_hidden_until: Out of sight until {when}
  compass_n: in the north
  compass_ne: in the north-east
  compass_e: in the east
  compass_se: in the south-east
  compass_s: in the south
  compass_sw: in the south-west
  compass_w: in the west
  compass_nw: in the north-west
  # Translators: Twelve months, with | between them.
  east_asian_months: 1st month|2nd month|3rd month|4th month|5th month|6th month|7th month|8th month|9th month|10th month|11th month|12th month
  # Translators: Thirty days, with | between them. Keep the numbers unless the days have names.
  east_asian_days: 1|2|3|4|5|6|7|8|9|10|11|12|13|14|15|16|17|18|19|20|21|22|23|24|25|26|27|28|29|30
  east_asian_leap_month: Leap {month}
  # Translators: {month} and {day} come from east_asian_months and east_asian_days.
  east_asian_date: "{month}, day {day}"
  # Translators: Twelve months, with | between them.
  hijri_months: Muharram|Safar|Rabi al-Awwal|Rabi al-Thani|Jumada al-Ula|Jumada al-Akhirah|Rajab|Shaban|Ramadan|Shawwal|Dhu al-Qadah|Dhu al-Hijjah
  hijri_date: "{day} {month} {year} AH"
  calendar_month_begins: "{month} begins ({calendar})"
  calendar_month_days: This month has {days} days
  # Translators: {name} is a tithi or a nakshatra.
  calendar_begins: Start of {name}
  calendar_solunar_major: Major solunar period
  calendar_solunar_minor: Minor solunar period
  calendar_event_at: "{event} at {time}"
  # Translators: {direction} is a text such as compass_w, and {elevation} an angle.
  calendar_crescent_look: Best at {time}, {direction}, {elevation} above the horizon
  calendar_eve_binoculars_to_find: The evening before, binoculars may help to find it
  calendar_eve_binoculars_only: The evening before, it shows only in binoculars
  # Not translated: the build writes each language's code here.
  language: en
  card_field_sky: Sky
  card_up_all_day: The Moon is up all day
  card_down_all_day: The Moon is down all day
  card_night: Night
  # Translators: {times} is one or more ranges of time.
  card_night_up: Moon up {times}
  card_night_up_throughout: Moon up all night
  card_night_moonless: Moonless all night
  card_choose_month: Choose a month
  card_year: Year
  card_previous_year: Previous year
  card_next_year: Next year
  card_no_calendar: Choose a calendar in the place's options
  card_field_views: Add a tab
  # Translators: {options} is one or more names from the card's YAML.
  card_unknown_options: "Unknown options are ignored: {options}."
  card_hint_place: For another location, add a place to Moon Tracker and choose it in the editor.
  # Translators: Do not translate "sky: hidden".
  card_hint_sky: "To hide the background, use “sky: hidden”."
