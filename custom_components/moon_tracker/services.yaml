get_moon:
  fields:
    time:
      example: "2026-08-28 04:00"
      selector:
        datetime:
    place: &place
      collapsed: true
      fields:
        config_entry_id:
          selector:
            config_entry: { integration: moon_tracker }
        latitude:
          selector:
            number: { min: -90, max: 90, step: any, mode: box, unit_of_measurement: ° }
        longitude:
          selector:
            number: { min: -180, max: 180, step: any, mode: box, unit_of_measurement: ° }
        height:
          selector:
            number: { min: -500, max: 10000, mode: box, unit_of_measurement: m }
        time_zone:
          example: Australia/Sydney
          selector:
            text:
        skyline:
          example: "[[90, 12], [180, 20], [270, 5]]"
          selector:
            text: { multiline: true }
        eye_height:
          selector:
            number: { min: 0, max: 10000, step: any, mode: box, unit_of_measurement: m }
    classic:
      collapsed: true
      fields:
        method:
          default: precise
          selector:
            select:
              translation_key: method
              mode: dropdown
              options: [precise, almanac, schmitt, obyrne, avr]
        terms:
          selector:
            number: { min: 0, max: 6 }

get_events:
  fields:
    start: &start
      example: "2026-08-01"
      selector:
        datetime:
    end: &end
      example: "2026-09-01"
      selector:
        datetime:
    events:
      example: "[moonrise, full_moon]"
      selector:
        select:
          translation_key: event
          multiple: true
          options:
            - moonrise
            - moonset
            - transit
            - new_moon
            - first_quarter
            - full_moon
            - last_quarter
            - perigee
            - apogee
            - sign_change
            - lunar_eclipse
            - solar_eclipse
            - appears
            - disappears
            - lower_transit
            - first_crescent
            - tithi_change
            - nakshatra_change
            - solunar_period
    with_text:
      selector:
        boolean:
    place: *place

get_night:
  fields:
    date:
      example: "2026-08-27"
      selector:
        date:
    place: *place

find_windows:
  fields:
    start: *start
    end: *end
    above_horizon:
      selector:
        boolean:
    min_elevation: &elevation
      selector:
        number: { min: -90, max: 90, step: any, mode: box, unit_of_measurement: ° }
    max_elevation: *elevation
    min_azimuth: &azimuth
      selector:
        number: { min: 0, max: 360, step: any, mode: box, unit_of_measurement: ° }
    max_azimuth: *azimuth
    min_illumination: &illumination
      selector:
        number: { min: 0, max: 100, step: any, mode: box, unit_of_measurement: "%" }
    max_illumination: *illumination
    dark:
      selector:
        boolean:
    twilight:
      selector:
        select:
          translation_key: twilight
          options: [civil, nautical, astronomical]
    place: *place

get_lunar_date:
  fields:
    calendar: &calendar
      required: true
      default: chinese
      selector:
        select:
          translation_key: calendar
          options: [chinese, korean, umm_al_qura, vietnamese]
    date:
      example: "2027-02-06"
      selector:
        date:
    place: *place

find_lunar_date:
  fields:
    calendar: *calendar
    day:
      required: true
      default: 1
      selector:
        number: { min: 1, max: 30, mode: box }
    month:
      selector:
        number: { min: 1, max: 12, mode: box }
    leap_month:
      selector:
        boolean:
    year:
      selector:
        number: { min: 1, max: 9999, mode: box }
    place: *place
