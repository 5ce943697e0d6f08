"""The picture at an address that needs no login."""

from typing import Final

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from ..const import DOMAIN
from .sun import KEY_PREFIX, SunView
from .vector import svg
from .views import View

CONTENT_TYPE: Final = "image/svg+xml"

_URL = f"/api/{DOMAIN}/picture/{{key}}.svg"
# A week and not a year, since a new release may draw the same view better.
_CACHE_CONTROL = "private, max-age=604800, immutable"


def picture_url(view: View | SunView) -> str:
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
            view = (SunView if key.startswith(KEY_PREFIX) else View).from_key(key)
        except ValueError:
            raise web.HTTPNotFound from None
        return web.Response(
            text=await request.app[KEY_HASS].async_add_executor_job(svg, view),
            content_type=CONTENT_TYPE,
            headers={hdrs.CACHE_CONTROL: _CACHE_CONTROL},
        )
