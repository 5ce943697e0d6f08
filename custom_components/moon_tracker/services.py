"""The actions. They have no schema, because `queries` reads their fields with translated errors."""

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers.importlib import async_import_module

from .const import DOMAIN

# The module in `queries` that has each action's `async_<name>`. It is imported at the first call.
_MODULES = {
    **dict.fromkeys(("get_moon", "get_events", "get_night", "find_windows"), "actions"),
    **dict.fromkeys(("get_lunar_date", "find_lunar_date"), "lunar_dates"),
}


async def _async_answer(call: ServiceCall) -> ServiceResponse:
    module = await async_import_module(call.hass, f"{__package__}.queries.{_MODULES[call.service]}")
    response: ServiceResponse = await getattr(module, f"async_{call.service}")(call.hass, call.data)
    return response


@callback
def async_register_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    for name in _MODULES:
        hass.services.async_register(
            DOMAIN, name, _async_answer, supports_response=SupportsResponse.ONLY
        )
