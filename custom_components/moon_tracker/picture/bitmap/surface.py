"""How much of the light the ground gives back. The steps are those of the SVG's filters."""

from collections.abc import Sequence
from functools import cache

from PIL import Image, ImageChops, ImageDraw

from .. import markings
from ..globe import Globe, Rows
from ..surface import (
    GRAIN_CURVE,
    SHADES,
    SHORE_CURVE,
    SPLASH_COLOURS,
    SPLASH_HALO,
    laid_out,
    spindle,
    splash_corners,
)
from .canvas import Canvas, Frame, arc, circle, gradient, tile_point

_CIRCLE = arc(14)
_LAVA = {
    "apron": [markings.APRON],
    "pale": markings.PALE_MARIA.values(),
    "maria": markings.GREAT_MARIA.values(),
    "dark_lava": markings.DARK_LAVA,
    "islands": markings.ISLANDS,
}


def _curve(values: Sequence[float]) -> list[int]:
    """Return a table for `Image.point` that joins evenly spaced values."""
    places = (divmod(n / 256 * (len(values) - 1), 1) for n in range(256))
    return [round(255 * ((1 - f) * values[int(i)] + f * values[int(i) + 1])) for i, f in places]


_SHORE, _GRAIN = _curve(SHORE_CURVE), _curve(GRAIN_CURVE)


@cache
def _splash() -> Image.Image:
    tile, glow = Image.new("RGBA", (256, 256), (255, 255, 255, 0)), gradient(SPLASH_COLOURS)
    streaks = Image.new("L", tile.size)
    ImageDraw.Draw(streaks).polygon([tile_point(corner) for corner in splash_corners()], 255)
    tile.paste(glow, mask=streaks)
    halo_px = round(256 * SPLASH_HALO)
    tile.alpha_composite(glow.resize((halo_px, halo_px)), (128 - halo_px // 2,) * 2)
    return tile.getchannel("A")


def _shores(frame: Frame, globe: Globe) -> Image.Image:
    canvas = Canvas(frame, SHADES["highland"].grey)
    for name, shores in _LAVA.items():
        for shore in shores:
            canvas.fill(globe.outline(shore), SHADES[name])
    mottle = frame.noise(0.028, 5, seed=4).point([round(0.66 * n) for n in range(256)])
    shaded = ImageChops.add(frame.blur(canvas.image(), 4), mottle, offset=-84).point(_SHORE)
    return Image.blend(shaded, frame.blur(shaded, 18), 0.12)


def _spots(canvas: Canvas, globe: Globe, name: str, places: Rows) -> None:
    for matrix, _ in laid_out(globe, places):
        canvas.fill(_CIRCLE, SHADES[name], matrix)


def _rays(frame: Frame, globe: Globe) -> Image.Image:
    canvas = Canvas(frame, 0)
    for name, rays in (("tycho_rays", markings.TYCHO_RAYS), ("rays", markings.RAYS)):
        for ray in rays:
            canvas.fill(spindle(globe, ray), SHADES[name])
    return frame.blur(canvas.image(), 4)


def brightness(frame: Frame, globe: Globe) -> Image.Image:
    """Return the ground under an even, white light."""
    ground = ImageChops.screen(_shores(frame, globe), _rays(frame, globe))
    for matrix, strength in laid_out(globe, markings.SPLASHES):
        frame.whiten(ground, _splash(), matrix, strength)
    canvas = Canvas(frame, ground)
    _spots(canvas, globe, "dark_floors", markings.DARK_FLOORS)
    _spots(canvas, globe, "collars", markings.COLLARS)
    for point in globe.outline(markings.SPECKS):
        canvas.fill(_CIRCLE, SHADES["specks"], circle(point, 2.5))
    _spots(canvas, globe, "bright_craters", markings.BRIGHT_CRATERS)
    ground = frame.blur(canvas.image(), 1.5)
    # Overlay leaves a middle grey as it is, and works most on the middle tones.
    grainy = ImageChops.overlay(ground, frame.noise(0.09, 2, seed=7).point(_GRAIN))
    return Image.blend(ground, grainy, 0.45).point([min(round(1.1 * n), 255) for n in range(256)])
