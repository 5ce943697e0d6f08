"""Sensors whose event can be months or years off.

Each searches for itself, off the event loop. So set-up waits for none, and one that is disabled
costs nothing.
"""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any, NamedTuple, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorEntityDescription
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers.event import async_track_point_in_utc_time
from homeassistant.util import dt as dt_util

from ..astro.local_eclipses import next_visible_eclipse
from ..astro.nights import next_dark_night
from ..astro.site import Site
from ..astro.timescale import DAY_S
from ..clock import is_supported, now_s
from ..coordinator import MoonCoordinator
from ..entity import MoonEntity
from ..queries.responses import iso
from .sensor_table import event_attributes


class Finding(NamedTuple):
    """A sensor's state and attributes, and until when they hold."""

    utc_s: int | None
    attributes: dict[str, Any]
    until_s: float


class FarRow(NamedTuple):
    """A sensor, and the search behind it."""

    key: str
    search: Callable[[Site, float], Finding | None]
    enabled: bool = False


def _visible_eclipse(kind: str, site: Site, utc_s: float) -> Finding | None:
    if not (found := next_visible_eclipse(site, kind, utc_s)):
        return None
    return Finding(found.best_s, event_attributes(found.event, site), found.best_s)


def _dark_night(site: Site, utc_s: float) -> Finding | None:
    if not (night := next_dark_night(site, utc_s)):
        return None
    start_s, end_s = night.dark[0][0], night.dark[-1][1]
    facts = {"date": night.date.isoformat(), "end": iso(end_s, site), "duration": night.duration_s}
    return Finding(start_s, facts, end_s)


FAR_SENSORS = (
    FarRow("next_solar_eclipse", partial(_visible_eclipse, "solar_eclipse"), enabled=True),
    FarRow("next_visible_lunar_eclipse", partial(_visible_eclipse, "lunar_eclipse")),
    FarRow("next_dark_night", _dark_night),
)


class FarSensor(MoonEntity, SensorEntity):
    """Unavailable until its first search is done."""

    _finding = Finding(None, {}, 0)
    _site: Site | None = None
    _since_s = 0.0
    _searching = _removed = False
    _cancel_timer: CALLBACK_TYPE | None = None

    def __init__(self, coordinator: MoonCoordinator, row: FarRow) -> None:
        description = SensorEntityDescription(
            key=row.key,
            device_class=SensorDeviceClass.TIMESTAMP,
            entity_registry_enabled_default=row.enabled,
        )
        super().__init__(coordinator, description)
        self._search = row.search

    @property
    @override
    def available(self) -> bool:
        return super().available and self._site is not None

    @property
    @override
    def native_value(self) -> datetime | None:
        utc_s = self._finding.utc_s
        return None if utc_s is None else dt_util.utc_from_timestamp(utc_s)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        return self._finding.attributes

    @override
    def _basis(self) -> tuple[object, ...]:
        return (self._finding,)

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        # A change of its id removes the entity and adds it again.
        self._removed, self._finding = False, self._finding._replace(until_s=0)
        self._search_if_stale()

    @override
    async def async_will_remove_from_hass(self) -> None:
        self._removed = True
        self._stop_timer()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if not self._search_if_stale():
            super()._handle_coordinator_update()

    def _stop_timer(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None

    @callback
    def _expire(self, _time: datetime) -> None:
        self._search_if_stale()

    @callback
    def _search_if_stale(self) -> bool:
        """Return whether a search is under way, which will write the state."""
        site, utc_s = self.coordinator.site, now_s()
        holds = site == self._site and self._since_s <= utc_s < self._finding.until_s
        if not (holds or self._searching) and is_supported(utc_s):
            self._searching = True
            search = self._async_search(site, utc_s)
            self.coordinator.config_entry.async_create_task(self.hass, search)
        return self._searching

    async def _async_search(self, site: Site, utc_s: float) -> None:
        try:
            found = await self.hass.async_add_executor_job(self._search, site, utc_s)
        finally:
            self._searching = False
        if self._removed:
            return
        self._site, self._since_s = site, utc_s
        self._finding = found or Finding(None, {}, utc_s + DAY_S)
        self._stop_timer()
        until = dt_util.utc_from_timestamp(self._finding.until_s)
        self._cancel_timer = async_track_point_in_utc_time(self.hass, self._expire, until)
        # The place may have moved meanwhile.
        self._handle_coordinator_update()
