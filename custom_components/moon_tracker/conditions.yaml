# There is no `target` here, because the editor marks a row red if it could have one and has none.
# It does the same if a condition is incomplete, so each one starts with a value.
is_up:
  fields:
    config_entry_id: &place
      selector:
        config_entry: { integration: moon_tracker }

is_waxing:
  fields:
    config_entry_id: *place

is_phase:
  fields:
    phase:
      required: true
      default: [full_moon]
      selector:
        select:
          translation_key: phase
          multiple: true
          options:
            - new_moon
            - waxing_crescent
            - first_quarter
            - waxing_gibbous
            - full_moon
            - waning_gibbous
            - last_quarter
            - waning_crescent
    config_entry_id: *place

in_sign:
  fields:
    sign:
      required: true
      default: [aries]
      selector:
        select:
          translation_key: sign
          multiple: true
          options:
            [aries, taurus, gemini, cancer, leo, virgo, libra, scorpio, sagittarius, capricorn,
             aquarius, pisces]
    config_entry_id: *place

illumination:
  fields:
    above:
      default: 50
      selector: &percent
        number: { min: 0, max: 100, step: any, mode: box, unit_of_measurement: "%" }
    below:
      selector: *percent
    config_entry_id: *place

in_view:
  fields:
    min_elevation: &elevation
      selector:
        number: { min: -90, max: 90, step: any, mode: box, unit_of_measurement: ° }
    max_elevation: *elevation
    min_azimuth: &azimuth
      selector:
        number: { min: 0, max: 360, step: any, mode: box, unit_of_measurement: ° }
    max_azimuth: *azimuth
    config_entry_id: *place

is_lunar_date:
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
    config_entry_id: *place

is_tithi:
  fields:
    tithi:
      required: true
      default: ["1"]
      selector:
        select:
          translation_key: tithi
          multiple: true
          options: *thirty
    at_sunrise: &at_sunrise
      selector:
        boolean:
    config_entry_id: *place

in_nakshatra:
  fields:
    nakshatra:
      required: true
      default: [ashwini]
      selector:
        select:
          translation_key: nakshatra
          multiple: true
          options:
            [ashwini, bharani, krittika, rohini, mrigashira, ardra, punarvasu, pushya, ashlesha,
             magha, purva_phalguni, uttara_phalguni, hasta, chitra, swati, vishakha, anuradha,
             jyeshtha, mula, purva_ashadha, uttara_ashadha, shravana, dhanishta, shatabhisha,
             purva_bhadrapada, uttara_bhadrapada, revati]
    at_sunrise: *at_sunrise
    config_entry_id: *place
