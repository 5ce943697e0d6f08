"""The Moon's disc over the Sun."""

from PIL import Image

from .. import sun
from ..views import RADIUS
from .canvas import disc, gradient

_STREAMER_OPACITY = 0.4


def _paint(image: Image.Image, layer: Image.Image, opacity: float = 1) -> None:
    image.paste(layer, mask=layer.getchannel("A").point(lambda alpha: round(opacity * alpha)))


def eclipsed_sun(view: sun.SunView, size_px: int) -> Image.Image:
    """Return the sky, the Sun and the Moon."""
    image = Image.new("RGB", (size_px, size_px), view.sky_colour)
    if view.discs.kind == "total":
        _paint(image, gradient(size_px, sun.CORONA_COLOURS, (RADIUS, RADIUS)))
        for length, width, turn_deg in sun.STREAMERS:
            streamer = gradient(size_px, sun.CORONA_COLOURS, (length, width), turn_deg=turn_deg)
            _paint(image, streamer, _STREAMER_OPACITY)
    else:
        glare = gradient(size_px, sun.GLARE_COLOURS, (sun.GLARE_RADIUS, sun.GLARE_RADIUS))
        _paint(image, glare, view.glare_opacity)
        face = gradient(size_px, sun.SUN_COLOURS, (sun.SUN_RADIUS, sun.SUN_RADIUS))
        image.paste(face, mask=disc(size_px, sun.SUN_RADIUS))
    centre, radius = view.moon_disc
    image.paste(sun.MOON_COLOUR, mask=disc(size_px, radius, centre))
    return image
