name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  tests:
    uses: ./.github/workflows/tests.yml

  publish:
    needs: tests
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: astral-sh/setup-uv@v7
      - name: Check that the tag is the manifest's version
        run: test "v$(jq -r .version custom_components/moon_tracker/manifest.json)" = "$GITHUB_REF_NAME"
      - name: Check that no translation is missing or stale
        run: scripts/translations check
      - run: scripts/run -m scripts.package
      - run: uv build --wheel
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/moon_tracker.zip dist/*.whl
        env:
          GH_TOKEN: ${{ github.token }}
