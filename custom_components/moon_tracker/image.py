"""The picture of the Moon, as an entity."""

from typing import override

from homeassistant.components.image import ImageEntity, ImageEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .coordinator import MoonConfigEntry, MoonCoordinator
from .entity import MoonMainEntity
from .picture import SunView, View, svg
from .picture.route import CONTENT_TYPE

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the place's picture."""
    async_add_entities([MoonImage(hass, entry.runtime_data)])


class MoonImage(MoonMainEntity, ImageEntity):
    """The Moon as it looks from the place. Its state is when that last changed."""

    _attr_content_type = CONTENT_TYPE
    _view: View | SunView | None = None

    def __init__(self, hass: HomeAssistant, coordinator: MoonCoordinator) -> None:
        MoonMainEntity.__init__(self, coordinator, ImageEntityDescription(key="moon"))
        ImageEntity.__init__(self, hass)
        self._follow_view()

    def _follow_view(self) -> None:
        if self.available and self._view != self.coordinator.data.view:
            self._view = self.coordinator.data.view
            self._attr_image_last_updated = dt_util.utcnow()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._follow_view()
        super()._handle_coordinator_update()

    @override
    def image(self) -> bytes | None:
        """Draw the picture. Home Assistant calls this in the executor."""
        return svg(self._view).encode() if self._view else None
