"""Whether the Moon is up, clear of the skyline, or waxing."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .astro.moment import Moment
from .coordinator import MoonConfigEntry
from .entity import MoonEntity, async_optional_entities

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class MoonBinarySensorDescription(BinarySensorEntityDescription):
    """A binary sensor that reads the Moon of the last update."""

    is_on_fn: Callable[[Moment], bool]


BINARY_SENSORS = (
    MoonBinarySensorDescription(key="above_horizon", is_on_fn=lambda now: now.above_horizon),
    MoonBinarySensorDescription(
        key="waxing", is_on_fn=lambda now: now.waxing, entity_registry_enabled_default=False
    ),
)
SKYLINE_SENSORS = (
    MoonBinarySensorDescription(key="above_skyline", is_on_fn=lambda now: now.above_skyline),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's binary sensors."""
    coordinator = entry.runtime_data
    wanted = bool(coordinator.site.skyline)
    optional = async_optional_entities(
        coordinator, Platform.BINARY_SENSOR, SKYLINE_SENSORS, wanted=wanted
    )
    async_add_entities(MoonBinarySensor(coordinator, row) for row in (*BINARY_SENSORS, *optional))


class MoonBinarySensor(MoonEntity, BinarySensorEntity):
    """One row of the tables above."""

    entity_description: MoonBinarySensorDescription

    @property
    @override
    def is_on(self) -> bool:
        return self.entity_description.is_on_fn(self.coordinator.data.now)

    @override
    def _state_inputs(self) -> tuple[object, ...]:
        return (self.is_on,)
