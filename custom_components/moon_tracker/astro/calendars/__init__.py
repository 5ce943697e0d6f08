"""Lunar calendars. Each module without an underscore is one, and holds a `CALENDAR`."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Final

from ._interface import Calendar, Month

__all__ = ["CALENDARS", "Calendar", "Month"]

CALENDARS: Final[dict[str, Calendar]] = {
    module.name: import_module(f".{module.name}", __name__).CALENDAR
    for module in iter_modules(__path__)
    if not module.name.startswith("_")
}
