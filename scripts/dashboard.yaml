views:
  - title: Moon
    type: sections
    max_columns: 3
    badges:
      - type: custom:moon-tracker-badge
      - type: custom:moon-tracker-badge
        rows: rise_and_set
    sections:
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            rows:
              [illumination, age, zodiac_sign, rise_and_set, next_phases, full_moon_name, next_eclipse]
          - type: custom:moon-tracker-card
            layout: compact
          - type: tile
            entity: binary_sensor.moon_above_horizon
            name: Moon
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            layout: horizon
          - type: custom:moon-tracker-card
            layout: moon
            grid_options: { columns: 12, rows: 4 }
      - type: grid
        cards:
          - type: custom:moon-tracker-card
            layout: calendar
