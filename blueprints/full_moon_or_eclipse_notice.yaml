blueprint:
  name: Notice of a full moon or an eclipse
  description: Tells you in advance of each full moon, and of each eclipse that is visible from here.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    phones:
      name: Phones
      description: Each of these gets the notice, with a picture.
      default: []
      selector:
        device: { multiple: true, filter: { integration: mobile_app } }
    at:
      name: Time of day
      description: Not used if you have set an offset at the end of this form.
      default: "18:00:00"
      selector:
        time:
    days_before:
      name: Days ahead
      description: With 0, the notice comes at that time of day in the last 24 hours before the event.
      default: 1
      selector:
        number: { min: 0, max: 7, mode: box }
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
    place:
      name: Place
      description: Only needed if you have several places. The default is the first that you added.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }
    exact_time:
      name: An offset instead of a time of day
      description: If you set an offset, “Time of day” and “Days ahead” are not used.
      collapsed: true
      input:
        offset:
          name: Offset
          description: >-
            How long before (−) or after (+) the event, up to 7 days. The notice can then come at
            night.
          default:
          selector:
            duration: { enable_day: true, allow_negative: true }

mode: queued

trigger_variables:
  offset: !input offset
  full_moons: !input full_moons
  eclipses: !input eclipses
  solar_eclipses: !input solar_eclipses

variables:
  at: !input at
  days_before: !input days_before
  phones: !input phones

triggers:
  - trigger: time
    id: daily
    enabled: "{{ offset is none }}"
    at: !input at
  - trigger: moon_tracker.phase
    enabled: "{{ offset is not none and full_moons }}"
    options:
      phase: full_moon
      offset: !input offset
      config_entry_id: !input place
  - trigger: moon_tracker.lunar_eclipse
    enabled: "{{ offset is not none and eclipses }}"
    options:
      only_visible: true
      offset: !input offset
      config_entry_id: !input place
  - trigger: moon_tracker.solar_eclipse
    enabled: "{{ offset is not none and solar_eclipses }}"
    options:
      offset: !input offset
      config_entry_id: !input place

actions:
  - variables:
      kinds: >-
        {{ ['full_moon'] * full_moons + ['lunar_eclipse'] * eclipses
          + ['solar_eclipse'] * solar_eclipses }}
  - condition: "{{ kinds | count > 0 }}"
  - choose:
      - conditions: "{{ trigger is defined and trigger.id | default == 'daily' }}"
        sequence:
          - variables:
              period: >-
                {% set start = today_at() + timedelta(days=days_before) if days_before else today_at(at) %}
                {{ [start.timestamp(), (start + timedelta(days=1)).timestamp()] }}
          # An eclipse counts from when it can first be seen, some hours before it is greatest.
          - action: moon_tracker.get_events
            data:
              start: "{{ (period[0] - 21600) | timestamp_utc }}"
              end: "{{ (period[1] + 21600) | timestamp_utc }}"
              events: "{{ kinds }}"
              with_text: true
              config_entry_id: !input place
            response_variable: found
          - variables:
              due: >-
                {% set due = namespace(events=[]) %}
                {% for event in found.events | rejectattr('visible', 'false')
                  if period[0] <= as_timestamp(event.visible_start | default(event.time)) < period[1] %}
                  {% set due.events = due.events + [event] %}
                {% endfor %}
                {{ due.events }}
    default:
      # "Run actions" has no event, and gets the notice of the next one.
      - variables:
          fired: "{{ trigger is defined and trigger.event is defined }}"
          days: "{{ 1 if fired else 31 if full_moons else 3650 }}"
      - action: moon_tracker.get_events
        data:
          start: "{{ trigger.time if fired else now() }}"
          end: "{{ (as_datetime(trigger.time) if fired else utcnow()) + timedelta(days=days) }}"
          events: "{{ trigger.event if fired else kinds[0] }}"
          with_text: true
          config_entry_id: !input place
        response_variable: found
      - variables:
          due: "{{ (found.events | rejectattr('visible', 'false') | list)[:1] }}"
  - repeat:
      for_each: "{{ due }}"
      sequence:
        - variables:
            event: "{{ repeat.item }}"
            kind: "{{ event.event }}"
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
              # A missing action would stop the automation. A phone has its action only if it has a
              # notify entity. A search by the entry's title also finds a disabled one.
              - variables:
                  app: "{{ config_entry_attr(device_attr(repeat.item, 'primary_config_entry') or '', 'title') }}"
                  entities: "{{ integration_entities(app | string) | select('match', 'notify[.]') | list }}"
              - condition: "{{ repeat.item in entities | map('device_id') }}"
              # Phones with the same name share one action, which reaches only one of them.
              - if: "{{ entities | count > 1 }}"
                then:
                  - action: notify.send_message
                    continue_on_error: true
                    target:
                      device_id: "{{ repeat.item }}"
                    data:
                      message: "{{ message }}"
                else:
                  - action: "notify.mobile_app_{{ device_attr(repeat.item, 'name') | slugify }}"
                    continue_on_error: true
                    data:
                      message: "{{ message }}"
                      data:
                        image: "{{ picture }}?size=512&background=black"
