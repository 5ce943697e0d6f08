"""The cues that name a day or a time, and the state that the rules for them share."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime
from functools import cached_property
from typing import Final, NamedTuple

from ...const import MONTHS, WEEKDAYS
from .lexicon import Cues, is_number
from .rules import Trace

DAYS_FROM_TODAY: Final = {
    "after_tomorrow": 2,
    "before_yesterday": -2,
    "tomorrow": 1,
    "yesterday": -1,
    "today": 0,
}
UNIT_DAYS: Final = {"days": 1, "week": 7, "month": 30, "year": 365}
USUAL_HOURS: Final = {"midnight": 0, "noon": 12, "morning": 8, "afternoon": 15}
_STEPS = {"this": 0, "next": 1, "last": -1}
DAY_CUES: Final = frozenset(
    {*WEEKDAYS, *MONTHS, *DAYS_FROM_TODAY, *UNIT_DAYS, *_STEPS, *USUAL_HOURS}
    | {"now", "tonight", "night", "weekend", "soon", "hours", "ago", "past", "at", "oclock", "pm"}
)


class Present(NamedTuple):
    """What words such as "Friday" are counted from."""

    local: datetime
    tonight: date
    month_first: bool = False
    """Whether 3/4 is in March."""


class DayReader:
    """The phrases of a question, by index. A step is "this", "next" or "last".

    Rules take the numbers and steps that they use, so that an unused one can be noticed.
    """

    def __init__(self, phrases: Sequence[Cues], present: Present, trace: Trace) -> None:
        self._phrases, self.present, self.trace = phrases, present, trace
        self.today = present.local.date()
        self.cues = frozenset().union(*phrases)
        self.numbers = {
            index: cue.lstrip("#")
            for index, cues in enumerate(phrases)
            for cue in cues
            if is_number(cue)
        }
        self._steps = {index for index, cues in enumerate(phrases) if cues & _STEPS.keys()}

    def has(self, index: int, *wanted: str) -> bool:
        """Return whether there is a phrase at an index, with one of some cues."""
        return 0 <= index < len(self._phrases) and not self._phrases[index].isdisjoint(wanted)

    def find(self, *wanted: str) -> Iterator[tuple[int, str]]:
        """Yield the index and the cue, for each phrase that has one of some cues."""
        for index, cues in enumerate(self._phrases):
            yield from ((index, cue) for cue in wanted if cue in cues)

    def take_number(self, *indexes: int, low: int = 0, high: int = 999) -> int | None:
        """Take the first whole number from `low` to `high` that is at one of some indexes."""
        for index in indexes:
            if (text := self.numbers.get(index, "")).isdigit() and low <= int(text) <= high:
                del self.numbers[index]
                return int(text)
        return None

    def take_step(self, index: int) -> int | None:
        """Take the step at or beside a phrase: 0 for "this", 1 for "next" or -1 for "last"."""
        for near in (index, index - 1, index + 1):
            if near in self._steps and (near == index or self._phrases[near] <= _STEPS.keys()):
                self._steps.remove(near)
                return next(step for cue, step in _STEPS.items() if self.has(near, cue))
        return None

    @cached_property
    def week_step(self) -> int | None:
        """The step beside "week". The first use takes it."""
        return next((self.take_step(index) for index, _ in self.find("week")), None)

    @property
    def has_unused_last(self) -> bool:
        """Whether a "last" is left over, and so belongs to the event."""
        return any(self.has(index, "last") for index in self._steps)

    @property
    def definite_numbers(self) -> list[int]:
        """The indexes of the unused numbers, except words such as "one" and "second"."""
        return [index for index in self.numbers if not self.has(index, "1", "2")]
