"""The position of a person, a device tracker or a zone."""

from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ENTITY_ID, CONF_LATITUDE, CONF_LONGITUDE, STATE_HOME
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, State, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.storage import Store

from ..astro.site import Observer
from ..const import DOMAIN, SIGNAL_PLACES_CHANGED

FOLLOWED_DOMAINS: Final = ("person", "device_tracker", "zone")

# Few writes protect an SD card. Home Assistant also saves as it stops.
_SAVE_DELAY_S = 600


def _coordinates(state: State | None) -> Observer | None:
    if state is None:
        return None
    try:
        found = Observer(*(float(state.attributes[key]) for key in (CONF_LATITUDE, CONF_LONGITUDE)))
    except KeyError, TypeError, ValueError:
        return None
    # A receiver without a fix reports 0, 0.
    return found if found.on_earth and any(found) else None


def position_of(hass: HomeAssistant, entity_id: str) -> Observer | None:
    """Return an entity's coordinates, or else its zone's, as for a tracker on a router."""
    if (state := hass.states.get(entity_id)) is None:
        return None
    zones = state.attributes.get("in_zones") or []
    if not zones and state.state == STATE_HOME:
        zones = ["zone.home"]
    return next(filter(None, map(_coordinates, (state, *map(hass.states.get, zones)))), None)


def position_store(hass: HomeAssistant, entry: ConfigEntry) -> Store[dict[str, float]]:
    """Return the file with a place's last position."""
    return Store(hass, 1, f"{DOMAIN}.{entry.entry_id}", private=True)


class Follower:
    """Keeps the last position that an entry's entity has had."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._entry, self._store = hass, entry, position_store(hass, entry)
        self._entity_id: str = entry.data[CONF_ENTITY_ID]
        self._unsaved = False
        self.observer = Observer(entry.data[CONF_LATITUDE], entry.data[CONF_LONGITUDE])

    async def async_start(self) -> None:
        """Follow until the entry is unloaded."""
        if stored := await self._store.async_load():
            self.observer = Observer(stored[CONF_LATITUDE], stored[CONF_LONGITUDE])
        hass, on_unload = self._hass, self._entry.async_on_unload
        on_unload(async_track_state_change_event(hass, self._entity_id, self._update_position))
        on_unload(
            async_track_entity_registry_updated_event(hass, self._entity_id, self._handle_rename)
        )
        on_unload(self._async_stop)
        self._update_position()

    @callback
    def _update_position(self, _event: Event[EventStateChangedData] | None = None) -> None:
        found = position_of(self._hass, self._entity_id)
        if found is None or found == self.observer:
            return
        self.observer = found
        # Each new request would delay the save again, for as long as the entity moves.
        if not self._unsaved:
            self._unsaved = True
            self._store.async_delay_save(self._data_to_save, _SAVE_DELAY_S)
        async_dispatcher_send(self._hass, SIGNAL_PLACES_CHANGED)

    @callback
    def _handle_rename(self, event: Event[EventEntityRegistryUpdatedData]) -> None:
        if (entity_id := event.data["entity_id"]) != self._entity_id:
            entries, entry = self._hass.config_entries, self._entry
            entries.async_update_entry(entry, data={**entry.data, CONF_ENTITY_ID: entity_id})
            entries.async_schedule_reload(entry.entry_id)

    def _data_to_save(self) -> dict[str, float]:
        self._unsaved = False
        latitude_deg, longitude_deg, _ = self.observer
        return {CONF_LATITUDE: latitude_deg, CONF_LONGITUDE: longitude_deg}

    async def _async_stop(self) -> None:
        if CONF_ENTITY_ID not in self._entry.data:
            await self._store.async_remove()
        elif self._unsaved:
            await self._store.async_save(self._data_to_save())
