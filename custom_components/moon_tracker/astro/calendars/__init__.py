"""Lunar calendars. Each module without an underscore is one, and holds a `CALENDAR`."""

from importlib import import_module
from pathlib import Path
from typing import Final

from ._interface import Calendar, Month

__all__ = ["CALENDARS", "Calendar", "Month"]

CALENDARS: Final[dict[str, Calendar]] = {
    path.stem: import_module(f".{path.stem}", __name__).CALENDAR
    for path in sorted(Path(__file__).parent.iterdir())
    if path.suffix == ".py" and path.stem[0].isalpha()
}
