"""Converts between civil days and the dates of any of the `calendars`."""

from collections.abc import Collection, Iterator
from datetime import UTC, date, datetime, time, timedelta
from itertools import count
from math import floor
from typing import NamedTuple

from .calendars import CALENDARS, Month
from .classic.obyrne import mean_elongation_deg
from .days import evening_s
from .site import Sighting, Site
from .validation import check_instant

_DAY = timedelta(1)
# Any lunation would do to start a search from. This one is in 2026.
_SOME_LUNATION = 700


class LunarDate(NamedTuple):
    """A day of a calendar."""

    year: int
    month: int
    day: int
    leap_month: bool
    days_in_month: int
    date: date
    """The civil day that holds its daylight."""


class Recurrence(NamedTuple):
    """Days of every month, or of one month in each year."""

    days: Collection[int]
    """In a month of 29 days, the 30th falls on the 29th."""
    month: int | None = None
    leap_month: bool = False
    """Prefer the leap month, in years that have that one. Without a month, leap months alone."""


class LocalCalendar:
    """One of CALENDARS, with a site's time zone and its rule for the Hijri day.

    Months are calculated from the true new moons. The tests compare every month with the official
    tables, and the few days on which those differ are taken from the tables. Each calendar has its
    own `years`, outside which it has no dates. An unknown name raises KeyError, and a day outside
    the years 1900 to 2150 raises ValueError.
    """

    def __init__(self, name: str, site: Site) -> None:
        self.name, self.site, self.calendar = name, site, CALENDARS[name]
        self._sighting = site.sighting if self.calendar.by_sighting else Sighting()

    def _month(self, lunation: int) -> Month:
        month = self.calendar.month(lunation)
        return month._replace(first_day=month.first_day - self._sighting.adjustment_days * _DAY)

    def _lunation(self, day: date) -> int:
        mean_deg = mean_elongation_deg(datetime.combine(day, time(), UTC).timestamp())
        nearest = floor(mean_deg / 360 + 0.5)
        return nearest - (day < self._month(nearest).first_day)

    def _dates(self, lunation: int) -> list[LunarDate]:
        year, number, leap, first_day = self._month(lunation)
        if year not in self.calendar.years:
            return []
        length = (self._month(lunation + 1).first_day - first_day).days
        return [
            LunarDate(year, number, n + 1, leap, length, first_day + n * _DAY)
            for n in range(length)
        ]

    def date_of(self, day: date) -> LunarDate | None:
        """Return the date of a civil day's daylight, or None outside the calendar's years."""
        check_instant(self.site.day_s(day)[0])
        return next((d for d in self._dates(self._lunation(day)) if d.date == day), None)

    def start_s(self, day: date) -> int:
        """Return when the date of a civil day begins: at midnight, or at the sunset before."""
        if self._sighting.turns_at_sunset:
            return evening_s(self.site, day - _DAY)
        return self.site.day_s(day)[0]

    def day_at(self, utc_s: float) -> date:
        """Return the civil day whose date holds at an instant."""
        today = self.site.local(utc_s).date()
        return next((d for d in (today + _DAY, today) if self.start_s(d) <= utc_s), today - _DAY)

    def clock_s(self, day: date, clock: time) -> int:
        """Return when a clock shows a time during a civil day's date, which may be on its eve."""
        eve_s, own_s = (
            int(datetime.combine(d, clock, self.site.zone).timestamp()) for d in (day - _DAY, day)
        )
        return eve_s if self._sighting.turns_at_sunset and eve_s >= self.start_s(day) else own_s

    def month_dates(self, year: int, month: int, *, leap: bool) -> list[LunarDate]:
        """Return the dates of a month, or none if the calendar has no such month."""
        if not 1 <= month <= 12:
            message = f"Month {month} is not between 1 and 12"
            raise ValueError(message)
        lunation = _SOME_LUNATION
        # Leap months make each step fall a little short.
        while True:
            found = self._month(lunation)
            if not (step := 12 * (year - found.year) + month - found.number):
                break
            lunation += step
        dates = self._dates(lunation - found.leap + leap)
        return [d for d in dates if d.leap_month == leap]

    def first_days(self, start: date, end: date) -> Iterator[LunarDate]:
        """Yield the first of each month with start ≤ day ≤ end."""
        for lunation in range(self._lunation(start), self._lunation(end) + 1):
            yield from (first for first in self._dates(lunation)[:1] if start <= first.date)

    def _occurs_in(self, recurrence: Recurrence, lunation: int) -> bool:
        month = self._month(lunation)
        if recurrence.month is None:
            return month.leap or not recurrence.leap_month
        if recurrence.leap_month:
            return month.number == recurrence.month and not self._month(lunation + 1).leap
        return month.number == recurrence.month and not month.leap

    def _occurrences(self, recurrence: Recurrence, lunation: int) -> list[LunarDate]:
        dates = self._dates(lunation) if self._occurs_in(recurrence, lunation) else []
        return [d for d in dates if d.day in {min(n, d.days_in_month) for n in recurrence.days}]

    def occurrence_on(self, recurrence: Recurrence, day: date) -> LunarDate | None:
        """Return a civil day's date if a recurrence falls on it."""
        return next(
            (d for d in self._occurrences(recurrence, self._lunation(day)) if d.date == day), None
        )

    def next_occurrence(self, recurrence: Recurrence, day: date) -> LunarDate | None:
        """Return the first date of a recurrence, on or after a civil day."""
        for lunation in count(self._lunation(day)):
            if self._month(lunation).year not in self.calendar.years:
                break
            if found := [d for d in self._occurrences(recurrence, lunation) if d.date >= day]:
                return found[0]
        return None

    # The released names.
    kept_on = occurrence_on
    next_kept = next_occurrence


# The released name.
Reckoning = LocalCalendar
