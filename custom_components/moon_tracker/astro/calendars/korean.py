"""The Korean calendar. It followed China's until 1912, and the country's standard time since."""

from datetime import date, timedelta

from ._east_asian import east_asian


def _offset(day: date) -> timedelta:
    if day.year < 1912:
        return timedelta(hours=8)
    return timedelta(hours=8.5 if date(1954, 3, 21) <= day < date(1961, 8, 10) else 9)


CALENDAR = east_asian(_offset, {})
