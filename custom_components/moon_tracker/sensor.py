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
from .coordinator import MoonConfigEntry
from .entities.far_sensors import FAR_SENSORS, FarSensor
from .entities.sensor_table import CLASSIC_SENSORS, SENSORS, SKYLINE_SENSORS, MoonSensorDescription
from .entities.takeover import async_inherit_deleted_sensor
from .entities.tradition_sensors import DATE_SENSORS, TRADITION_SENSORS
from .entity import MoonEntity, async_keep_wanted
from .picture import typical_view
from .picture.route import picture_url

PARALLEL_UPDATES = 0

# Home Assistant adds entities without a pause, so the rest of the home gets a turn between these.
_BATCH_SIZE = 12


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's sensors, and remove those of options that were turned off."""
    coordinator = entry.runtime_data
    optional = partial(async_keep_wanted, coordinator, Platform.SENSOR)
    rows = [*SENSORS, *optional(SKYLINE_SENSORS, wanted=bool(coordinator.site.skyline))]
    options = coordinator.options
    for table, chosen in (
        (DATE_SENSORS, options.calendars),
        (TRADITION_SENSORS, options.traditions),
        (CLASSIC_SENSORS, options.classic_methods),
    ):
        for choice, its_rows in table.items():
            rows += optional(its_rows, wanted=choice in chosen)
    async_inherit_deleted_sensor(hass, entry)
    classes = {"phase": PicturedPhaseSensor, "phase_schmitt": PhaseSensor}
    for batch in batched(rows, _BATCH_SIZE, strict=False):
        await asyncio.sleep(0)
        async_add_entities(classes.get(row.key, MoonSensor)(coordinator, row) for row in batch)
    async_add_entities(FarSensor(coordinator, row) for row in FAR_SENSORS)


class MoonSensor(MoonEntity, SensorEntity):
    """One row of the table."""

    entity_description: MoonSensorDescription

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
    def _basis(self) -> tuple[object, ...]:
        data, pause_s = self.coordinator.data, self.entity_description.pause_s
        return data.now.utc_s // pause_s if pause_s else self.native_value, data.searched


class PhaseSensor(MoonSensor):
    """A phase, with an icon that is lit on the side that the observer sees."""

    @property
    @override
    def icon(self) -> str | None:
        if not self.available:
            return None
        index = PHASES.index(str(self.native_value))
        # From the south, each phase looks like its opposite number does from the north.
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
