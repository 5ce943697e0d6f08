"""A sensor that runs its own search, for an event that can be months or years away.

Set-up does not wait for the search, and a sensor that is disabled never runs it.
"""

from datetime import datetime
from typing import override

from homeassistant.components.sensor import SensorEntity
from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..astro.site import Site
from ..cached_search import CachedSearch
from ..clock import Alarm, is_supported, now_s
from ..coordinator import MoonCoordinator
from ..entity import MoonEntity
from ..event_descriptions import Attributes
from .sensor_descriptions import SearchSensorDescription


class SearchSensor(MoonEntity, SensorEntity):
    """Unavailable until its first search is done."""

    _searching = _removed = False

    def __init__(self, coordinator: MoonCoordinator, description: SearchSensorDescription) -> None:
        super().__init__(coordinator, description)
        name = f"{description.key} of {coordinator.config_entry.title}"
        self._search = CachedSearch(coordinator.hass, name, description.search_fn)
        self._alarm = Alarm(coordinator.hass, self._search_if_expired)

    @property
    @override
    def available(self) -> bool:
        return super().available and self._search.result is not None

    @property
    @override
    def native_value(self) -> datetime | None:
        result = self._search.result
        if result is None or result.state_s is None:
            return None
        return dt_util.utc_from_timestamp(result.state_s)

    @property
    @override
    def extra_state_attributes(self) -> Attributes:
        return self._search.result.attributes if self._search.result else {}

    @override
    def _state_inputs(self) -> tuple[object, ...]:
        return self.native_value, self.extra_state_attributes

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        # A change of its id removes the entity and adds it again.
        self._removed = False
        self._search_if_expired()

    @override
    async def async_will_remove_from_hass(self) -> None:
        self._removed = True
        self._alarm.cancel()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._search_if_expired()
        # A search that is under way writes the state when it is done.
        if not self._searching:
            super()._handle_coordinator_update()

    @callback
    def _search_if_expired(self) -> None:
        site, utc_s = self.coordinator.site, now_s()
        if result := self._search.valid_result(site, utc_s):
            self._alarm.set(result.until_s)
            return
        self._alarm.cancel()
        if is_supported(utc_s) and not self._searching:
            self._searching = True
            search = self._async_search(site, utc_s)
            self.coordinator.config_entry.async_create_task(self.hass, search)

    async def _async_search(self, site: Site, utc_s: float) -> None:
        try:
            await self._search.async_result(site, utc_s)
        finally:
            self._searching = False
        if not self._removed:
            # This also searches again if the place has moved meanwhile.
            self._handle_coordinator_update()
