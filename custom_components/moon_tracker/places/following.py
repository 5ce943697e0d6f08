"""Follows the position of an entity, also when its id changes."""

from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ENTITY_ID, CONF_LATITUDE, CONF_LONGITUDE, STATE_HOME
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.start import async_at_started

from ..astro.site import Observer
from ..const import SIGNAL_PLACES_CHANGED
from .lost_entity import LostEntityRepair
from .position_store import PositionStore, read_position

CONF_REGISTRY_ID: Final = "entity_registry_id"
"""The followed entity's id in the entity registry, which stays when the entity is renamed."""

# In any other domain, the state "home" is a mode rather than a position.
_TRACKER_DOMAINS = ("person", "device_tracker")


def _coordinates(state: State | None) -> Observer | None:
    found = read_position(state.attributes) if state else None
    # A receiver without a fix reports 0, 0.
    return found if found and any(found) else None


def position_of(hass: HomeAssistant, entity_id: str) -> Observer | None:
    """Return an entity's coordinates, or else its zone's, as for a tracker on a router."""
    if (state := hass.states.get(entity_id)) is None:
        return None
    zones: list[str] = []
    if state.domain in _TRACKER_DOMAINS:
        zones = state.attributes.get("in_zones") or []
        if not zones and state.state == STATE_HOME:
            zones = ["zone.home"]
    return next(filter(None, map(_coordinates, (state, *map(hass.states.get, zones)))), None)


def followable_entity_ids(hass: HomeAssistant) -> list[str]:
    """Return all people and trackers, and any other entity that has a position now."""
    return [
        state.entity_id
        for state in hass.states.async_all()
        if state.domain in _TRACKER_DOMAINS or _coordinates(state)
    ]


def entity_reference(hass: HomeAssistant, entity_id: str) -> dict[str, str]:
    """Return what an entry stores to find an entity again."""
    row = er.async_get(hass).async_get(entity_id)
    return {CONF_ENTITY_ID: entity_id} | ({CONF_REGISTRY_ID: row.id} if row else {})


def followed_entity_id(hass: HomeAssistant, entry: ConfigEntry) -> str | None:
    """Return the present id of the entity that an entry follows, even if it is not loaded."""
    if CONF_ENTITY_ID not in entry.data:
        return None
    row = er.async_get(hass).async_get(str(entry.data.get(CONF_REGISTRY_ID)))
    return row.entity_id if row else str(entry.data[CONF_ENTITY_ID])


class Follower:
    """Keeps the last position that an entry's entity has had."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._entry, self._store = hass, entry, PositionStore(hass, entry)
        self._repair = LostEntityRepair(hass, entry)
        self._entity_id: str | None = None
        self._stop_tracking: CALLBACK_TYPE = lambda: None
        self.observer = Observer(entry.data[CONF_LATITUDE], entry.data[CONF_LONGITUDE])

    async def async_start(self) -> None:
        """Follow until the entry is unloaded."""
        self.observer = await self._store.async_load_position() or self.observer
        hass, on_unload = self._hass, self._entry.async_on_unload
        on_unload(self._async_stop)
        # Any entity may be the one, because a deleted entity can come back under another id.
        on_unload(hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._update))
        on_unload(async_at_started(hass, self._update))
        self._update()

    @callback
    def _update(self, _cause: object = None) -> None:
        hass, entry = self._hass, self._entry
        # The entry may have been given a fixed position, and be about to reload.
        if (entity_id := followed_entity_id(hass, entry)) is None:
            return
        if entity_id != self._entity_id:
            self._entity_id = entity_id
            self._stop_tracking()
            self._stop_tracking = async_track_state_change_event(hass, entity_id, self._update)
        if (data := entry.data | entity_reference(hass, entity_id)) != entry.data:
            hass.config_entries.async_update_entry(entry, data=data)
        self._repair.update(entity_id, was_registered=CONF_REGISTRY_ID in data)
        if (position := position_of(hass, entity_id)) and position != self.observer:
            self.observer = position
            self._store.save_later(position)
            async_dispatcher_send(hass, SIGNAL_PLACES_CHANGED)

    async def _async_stop(self) -> None:
        self._stop_tracking()
        self._repair.clear()
        if CONF_ENTITY_ID in self._entry.data:
            await self._store.async_flush()
        else:
            await self._store.async_remove()
