"""Image entities that show the Moon."""

from typing import override

from homeassistant.components.image import ImageEntity, ImageEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .coordinator import MoonConfigEntry, MoonCoordinator
from .entity import MoonEntity, MoonMainEntity
from .picture import SunView, View
from .picture.render_cache import RenderRequest, get_render_cache, svg_request
from .picture.route import PNG_TYPE, SVG_TYPE, bitmap_url
from .picture.vector import wrap_in_svg

PARALLEL_UPDATES = 0

_SVG_DESCRIPTION = ImageEntityDescription(key="moon")
_PNG_DESCRIPTION = ImageEntityDescription(key="bitmap", entity_registry_enabled_default=False)


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the place's image entities."""
    coordinator = entry.runtime_data
    async_add_entities(
        [SvgImage(coordinator, _SVG_DESCRIPTION), PngImage(coordinator, _PNG_DESCRIPTION)]
    )


class MoonImage(MoonEntity, ImageEntity):
    """The Moon as it looks from the place. The state is the time of the last change."""

    _view: View | SunView | None = None

    def __init__(self, coordinator: MoonCoordinator, description: ImageEntityDescription) -> None:
        MoonEntity.__init__(self, coordinator, description)
        ImageEntity.__init__(self, coordinator.hass)
        self._update_view()

    def _update_view(self) -> None:
        if self.available and self._view != self.coordinator.data.view:
            self._view = self.coordinator.data.view
            self._attr_image_last_updated = dt_util.utcnow()

    @override
    def _state_inputs(self) -> tuple[object, ...]:
        return (self._view,)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._update_view()
        super()._handle_coordinator_update()


class SvgImage(MoonImage, MoonMainEntity):
    """The picture as SVG."""

    _attr_content_type = SVG_TYPE

    @override
    async def async_image(self) -> bytes | None:
        if (view := self._view) is None:
            return None
        jpeg = await get_render_cache(self.hass).async_picture(svg_request(view))
        return wrap_in_svg(view, jpeg).encode()


class PngImage(MoonImage):
    """The picture as PNG, for clients that cannot show SVG."""

    _attr_content_type = PNG_TYPE
    _unrecorded_attributes = frozenset({"bitmap_url"})

    @property
    @override
    def extra_state_attributes(self) -> dict[str, str]:
        return {"bitmap_url": bitmap_url(self._view)} if self._view else {}

    @override
    async def async_image(self) -> bytes | None:
        if self._view is None:
            return None
        return await get_render_cache(self.hass).async_picture(RenderRequest(self._view))
