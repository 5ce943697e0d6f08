blueprint:
  name: Garden lights by moonlight
  description: >-
    Turns the lights on from sunset to sunrise, and dims them while the Moon is bright. It assumes
    a clear sky.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lights
      selector:
        target:
          entity: { domain: light }
    moonlight:
      name: Moonlight sensor
      description: The default is your home's sensor.
      default: ""
      selector:
        entity:
          filter: { integration: moon_tracker, device_class: illuminance }
    enough:
      name: Enough moonlight
      description: A high full moon gives about 0.25 lx, and a half moon a tenth of that.
      default: 0.05
      selector:
        number: { min: 0.01, max: 0.3, step: 0.01, unit_of_measurement: lx }
    dark_brightness:
      name: Brightness in the dark
      default: 80
      selector: &percent
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    moonlit_brightness:
      name: Brightness in moonlight
      description: 0 turns the lights off.
      default: 15
      selector: *percent

mode: queued

trigger_variables:
  moonlight: !input moonlight
  enough: !input enough

variables:
  dark_brightness: !input dark_brightness
  moonlit_brightness: !input moonlit_brightness

triggers:
  - trigger: state
    entity_id: sun.sun
    from: below_horizon
    to: above_horizon
    id: sunrise
  - trigger: state
    entity_id: sun.sun
    to: below_horizon
  # Entity ids depend on the language, so the sensor is looked up: the home's, else any place's.
  # now() repeats that each minute, in case the place was not loaded.
  - trigger: template
    value_template: &moonlit >-
      {% set ids = ['sensor.moon_moonlight'] + integration_entities('Moon') + integration_entities('moon_tracker') %}
      {% set sensor = moonlight or ids | select('is_state_attr', 'device_class', 'illuminance') | first | default('sensor.none') %}
      {{ now() and states(sensor) | float(0) >= enough }}
  - trigger: template
    value_template: >-
      {% set ids = ['sensor.moon_moonlight'] + integration_entities('Moon') + integration_entities('moon_tracker') %}
      {% set sensor = moonlight or ids | select('is_state_attr', 'device_class', 'illuminance') | first | default('sensor.none') %}
      {{ now() and states(sensor) | float(enough) < enough }}

actions:
  - variables:
      moonlit: *moonlit
  - choose:
      - conditions:
          - condition: trigger
            id: sunrise
        sequence:
          - action: light.turn_off
            target: !input lights
      - conditions:
          - condition: state
            entity_id: sun.sun
            state: below_horizon
        sequence:
          - action: light.turn_on
            target: !input lights
            data:
              brightness_pct: "{{ moonlit_brightness if moonlit else dark_brightness }}"
