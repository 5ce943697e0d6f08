"""The Moon's disc over the Sun."""

from collections.abc import Iterable

from PIL import Image

from .. import sun
from ..views import RADIUS
from .canvas import disc, gradient

_STREAMER_COLOUR = (236, 241, 255)
_STREAMER_OPACITIES = tuple((at, (round(0.4 * rgba[3]),)) for at, rgba in sun.CORONA_COLOURS)


def _paint(
    channels: list[Image.Image], colour: Iterable[Image.Image | int], mask: Image.Image
) -> None:
    for channel, part in zip(channels, colour, strict=True):
        channel.paste(part, (0, 0), mask)


def _paint_glow(channels: list[Image.Image], glow: Iterable[Image.Image], opacity: float) -> None:
    *colour, alpha = glow
    _paint(channels, colour, alpha.point(lambda level: round(opacity * level)))


def eclipsed_sun(view: sun.SunView, size_px: int) -> Image.Image:
    """Return the sky, the Sun and the Moon."""
    channels = [Image.new("L", (size_px, size_px), level) for level in view.sky_colour]
    if view.discs.kind == "total":
        _paint_glow(channels, gradient(size_px, sun.CORONA_COLOURS, (RADIUS, RADIUS)), 1)
        for length, width, turn_deg in sun.STREAMERS:
            (mask,) = gradient(size_px, _STREAMER_OPACITIES, (length, width), turn_deg=turn_deg)
            _paint(channels, _STREAMER_COLOUR, mask)
    else:
        glare = gradient(size_px, sun.GLARE_COLOURS, (sun.GLARE_RADIUS, sun.GLARE_RADIUS))
        _paint_glow(channels, glare, view.glare_opacity)
        face = gradient(size_px, sun.SUN_COLOURS, (sun.SUN_RADIUS, sun.SUN_RADIUS))
        _paint(channels, face, disc(size_px, sun.SUN_RADIUS))
    centre, radius = view.moon_disc
    _paint(channels, sun.MOON_COLOUR, disc(size_px, radius, centre))
    return Image.merge("RGB", channels)
