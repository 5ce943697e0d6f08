views:
  - title: Moon
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - type: custom:moon-tracker-card
          - type: custom:moon-tracker-card
            layout: compact
          - type: tile
            entity: sensor.moon_next_rising
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            layout: horizon
          - type: entities
            entities:
              - sensor.moon_phase
              - sensor.moon_constellation
              - sensor.moon_moonlight
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            layout: calendar
