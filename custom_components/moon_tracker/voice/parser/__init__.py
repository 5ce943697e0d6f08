"""Parses a sentence into a `Question`. All of this blocks.

`lexicon` turns a language's phrases into cues that all languages share. From those, `days` reads
the day and `topics` the rest, so no rule here knows a language or an order of words.
"""
