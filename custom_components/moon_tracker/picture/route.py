"""The picture at addresses that need no login.

An address spells out its view and no entry is read, so a caller learns only what it already knew.
"""

from collections.abc import Mapping
from typing import Final

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from ..const import DOMAIN
from ..errors import async_error_text, invalid
from . import svg
from .easel import BACKGROUNDS, SIZES_PX, Order, easel
from .sun import KEY_PREFIX, SunView
from .views import View

SVG_TYPE: Final = "image/svg+xml"
PNG_TYPE: Final = "image/png"

_URL = f"/api/{DOMAIN}/picture/{{key}}"
# A week and not a year, since a new release may draw the same view better.
_HEADERS = {hdrs.CACHE_CONTROL: "private, max-age=604800, immutable"}
_YES, _NO = ("1", "true", "yes", "on"), ("0", "false", "no", "off")
_CHOICES = {"size": tuple(map(str, SIZES_PX)), "background": BACKGROUNDS, "dither": _YES + _NO}


def picture_url(view: View | SunView) -> str:
    """Return an address that always shows this view, and works in a plain `<img>`."""
    return f"{_URL.format(key=view.key)}.svg"


def bitmap_url(view: View | SunView) -> str:
    """Return the address of the same as PNG, to which a query can be added."""
    return f"{_URL.format(key=view.key)}.png"


@callback
def async_register_picture_views(hass: HomeAssistant) -> None:
    """Start to answer at the addresses from `picture_url` and `bitmap_url`."""
    hass.http.register_view(PictureView)
    hass.http.register_view(BitmapView)


def _view(key: str) -> View | SunView:
    try:
        return (SunView if key.startswith(KEY_PREFIX) else View).from_key(key)
    except ValueError:
        raise web.HTTPNotFound from None


def _order(view: View | SunView, query: Mapping[str, str]) -> Order:
    given = {}
    for field, value in query.items():
        if field not in _CHOICES:
            raise invalid("unknown_field", field=field, choices=", ".join(_CHOICES))
        given[field] = value.strip().lower()
        if given[field] not in _CHOICES[field]:
            choices = ", ".join(_CHOICES[field])
            raise invalid("unknown_choice", field=field, value=value, choices=choices)
    # E-paper is white.
    usual = (
        Order(view, background="white", dither=True) if given.get("dither") in _YES else Order(view)
    )
    return usual._replace(
        size_px=int(given.get("size", usual.size_px)),
        background=given.get("background", usual.background),
    )


class PictureView(HomeAssistantView):
    """Serves SVG."""

    url = f"{_URL}.svg"
    name = f"api:{DOMAIN}:picture"
    requires_auth = False

    async def get(self, request: web.Request, key: str) -> web.Response:
        """Return the picture."""
        text = await request.app[KEY_HASS].async_add_executor_job(svg, _view(key))
        return web.Response(text=text, content_type=SVG_TYPE, headers=_HEADERS)


class BitmapView(HomeAssistantView):
    """Serves PNG. Painting takes time, so what is not on offer is refused before it."""

    url = f"{_URL}.png"
    name = f"api:{DOMAIN}:bitmap"
    requires_auth = False

    async def get(self, request: web.Request, key: str) -> web.Response:
        """Return the picture."""
        hass = request.app[KEY_HASS]
        try:
            order = _order(_view(key), request.query)
        except ServiceValidationError as error:
            text = await async_error_text(hass, error, hass.config.language)
            raise web.HTTPBadRequest(text=text) from None
        if not easel(hass).has_room_for(order):
            raise web.HTTPTooManyRequests(headers={hdrs.RETRY_AFTER: "5"})
        png = await easel(hass).async_png(order)
        return web.Response(body=png, content_type=PNG_TYPE, headers=_HEADERS)
