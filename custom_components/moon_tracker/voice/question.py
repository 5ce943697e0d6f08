"""A question, whatever words or language it was put in."""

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
"""Until then, people count the hours to the evening before."""


class Day(NamedTuple):
    """The time that a question is about. Without dates it is now, or the next occasion."""

    first: date | None = None
    last: date | None = None
    night: bool = False
    """The nights that follow these dates."""
    clock: time | None = None
    backwards: bool = False
    """The latest occasion is meant, not the earliest."""
    now: bool = False
    """Said in so many words."""

    @property
    def length(self) -> int:
        """The number of dates."""
        return (self.last - self.first).days + 1 if self.first and self.last else 0

    def each(self) -> list[Day]:
        """Return one for each date."""
        dates = (self.first + timedelta(n) for n in range(self.length) if self.first)
        return [self._replace(first=day, last=day) for day in dates]


class Question(NamedTuple):
    """One of the TOPICS, and what is wanted of it."""

    topic: str
    form: Form = "ask"
    day: Day = Day()
    about: frozenset[str] = frozenset()
    """Some of the DETAILS."""

    @property
    def past(self) -> bool:
        """Whether it was put in the past tense."""
        return "past" in self.about


class RefusalError(Exception):
    """A question of ours that has no answer. The message is what to say."""
