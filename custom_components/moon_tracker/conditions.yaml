is_up:
  target: &target
    entity: { integration: moon_tracker }
  fields:
    config_entry_id: &place
      selector:
        config_entry: { integration: moon_tracker }

is_waxing:
  target: *target
  fields:
    config_entry_id: *place

is_phase:
  target: *target
  fields:
    phase:
      required: true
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
  target: *target
  fields:
    sign:
      required: true
      selector:
        select:
          translation_key: sign
          multiple: true
          options:
            [aries, taurus, gemini, cancer, leo, virgo, libra, scorpio, sagittarius, capricorn,
             aquarius, pisces]
    config_entry_id: *place

illumination:
  target: *target
  fields:
    above: &percent
      selector:
        number: { min: 0, max: 100, step: any, mode: box, unit_of_measurement: "%" }
    below: *percent
    config_entry_id: *place

in_view:
  target: *target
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
