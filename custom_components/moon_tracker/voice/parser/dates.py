"""The rules for a date or a range of dates, from the most exact words to the least."""

import re
from calendar import SATURDAY, monthrange
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import Final, NamedTuple

from ...const import MONTHS, WEEKDAYS
from .day_cues import DAYS_FROM_TODAY, UNIT_DAYS, DayReader
from .rules import RuleSet

_EVENING_HOUR = 17
_SOON = timedelta(14)
# February 29 can be this far away.
_MAX_YEARS_AWAY = 8


class DateRange(NamedTuple):
    """Both dates are included."""

    first: date
    last: date


class NoSuchDayError(ValueError):
    """The words name a date that no calendar has, such as February 30."""


class _Candidates(NamedTuple):
    """What words such as "Friday" or "in June" can mean, in order."""

    reader: DayReader
    ranges: Sequence[DateRange]
    step: int | None


_WHICH = RuleSet[_Candidates, DateRange]("which date")


@_WHICH.rule("what was the moon phase last Monday")
def _before_today(found: _Candidates) -> DateRange | None:
    if found.step != -1:
        return None
    return [dates for dates in found.ranges if dates.last < found.reader.today][-1]


@_WHICH.rule("what is the moon phase next Monday")
def _after_today(found: _Candidates) -> DateRange | None:
    if found.step != 1:
        return None
    return next(dates for dates in found.ranges if dates.first > found.reader.today)


@_WHICH.rule("what was the moon phase on Friday")
def _today_or_before(found: _Candidates) -> DateRange | None:
    if "past" not in found.reader.cues:
        return None
    return [dates for dates in found.ranges if dates.first <= found.reader.today][-1]


@_WHICH.rule("what is the moon phase on Friday")
def _today_or_after(found: _Candidates) -> DateRange:
    return next(dates for dates in found.ranges if dates.last >= found.reader.today)


def _choose(reader: DayReader, ranges: Sequence[DateRange], step: int | None) -> DateRange | None:
    return _WHICH.decide(_Candidates(reader, ranges, step), reader.trace)


def _one_day(day: date) -> DateRange:
    return DateRange(day, day)


def _monday(today: date, weeks_ahead: int) -> date:
    return today + timedelta(7 * weeks_ahead - today.weekday())


def _year_and_month(today: date, months_ahead: int) -> tuple[int, int]:
    year, month_index = divmod(12 * today.year + today.month - 1 + months_ahead, 12)
    return year, month_index + 1


def _take_year(reader: DayReader) -> int | None:
    if year := reader.take_number(*reader.numbers, low=1000, high=9999):
        return year
    for index, _ in reader.find("year"):
        return reader.today.year + (reader.take_step(index) or 0)
    return None


def _day_or_month(
    reader: DayReader, year: int | None, month: int, day: int | None, step: int | None = None
) -> DateRange | None:
    """Return a day of a month, or the whole month. Without a year, look for one or choose one."""
    if year is None:
        year = _take_year(reader)
    this_year = reader.today.year
    near_years = range(this_year - _MAX_YEARS_AWAY, this_year + _MAX_YEARS_AWAY + 1)
    ranges = []
    for some_year in [year] if year else near_years:
        with suppress(ValueError):
            first, last = (1, monthrange(some_year, month)[1]) if day is None else (day, day)
            ranges.append(DateRange(date(some_year, month, first), date(some_year, month, last)))
    if not ranges:
        raise NoSuchDayError
    return ranges[0] if year else _choose(reader, ranges, step)


DATES: Final = RuleSet[DayReader, DateRange]("date")


@DATES.rule("what is the moon phase on 2027-06-14")
def _digits(reader: DayReader) -> DateRange | None:
    for index, text in reader.numbers.items():
        parts = [int(part) for part in re.split("[-./:]", text)]
        if len(parts) not in (2, 3):
            continue
        del reader.numbers[index]
        third = parts[2] if len(parts) == 3 else None
        if parts[0] >= 1000:
            return _day_or_month(reader, parts[0], parts[1], third)
        day, month = parts[:2]
        if month > 12 or (reader.present.month_first and day <= 12):
            day, month = month, day
        year = third + 2000 if third and third < 100 else third
        return _day_or_month(reader, year, month, day)
    return None


@DATES.rule("what is the moon phase on June 14")
def _named_month(reader: DayReader) -> DateRange | None:
    for index, month in reader.find(*MONTHS):
        day = reader.take_number(index, index - 1, index + 1, high=31)
        return _day_or_month(reader, None, MONTHS.index(month) + 1, day, reader.take_step(index))
    return None


@DATES.rule("what is the moon phase in three days")
def _counted_from_today(reader: DayReader) -> DateRange | None:
    """With "next" or "last", as in "the next ten days", all the days up to then are meant."""
    for index, unit in reader.find(*UNIT_DAYS):
        if (count := reader.take_number(index, index - 1)) is not None:
            step, today = reader.take_step(index - 1), reader.today
            backwards = step == -1 or reader.cues & {"ago", "past"}
            day = today + timedelta((-count if backwards else count) * UNIT_DAYS[unit])
            return DateRange(min(day, today), max(day, today)) if step else _one_day(day)
    return None


@DATES.rule("what is the moon phase on the 21st")
def _day_of_month(reader: DayReader) -> DateRange | None:
    if "month" in reader.cues or not (day := reader.take_number(*reader.definite_numbers, high=31)):
        return None
    ranges = []
    for months_ahead in range(-2, 3):
        with suppress(ValueError):
            ranges.append(_one_day(date(*_year_and_month(reader.today, months_ahead), day)))
    return _choose(reader, ranges, None)


@DATES.rule("what is the moon phase on Friday")
def _weekday(reader: DayReader) -> DateRange | None:
    for index, weekday in reader.find(*WEEKDAYS):
        after_monday = timedelta(WEEKDAYS.index(weekday))
        if reader.week_step is not None:
            return _one_day(_monday(reader.today, reader.week_step) + after_monday)
        days = [_monday(reader.today, weeks) + after_monday for weeks in (-1, 0, 1)]
        step, tonight = reader.take_step(index), reader.present.tonight
        # Early on Saturday, "Friday night" is still the current night.
        if not step and "night" in reader.cues and tonight in days:
            return _one_day(tonight)
        return _choose(reader, [_one_day(day) for day in days], step)
    return None


@DATES.rule("what is the moon phase this weekend")
def _weekend(reader: DayReader) -> DateRange | None:
    for index, _ in reader.find("weekend"):
        step = reader.week_step or reader.take_step(index) or 0
        if not step and "past" in reader.cues and reader.today.weekday() < SATURDAY:
            step = -1
        saturday = _monday(reader.today, step) + timedelta(SATURDAY)
        return DateRange(saturday, saturday + timedelta(1))
    return None


@DATES.rule("is there a full moon next week")
def _week(reader: DayReader) -> DateRange | None:
    if reader.week_step is None:
        return None
    monday = _monday(reader.today, reader.week_step)
    return DateRange(monday, monday + timedelta(6))


def _days_from_today(reader: DayReader) -> int | None:
    """Return 1 for "tomorrow", and so on. "Tonight" is more exact than "today", and wins."""
    cues = reader.cues - {"today"} if "tonight" in reader.cues else reader.cues
    return next((days for cue, days in DAYS_FROM_TODAY.items() if cue in cues), None)


@DATES.rule("was it a full moon last night")
def _tonight_or_last_night(reader: DayReader) -> DateRange | None:
    if reader.cues & {"month", "year"} or not reader.cues & {"night", "tonight"}:
        return None
    says_last = any(reader.take_step(index) == -1 for index, _ in reader.find("night", "tonight"))
    if _days_from_today(reader) is not None:
        return None
    tonight = reader.present.tonight
    # Asked before the evening, "was it full tonight?" is about the night that has ended.
    before_evening = tonight == reader.today and reader.present.local.hour < _EVENING_HOUR
    if says_last or (before_evening and "past" in reader.cues):
        return _one_day(tonight - timedelta(1))
    return _one_day(tonight)


@DATES.rule("what is the moon phase tomorrow")
def _near_today(reader: DayReader) -> DateRange | None:
    if reader.cues & {"month", "year"} or (days := _days_from_today(reader)) is None:
        return None
    return _one_day(reader.today + timedelta(days))


@DATES.rule("when is the full moon next month")
def _month(reader: DayReader) -> DateRange | None:
    for index, _ in reader.find("month"):
        year, month = _year_and_month(reader.today, reader.take_step(index) or 0)
        day = reader.take_number(*reader.definite_numbers, high=31)
        return _day_or_month(reader, year, month, day)
    return None


@DATES.rule("is there an eclipse in 2030")
def _year(reader: DayReader) -> DateRange | None:
    year = _take_year(reader)
    return DateRange(date(year, 1, 1), date(year, 12, 31)) if year else None


@DATES.rule("is there a full moon soon")
def _soon(reader: DayReader) -> DateRange | None:
    return DateRange(reader.today, reader.today + _SOON) if "soon" in reader.cues else None
