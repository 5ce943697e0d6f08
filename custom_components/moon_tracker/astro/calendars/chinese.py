"""The Chinese calendar."""

from datetime import date, timedelta

from ._east_asian import east_asian

_BEIJING_MEAN_TIME = timedelta(hours=7, minutes=45, seconds=40)
# In 1906 the almanac had an older theory. The other two new moons come within two minutes of
# midnight, which is less than what is unknown of the Earth's turning by then.
_PUBLISHED = {
    date(1906, 4, 23): date(1906, 4, 24),
    date(2057, 9, 29): date(2057, 9, 28),
    date(2097, 8, 8): date(2097, 8, 7),
}


def _offset(day: date) -> timedelta:
    return timedelta(hours=8) if day.year >= 1929 else _BEIJING_MEAN_TIME


CALENDAR = east_asian(_offset, _PUBLISHED)
