blueprint:
  name: Reminder of a lunar anniversary
  description: >-
    Reminds you of a birthday or a day of remembrance in a lunar calendar, some days ahead and again
    on the day. The name under which you save the automation is the reminder's title.
  domain: automation
  input:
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
      description: In a month of 29 days, the 30th is kept on the 29th.
      selector:
        number: { min: 1, max: 30, mode: box }
    leap_month:
      name: Leap month
      description: Keep it in the leap month, in years that have that one.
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
    notify:
      name: How to tell you
      description: "`{{ title }}` is the automation's name, and `{{ message }}` the date in both calendars."
      default:
        - action: persistent_notification.create
          data:
            title: "{{ title }}"
            message: "{{ message }}"
      selector:
        action:
    place:
      name: Place
      description: Without one, the place that was added first.
      default: ""
      selector:
        config_entry: { integration: moon_tracker }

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
      message: "{{ found.date }} · {{ found.text }}"
  - sequence: !input notify
