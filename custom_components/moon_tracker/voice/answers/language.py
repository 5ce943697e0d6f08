"""Builds sentences from one language's phrases. `en/answers.yaml` explains the format."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cache
from typing import Any

from ...const import WEEKDAYS
from ..language_codes import language_data
from ..question import NIGHT_ENDS_HOUR, MissingPhraseError

_PARTS_OF_DAY = (
    (NIGHT_ENDS_HOUR, "small_hours"),
    (12, "morning"),
    (18, "afternoon"),
    (21, "evening"),
    (24, "night"),
)
_NEAR_DAYS = {-1: "yesterday", 0: "today", 1: "tomorrow"}


def _part_of_day(time: datetime) -> str:
    return next(name for end_hour, name in _PARTS_OF_DAY if time.hour < end_hour)


@dataclass(frozen=True)
class Phrase:
    """A text or a table of forms. The sentence around it can choose a form: "{sign:into}"."""

    key: str
    table: Any
    """None if the language lacks the phrase. That matters only if a sentence uses it."""
    forms: tuple[object, ...]
    values: Mapping[str, object]

    def __format__(self, form: str) -> str:
        found = self.table
        while isinstance(found, Mapping):
            found = found.get(next((key for key in (form, *self.forms) if key in found), "other"))
        if found is None:
            raise MissingPhraseError(self.key, self.forms)
        return str(found).format(**self.values)


class Language:
    """One language's answers."""

    def __init__(self, phrases: Mapping[str, Any]) -> None:
        self._phrases = phrases
        self.interface: str = phrases["interface"]

    def has(self, key: str, form: str | None = None) -> bool:
        """Return whether the language has a phrase, or a certain form of it."""
        table = self._phrases.get(key)
        return table is not None and (
            form is None or (isinstance(table, Mapping) and form in table)
        )

    def say(self, key: str, /, *forms: object, **values: object) -> Phrase:
        """Return a phrase. It takes the first of `forms` that its table has, or else `other`."""
        return Phrase(key, self._phrases.get(key), forms, values)

    def join(self, sentences: Iterable[Phrase]) -> str:
        """Return sentences as one text. If any phrase is missing, raise MissingPhraseError."""
        texts = (" ".join(f"{sentence}".split()).lstrip(",， ") for sentence in sentences)
        gap: str = self._phrases["between_sentences"]
        # A sentence may end in an abbreviation.
        return gap.join(text[0].upper() + text[1:] for text in texts).replace("..", ".")

    def count(self, unit: str, number: float) -> Phrase:
        """Return "3 days" or "2.5 days", with the language's plurals and separators."""
        digits = f"{number:,.1f}".removesuffix(".0")
        plurals = self._phrases["plurals"].items()
        plural = (
            name for name, pattern in plurals if re.fullmatch(pattern, digits.replace(",", ""))
        )
        separators = {
            ",": self._phrases["thousands_separator"],
            ".": self._phrases["decimal_point"],
        }
        return self.say(
            unit, number, next(plural, None), n=digits.translate(str.maketrans(separators))
        )

    def part_of_day(self, time: datetime) -> Phrase:
        """Return "in the evening"."""
        return self.say("part_of_day", _part_of_day(time))

    def clock(self, time: datetime, key: str = "clock", form: str | None = None) -> Phrase:
        """Return a time of day in the phrase that has this key: "at 4:12"."""
        hours = {"hour": time.hour, "hour12": time.hour % 12 or 12, "minute": f"{time.minute:02}"}
        return self.say(
            key, form, time.hour, _part_of_day(time), part=self.part_of_day(time), **hours
        )

    def until(self, start: datetime, end: datetime) -> Phrase:
        """Return the end of an interval whose start has been named."""
        same = _part_of_day(start) == _part_of_day(end) and start.date() == end.date()
        return self.clock(end, "until", "same_part" if same else None)

    def when(self, time: datetime, now: datetime, clock: str = "clock") -> Phrase:
        """Return a local time as people say it: "at 4:12 this afternoon"."""
        part = _part_of_day(time)
        values = {"clock": self.clock(time, clock), "part": self.part_of_day(time)}
        evenings = {(t - timedelta(hours=NIGHT_ENDS_HOUR)).date() for t in (time, now)}
        if part == "small_hours" and time > now and len(evenings) == 1:
            return self.say("after_midnight", **values)
        if name := _NEAR_DAYS.get((time.date() - now.date()).days):
            return self.say(name, part, **values)
        return self.say("later", part, date=self.date_phrase(time.date(), now.date()), **values)

    def date_phrase(self, day: date, today: date) -> Phrase:
        """Return "on Friday" or "on March 22", with the year unless it is this one."""
        if 0 <= (day - today).days < len(WEEKDAYS):
            return self.say("weekday", WEEKDAYS[day.weekday()])
        words = self.say("date", day.day, day=day.day, month=self.say("month", day.month))
        return words if day.year == today.year else self.say("with_year", date=words, year=day.year)

    def day(self, day: date, today: date) -> Phrase:
        """Return "tomorrow", or a date."""
        return self.say(
            "day", _NEAR_DAYS.get((day - today).days), date=self.date_phrase(day, today)
        )

    def night(self, day: date, today: date, tonight: date) -> Phrase:
        """Return "tonight", "on Friday night" or the like, for the night that follows a date."""
        names = {today + timedelta(1): "tomorrow", tonight - timedelta(1): "last_night"}
        name = "tonight" if day == tonight else names.get(day)
        weekday = "weekday" if 0 <= (day - today).days < len(WEEKDAYS) else None
        return self.say("night", name, weekday, date=self.date_phrase(day, today))


@cache
def load_language(code: str) -> Language:
    """Return one of our languages. The first call for each reads its file."""
    return Language(language_data(code, "answers.yaml"))
