"""Names that several modules share."""

from typing import Final

from homeassistant.util.signal_type import SignalType

DOMAIN: Final = "moon_tracker"

CONF_FOLLOW_HOME: Final = "follow_home"
CONF_HEIGHT: Final = "height"
CONF_SKYLINE: Final = "skyline"
CONF_EYE_HEIGHT: Final = "eye_height"

WEEKDAYS: Final = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS: Final = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)

MIN_HEIGHT_M: Final = -500
MAX_HEIGHT_M: Final = 10_000

SIGNAL_PLACES_CHANGED: Final = SignalType[()](f"{DOMAIN}_places_changed")
"""An entry was added, changed state or was removed, or a place or the time zone moved."""
SIGNAL_REFRESHED: Final = SignalType[()](f"{DOMAIN}_refreshed")
"""A coordinator has a new snapshot, or has failed to make one."""
