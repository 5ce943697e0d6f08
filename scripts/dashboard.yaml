views:
  - title: Moon
    cards:
      - type: entities
        entities:
          - sensor.moon_phase
          - sensor.moon_illumination
          - sensor.moon_next_rising
