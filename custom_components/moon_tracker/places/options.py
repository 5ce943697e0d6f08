"""The options of an entry. A key that is not stored has the default given here."""

from collections.abc import Sequence
from typing import Any, Final, NamedTuple, Self

from homeassistant.config_entries import ConfigEntry

from ..astro.site import PhaseNaming, Zodiac

CALENDAR_EXTRAS: Final = {
    "rise_and_set": ("moonrise", "moonset"),
    "apsides": ("perigee", "apogee"),
    "sign_changes": ("sign_change",),
}
"""The kinds of event that each choice adds to the calendar."""


class Options(NamedTuple):
    """Each field's name is its key in storage."""

    update_interval: float = 120
    """Seconds. In two minutes the Moon crosses about its own width of sky."""
    phase_naming: PhaseNaming = "exact"
    zodiac: Zodiac = "tropical"
    upright_picture: bool = False
    calendar_extras: Sequence[str] = ()
    voice: bool = True
    classic_methods: Sequence[str] = ()
    skyline: str = ""
    """As `skyline_formats.as_text` writes it."""
    eye_height: float = 0
    """Metres above the sea or a plain."""
    calendars: Sequence[str] = ()
    hijri_adjustment: int = 0
    """Days."""
    hijri_sunset: bool = False
    traditions: Sequence[str] = ()

    @classmethod
    def of(cls, entry: ConfigEntry) -> Self:
        """Read an entry's options."""
        return cls(**{key: value for key, value in entry.options.items() if key in cls._fields})

    def as_stored(self) -> dict[str, Any]:
        """Return all of them, with lists as forms and storage have them."""
        return {key: list(v) if isinstance(v, tuple) else v for key, v in self._asdict().items()}
