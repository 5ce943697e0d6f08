"""Discs and round gradients, in units of which the picture's disc has a radius of 500."""

from bisect import bisect
from collections.abc import Iterator
from functools import lru_cache
from typing import Final

from PIL import Image

from ...astro.angles import cos_deg, sin_deg
from ..lighting import Colour, mix
from ..views import RADIUS, SPAN, Point
from .pixel_math import calculate, repeat_column, repeat_row

type Stops = tuple[tuple[float, Colour], ...]

DISC_SHARE: Final = 2 * RADIUS / SPAN
"""The diameter of the disc, as a share of the picture's width."""

# Strips of floating-point pixels need less memory than a whole picture.
_STRIP_PX = 64
# `Image.radial_gradient` grows by √2 a pixel from its middle, and so is 180 at this radius.
_GRADIENT_RADIUS_PX, _GRADIENT_EDGE = 127, 180
_TILE_MIDDLE_PX = 128


def _colour_at(stops: Stops, offset: float) -> Colour:
    """Return a gradient's colour."""
    after = min(max(bisect([at for at, _ in stops], offset), 1), len(stops) - 1)
    (low, first), (high, second) = stops[after - 1 : after + 1]
    return mix(first, second, min(max((offset - low) / (high - low), 0), 1))


@lru_cache(maxsize=3)
def _tiles(stops: Stops) -> list[Image.Image]:
    """Return a round gradient for each channel."""
    radii = Image.radial_gradient("L")
    colours = (_colour_at(stops, level / _GRADIENT_EDGE) for level in range(256))
    return [radii.point(levels) for levels in zip(*colours, strict=True)]


def gradient(
    size_px: int, stops: Stops, radii: Point, centre: Point = (0, 0), turn_deg: float = 0
) -> Iterator[Image.Image]:
    """Yield each channel of an elliptical gradient. It is turned clockwise, and has no end."""
    # A gradient has little detail, and enlarging a small one is faster than drawing a large one.
    drawn_px = min(size_px, _TILE_MIDDLE_PX if size_px < 512 else 2 * _TILE_MIDDLE_PX)
    # Pillow wants the way back, from each pixel to the tile.
    cosine, sine, matrix = cos_deg(turn_deg), sin_deg(turn_deg), []
    left, top = (-SPAN / 2 - middle for middle in centre)
    for radius, across, down in ((radii[0], cosine, sine), (radii[1], -sine, cosine)):
        scale = _GRADIENT_RADIUS_PX / radius
        matrix += [scale * across * SPAN / drawn_px, scale * down * SPAN / drawn_px]
        matrix.append(_TILE_MIDDLE_PX + 0.5 + scale * (across * left + down * top))
    smooth = Image.Resampling.BILINEAR
    for tile, outside in zip(_tiles(stops), stops[-1][1], strict=True):
        channel = tile.transform(
            (drawn_px, drawn_px), Image.Transform.AFFINE, matrix, smooth, fillcolor=outside
        )
        yield channel.resize((size_px, size_px), smooth)


def disc(size_px: int, radius: float = RADIUS, centre: Point = (0, 0)) -> Image.Image:
    """Return the mask of a disc with a smooth edge."""
    px_per_unit = size_px / SPAN
    radius_px = radius * px_per_unit
    # Near the edge, (r² − x² − y²) / 2r is the distance from the edge. Each axis adds a half.
    across, down = (
        [
            64 + 255 * (radius_px**2 / 2 - (n + 0.5 - middle_px) ** 2) / (2 * radius_px)
            for n in range(size_px)
        ]
        for middle_px in (size_px / 2 + at * px_per_unit for at in centre)
    )
    mask, columns = Image.new("L", (size_px, size_px)), repeat_row(across, _STRIP_PX)
    for top in range(0, size_px, _STRIP_PX):
        rows = repeat_column(down[top : top + _STRIP_PX], size_px)
        strip = calculate(lambda p: p.x + p.y, x=columns, y=rows)
        mask.paste(strip.convert("L"), (0, top))
    return mask
