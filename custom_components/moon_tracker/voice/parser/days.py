"""The rules that make a question's `Day` from its time and its dates."""

from collections.abc import Sequence
from datetime import time, timedelta
from typing import NamedTuple

from ...const import MONTHS
from ..question import Day
from .dates import DATES, DateRange
from .day_cues import DayReader, Present
from .lexicon import Cues
from .rules import NOT_OURS, NotOurs, RuleSet, Trace
from .times import DATE_OF_TIME, TIME, SpokenTime

_OFFSET = RuleSet[DayReader, Day]("offset")


@_OFFSET.rule("where is the moon in two hours")
def _hours_from_now(reader: DayReader) -> Day | None:
    for index, _ in reader.find("hours"):
        if count := reader.take_number(index, index - 1):
            hours = -count if "ago" in reader.cues else count
            instant = reader.present.local + timedelta(hours=hours)
            return Day(instant.date(), instant.date(), clock=instant.time())
    return None


class _Found(NamedTuple):
    reader: DayReader
    clock: time | None
    dates: DateRange | None


_DAY = RuleSet[_Found, Day]("day")


@_DAY.rule("is the moon 50 percent lit")
def _unused_number(found: _Found) -> NotOurs | None:
    return NOT_OURS if found.reader.definite_numbers else None


@_DAY.rule("is the full moon in June or July")
def _two_months(found: _Found) -> NotOurs | None:
    return NOT_OURS if len(found.reader.cues.intersection(MONTHS)) > 1 else None


@_DAY.rule("where is the moon tomorrow at nine")
def _instant(found: _Found) -> Day | None:
    reader, clock, dates = found
    if clock is None:
        return None
    spoken = SpokenTime(reader, clock, dates.first if dates else None)
    day = DATE_OF_TIME.decide(spoken, reader.trace)
    return Day(day, day, clock=clock)


@_DAY.rule("where is the moon tomorrow night")
def _days_or_nights(found: _Found) -> Day | None:
    if found.dates is None:
        return None
    night = bool(found.reader.cues & {"night", "tonight"})
    return Day(*found.dates, night=night, backwards=found.reader.has_unused_last)


@_DAY.rule("where is the moon now")
def _now(found: _Found) -> Day | None:
    cues = found.reader.cues
    if "now" not in cues or found.reader.has_unused_last or cues & {"ago", "how_long"}:
        return None
    return Day(now=True)


@_DAY.rule("when was the last full moon")
def _last_event(found: _Found) -> Day | None:
    backwards = found.reader.has_unused_last or found.reader.cues & {"past", "ago"}
    return Day(backwards=True) if backwards else None


@_DAY.rule("when is the full moon")
def _none_named(_: _Found) -> Day:
    return Day()


def parse_day(phrases: Sequence[Cues], present: Present, trace: Trace) -> Day | None:
    """Return the day, or None if the sentence is not ours. Can raise NoSuchDayError."""
    reader = DayReader(phrases, present, trace)
    if day := _OFFSET.decide(reader, trace):
        return day
    # The time goes first, so that the 9 of "at 9" is not taken for a day of the month.
    clock = TIME.decide(reader, trace)
    return _DAY.decide(_Found(reader, clock, DATES.decide(reader, trace)), trace)
