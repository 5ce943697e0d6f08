"""The picture of the Moon, as entities."""

from typing import override

from homeassistant.components.image import ImageEntity, ImageEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .coordinator import MoonConfigEntry, MoonCoordinator
from .entity import MoonEntity, MoonMainEntity
from .picture import SunView, View, svg
from .picture.easel import Order, easel
from .picture.route import PNG_TYPE, SVG_TYPE, bitmap_url

PARALLEL_UPDATES = 0

_VECTOR = ImageEntityDescription(key="moon")
_BITMAP = ImageEntityDescription(key="bitmap", entity_registry_enabled_default=False)


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the place's pictures."""
    coordinator = entry.runtime_data
    async_add_entities([VectorImage(coordinator, _VECTOR), BitmapImage(coordinator, _BITMAP)])


class MoonImage(MoonEntity, ImageEntity):
    """The Moon as it looks from the place. Its state is when that last changed."""

    _view: View | SunView | None = None

    def __init__(self, coordinator: MoonCoordinator, description: ImageEntityDescription) -> None:
        MoonEntity.__init__(self, coordinator, description)
        ImageEntity.__init__(self, coordinator.hass)
        self._follow_view()

    def _follow_view(self) -> None:
        if self.available and self._view != self.coordinator.data.view:
            self._view = self.coordinator.data.view
            self._attr_image_last_updated = dt_util.utcnow()

    @override
    def _state_inputs(self) -> tuple[object, ...]:
        return (self._view,)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._follow_view()
        super()._handle_coordinator_update()


class VectorImage(MoonImage, MoonMainEntity):
    """As SVG."""

    _attr_content_type = SVG_TYPE

    @override
    def image(self) -> bytes | None:
        """Draw the picture. Home Assistant calls this in the executor."""
        return svg(self._view).encode() if self._view else None


class BitmapImage(MoonImage):
    """As PNG, for what cannot show SVG."""

    _attr_content_type = PNG_TYPE
    _unrecorded_attributes = frozenset({"bitmap_url"})

    @property
    @override
    def extra_state_attributes(self) -> dict[str, str]:
        return {"bitmap_url": bitmap_url(self._view)} if self._view else {}

    @override
    async def async_image(self) -> bytes | None:
        return await easel(self.hass).async_png(Order(self._view)) if self._view else None
