"""The fields that name days of a lunar calendar, for an action, a trigger and a condition."""

from collections.abc import Mapping
from typing import Any, Final

from ..astro.calendars import CALENDARS
from ..astro.lunar_dates import Recurrence
from ..errors import invalid
from . import inputs

RECURRENCE_FIELDS: Final[dict[str, inputs.Reader[Any]]] = {
    "calendar": inputs.choice(CALENDARS),
    "month": inputs.whole_number(1, 12),
    "day": inputs.list_of(inputs.whole_number(1, 30)),
    "leap_month": inputs.boolean,
}
RECURRENCE_REQUIRED: Final = ("calendar", "day")


def recurrence_of(fields: Mapping[str, Any]) -> Recurrence:
    """Return the days that fields name, or raise a translated error if there can be none."""
    leap, days = fields.get("leap_month", False), fields["day"]
    if leap and not CALENDARS[fields["calendar"]].has_leap_months:
        raise invalid("no_leap_months", calendar=fields["calendar"])
    return Recurrence([days] if isinstance(days, int) else days, fields.get("month"), leap)
