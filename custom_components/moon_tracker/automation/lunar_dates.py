"""When the trigger for a lunar date fires."""

from collections.abc import Iterator, Mapping
from datetime import timedelta
from operator import itemgetter
from typing import Any, Final

from homeassistant.core import HomeAssistant

from ..astro.calendars import CALENDARS
from ..astro.classic.obyrne import mean_elongation_deg
from ..astro.lunar_dates import LocalCalendar
from ..astro.site import Site
from ..clock import is_supported, now_s
from ..queries.recurrence import recurrence_of
from ..queries.responses import lunar_date_response
from .event_tracker import Occurrence

MAX_DAYS_BEFORE: Final = 60

_CACHED_LUNATIONS = range(-2, 18)


async def async_warm_cache(hass: HomeAssistant, calendar: str) -> None:
    """Fill a calendar's cache for the coming year, which is too much work for the event loop."""
    if is_supported(utc_s := now_s()):
        lunations = (round(mean_elongation_deg(utc_s) / 360) + n for n in _CACHED_LUNATIONS)
        await hass.async_add_executor_job(list, map(CALENDARS[calendar].month, lunations))


def occurrences(
    options: Mapping[str, Any], site: Site, start_s: float, end_s: float
) -> Iterator[Occurrence]:
    """Yield a firing for each date, and each number of days before it."""
    calendar, recurrence = LocalCalendar(options["calendar"], site), recurrence_of(options)
    first, last = (site.local(utc_s).date() for utc_s in (start_s, end_s))
    at, found = options.get("at"), []
    # A date that changes at sunset begins on the day before its own.
    for day in (first + timedelta(n) for n in range((last - first).days + 2)):
        for days_before in sorted(set(options.get("days_before") or [0])):
            if date := calendar.occurrence_on(recurrence, day + timedelta(days_before)):
                utc_s = calendar.start_s(day) if at is None else calendar.clock_s(day, at)
                variables = lunar_date_response(calendar.name, date) | {"days_before": days_before}
                found.append(Occurrence(utc_s, "lunar_date", variables))
    yield from sorted((f for f in found if start_s <= f.utc_s < end_s), key=itemgetter(0))
