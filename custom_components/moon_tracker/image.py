"""The picture of the Moon: as an entity, and at an address that needs no login."""

from typing import override

from aiohttp import hdrs, web
from homeassistant.components.image import ImageEntity, ImageEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.util import dt as dt_util

from .const import DOMAIN
from .coordinator import MoonConfigEntry, MoonCoordinator
from .entity import MoonEntity
from .picture import View, svg

PARALLEL_UPDATES = 0

_CONTENT_TYPE = "image/svg+xml"
_URL = f"/api/{DOMAIN}/picture/{{key}}.svg"
# A week and not a year, since a new release may draw the same view better.
_CACHE_CONTROL = "private, max-age=604800, immutable"


def picture_url(view: View) -> str:
    """Return an address that always shows this view, and works in a plain `<img>`."""
    return _URL.format(key=view.key)


@callback
def async_register_picture_view(hass: HomeAssistant) -> None:
    """Start to answer at the addresses from `picture_url`."""
    hass.http.register_view(PictureView)


class PictureView(HomeAssistantView):
    """Draws the view that the address spells out.

    It reads no entry and keeps nothing, so a caller learns only what it already knew.
    """

    url = _URL
    name = f"api:{DOMAIN}:picture"
    requires_auth = False

    async def get(self, request: web.Request, key: str) -> web.Response:
        """Return the picture."""
        try:
            view = View.from_key(key)
        except ValueError:
            raise web.HTTPNotFound from None
        return web.Response(
            text=await request.app[KEY_HASS].async_add_executor_job(svg, view),
            content_type=_CONTENT_TYPE,
            headers={hdrs.CACHE_CONTROL: _CACHE_CONTROL},
        )


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the place's picture."""
    async_add_entities([MoonImage(hass, entry.runtime_data)])


class MoonImage(MoonEntity, ImageEntity):
    """The Moon as it looks from the place. Its state is when that last changed."""

    _attr_content_type = _CONTENT_TYPE
    _attr_name = None
    _view: View | None = None

    def __init__(self, hass: HomeAssistant, coordinator: MoonCoordinator) -> None:
        MoonEntity.__init__(self, coordinator, ImageEntityDescription(key="moon"))
        ImageEntity.__init__(self, hass)
        self._follow_view()

    def _follow_view(self) -> None:
        if self.available and self._view != self.coordinator.data.view:
            self._view = self.coordinator.data.view
            self._attr_image_last_updated = dt_util.utcnow()
            super().async_update_token()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._follow_view()
        super()._handle_coordinator_update()

    @callback
    @override
    def async_update_token(self) -> None:
        """Replace the token along with the picture, which is at least every two hours.

        Home Assistant asks every five minutes, which would add 288 state changes a day.
        """
        if not self.access_tokens:
            super().async_update_token()

    @override
    def image(self) -> bytes | None:
        """Draw the picture. Home Assistant calls this in the executor."""
        return svg(self._view).encode() if self._view else None
