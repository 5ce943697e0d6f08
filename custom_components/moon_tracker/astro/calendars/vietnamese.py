"""The Vietnamese calendar."""

from datetime import timedelta

from ._east_asian import east_asian

CALENDAR = east_asian(lambda _day: timedelta(hours=7), {})
