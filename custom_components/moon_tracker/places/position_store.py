"""The file with the last position of the entity that a place follows."""

import logging
from collections.abc import Mapping
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..astro.site import Observer
from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)

# Few writes protect an SD card. Home Assistant also saves as it stops.
_SAVE_DELAY_S = 600


def read_position(values: Mapping[str, Any]) -> Observer | None:
    """Return the point at `latitude` and `longitude`, if both are there and are valid."""
    try:
        found = Observer(float(values[CONF_LATITUDE]), float(values[CONF_LONGITUDE]))
    except KeyError, TypeError, ValueError:
        return None
    return found if found.on_earth else None


class PositionStore(Store[dict[str, Any]]):
    """Keeps the keys that it does not know, and never writes a file of another version or shape."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.{entry.entry_id}", private=True)
        self._values: dict[str, Any] = {}
        self._unsaved = False

    async def async_load_position(self) -> Observer | None:
        """Return the stored position, if there is one that this release can read."""
        try:
            if (values := await self.async_load()) is None:
                return None
        # Home Assistant raises the first for a newer version, and the others for an unknown shape.
        except HomeAssistantError, KeyError, TypeError:
            values = {}
        if position := read_position(values):
            self._values = values
        else:
            self.make_read_only()
            _LOGGER.warning(
                "%s has an unknown format and is left as it is, so the position is not saved",
                self.path,
            )
        return position

    @callback
    def save_later(self, position: Observer) -> None:
        """Save a position within ten minutes."""
        self._values[CONF_LATITUDE], self._values[CONF_LONGITUDE], _ = position
        # Each new request would delay the save again, for as long as the entity moves.
        if not self._unsaved:
            self._unsaved = True
            self.async_delay_save(self._take_values, _SAVE_DELAY_S)

    async def async_flush(self) -> None:
        """Save now what was to be saved later."""
        if self._unsaved:
            await self.async_save(self._take_values())

    def _take_values(self) -> dict[str, Any]:
        self._unsaved = False
        return dict(self._values)

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> dict[str, Any]:
        # Home Assistant would write the result back under our version. A minor one only adds keys.
        self.make_read_only()
        return old_data if old_major_version == self.version else {}
