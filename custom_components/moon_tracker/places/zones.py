"""Time zones by name."""

import re
import zoneinfo
from collections.abc import Mapping
from datetime import tzinfo

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..errors import invalid

_REGION = re.compile(
    "UTC$|(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/"
)


@singleton(f"{DOMAIN}_zones")
async def _async_names(hass: HomeAssistant) -> Mapping[str, str]:
    """Return every name by its lower case. Finding them opens hundreds of files."""
    names = await hass.async_add_executor_job(zoneinfo.available_timezones)
    return {name.lower(): name for name in sorted(names)}


async def async_zone_choices(hass: HomeAssistant) -> list[str]:
    """Return the names to choose from: those of cities, without the old and the technical ones."""
    return list(filter(_REGION.match, (await _async_names(hass)).values()))


async def async_zone(hass: HomeAssistant, typed: str) -> tzinfo:
    """Return a zone for its name in any letter case, or raise a translated error."""
    name = (await _async_names(hass)).get("_".join(typed.lower().split()))
    if not (name and (zone := await dt_util.async_get_time_zone(name))):
        raise invalid("unknown_time_zone", value=typed)
    return zone
