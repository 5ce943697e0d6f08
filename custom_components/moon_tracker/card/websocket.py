"""The card's commands. Any logged-in user may send them, and each does a fixed amount of work."""

from contextlib import ExitStack, suppress
from datetime import date, tzinfo
from typing import Any

import probatio
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ..astro.timescale import FIRST_YEAR, LAST_YEAR
from ..clock import now_s, supported_now_s
from ..const import CONF_FOLLOW_HOME, DOMAIN, SIGNAL_PLACES_CHANGED, SIGNAL_REFRESHED
from ..coordinator import MoonConfigEntry
from ..errors import invalid
from ..localization import Translations, async_load_translations
from ..places.entries import entry_or_oldest
from . import responses
from .path import path
from .payloads import Request
from .sky import sky

_FIELDS: dict[Any, Any] = {
    probatio.Optional(ATTR_CONFIG_ENTRY_ID): str,
    probatio.Optional("time_zone"): probatio.All(str, probatio.Length(max=64)),
    probatio.Optional("language"): str,
}
_DATE: dict[Any, Any] = {
    probatio.Required("date"): probatio.All(
        cv.date, probatio.Range(date(FIRST_YEAR, 1, 1), date(LAST_YEAR, 12, 31))
    )
}
_REQUESTS = {
    f"{DOMAIN}/path": (path, {}),
    f"{DOMAIN}/solar_eclipse": (responses.solar_eclipse, {}),
    f"{DOMAIN}/calendar": (responses.calendar, _DATE),
    f"{DOMAIN}/day": (responses.day, _DATE),
    f"{DOMAIN}/month": (responses.month, _DATE),
}


async def _async_viewer_zone(message: dict[str, Any]) -> tzinfo | None:
    """Return the browser's time zone, unless it is one that Python does not know."""
    with suppress(KeyError, ValueError, OSError):
        return await dt_util.async_get_time_zone(message["time_zone"])
    return None


def _failure(error: BaseException | None) -> ServiceValidationError:
    """Return why the coordinator has no data. An unexpected error has no translation."""
    if isinstance(error, HomeAssistantError) and error.translation_key:
        return invalid(error.translation_key, **error.translation_placeholders or {})
    return invalid("update_failed", error=error)


def _sky(
    hass: HomeAssistant, entry_id: str | None, zone: tzinfo | None, translations: Translations
) -> dict[str, Any]:
    entry: MoonConfigEntry = entry_or_oldest(hass, entry_id)
    if not (coordinator := entry.runtime_data).last_update_success:
        raise _failure(coordinator.last_exception)
    rows = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    own_zone = coordinator.place.own_zone
    return sky(coordinator.data, own_zone or zone or coordinator.data.site.zone, translations) | {
        "upright": coordinator.options.upright_picture,
        "time_zone": own_zone and str(own_zone),
        "place": None if entry.data[CONF_FOLLOW_HOME] else entry.title,
        "entities": {row.translation_key: row.entity_id for row in rows if not row.disabled},
    }


@websocket_command({"type": f"{DOMAIN}/subscribe", **_FIELDS})
@async_response
async def _subscribe(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    """Send the sky, or an error, now and at each change, also after the entry has reloaded."""
    sent: dict[str, Any] = {}

    @callback
    def send() -> None:
        nonlocal sent
        try:
            update = {"sky": _sky(hass, message.get(ATTR_CONFIG_ENTRY_ID), zone, translations)}
        except ServiceValidationError as error:
            values = error.translation_placeholders
            update = {"problem": {"key": error.translation_key, "values": values}}
        if update != sent:
            sent = update
            # The card counts down from the server's clock, because a wall tablet's may be wrong.
            connection.send_event(message["id"], update | {"now_s": now_s()})

    # Set before the first await, so that a connection that closes meanwhile leaves nothing behind.
    listeners = ExitStack()
    connection.subscriptions[message["id"]] = listeners.close
    zone = await _async_viewer_zone(message)
    translations = await async_load_translations(hass, message.get("language"))
    if message["id"] in connection.subscriptions:
        for signal in (SIGNAL_PLACES_CHANGED, SIGNAL_REFRESHED):
            listeners.callback(async_dispatcher_connect(hass, signal, send))
        connection.send_result(message["id"])
        send()


async def _respond(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    """Send the response to one of the _REQUESTS."""
    entry: MoonConfigEntry = entry_or_oldest(hass, message.get(ATTR_CONFIG_ENTRY_ID))
    coordinator, utc_s = entry.runtime_data, supported_now_s()
    zone = coordinator.place.own_zone or await _async_viewer_zone(message) or coordinator.site.zone
    site = coordinator.site._replace(zone=zone)
    request = Request(
        site,
        utc_s,
        message.get("date") or site.local(utc_s).date(),
        coordinator.options.calendars,
        coordinator.options.upright_picture,
        await async_load_translations(hass, message.get("language")),
    )
    respond, _ = _REQUESTS[message["type"]]
    connection.send_result(message["id"], await hass.async_add_executor_job(respond, request))


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the commands."""
    async_register_command(hass, _subscribe)
    for name, (_, fields) in _REQUESTS.items():
        command = websocket_command({"type": name, **_FIELDS, **fields})
        async_register_command(hass, command(async_response(_respond)))
