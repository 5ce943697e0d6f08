"""The actions on lunar dates."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..astro.lunar_dates import LocalCalendar, LunarDate
from ..clock import supported_now_s
from ..errors import invalid
from ..words import async_words
from . import inputs, times
from .recurrence import RECURRENCE_FIELDS, RECURRENCE_REQUIRED, recurrence_of
from .responses import lunar_date_response
from .sites import PLACE_FIELDS, async_site

GET_DATE_FIELDS: Final = PLACE_FIELDS | {
    "calendar": RECURRENCE_FIELDS["calendar"],
    "date": times.instant,
}
FIND_DATE_FIELDS: Final = (
    PLACE_FIELDS
    | RECURRENCE_FIELDS
    | {"year": inputs.whole_number(1, 9999), "day": inputs.whole_number(1, 30)}
)


def _out_of_range(local_calendar: LocalCalendar) -> ServiceValidationError:
    years = local_calendar.calendar.years
    return invalid("outside_calendar", calendar=local_calendar.name, first=years[0], last=years[-1])


def _day(local_calendar: LocalCalendar, typed: times.TypedTime | None) -> date:
    """Return the civil day to look up. Only a time of day can be past a sunset."""
    if typed and typed.clock is None:
        return typed.local_date(local_calendar.site.zone)
    return local_calendar.day_at(
        typed.utc_s(local_calendar.site.zone) if typed else supported_now_s()
    )


def _get(local_calendar: LocalCalendar, fields: Mapping[str, Any]) -> LunarDate | None:
    return local_calendar.date_of(_day(local_calendar, fields.get("date")))


def _find(local_calendar: LocalCalendar, fields: Mapping[str, Any]) -> LunarDate | None:
    recurrence = recurrence_of(fields)
    if (year := fields.get("year")) is None:
        return local_calendar.next_occurrence(recurrence, _day(local_calendar, None))
    if (month := recurrence.month) is None:
        raise invalid("missing_field", field="month")
    if year not in local_calendar.calendar.years:
        return None
    if not (dates := local_calendar.month_dates(year, month, leap=recurrence.leap_month)):
        raise invalid("no_such_leap_month", year=year, month=month)
    if fields["day"] > len(dates):
        raise invalid("no_such_day", year=year, month=month, days=len(dates))
    return next(found for found in dates if found.day == fields["day"])


async def _async_answer(
    hass: HomeAssistant,
    fields: Mapping[str, Any],
    look_up: Callable[[LocalCalendar, Mapping[str, Any]], LunarDate | None],
) -> dict[str, Any]:
    local_calendar = LocalCalendar(fields["calendar"], await async_site(hass, fields))
    if not (found := await hass.async_add_executor_job(look_up, local_calendar, fields)):
        raise _out_of_range(local_calendar)
    text = (await async_words(hass)).lunar_date(local_calendar.name, found)
    return lunar_date_response(local_calendar.name, found) | {"text": text}


async def async_get_lunar_date(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """Give the lunar date of a civil day, or of an instant."""
    return await _async_answer(hass, inputs.read_fields(data, GET_DATE_FIELDS, ["calendar"]), _get)


async def async_find_lunar_date(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """Give the civil day of a lunar date. Without a year, the next on which it is kept."""
    fields = inputs.read_fields(data, FIND_DATE_FIELDS, RECURRENCE_REQUIRED)
    return await _async_answer(hass, fields, _find)
