"""The day that a question is about, read from its cues."""

import re
from calendar import monthrange
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import Final, NamedTuple

from ...const import MONTHS, WEEKDAYS
from ..question import NIGHT_ENDS_HOUR, Day
from .lexicon import Cues

_DAYS_FROM_TODAY = {
    "after_tomorrow": 2,
    "before_yesterday": -2,
    "tomorrow": 1,
    "yesterday": -1,
    "today": 0,
}
_UNIT_DAYS = {"days": 1, "week": 7, "month": 30, "year": 365}
_STEPS = {"this": 0, "next": 1, "last": -1}
_USUAL_HOURS = {"midnight": 0, "noon": 12, "morning": 8, "afternoon": 15}
_EVENING_HOUR = 17
_SOON = timedelta(14)
DAY_CUES: Final = frozenset(
    {*WEEKDAYS, *MONTHS, *_DAYS_FROM_TODAY, *_UNIT_DAYS, *_STEPS, *_USUAL_HOURS}
    | {"now", "tonight", "night", "weekend", "soon", "hours", "ago", "past", "at", "oclock", "pm"}
)

type _Dates = tuple[date, date]


class Present(NamedTuple):
    """What words such as "Friday" are counted from."""

    local: datetime
    tonight: date
    month_first: bool = False
    """Whether 3/4 is in March."""


class NoSuchDayError(ValueError):
    """The words name a date that no calendar has, such as February 30."""


class _Reading:
    """Each method takes out the numbers that it uses, so that a stray one shows at the end."""

    def __init__(self, phrases: Sequence[Cues], present: Present) -> None:
        self._phrases, self._present, self._today = phrases, present, present.local.date()
        self.cues = frozenset().union(*phrases)
        self.numbers = {
            at: cue.lstrip("#")
            for at, cues in enumerate(phrases)
            for cue in cues
            if re.match(r"#?\d", cue)
        }
        self.steps = {at for at, cues in enumerate(phrases) if cues & _STEPS.keys()}

    def _has(self, at: int, *wanted: str) -> bool:
        return 0 <= at < len(self._phrases) and not self._phrases[at].isdisjoint(wanted)

    def _find(self, *wanted: str) -> Iterator[tuple[int, str]]:
        return ((at, cue) for at, cues in enumerate(self._phrases) for cue in wanted if cue in cues)

    def _take_number(self, *places: int, low: int = 0, high: int = 999) -> int | None:
        for at in places:
            if (text := self.numbers.get(at, "")).isdigit() and low <= int(text) <= high:
                del self.numbers[at]
                return int(text)
        return None

    def _take_step(self, at: int) -> int | None:
        """Return 1 for "next" or -1 for "last", if it stands by a word: not in "next full moon"."""
        for beside in (at, at - 1, at + 1):
            if beside in self.steps and (beside == at or self._phrases[beside] <= _STEPS.keys()):
                self.steps.remove(beside)
                return next(step for cue, step in _STEPS.items() if self._has(beside, cue))
        return None

    @property
    def says_last(self) -> bool:
        """Whether a "last" is left over, and so belongs to the event."""
        return any(self._has(at, "last") for at in self.steps)

    def take_clock(self) -> time | None:
        """Read "22:30", "10 pm", "at nine" or "noon"."""
        for at, text in self.numbers.items():
            by_month = self._has(at + 1, *MONTHS)
            named = self._has(at + 1, "oclock", "pm") or (self._has(at - 1, "at") and not by_month)
            clock = re.fullmatch(r"([01]?\d|2[0-4])(?:[:.]([0-5]\d))?", text)
            if clock and (named or ":" in text):
                del self.numbers[at]
                after_unit = self._has(at + 1, "oclock") and not self._has(at + 3, *MONTHS)
                minute = clock[2] or (after_unit and self._take_number(at + 2, high=59))
                return time(self._hour(int(clock[1])), int(minute or 0))
        return next((time(hour) for cue, hour in _USUAL_HOURS.items() if cue in self.cues), None)

    def _hour(self, said: int) -> int:
        if self.cues & {"pm", "afternoon"}:
            return said % 12 + 12
        if said > 12 or "morning" in self.cues:
            return 0 if said == 12 else said % 24
        # Those who ask about the Moon "at nine" mean the evening.
        return said + 12 if NIGHT_ENDS_HOUR <= said < 12 else said % 12

    def _nearest(self, candidates: Sequence[_Dates], step: int | None) -> _Dates:
        """Pick from dates in order: the coming ones, or after "was" or "last" the latest."""
        today = self._today
        if step == -1:
            return [dates for dates in candidates if dates[1] < today][-1]
        if "past" in self.cues and step != 1:
            return [dates for dates in candidates if dates[0] <= today][-1]
        return next(d for d in candidates if (d[0] > today if step == 1 else d[1] >= today))

    def _in_year(self, year: int | None, month: int, day: int | None, step: int | None) -> _Dates:
        if year is None:
            year = self._take_year()
        candidates = []
        # February 29 may be eight years off.
        for some_year in [year] if year else range(self._today.year - 8, self._today.year + 9):
            with suppress(ValueError):
                days = (1, monthrange(some_year, month)[1]) if day is None else (day, day)
                candidates.append(
                    (date(some_year, month, days[0]), date(some_year, month, days[1]))
                )
        if not candidates:
            raise NoSuchDayError
        return candidates[0] if year else self._nearest(candidates, step)

    def _take_year(self) -> int | None:
        if year := self._take_number(*self.numbers, low=1000, high=9999):
            return year
        return next(
            (self._today.year + (self._take_step(at) or 0) for at, _ in self._find("year")), None
        )

    def _digit_date(self) -> _Dates | None:
        for at, text in self.numbers.items():
            if len(parts := [int(part) for part in re.split("[-./:]", text)]) not in (2, 3):
                continue
            del self.numbers[at]
            if parts[0] >= 1000:
                return self._in_year(parts[0], parts[1], (*parts, None)[2], None)
            day, month, year = parts[0], parts[1], (*parts, None)[2]
            if month > 12 or (self._present.month_first and day <= 12):
                day, month = month, day
            return self._in_year(year + 2000 if year and year < 100 else year, month, day, None)
        return None

    def _named_month(self) -> _Dates | None:
        for at, month in self._find(*MONTHS):
            day = self._take_number(at, at - 1, at + 1, high=31)
            return self._in_year(None, MONTHS.index(month) + 1, day, self._take_step(at))
        return None

    def _counted(self) -> _Dates | None:
        """Read "in three days", "two weeks ago" or "in the next ten days"."""
        for at, unit in self._find(*_UNIT_DAYS):
            if (count := self._take_number(at, at - 1)) is not None:
                step = self._take_step(at - 1)
                back = step == -1 or self.cues & {"ago", "past"}
                day = self._today + timedelta((-count if back else count) * _UNIT_DAYS[unit])
                return (min(day, self._today), max(day, self._today)) if step else (day, day)
        return None

    def _monday(self, weeks: int) -> date:
        return self._today + timedelta(7 * weeks - self._today.weekday())

    def _in_week(self) -> _Dates | None:
        week = next((self._take_step(at) for at, _ in self._find("week")), None)
        for at, weekday in self._find(*WEEKDAYS):
            days = [self._monday(n) + timedelta(WEEKDAYS.index(weekday)) for n in (-1, 0, 1)]
            if week is not None:
                return days[week + 1], days[week + 1]
            step, tonight = self._take_step(at), self._present.tonight
            if not step and "night" in self.cues and tonight in days:
                return tonight, tonight
            return self._nearest([(day, day) for day in days], step)
        for at, _ in self._find("weekend"):
            step = week or self._take_step(at) or 0
            if not step and "past" in self.cues and self._today.weekday() < 5:
                step = -1
            return self._monday(step) + timedelta(5), self._monday(step) + timedelta(6)
        return None if week is None else (self._monday(week), self._monday(week) + timedelta(6))

    def _near_today(self) -> _Dates | None:
        last_night = any(self._take_step(at) == -1 for at, _ in self._find("night", "tonight"))
        for cue, days in _DAYS_FROM_TODAY.items():
            if cue in self.cues and not (cue == "today" and "tonight" in self.cues):
                return self._today + timedelta(days), self._today + timedelta(days)
        if not self.cues & {"night", "tonight"}:
            return None
        # "Was it full tonight?", asked at breakfast.
        by_day = self._present.tonight == self._today and self._present.local.hour < _EVENING_HOUR
        night = self._present.tonight - timedelta(last_night or (by_day and "past" in self.cues))
        return night, night

    def _month_or_year(self) -> _Dates | None:
        for at, _ in self._find("month"):
            year, month = divmod(
                12 * self._today.year + self._today.month - 1 + (self._take_step(at) or 0), 12
            )
            day = self._take_number(*self._digits(), high=31)
            return self._in_year(year, month + 1, day, None)
        if in_year := self._take_year():
            return date(in_year, 1, 1), date(in_year, 12, 31)
        return None

    def _digits(self) -> list[int]:
        """Return where the numbers are that cannot be mere words, as "one" and "second" can."""
        return [at for at in self.numbers if not self._has(at, "1", "2")]

    def _day_of_month(self) -> _Dates | None:
        if not (day := self._take_number(*self._digits(), high=31)):
            return None
        candidates = []
        for months in range(-2, 3):
            year, month = divmod(12 * self._today.year + self._today.month - 1 + months, 12)
            with suppress(ValueError):
                candidates.append((date(year, month + 1, day),) * 2)
        return self._nearest(candidates, None)

    def take_dates(self) -> _Dates | None:
        """Return the first and last date, by the most exact of the words."""
        dates = self._digit_date() or self._named_month() or self._counted()
        if not dates and "month" not in self.cues:
            dates = self._day_of_month()
        dates = dates or self._in_week()
        if not dates and self.cues.isdisjoint({"month", "year"}):
            dates = self._near_today()
        dates = dates or self._month_or_year()
        return dates or ((self._today, self._today + _SOON) if "soon" in self.cues else None)

    def take_hours(self) -> datetime | None:
        """Read "in two hours" or "an hour ago"."""
        for at, _ in self._find("hours"):
            if count := self._take_number(at, at - 1):
                return self._present.local + timedelta(
                    hours=-count if "ago" in self.cues else count
                )
        return None

    @property
    def has_stray_number(self) -> bool:
        """Whether a number is left that says no day."""
        return bool(self._digits())


def _date_of_clock(clock: time, named: date | None, cues: Cues, present: Present) -> date:
    today, over = present.local.date(), clock < present.local.time()
    if named:
        # "Friday night at two" is on Saturday.
        late = clock.hour < NIGHT_ENDS_HOUR and not cues.isdisjoint(
            {"night", "tonight", "midnight"}
        )
        return named + timedelta(late)
    if "this" in cues:
        return today
    return today - timedelta(not over) if "past" in cues else today + timedelta(over)


def parse_day(phrases: Sequence[Cues], present: Present) -> Day | None:
    """Return the day, or None if a number is about something else, or two months are named."""
    reading = _Reading(phrases, present)
    if instant := reading.take_hours():
        return Day(instant.date(), instant.date(), clock=instant.time())
    clock, dates = reading.take_clock(), reading.take_dates()
    if reading.has_stray_number or len(reading.cues.intersection(MONTHS)) > 1:
        return None
    night = bool(reading.cues & {"night", "tonight"})
    if clock:
        day = _date_of_clock(clock, dates[0] if dates else None, reading.cues, present)
        return Day(day, day, clock=clock)
    if dates:
        return Day(*dates, night=night, backwards=reading.says_last)
    if "now" in reading.cues and not reading.says_last and not reading.cues & {"ago", "how_long"}:
        return Day(now=True)
    return Day(backwards=reading.says_last or bool(reading.cues & {"past", "ago"}))
