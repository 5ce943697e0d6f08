blueprint:
  name: At moonrise or moonset
  description: Does something at moonrise or moonset, or some time before or after it.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    event:
      name: Event
      default: moonrise
      selector:
        select:
          options:
            - { value: moonrise, label: Moonrise }
            - { value: moonset, label: Moonset }
            - { value: both, label: Both }
    offset:
      name: Offset
      description: Leave it at zero for the event itself.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    offset_type:
      name: Before or after
      default: before
      selector:
        select:
          options:
            - { value: before, label: Before }
            - { value: after, label: After }
    illumination:
      name: Only when bright
      description: More than this much of the Moon must be lit. 0% accepts every phase.
      default: 0
      selector:
        number: { min: 0, max: 99, unit_of_measurement: "%" }
    only_when_dark:
      name: Only when dark
      description: >-
        The Sun must be 6° below the horizon when the actions are due. A full moon usually rises
        before it is so dark.
      default: false
      selector:
        boolean:
    actions:
      name: Actions
      description: "`{{ trigger.event }}` is `moonrise` or `moonset`, and `{{ trigger.time }}` is its time."
      selector:
        action:
    place:
      name: Place
      description: Only needed if you have several places. The default is the first that you added.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

mode: queued

trigger_variables:
  event: !input event

variables:
  only_when_dark: !input only_when_dark

triggers:
  - trigger: moon_tracker.moonrise
    enabled: "{{ event != 'moonset' }}"
    options: &options
      offset: !input offset
      offset_type: !input offset_type
      config_entry_id: !input place
  - trigger: moon_tracker.moonset
    enabled: "{{ event != 'moonrise' }}"
    options: *options

conditions:
  - condition: moon_tracker.illumination
    options:
      above: !input illumination
      config_entry_id: !input place

actions:
  # The Sun's own condition knows only the home. "Run actions" has no event, and skips this test.
  - if: "{{ only_when_dark and trigger is defined and trigger.event is defined }}"
    then:
      - action: moon_tracker.find_windows
        data:
          end: "{{ utcnow() + timedelta(seconds=2) }}"
          twilight: civil
          config_entry_id: !input place
        response_variable: darkness
  - condition: "{{ darkness is not defined or darkness.windows | count > 0 }}"
  - sequence: !input actions
