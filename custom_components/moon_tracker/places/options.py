"""The options of an entry.

A key that is not stored has the default given here. So has one with a value that this release does
not know, as after going back from a newer release. That value stays in the entry.
"""

from collections.abc import Callable, Collection, Sequence
from typing import Any, Final, NamedTuple, Self, get_args

from homeassistant.config_entries import ConfigEntry

from ..astro.calendars import CALENDARS
from ..astro.site import PhaseNaming, Zodiac
from ..astro.traditions import TRADITIONS
from ..const import MAX_HEIGHT_M

MIN_INTERVAL_S: Final = 10
MAX_INTERVAL_S: Final = 3600
MAX_ADJUSTMENT_DAYS: Final = 2
CALENDAR_EXTRAS: Final = {
    "rise_and_set": ("moonrise", "moonset"),
    "apsides": ("perigee", "apogee"),
    "sign_changes": ("sign_change",),
}
"""The kinds of event that each choice adds to the calendar."""

type _Reader = Callable[[Any], Any]
"""Returns what is known of a stored value, or else None."""


def _of_type(kind: type) -> _Reader:
    return lambda value: value if isinstance(value, kind) else None


def _number(low: float, high: float) -> _Reader:
    return lambda value: value if type(value) in (int, float) and low <= value <= high else None


def _whole_number(low: int, high: int) -> _Reader:
    read = _number(low, high)
    return lambda value: int(value) if read(value) in range(low, high + 1) else None


def _one_of(names: Collection[str]) -> _Reader:
    return lambda value: value if isinstance(value, str) and value in names else None


def _some_of(names: Collection[str]) -> _Reader:
    def read(value: Any) -> list[str] | None:
        if not isinstance(value, list | tuple):
            return None
        return list(dict.fromkeys(filter(_one_of(names), value)))

    return read


_READERS: dict[str, _Reader] = {
    "update_interval": _number(MIN_INTERVAL_S, MAX_INTERVAL_S),
    "phase_naming": _one_of(get_args(PhaseNaming.__value__)),
    "zodiac": _one_of(get_args(Zodiac.__value__)),
    "upright_picture": _of_type(bool),
    "calendar_extras": _some_of(CALENDAR_EXTRAS),
    "voice": _of_type(bool),
    "llm_tools": _of_type(bool),
    "classic_methods": _some_of(("almanac", "schmitt", "obyrne", "avr")),
    "skyline": _of_type(str),
    "eye_height": _number(0, MAX_HEIGHT_M),
    "calendars": _some_of(CALENDARS),
    "hijri_adjustment": _whole_number(-MAX_ADJUSTMENT_DAYS, MAX_ADJUSTMENT_DAYS),
    "hijri_sunset": _of_type(bool),
    "traditions": _some_of(TRADITIONS),
}


class Options(NamedTuple):
    """Each field's name is its key in storage, and in `_READERS`."""

    update_interval: float = 120
    """Seconds. In two minutes the Moon crosses about its own width of sky."""
    phase_naming: PhaseNaming = "exact"
    zodiac: Zodiac = "tropical"
    upright_picture: bool = False
    calendar_extras: Sequence[str] = ()
    voice: bool = True
    llm_tools: bool = True
    classic_methods: Sequence[str] = ()
    skyline: str = ""
    """As `stored_skyline.as_text` writes it."""
    eye_height: float = 0
    """Metres above the sea or a plain."""
    calendars: Sequence[str] = ()
    hijri_adjustment: int = 0
    """Days."""
    hijri_sunset: bool = False
    traditions: Sequence[str] = ()

    @classmethod
    def of(cls, entry: ConfigEntry) -> Self:
        """Read what this release knows of an entry's options."""
        values = {key: _READERS[key](entry.options.get(key)) for key in cls._fields}
        return cls(**{key: value for key, value in values.items() if value is not None})

    def as_stored(self) -> dict[str, Any]:
        """Return all of them, with lists as forms and storage have them."""
        return {key: list(v) if isinstance(v, tuple) else v for key, v in self._asdict().items()}
