blueprint:
  name: Moon lamp
  description: >-
    Makes a light in a room or an aquarium follow the Moon. It is brightest at full moon and dimmest
    at new moon. To start it now, choose “Run actions”.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: { domain: light }
    max_brightness:
      name: Brightness at full moon
      description: The lights are never brighter than this.
      default: 100
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    min_brightness:
      name: Brightness at new moon
      description: With 0%, the lights go out at new moon.
      default: 1
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    schedule:
      name: When the lights are on
      default: sky
      selector:
        select:
          options:
            - { value: sky, label: "From moonrise to moonset, as in the real sky" }
            - { value: fixed_hours, label: At fixed hours }
    start:
      name: Turn on at
      description: Only for fixed hours.
      default: "21:00:00"
      selector:
        time:
    end:
      name: Turn off at
      description: Only for fixed hours.
      default: "06:00:00"
      selector:
        time:
    place:
      name: Place
      description: Only needed if you have several places. The default is the first that you added.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

mode: queued

trigger_variables:
  schedule: !input schedule

variables:
  lights: !input lights
  max_brightness: !input max_brightness
  min_brightness: !input min_brightness
  start: !input start
  end: !input end
  lights_on: "{{ ([lights] if lights is string else lights) | select('is_state', 'on') | list }}"

triggers:
  - trigger: moon_tracker.moonrise
    enabled: "{{ schedule == 'sky' }}"
    options: &options
      config_entry_id: !input place
  - trigger: moon_tracker.moonset
    enabled: "{{ schedule == 'sky' }}"
    options: *options
  - trigger: time
    enabled: "{{ schedule == 'fixed_hours' }}"
    at: [!input start, !input end]
  # The time to switch may have passed while Home Assistant was stopped.
  - trigger: homeassistant
    event: start
  # This only corrects the brightness, so a light that somebody has switched stays as it is.
  - trigger: time_pattern
    id: hourly
    minutes: 0
    seconds: 30

conditions:
  - "{{ trigger.id != 'hourly' or lights_on | count > 0 }}"

actions:
  - action: moon_tracker.get_moon
    data:
      config_entry_id: !input place
    response_variable: moon
  - variables:
      hourly: "{{ trigger is defined and trigger.id | default == 'hourly' }}"
      shining: >-
        {% if schedule == 'sky' %} {{ moon.above_horizon }}
        {% elif today_at(start) < today_at(end) %} {{ today_at(start) <= now() < today_at(end) }}
        {% else %} {{ not today_at(end) <= now() < today_at(start) }}
        {% endif %}
      brightness: >-
        {% set floor = [min_brightness, max_brightness] | min %}
        {{ (floor + (max_brightness - floor) * moon.illumination / 100) | round(1) }}
  - choose:
      - conditions: "{{ shining }}"
        sequence:
          - action: light.turn_on
            target:
              entity_id: "{{ lights_on if hourly else lights }}"
            data:
              brightness_pct: "{{ brightness }}"
      - conditions: "{{ not hourly }}"
        sequence:
          - action: light.turn_off
            target:
              entity_id: !input lights
