"""The rule that China, Korea and Vietnam share. They differ in where midnight falls."""

from collections.abc import Callable, Mapping
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from itertools import pairwise
from math import floor

from ..classic.obyrne import mean_elongation_reached_s
from ..ephemeris import ecliptic
from ..phases import lunation, quarter_s
from ..timescale import FIRST_YEAR, LAST_YEAR
from ._interface import Calendar, Month

_SOLSTICE_MONTH = 11
_SOLSTICE_DEG = 270


def east_asian(offset: Callable[[date], timedelta], published: Mapping[date, date]) -> Calendar:
    """Return the calendar for a clock, given as its offset from UTC on each date.

    `published` has the first days on which the official table overrules the computed ones.
    """

    def first_day(number: int) -> date:
        new_moon = datetime.fromtimestamp(quarter_s(4 * number), UTC)
        day = (new_moon + offset(new_moon.date())).date()
        return published.get(day, day)

    def sun_deg(day: date) -> float:
        """Return the Sun's longitude as a day begins."""
        midnight = datetime.combine(day, time(), UTC) - offset(day)
        return ecliptic(midnight.timestamp()).sun_longitude_deg % 360

    def solstice_month(year: int) -> int:
        """Return the last lunation whose month begins before the December solstice."""
        number = lunation(datetime(year, 12, 26, tzinfo=UTC).timestamp())
        return number if sun_deg(first_day(number)) < _SOLSTICE_DEG else number - 1

    @lru_cache(maxsize=8)
    def months_after_solstice(year: int) -> dict[int, Month]:
        """Return the months by lunation, from a year's month 11 to just before the next year's."""
        start, end = solstice_month(year), solstice_month(year + 1)
        days = [first_day(number) for number in range(start, end + 1)]
        leap_at = None
        if end - start == 13:
            # The first month in which the Sun passes no multiple of 30°.
            terms = (floor(sun_deg(day) / 30) for day in days)
            leap_at = start + [before == after for before, after in pairwise(terms)].index(True)
        months, count = {}, 12 * year + _SOLSTICE_MONTH - 2
        for number, day in enumerate(days[:-1], start):
            count += number != leap_at
            months[number] = Month(count // 12, count % 12 + 1, number == leap_at, day)
        return months

    def month(number: int) -> Month:
        year = datetime.fromtimestamp(mean_elongation_reached_s(360 * number), UTC).year
        # Only the last month or two of a year belong to its own solstice.
        return months_after_solstice(year - 1).get(number) or months_after_solstice(year)[number]

    return Calendar(month, range(FIRST_YEAR, LAST_YEAR), "east_asian", has_leap_months=True)
