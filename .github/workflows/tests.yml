name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  pinned:
    name: Lint, and tests on the two pinned Home Assistant releases
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { fetch-depth: 0 } # the tests upgrade from the last release
      - uses: astral-sh/setup-uv@v7
      # This includes scripts/test --newest.
      - run: .ci/run

  latest:
    name: Browser tests on the latest published Home Assistant
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { fetch-depth: 0 } # the tests upgrade from the last release
      - uses: astral-sh/setup-uv@v7
      - run: |
          HASS_PYTHON=$(scripts/run -m scripts.other_release latest)
          export HASS_PYTHON
          scripts/test tests/browser
