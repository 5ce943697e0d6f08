blueprint:
  name: Notice of a full moon or an eclipse
  description: Tells you ahead of each full moon, and of each eclipse that is visible from here.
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
      name: Lunar eclipses
      default: true
      selector:
        boolean:
    solar_eclipses:
      name: Solar eclipses
      description: The notice says not to look at the Sun without a filter.
      default: true
      selector:
        boolean:
    notify:
      name: How to tell you
      description: >-
        `{{ message }}` is the text, in Home Assistant's language, and `{{ picture }}` is the
        address of a PNG of the Moon as it will look.
      default:
        - action: persistent_notification.create
          data:
            message: "{{ message }}\n\n![]({{ picture }}?size=128)"
      selector:
        action:
    phones:
      name: Phones
      description: Each of these also gets the notice, with the picture.
      default: []
      selector:
        device: { multiple: true, filter: { integration: mobile_app } }
    place:
      name: Place
      description: Without one, the place that was added first.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

mode: queued

variables:
  full_moons: !input full_moons
  eclipses: !input eclipses
  phones: !input phones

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
  - trigger: moon_tracker.solar_eclipse
    enabled: !input solar_eclipses
    options:
      offset: !input offset
      config_entry_id: !input place

actions:
  # "Run actions" has no event, and gets the notice of the next one.
  - variables:
      fired: "{{ trigger is defined and trigger.event is defined }}"
      sample: "{{ 'full_moon' if full_moons else 'lunar_eclipse' if eclipses else 'solar_eclipse' }}"
      kind: "{{ trigger.event if fired else sample }}"
      days: "{{ 1 if fired else 31 if full_moons else 3650 }}"
  - action: moon_tracker.get_events
    data:
      start: "{{ trigger.time if fired else now() }}"
      end: "{{ (as_datetime(trigger.time) if fired else utcnow()) + timedelta(days=days) }}"
      events: "{{ kind }}"
      with_text: true
      config_entry_id: !input place
    response_variable: found
  - variables:
      event: "{{ found.events | rejectattr('visible', 'false') | first }}"
      message: "{{ event.text }}"
  - action: moon_tracker.get_moon
    data:
      # The greatest eclipse, or the nearest to it that can be seen.
      time: >-
        {% set times = [event.time, event.visible_start | default(event.time),
          event.visible_end | default(event.time)] | map('as_timestamp') | list %}
        {{ [[times[0], times[1]] | max, times[2] - 1] | min | timestamp_utc }}
      config_entry_id: !input place
    response_variable: moon
  - variables:
      picture: "{{ moon.bitmap_url }}"
  - sequence: !input notify
  - repeat:
      for_each: "{{ phones }}"
      sequence:
        - action: "notify.mobile_app_{{ device_attr(repeat.item, 'name') | slugify }}"
          continue_on_error: true
          data:
            message: "{{ message }}"
            data:
              image: "{{ picture }}?size=512&background=black"
