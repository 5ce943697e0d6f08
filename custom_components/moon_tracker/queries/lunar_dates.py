"""The actions on lunar dates."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, Final

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..astro.lunar_dates import LocalCalendar, LunarDate
from ..clock import supported_now_s
from ..errors import invalid
from ..localization import async_load_translations
from . import inputs, times
from .notices import days_left_text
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


def _out_of_range(calendar: LocalCalendar) -> ServiceValidationError:
    years = calendar.calendar.years
    return invalid("outside_calendar", calendar=calendar.name, first=years[0], last=years[-1])


def _day(calendar: LocalCalendar, typed: times.TypedTime | None) -> date:
    """Return the civil day to look up. Only a time of day can be past a sunset."""
    if typed and typed.clock is None:
        return typed.local_date(calendar.site.zone)
    return calendar.day_at(typed.utc_s(calendar.site.zone) if typed else supported_now_s())


def _get(calendar: LocalCalendar, fields: Mapping[str, Any]) -> LunarDate | None:
    return calendar.date_of(_day(calendar, fields.get("date")))


def _find(calendar: LocalCalendar, fields: Mapping[str, Any]) -> LunarDate | None:
    recurrence = recurrence_of(fields)
    if (year := fields.get("year")) is None:
        return calendar.next_occurrence(recurrence, _day(calendar, None))
    if (month := recurrence.month) is None:
        raise invalid("missing_field", field="month")
    if year not in calendar.calendar.years:
        return None
    if not (dates := calendar.month_dates(year, month, leap=recurrence.leap_month)):
        raise invalid("no_such_leap_month", year=year, month=month)
    if fields["day"] > len(dates):
        raise invalid("no_such_day", year=year, month=month, days=len(dates))
    return next(found for found in dates if found.day == fields["day"])


async def _async_answer(
    hass: HomeAssistant,
    fields: Mapping[str, Any],
    look_up: Callable[[LocalCalendar, Mapping[str, Any]], LunarDate | None],
    *,
    count_days: bool = False,
) -> dict[str, Any]:
    calendar = LocalCalendar(fields["calendar"], await async_site(hass, fields))
    if not (found := await hass.async_add_executor_job(look_up, calendar, fields)):
        raise _out_of_range(calendar)
    translations = await async_load_translations(hass)
    response = lunar_date_response(calendar.name, found)
    response["text"] = translations.lunar_date(calendar.name, found)
    if count_days:
        days = (found.date - _day(calendar, None)).days
        response |= {"days_left": days, "days_left_text": days_left_text(days, translations)}
    return response


async def async_get_lunar_date(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """Give the lunar date of a civil day, or of an instant."""
    return await _async_answer(hass, inputs.read_fields(data, GET_DATE_FIELDS, ["calendar"]), _get)


async def async_find_lunar_date(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """Give the civil day of a lunar date. Without a year, give its next occurrence."""
    fields = inputs.read_fields(data, FIND_DATE_FIELDS, RECURRENCE_REQUIRED)
    return await _async_answer(hass, fields, _find, count_days="year" not in fields)
