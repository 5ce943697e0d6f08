"""The Hijri calendar of Saudi Arabia, by the rule that it has had since 1423 AH."""

from datetime import date, timedelta, timezone
from functools import lru_cache

from ..days import evening_s
from ..horizon import is_up
from ..phases import quarter_s
from ..site import Observer, Site
from ._interface import Calendar, Month

_MECCA = Site(Observer(21.4225, 39.8262), timezone(timedelta(hours=3)))
_YEARS = range(1423, 1574)
_FIRST_LUNATION = 399
# Here sunset is within about a minute of the new moon or of moonset, and the table decides.
_PUBLISHED = {
    date(2006, 6, 26): date(2006, 6, 27),
    date(2024, 12, 3): date(2024, 12, 2),
    date(2063, 1, 31): date(2063, 1, 30),
}


@lru_cache(maxsize=128)
def _month(number: int) -> Month:
    """Begin it on the day after the new moon's, if that day's sunset has a young Moon above it."""
    new_moon_s = quarter_s(4 * number)
    day = _MECCA.local(new_moon_s).date()
    sunset_s = evening_s(_MECCA, day)
    begins_tonight = new_moon_s < sunset_s and is_up(_MECCA.observer, sunset_s)
    first_day = day + timedelta(1 if begins_tonight else 2)
    years, months = divmod(number - _FIRST_LUNATION, 12)
    return Month(_YEARS[0] + years, months + 1, False, _PUBLISHED.get(first_day, first_day))


CALENDAR = Calendar(_month, _YEARS, "hijri", by_sighting=True)
