"""Whether the Moon is up, and whether it is waxing."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .astro.moment import Moment
from .coordinator import MoonConfigEntry
from .entity import MoonEntity

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class MoonBinarySensorDescription(BinarySensorEntityDescription):
    """A fact about the present moment."""

    value_fn: Callable[[Moment], bool]


BINARY_SENSORS = (
    MoonBinarySensorDescription(key="above_horizon", value_fn=lambda now: now.above_horizon),
    MoonBinarySensorDescription(
        key="waxing", entity_registry_enabled_default=False, value_fn=lambda now: now.waxing
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's binary sensors."""
    async_add_entities(MoonBinarySensor(entry.runtime_data, row) for row in BINARY_SENSORS)


class MoonBinarySensor(MoonEntity, BinarySensorEntity):
    """One row of BINARY_SENSORS."""

    entity_description: MoonBinarySensorDescription

    @property
    @override
    def is_on(self) -> bool:
        return self.entity_description.value_fn(self.coordinator.data.now)
