"""HTTP routes that serve the picture without a login.

The URL contains the whole view and no config entry is read, so a response reveals no place.
"""

from collections.abc import Mapping
from typing import Final

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from ..const import DOMAIN
from ..errors import async_error_text, invalid
from .render_cache import BACKGROUNDS, SIZES_PX, RenderRequest, get_render_cache, svg_request
from .sun import KEY_PREFIX, SunView
from .vector import wrap_in_svg
from .views import View

SVG_TYPE: Final = "image/svg+xml"
PNG_TYPE: Final = "image/png"

_URL = f"/api/{DOMAIN}/picture/{{key}}"
# Browsers cache a picture for only a week, because a new release may draw the same view better.
_CACHE_HEADERS = {hdrs.CACHE_CONTROL: "private, max-age=604800, immutable"}
_TRUE_VALUES = ("1", "true", "yes", "on")
_FALSE_VALUES = ("0", "false", "no", "off")
_QUERY_CHOICES = {
    "size": tuple(map(str, SIZES_PX)),
    "background": BACKGROUNDS,
    "dither": _TRUE_VALUES + _FALSE_VALUES,
}


def picture_url(view: View | SunView) -> str:
    """Return the URL of a view as SVG. It never expires, and works in a plain `<img>`."""
    return f"{_URL.format(key=view.key)}.svg"


def bitmap_url(view: View | SunView) -> str:
    """Return the URL of a view as PNG. A query string can set the size and the style."""
    return f"{_URL.format(key=view.key)}.png"


@callback
def async_register_picture_views(hass: HomeAssistant) -> None:
    """Register the routes for the URLs from `picture_url` and `bitmap_url`."""
    hass.http.register_view(SvgView)
    hass.http.register_view(PngView)


def _parse_key(key: str) -> View | SunView:
    try:
        return (SunView if key.startswith(KEY_PREFIX) else View).from_key(key)
    except ValueError:
        raise web.HTTPNotFound from None


def _parse_query(view: View | SunView, query: Mapping[str, str]) -> RenderRequest:
    given = {}
    for field, value in query.items():
        if field not in _QUERY_CHOICES:
            raise invalid("unknown_field", field=field, choices=", ".join(_QUERY_CHOICES))
        given[field] = value.strip().lower()
        if given[field] not in _QUERY_CHOICES[field]:
            choices = ", ".join(_QUERY_CHOICES[field])
            raise invalid("unknown_choice", field=field, value=value, choices=choices)
    defaults = RenderRequest(view)
    if given.get("dither") in _TRUE_VALUES:
        # Dithering is meant for e-paper, which is white.
        defaults = RenderRequest(view, background="white", dither=True)
    return defaults._replace(
        size_px=int(given.get("size", defaults.size_px)),
        background=given.get("background", defaults.background),
    )


def _svg_size_px(query: Mapping[str, str]) -> int:
    """Return the size of the bitmap in an SVG, which is at least `size` if that is offered.

    An SVG can be shown at any size, and its address has always taken any query, so none is refused.
    """
    try:
        wanted_px = float(query.get("size", ""))
    except ValueError:
        return SIZES_PX[-1]
    return next((size_px for size_px in SIZES_PX if size_px >= wanted_px), SIZES_PX[-1])


async def _async_render(hass: HomeAssistant, request: RenderRequest) -> bytes:
    """Return a picture. Rendering is slow and anyone may ask, so a full queue refuses."""
    cache = get_render_cache(hass)
    if not cache.can_accept(request):
        raise web.HTTPTooManyRequests(headers={hdrs.RETRY_AFTER: "5"})
    return await cache.async_picture(request)


class SvgView(HomeAssistantView):
    """Serves SVG."""

    url = f"{_URL}.svg"
    name = f"api:{DOMAIN}:picture"
    requires_auth = False

    async def get(self, request: web.Request, key: str) -> web.Response:
        """Return the picture."""
        view, size_px = _parse_key(key), _svg_size_px(request.query)
        jpeg = await _async_render(request.app[KEY_HASS], svg_request(view, size_px))
        svg = wrap_in_svg(view, jpeg)
        return web.Response(text=svg, content_type=SVG_TYPE, headers=_CACHE_HEADERS)


class PngView(HomeAssistantView):
    """Serves PNG."""

    url = f"{_URL}.png"
    name = f"api:{DOMAIN}:bitmap"
    requires_auth = False

    async def get(self, request: web.Request, key: str) -> web.Response:
        """Return the picture."""
        hass = request.app[KEY_HASS]
        try:
            render_request = _parse_query(_parse_key(key), request.query)
        except ServiceValidationError as error:
            text = await async_error_text(hass, error, hass.config.language)
            raise web.HTTPBadRequest(text=text) from None
        png = await _async_render(hass, render_request)
        return web.Response(body=png, content_type=PNG_TYPE, headers=_CACHE_HEADERS)
