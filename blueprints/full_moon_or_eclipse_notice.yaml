blueprint:
  name: Notice of a full moon or an eclipse
  description: Tells you ahead of each full moon, and of each lunar eclipse that is visible from here.
  domain: automation
  input:
    offset:
      name: When
      description: Negative for before, up to 7 days.
      default: { days: -1 }
      selector:
        duration: { enable_day: true, allow_negative: true }
    full_moons:
      name: Full moons
      default: true
      selector:
        boolean:
    eclipses:
      name: Visible eclipses
      default: true
      selector:
        boolean:
    notify:
      name: How to tell you
      description: "`{{ message }}` is the text."
      default:
        - action: persistent_notification.create
          data:
            title: Moon
            message: "{{ message }}"
      selector:
        action:
    place:
      name: Place
      description: Without one, the place that was added first.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

mode: queued

triggers:
  - trigger: moon_tracker.phase
    enabled: !input full_moons
    options:
      phase: full_moon
      offset: !input offset
      config_entry_id: !input place
  - trigger: moon_tracker.lunar_eclipse
    enabled: !input eclipses
    options:
      only_visible: true
      offset: !input offset
      config_entry_id: !input place

actions:
  - variables:
      message: >-
        {% if trigger.event == 'full_moon' -%}
          Full moon on {{ as_datetime(trigger.time).strftime('%A at %H:%M') }}.
        {%- else -%}
          A {{ trigger.visible_kind }} lunar eclipse is visible on
          {{- as_datetime(trigger.visible_start).strftime(' %A from %H:%M') }} to
          {{- as_datetime(trigger.visible_end).strftime(' %H:%M') }}.
        {%- endif %}
  - sequence: !input notify
