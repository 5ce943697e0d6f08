"""Diagnostics that do not reveal where the place is."""

from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .const import CONF_EYE_HEIGHT, CONF_FOLLOW_HOME, CONF_SKYLINE
from .coordinator import MoonConfigEntry
from .queries.responses import moment_response

_PRIVATE_OPTIONS = {CONF_SKYLINE, CONF_EYE_HEIGHT}
# Elevation, azimuth, rise and set would locate the user as well as coordinates do.
_SAME_EVERYWHERE = ("phase", "age", "illumination", "zodiac_sign", "distance", "ecliptic_longitude")


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: MoonConfigEntry
) -> dict[str, Any]:
    """Return the settings, and the part of the last update that is the same for everyone."""
    coordinator = entry.runtime_data
    options = coordinator.options.as_stored()
    report = {
        # A key from a newer release may also tell where the place is.
        "data": async_redact_data(dict(entry.data), entry.data.keys() - {CONF_FOLLOW_HOME}),
        "options": async_redact_data(options, _PRIVATE_OPTIONS),
        "ignored_options": [
            key for key, value in entry.options.items() if options.get(key) != value
        ],
        "clock": dt_util.utcnow().isoformat(),
        "last_update_success": coordinator.last_update_success,
    }
    if coordinator.last_update_success:
        data = coordinator.data
        moon = moment_response(data.now, data.site)
        report["updated"] = dt_util.utc_from_timestamp(data.now.utc_s).isoformat()
        report["moon"] = {key: moon[key] for key in _SAME_EVERYWHERE}
    return report
