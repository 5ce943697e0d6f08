"""A parsed question, which no longer depends on its words or language."""

from collections.abc import Iterable
from datetime import date, time, timedelta
from typing import Final, Literal, NamedTuple

from ..astro.calendars import CALENDARS
from ..astro.full_moons import FULL_MOON_NAMES
from ..astro.zodiac import SIGNS

QUESTION_INTENT: Final = "MoonTrackerQuestion"

type Form = Literal["ask", "when", "yes_no", "how_long"]
FORMS: Final[tuple[Form, ...]] = ("ask", "when", "yes_no", "how_long")

TOPICS: Final = (
    *("phase", "trend", "illumination", "age", "distance", "size", "sign", "lunar_date"),
    *("rise", "set", "highest", "position", "visible", "why_hidden", "dark_sky", "overview"),
    *("new_moon", "first_quarter", "full_moon", "last_quarter", "half_moon", "next_phase"),
    *("supermoon", "blue_moon", "named_moon", "moon_name", "nearest", "farthest", "first_crescent"),
    *("eclipse", "solar_eclipse", "any_eclipse", "blood_moon"),
)
DETAILS: Final = frozenset(
    {*SIGNS, *FULL_MOON_NAMES, *CALENDARS, "tithi", "km", "miles", "near", "smaller", "cycle"}
    | {"waxing", "waning", "crescent", "gibbous", "down", "see", "total", "highest", "past"}
    | {"full", "new", "spoil", "day_1", "day_15"}
)
"""Cues that narrow a topic."""
NIGHT_ENDS_HOUR: Final = 5
"""People count the hours before this one as part of the previous evening."""


class Day(NamedTuple):
    """The time that a question is about. Without dates it is now, or the next event."""

    first: date | None = None
    last: date | None = None
    night: bool = False
    """Whether the nights that follow these dates are meant."""
    clock: time | None = None
    backwards: bool = False
    """Whether the latest event is meant, rather than the earliest."""
    now: bool = False
    """Whether the question has a word such as "now"."""

    @property
    def length(self) -> int:
        """The number of dates."""
        return (self.last - self.first).days + 1 if self.first and self.last else 0

    def __str__(self) -> str:
        """Return the fields that are set, for the log."""
        fields = (f"{name}={value}" for name, value in self._asdict().items() if value)
        return " ".join(fields) or "none"

    def each(self) -> list[Day]:
        """Return one Day for each date."""
        dates = (self.first + timedelta(n) for n in range(self.length) if self.first)
        return [self._replace(first=day, last=day) for day in dates]


class Question(NamedTuple):
    """One of the TOPICS, with the kind of question and its day."""

    topic: str
    form: Form = "ask"
    day: Day = Day()
    details: frozenset[str] = frozenset()
    """Some of the DETAILS."""

    @property
    def past(self) -> bool:
        """Whether it was asked in the past tense."""
        return "past" in self.details


class RefusalError(Exception):
    """A question of ours that has no answer. The message is what to say."""


class MissingPhraseError(Exception):
    """The answer needs a phrase that its language lacks, so the question is left to others."""

    def __init__(self, key: str, forms: Iterable[object] = ()) -> None:
        named = ", ".join(str(form) for form in forms if form)
        super().__init__(f"{key} ({named})" if named else key)
        self.key = key
