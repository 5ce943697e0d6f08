"""The rules for a time of day."""

import re
from datetime import date, time, timedelta
from typing import Final, NamedTuple

from ...const import MONTHS
from ..question import NIGHT_ENDS_HOUR
from .day_cues import USUAL_HOURS, DayReader
from .lexicon import Cues
from .rules import RuleSet


class _Hour(NamedTuple):
    """An hour as it was said, which may be on a 12-hour clock."""

    number: int
    cues: Cues


_HOUR = RuleSet[_Hour, int]("hour")


@_HOUR.rule("where is the moon at 3 pm")
def _after_noon(hour: _Hour) -> int | None:
    return hour.number % 12 + 12 if hour.cues & {"pm", "afternoon"} else None


@_HOUR.rule("where is the moon at 6 am")
def _morning_or_24_hour_clock(hour: _Hour) -> int | None:
    if hour.number > 12 or "morning" in hour.cues:
        return 0 if hour.number == 12 else hour.number % 24
    return None


@_HOUR.rule("where is the moon at nine")
def _evening(hour: _Hour) -> int | None:
    """People who ask about the Moon usually mean the night."""
    return hour.number + 12 if NIGHT_ENDS_HOUR <= hour.number < 12 else None


@_HOUR.rule("where is the moon at three")
def _after_midnight(hour: _Hour) -> int:
    return hour.number % 12


TIME: Final = RuleSet[DayReader, time]("time")


@TIME.rule("where is the moon at 22:30")
def _number(reader: DayReader) -> time | None:
    for index, text in reader.numbers.items():
        after_at = reader.has(index - 1, "at") and not reader.has(index + 1, *MONTHS)
        is_time = after_at or reader.has(index + 1, "oclock", "pm") or ":" in text
        if is_time and (clock := re.fullmatch(r"([01]?\d|2[0-4])(?:[:.]([0-5]\d))?", text)):
            del reader.numbers[index]
            # Some languages put the minutes after the unit, as in "22 Uhr 30".
            after_unit = reader.has(index + 1, "oclock") and not reader.has(index + 3, *MONTHS)
            minute = clock[2] or (after_unit and reader.take_number(index + 2, high=59))
            hour = _HOUR.decide(_Hour(int(clock[1]), reader.cues), reader.trace)
            assert hour is not None
            return time(hour, int(minute or 0))
    return None


@TIME.rule("where is the moon at midnight")
def _part_of_day(reader: DayReader) -> time | None:
    return next((time(hour) for cue, hour in USUAL_HOURS.items() if cue in reader.cues), None)


class SpokenTime(NamedTuple):
    """A time of day, and the date that was said with it."""

    reader: DayReader
    clock: time
    named_date: date | None

    @property
    def has_passed_today(self) -> bool:
        """Whether the time is earlier in the day than now."""
        return self.clock < self.reader.present.local.time()


DATE_OF_TIME: Final = RuleSet[SpokenTime, date]("date of the time")


@DATE_OF_TIME.rule("where is the moon on Friday night at two")
def _day_after_named_night(spoken: SpokenTime) -> date | None:
    at_night = spoken.reader.cues & {"night", "tonight", "midnight"}
    if spoken.named_date and at_night and spoken.clock.hour < NIGHT_ENDS_HOUR:
        return spoken.named_date + timedelta(1)
    return None


@DATE_OF_TIME.rule("where is the moon on Friday at nine")
def _named_date(spoken: SpokenTime) -> date | None:
    return spoken.named_date


@DATE_OF_TIME.rule("where was the moon this morning")
def _today(spoken: SpokenTime) -> date | None:
    return spoken.reader.today if "this" in spoken.reader.cues else None


@DATE_OF_TIME.rule("where was the moon at midnight")
def _latest(spoken: SpokenTime) -> date | None:
    if "past" not in spoken.reader.cues:
        return None
    today = spoken.reader.today
    return today if spoken.has_passed_today else today - timedelta(1)


@DATE_OF_TIME.rule("where is the moon at midnight")
def _coming(spoken: SpokenTime) -> date:
    today = spoken.reader.today
    return today + timedelta(1) if spoken.has_passed_today else today
