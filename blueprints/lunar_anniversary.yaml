blueprint:
  name: Reminder of a lunar anniversary
  description: >-
    Reminds you of a birthday or a day of remembrance in a lunar calendar, some days ahead and again
    on the day.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    occasion:
      name: Whose day it is
      description: For example, “Grandmother's birthday”. The default is the automation's name.
      default: ""
      selector:
        text:
    calendar:
      name: Calendar
      selector:
        select:
          options:
            - { value: chinese, label: Chinese }
            - { value: korean, label: Korean }
            - { value: umm_al_qura, label: Umm al-Qura (Hijri) }
            - { value: vietnamese, label: Vietnamese }
    month:
      name: Month
      selector:
        number: { min: 1, max: 12, mode: box }
    day:
      name: Day
      description: In a month of 29 days, day 29 also counts as day 30.
      selector:
        number: { min: 1, max: 30, mode: box }
    leap_month:
      name: Leap month
      description: Use the leap month with this number, in years that have one.
      default: false
      selector:
        boolean:
    days_before:
      name: Days ahead
      default: 7
      selector:
        number: { min: 0, max: 60, mode: box }
    at:
      name: Time of day
      default: "09:00:00"
      selector:
        time:
    phones:
      name: Phones
      description: Each of these also gets the reminder.
      default: []
      selector:
        device: { multiple: true, filter: { integration: mobile_app } }
    notify:
      name: How to tell you
      description: >-
        `{{ title }}` is the automation's name. `{{ message }}` says whose day it is and when, such
        as “Grandmother's birthday: in 7 days”, with the date in both calendars.
      default:
        - action: persistent_notification.create
          data:
            title: "{{ title }}"
            message: "{{ message }}"
      selector:
        action:
    place:
      name: Place
      description: Only needed if you have several places. The default is the first that you added.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

variables:
  occasion: !input occasion
  phones: !input phones

triggers:
  - trigger: moon_tracker.lunar_date
    options:
      calendar: !input calendar
      month: !input month
      day: !input day
      leap_month: !input leap_month
      at: !input at
      days_before: [!input days_before, 0]
      config_entry_id: !input place

actions:
  - action: moon_tracker.find_lunar_date
    data:
      calendar: !input calendar
      month: !input month
      day: !input day
      leap_month: !input leap_month
      config_entry_id: !input place
    response_variable: found
  - variables:
      title: "{{ this.attributes.friendly_name }}"
      message: >-
        {{ occasion | trim or title }}: {{ found.days_left_text }}
        ({{ found.date }} · {{ found.text }})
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
                title: "{{ title }}"
                message: "{{ message }}"
          else:
            - action: "notify.mobile_app_{{ device_attr(repeat.item, 'name') | slugify }}"
              continue_on_error: true
              data:
                title: "{{ title }}"
                message: "{{ message }}"
