"""Reads the files in `languages/`, and puts their words together. `en.yaml` explains the format."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from datetime import date, datetime
from functools import cache
from pathlib import Path
from typing import Any

from homeassistant.util.yaml import load_yaml_dict

_PARTS_OF_DAY = ((5, "small_hours"), (12, "morning"), (18, "afternoon"), (21, "evening"))


def _part_of_day(time: datetime) -> str:
    return next((name for end, name in _PARTS_OF_DAY if time.hour < end), "night")


def _accent_optional(match: re.Match[str]) -> str:
    letter = match.group()
    plain = unicodedata.normalize("NFD", letter)[0].casefold()
    return letter if plain == letter or not plain.isascii() else f"({letter}|{plain})"


class Language:
    """One language's sentences and answers."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._rules: Mapping[str, str] = data["rules"]
        self._sentences: Mapping[str, list[str]] = data["sentences"]
        self._words: Mapping[str, Any] = data["words"]

    def _expand(self, template: str) -> str:
        return re.sub(r"<(\w+)>", lambda rule: self._expand(self._rules[rule[1]]), template)

    def sentences(self, question: str, day: str, *, usual_day: bool) -> Iterator[str]:
        """Yield the hassil templates that ask a question about a day."""
        for template in self._sentences[question]:
            dated = template.replace("<day>", f"[<{day}>]" if usual_day else f"<{day}>")
            dated = dated.replace("<named_day>", f"<{day}>")
            if usual_day or dated != template:
                # People leave accents out when they type.
                yield re.sub(r"[^ -~]", _accent_optional, self._expand(dated))

    def say(self, key: str, form: object = None, /, **values: object) -> str:
        """Return a phrase, in its special form for a name or a number if it has one."""
        phrase = self._words[key]
        if isinstance(phrase, Mapping):
            phrase = phrase.get(form, phrase.get("other"))
        return str(phrase).format(**values)

    def number(self, value: float, digits: int = 0) -> str:
        """Return a number with the language's separators."""
        marks = {",": self.say("thousands_separator"), ".": self.say("decimal_point")}
        return f"{value:,.{digits}f}".translate(str.maketrans(marks))

    def clock(self, time: datetime, key: str = "clock") -> str:
        """Return a time of day in the phrase that has this key: "at 4:12"."""
        hours = {"hour": time.hour, "hour12": time.hour % 12 or 12}
        part = self.say("part_of_day", _part_of_day(time))
        return self.say(key, time.hour, minute=f"{time.minute:02}", part=part, **hours)

    def when(self, time: datetime, today: date, clock: str = "clock") -> str:
        """Return a local time as people say it: "at 4:12 this afternoon"."""
        part = _part_of_day(time)
        values = {"clock": self.clock(time, clock), "part": self.say("part_of_day", part)}
        days = (time.date() - today).days
        if name := {-1: "yesterday", 0: "today", 1: "tomorrow"}.get(days):
            return self.say(name, part, **values)
        if 0 < days < 7:
            return self.say("this_week", weekday=self._words["weekdays"][time.weekday()], **values)
        return self.say("later", date=self.date(time.date(), today), **values)

    def date(self, day: date, today: date) -> str:
        """Return "on March 22", with the year unless it is this one."""
        text = self.say("date", day.day, day=day.day, month=self._words["months"][day.month - 1])
        return text if day.year == today.year else self.say("with_year", date=text, year=day.year)


@cache
def languages() -> dict[str, Language]:
    """Return each language by its code. The first call reads the files."""
    paths = sorted(Path(__file__).with_name("languages").glob("*.yaml"))
    return {path.stem: Language(load_yaml_dict(path)) for path in paths}


def base_code(code: str) -> str:
    """Return "de" for "de-CH"."""
    return re.split("[-_]", code)[0].lower()


def language_for(code: str) -> Language:
    """Return the language for a code such as "de-CH", or else English."""
    known = languages()
    return known.get(code) or known.get(base_code(code), known["en"])
