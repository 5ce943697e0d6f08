"""What all entities of a place share."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import MoonCoordinator


def unique_id(entry: ConfigEntry, key: str) -> str:
    """Return an id that survives a move of the place."""
    return f"{entry.entry_id}_{key}"


class MoonEntity(CoordinatorEntity[MoonCoordinator]):
    """An entity on the place's device. `coordinator.data` is None until it is first available."""

    _attr_has_entity_name = True
    _written_inputs: tuple[object, ...] | None = None

    def __init__(self, coordinator: MoonCoordinator, description: EntityDescription) -> None:
        super().__init__(coordinator)
        entry = coordinator.config_entry
        self.entity_description = description
        self._attr_unique_id = unique_id(entry, description.key)
        self._attr_translation_key = description.translation_key or description.key
        self.device_entry = coordinator.device

    @property
    @override
    def suggested_object_id(self) -> str | None:
        """Return the name that the id is built from. A renamed entity keeps its first one."""
        platform = self.platform_data
        key = f"component.{DOMAIN}.entity.{platform.domain}.{self.translation_key}_id.name"
        return platform.object_id_platform_translations.get(key) or super().suggested_object_id

    @abstractmethod
    def _state_inputs(self) -> tuple[object, ...]:
        """Return what the state and attributes depend on. They are written only if it changes."""

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        # Most updates change few entities, and a write costs more than the whole calculation.
        inputs = self._state_inputs() if self.available else ()
        if inputs != self._written_inputs:
            self._written_inputs = inputs
            self.async_write_ha_state()


class MoonMainEntity(MoonEntity):
    """A place's first entity in its domain. It has a name, but its id is the device's alone."""

    @property
    @override
    def suggested_object_id(self) -> None:
        return None


@callback
def async_optional_entities[T: EntityDescription](
    coordinator: MoonCoordinator, platform: Platform, rows: Sequence[T], *, wanted: bool
) -> Sequence[T]:
    """Return an option's rows if it is on. Otherwise remove its entities."""
    if wanted:
        return rows
    registry = er.async_get(coordinator.hass)
    for row in rows:
        key = unique_id(coordinator.config_entry, row.key)
        if entity_id := registry.async_get_entity_id(platform, DOMAIN, key):
            registry.async_remove(entity_id)
    return ()
