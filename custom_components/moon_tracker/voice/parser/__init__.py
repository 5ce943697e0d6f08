"""Parses a sentence into a `Question`. All of this blocks.

`lexicon` turns a language's phrases into cues that all languages share, such as `moon` or `rise`.
The rules in the other modules read those cues, so they work for every language. They run in this
order: `places`, `clauses`, `days` (with `times` and `dates`), `topics`, `forms`.
"""
