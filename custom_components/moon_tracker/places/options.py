"""The options of an entry. A key that is not stored has the default given here."""

from dataclasses import dataclass, field, fields
from typing import Final, Self

from homeassistant.config_entries import ConfigEntry

from ..astro.site import PhaseNaming, Zodiac

CALENDAR_EXTRAS: Final = {
    "rise_and_set": ("moonrise", "moonset"),
    "apsides": ("perigee", "apogee"),
    "sign_changes": ("sign_change",),
}
"""The kinds of event that each choice adds to the calendar."""


@dataclass(frozen=True, slots=True)
class Options:
    """Each field's name is its key in storage."""

    update_interval: float = 120
    """Seconds. In two minutes the Moon crosses about its own width of sky."""
    phase_naming: PhaseNaming = "exact"
    zodiac: Zodiac = "tropical"
    upright_picture: bool = False
    calendar_extras: list[str] = field(default_factory=list)
    voice: bool = True
    classic_methods: list[str] = field(default_factory=list)
    skyline: str = ""
    """As `skyline_formats.as_text` writes it."""
    eye_height: float = 0
    """Metres above the sea or a plain."""
    calendars: list[str] = field(default_factory=list)
    hijri_adjustment: int = 0
    """Days."""
    hijri_sunset: bool = False
    traditions: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, entry: ConfigEntry) -> Self:
        """Read an entry's options."""
        stored = entry.options
        return cls(**{key.name: stored[key.name] for key in fields(cls) if key.name in stored})
