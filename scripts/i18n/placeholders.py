"""Checks the parts of a text that code reads: `{placeholders}`, and the `|` in a list."""

import re

_PLACEHOLDER = re.compile(r"\{\w+\}")


def find_brace_problem(text: str) -> str | None:
    """Return why a text cannot be filled in, or None if it can."""
    if re.search("[{}]", _PLACEHOLDER.sub("", text)):
        return "a brace is not part of a {placeholder}"
    return None


def find_mismatch(english: str, translation: str) -> str | None:
    """Return why a translation cannot be used in place of its English, or None if it can."""
    wanted, found = (set(_PLACEHOLDER.findall(text)) for text in (english, translation))
    if lost := sorted(wanted - found):
        return f"the translation lacks {' '.join(lost)}"
    if unknown := sorted(found - wanted):
        return f"the English has no {' '.join(unknown)}"
    if translation.count("|") != english.count("|"):
        return f"expected {english.count('|')} of |, but found {translation.count('|')}"
    return find_brace_problem(translation)
