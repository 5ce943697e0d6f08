"""Which places a trigger or a condition is about."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_CONFIG_ENTRY_ID, ATTR_DEVICE_ID, ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..const import DOMAIN
from ..errors import invalid
from ..places.entries import entry_id_or_oldest


class PlaceSelection:
    """The places in a `target` and the one in `config_entry_id`, or else the oldest."""

    def __init__(
        self, hass: HomeAssistant, target: Mapping[str, Any] | None, options: Mapping[str, Any]
    ) -> None:
        self._hass, self._target = hass, dict(target or {})
        self._entry_id: str | None = options.get(ATTR_CONFIG_ENTRY_ID)

    @property
    def needs_polling(self) -> bool:
        """Whether places can join or leave while no entry changes, as in an area or a label."""
        return not self._target.keys() <= {ATTR_DEVICE_ID, ATTR_ENTITY_ID}

    def entry_ids(self) -> list[str]:
        """Return the entries' ids, loaded or not. Raise a translated error if there are none."""
        if not (selection := TargetSelection(self._target)).has_any_target:
            return [entry_id_or_oldest(self._hass, self._entry_id)]
        selected = async_extract_referenced_entity_ids(
            self._hass, selection, primary_entities_only=False
        )
        found = {self._entry_id}
        entities, devices = er.async_get(self._hass), dr.async_get(self._hass)
        for entity_id in selected.referenced | selected.indirectly_referenced:
            if (entity := entities.async_get(entity_id)) and entity.platform == DOMAIN:
                found.add(entity.config_entry_id)
        # A device counts even if all its entities are hidden or disabled.
        for device in filter(None, map(devices.async_get, selected.referenced_devices)):
            found.update(name[1] for name in device.identifiers if name[0] == DOMAIN)
        if not any(found):
            names = (name for names in self._target.values() for name in names)
            raise invalid("no_place_in_target", target=", ".join(names))
        return sorted(filter(None, found))
