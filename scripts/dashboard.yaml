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
            entity: binary_sensor.moon_above_horizon
            name: Moon
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            layout: horizon
          - type: entities
            entities:
              - { entity: sensor.moon_phase, name: Phase }
              - { entity: sensor.moon_constellation, name: Constellation }
              - { entity: sensor.moon_distance, name: Distance }
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            layout: calendar
