"""The sensor platform. The sensors themselves are the rows of the tables in `entities`."""

import asyncio
from datetime import datetime
from functools import partial
from itertools import batched
from typing import Any, override

from homeassistant.components.sensor import SensorEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .astro.phases import PHASES
from .coordinator import MoonConfigEntry, MoonCoordinator
from .entities.classic_sensors import CLASSIC_SENSORS
from .entities.search_sensor import SearchSensor
from .entities.sensor_descriptions import (
    MoonSensorDescription,
    SearchSensorDescription,
    SnapshotSensorDescription,
)
from .entities.sensor_table import SENSORS, SKYLINE_SENSORS
from .entities.takeover import async_inherit_deleted_sensor
from .entities.tradition_sensors import DATE_SENSORS, TRADITION_SENSORS
from .entity import MoonEntity, async_optional_entities
from .picture import typical_view
from .picture.route import picture_url

PARALLEL_UPDATES = 0

# Home Assistant adds entities without a pause, so yield to the event loop between batches.
_BATCH_SIZE = 12


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's sensors, and remove those of options that were turned off."""
    coordinator = entry.runtime_data
    options = coordinator.options
    optional = partial(async_optional_entities, coordinator, Platform.SENSOR)
    descriptions = [*SENSORS, *optional(SKYLINE_SENSORS, wanted=bool(coordinator.site.skyline))]
    for table, chosen in (
        (DATE_SENSORS, options.calendars),
        (TRADITION_SENSORS, options.traditions),
        (CLASSIC_SENSORS, options.classic_methods),
    ):
        for choice, rows in table.items():
            descriptions += optional(rows, wanted=choice in chosen)
    async_inherit_deleted_sensor(hass, entry)
    for batch in batched(descriptions, _BATCH_SIZE, strict=False):
        await asyncio.sleep(0)
        async_add_entities(_entity(coordinator, description) for description in batch)


def _entity(coordinator: MoonCoordinator, description: MoonSensorDescription) -> SensorEntity:
    if isinstance(description, SearchSensorDescription):
        return SearchSensor(coordinator, description)
    classes = {"phase": PicturedPhaseSensor, "phase_schmitt": PhaseSensor}
    return classes.get(description.key, SnapshotSensor)(coordinator, description)


class SnapshotSensor(MoonEntity, SensorEntity):
    """A sensor that reads the coordinator's snapshot."""

    entity_description: SnapshotSensorDescription

    @property
    @override
    def native_value(self) -> float | str | datetime | None:
        value = self.entity_description.value_fn(self.coordinator.data)
        return None if value is None else self.entity_description.state_fn(value)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        attributes_fn = self.entity_description.attributes_fn
        return attributes_fn(self.coordinator.data) if attributes_fn else None

    @override
    def _state_inputs(self) -> tuple[object, ...]:
        data = self.coordinator.data
        if interval_s := self.entity_description.write_interval_s:
            return data.now.utc_s // interval_s, data.timed_results
        return self.native_value, data.timed_results


class PhaseSensor(SnapshotSensor):
    """A phase, with an icon that is lit on the side that the observer sees."""

    @property
    @override
    def icon(self) -> str | None:
        if not self.available:
            return None
        index = PHASES.index(str(self.native_value))
        # From the south, a waxing Moon looks as a waning one does from the north.
        shape = PHASES[-index if self.coordinator.data.site.observer.southern else index]
        return f"mdi:moon-{shape.removesuffix('_moon').replace('_', '-')}"


class PicturedPhaseSensor(PhaseSensor):
    """The main phase sensor, with one picture for each phase.

    A live picture would fire every state trigger that has no `to`.
    """

    _unrecorded_attributes = frozenset({"entity_picture"})

    @property
    @override
    def entity_picture(self) -> str | None:
        if not self.available:
            return None
        data = self.coordinator.data
        return picture_url(typical_view(data.now.phase, data.site.observer))
