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

_NAMES = (
    "get_moon",
    "get_events",
    "get_night",
    "find_windows",
    "get_lunar_date",
    "find_lunar_date",
)


async def _async_handle(call: ServiceCall) -> ServiceResponse:
    # The handlers are imported at the first call, because most homes never call an action.
    actions = await async_import_module(call.hass, f"{__package__}.queries.actions")
    response: ServiceResponse = await actions.HANDLERS[call.service](call.hass, call.data)
    return response


@callback
def async_register_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    for name in _NAMES:
        hass.services.async_register(
            DOMAIN, name, _async_handle, supports_response=SupportsResponse.ONLY
        )
