name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  oldest:
    name: Lint and tests, on the oldest supported Home Assistant
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { fetch-depth: 0 } # the tests upgrade from the last release
      - uses: astral-sh/setup-uv@v7
      - run: .ci/run

  newest:
    name: Live tests, on the newest Home Assistant
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { fetch-depth: 0 } # the tests upgrade from the last release
      - uses: astral-sh/setup-uv@v7
      - run: |
          HASS_PYTHON=$(scripts/run -m scripts.other_release)
          export HASS_PYTHON
          scripts/test tests/browser
