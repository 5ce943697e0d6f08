moonrise: &daily
  fields:
    offset: &offset
      required: true
      default: { days: 0, hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration: { enable_day: true, allow_negative: true }
    config_entry_id: &place
      selector:
        config_entry: { integration: moon_tracker }

moonset: *daily

transit: *daily

phase:
  fields:
    phase:
      required: true
      default: full_moon
      selector:
        select:
          translation_key: phase
          options: [new_moon, first_quarter, full_moon, last_quarter]
    offset: *offset
    config_entry_id: *place

lunar_eclipse:
  fields:
    only_visible:
      required: true
      default: false
      selector:
        boolean:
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
