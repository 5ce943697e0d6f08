"""The actions. They have no schema, because `queries` reads their fields with translated errors."""

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)

from .const import DOMAIN
from .queries.actions import async_find_windows, async_get_events, async_get_moon, async_get_night
from .queries.lunar_dates import async_find_lunar_date, async_get_lunar_date

_QUERIES = {
    "get_moon": async_get_moon,
    "get_events": async_get_events,
    "get_night": async_get_night,
    "find_windows": async_find_windows,
    "get_lunar_date": async_get_lunar_date,
    "find_lunar_date": async_find_lunar_date,
}


async def _async_answer(call: ServiceCall) -> ServiceResponse:
    return await _QUERIES[call.service](call.hass, call.data)


@callback
def async_register_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    for name in _QUERIES:
        hass.services.async_register(
            DOMAIN, name, _async_answer, supports_response=SupportsResponse.ONLY
        )
