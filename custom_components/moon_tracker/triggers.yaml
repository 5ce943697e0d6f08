# There is no `target` here, because the editor marks a row red if it could have one and has none.
# `target` and `offset_type` are still read: see card/frontend/automation-editor.js.
moonrise: &event
  fields:
    offset: &offset
      required: true
      default: { days: 0, hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration: { enable_day: true, allow_negative: true }
    config_entry_id: &place
      selector:
        config_entry: { integration: moon_tracker }

moonset: *event

transit: *event

lower_transit: *event

first_crescent: *event

appears: *event

disappears: *event

perigee: *event

apogee: *event

phase:
  fields:
    phase:
      required: true
      default: full_moon
      selector:
        select:
          translation_key: phase
          options: [new_moon, first_quarter, full_moon, last_quarter]
    only:
      selector:
        select:
          translation_key: only
          multiple: true
          options: [supermoon, blue_moon]
    offset: *offset
    config_entry_id: *place

lunar_eclipse:
  fields:
    stage:
      required: true
      default: penumbral
      selector:
        select:
          translation_key: stage
          options: [penumbral, partial, total, greatest]
    only_visible:
      required: true
      default: false
      selector:
        boolean:
    offset: *offset
    config_entry_id: *place

solar_eclipse:
  fields:
    stage:
      default: greatest
      selector:
        select:
          translation_key: solar_stage
          options: [partial, central, greatest]
    min_obscuration:
      selector:
        number: { min: 0, max: 100, step: any, mode: box, unit_of_measurement: "%" }
    offset: *offset
    config_entry_id: *place

phase_changed:
  fields:
    phase:
      required: true
      default: any
      selector:
        select:
          translation_key: phase
          options:
            - any
            - new_moon
            - waxing_crescent
            - first_quarter
            - waxing_gibbous
            - full_moon
            - waning_gibbous
            - last_quarter
            - waning_crescent
    config_entry_id: *place

sign_changed:
  fields:
    sign:
      required: true
      default: any
      selector:
        select:
          translation_key: sign
          options:
            [any, aries, taurus, gemini, cancer, leo, virgo, libra, scorpio, sagittarius,
             capricorn, aquarius, pisces]
    config_entry_id: *place

elevation_crossed:
  fields:
    elevation:
      required: true
      default: 10
      selector:
        number: { min: -90, max: 90, step: any, mode: box, unit_of_measurement: ° }
    direction:
      required: true
      default: rising
      selector:
        select:
          translation_key: direction
          options: [rising, setting, any]
    config_entry_id: *place

lunar_date:
  fields:
    calendar:
      required: true
      default: chinese
      selector:
        select:
          translation_key: calendar
          options: [chinese, korean, umm_al_qura, vietnamese]
    day:
      required: true
      default: ["1"]
      selector:
        select:
          multiple: true
          options: &thirty
            ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15",
             "16", "17", "18", "19", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29",
             "30"]
    month:
      selector:
        number: { min: 1, max: 12, mode: box }
    leap_month:
      selector:
        boolean:
    at:
      selector:
        time:
    days_before:
      selector:
        select:
          multiple: true
          custom_value: true
          options: ["0", "1", "2", "3", "7", "14", "30"]
    config_entry_id: *place

tithi_changed:
  fields:
    tithi:
      selector:
        select:
          translation_key: tithi
          multiple: true
          options: *thirty
    config_entry_id: *place

nakshatra_changed:
  fields:
    nakshatra:
      selector:
        select:
          translation_key: nakshatra
          multiple: true
          options:
            [ashwini, bharani, krittika, rohini, mrigashira, ardra, punarvasu, pushya, ashlesha,
             magha, purva_phalguni, uttara_phalguni, hasta, chitra, swati, vishakha, anuradha,
             jyeshtha, mula, purva_ashadha, uttara_ashadha, shravana, dhanishta, shatabhisha,
             purva_bhadrapada, uttara_bhadrapada, revati]
    config_entry_id: *place
