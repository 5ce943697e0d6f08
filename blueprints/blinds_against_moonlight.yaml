blueprint:
  name: Blinds against moonlight
  description: At bedtime, closes the blinds if a bright Moon will shine through the window before morning.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    blinds:
      name: Blinds
      selector:
        target:
          entity: { domain: cover }
    bedtime:
      name: Bedtime
      default: "22:30:00"
      selector:
        time:
    morning:
      name: Time to get up
      default: "07:00:00"
      selector:
        time:
    left_edge:
      name: Left edge of the window
      description: As seen from the bed. 0° is north, 90° east, 180° south and 270° west.
      default: 120
      selector: &azimuth
        number: { min: 0, max: 360, unit_of_measurement: ° }
    right_edge:
      name: Right edge of the window
      default: 240
      selector: *azimuth
    lowest:
      name: Lowest elevation
      description: Below this, houses or trees hide the Moon.
      default: 5
      selector: &elevation
        number: { min: 0, max: 90, unit_of_measurement: ° }
    highest:
      name: Highest elevation
      description: Above this, the top of the window hides the Moon.
      default: 60
      selector: *elevation
    illumination:
      name: Minimum illumination
      description: If less of the Moon is lit, the blinds stay open.
      default: 50
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    place:
      name: Place
      description: Only needed if you have several places. The default is the first that you added.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

variables:
  morning: !input morning

triggers:
  - trigger: time
    at: !input bedtime

actions:
  - action: moon_tracker.find_windows
    data:
      end: "{{ today_at(morning) + timedelta(days=1 if today_at(morning) <= now() else 0) }}"
      min_azimuth: !input left_edge
      max_azimuth: !input right_edge
      min_elevation: !input lowest
      max_elevation: !input highest
      min_illumination: !input illumination
      twilight: civil
      config_entry_id: !input place
    response_variable: moonlit
  - condition: template
    value_template: "{{ moonlit.windows | count > 0 }}"
  - action: cover.close_cover
    target: !input blinds
