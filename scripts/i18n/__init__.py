"""The code of `scripts/translations`. docs/translations.md says how to use it."""
