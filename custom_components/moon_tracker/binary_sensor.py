"""Whether the Moon is up, clear of the skyline, or waxing."""

from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MoonConfigEntry
from .entity import MoonEntity, async_keep_wanted

PARALLEL_UPDATES = 0


# Each key is a field of `Moment`.
BINARY_SENSORS = (
    BinarySensorEntityDescription(key="above_horizon"),
    BinarySensorEntityDescription(key="waxing", entity_registry_enabled_default=False),
)
SKYLINE_SENSORS = (BinarySensorEntityDescription(key="above_skyline"),)


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's binary sensors."""
    coordinator = entry.runtime_data
    wanted = bool(coordinator.site.skyline)
    optional = async_keep_wanted(
        coordinator, Platform.BINARY_SENSOR, SKYLINE_SENSORS, wanted=wanted
    )
    async_add_entities(MoonBinarySensor(coordinator, row) for row in (*BINARY_SENSORS, *optional))


class MoonBinarySensor(MoonEntity, BinarySensorEntity):
    """One row of the tables above."""

    @property
    @override
    def is_on(self) -> bool:
        return bool(getattr(self.coordinator.data.now, self.entity_description.key))

    @override
    def _basis(self) -> tuple[object, ...]:
        return (self.is_on,)
