"""Craters and mountains, which show where the Sun is low."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from math import asin, degrees, hypot
from random import Random
from typing import Final, NamedTuple

from ..astro.angles import Vector
from .craters import CRATERS, MOUNTAINS
from .globe import RADIUS, UNITS_PER_KM, Globe, Matrix, Point, Rows, Shade, lay_flat, rows
from .markings import GREAT_MARIA, PALE_MARIA

ROUGHNESS: Final = {"pale": 119, "maria": 68}
"""Of the lava, where the highlands have 255."""

# A rim catches the light a little before the ground around it.
_LOWEST_SUN_DEG = -1.5
# Nearer the limb than this cosine, a crater is too thin to see.
_EDGE_ON = 0.2
_PIT_TRIALS = 1100


class Lune(NamedTuple):
    """What lies between two half ellipses from y = −1 to y = 1, which reach out to these x."""

    from_x: float
    to_x: float
    shade: Shade


def _crater(shadow_edge: float, shade: float, shine: float) -> tuple[Lune, ...]:
    """Return a crater of radius 1, lit from +x. Its floor is dark from x = shadow_edge."""
    return (
        Lune(-1, -1 - 0.7 * shade, Shade(0, 0.6 * shade)),
        Lune(shadow_edge, 1, Shade(0, shade)),
        Lune(-1, -0.65, Shade(255, shine)),
        Lune(1, 1.25, Shade(255, shine)),
    )


CRATER_SHAPES: Final = {
    "a": _crater(-0.6, 0.95, 0.4),
    "b": _crater(0.1, 0.9, 0.55),
    "c": _crater(0.45, 0.7, 0.65),
    "d": _crater(0.6, 0.45, 0.7),
    "e": _crater(0.7, 0.22, 0.7),
}
# The shape to use while the Sun is below a height.
_CRATER_BELOW_DEG = {"a": 3.5, "b": 10, "c": 18, "d": 28, "e": 37}
MOUNTAIN_SHAPE: Final = (
    (rows(".2,-1.3 -.6,-1 -.9,-.5 -2,-.2 -.9,.2 -1.2,.7 -.3,.9 -.1,1.4"), Shade(0, 0.42)),
    (rows(".2,-1.3 .6,-.7 .4,-.2 .8,.3 .5,.8 -.1,1.4 .1,.4 -.2,-.3"), Shade(255, 0.42)),
)
"""The corners of its shadow and of its lit slope, lit from +x."""


def _encloses(shore: Rows, x: float, y: float) -> bool:
    crossings = sum(
        (y0 > y) != (y1 > y) and x < x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        for (x0, y0), (x1, y1) in pairwise((*shore, shore[0]))
    )
    return crossings % 2 == 1


@cache
def _invented_pits() -> Rows:
    """Return invented small craters: thickest in the south, and none on the maria."""
    chance = Random(1).random
    trials = (
        (170 * chance() - 85, degrees(asin(1.96 * chance() ** 1.3 - 0.98)), 14 + 30 * chance() ** 2)
        for _ in range(_PIT_TRIALS)
    )
    shores = (GREAT_MARIA | PALE_MARIA).values()
    return tuple(pit for pit in trials if not any(_encloses(s, *pit[:2]) for s in shores))


def _in_low_sun(
    globe: Globe, places: Rows, top_deg: float
) -> Iterator[tuple[Vector, float, float]]:
    """Yield the normal, the size and the Sun's height, for each place that casts a shadow."""
    sun_x, sun_y, sun_z = globe.sun
    # Towards full moon shadows hide behind what casts them, as if the Sun stood higher.
    exposed = hypot(sun_x, sun_y) if sun_z > 0 else 1
    for longitude_deg, latitude_deg, size_km in places:
        x, y, z = normal = globe.normal(longitude_deg, latitude_deg)
        height_deg = degrees(x * sun_x + y * sun_y + z * sun_z)
        if z > _EDGE_ON and _LOWEST_SUN_DEG * exposed < height_deg < top_deg * exposed:
            yield normal, size_km, height_deg / exposed


def mountains(globe: Globe) -> Iterator[Matrix]:
    """Yield where to lay the MOUNTAIN_SHAPE."""
    for normal, size_km, _ in _in_low_sun(globe, MOUNTAINS, 15):
        yield lay_flat(normal, size_km, globe.sun)


def craters(globe: Globe) -> Iterator[tuple[str, Matrix]]:
    """Yield which of the CRATER_SHAPES to lay, and where."""
    for normal, size_km, height_deg in _in_low_sun(globe, CRATERS, 30):
        # A large crater is shallow for its width, so its shadow goes sooner.
        height_deg *= (max(size_km, 50) / 50) ** 0.4
        if shape := next((s for s, top in _CRATER_BELOW_DEG.items() if height_deg < top), None):
            yield shape, lay_flat(normal, size_km, globe.sun)


class Pen(NamedTuple):
    """Draws a pit as a short round stroke: a dark one, over a light one that is shifted."""

    width: int
    opacity: float
    shift: Point


def pits(globe: Globe) -> dict[Pen, list[tuple[Point, Point]]]:
    """Return the start and the extent of each pit's stroke."""
    strokes: dict[Pen, list[tuple[Point, Point]]] = {}
    sun_x, sun_y, _ = globe.sun
    for (x, y, z), size_km, height_deg in _in_low_sun(globe, _invented_pits(), 24):
        if height_deg > 1:
            size = size_km * UNITS_PER_KM
            width = 7 if size * z > 6 else 4
            away = -0.6 * width / hypot(sun_x, sun_y)
            pen = Pen(width, 0.6 if height_deg < 14 else 0.3, (away * sun_x, away * sun_y))
            # Foreshortening leaves a crater longest along the limb.
            stretch = max(size * 0.8 - width, 1) / (hypot(x, y) or 1)
            stroke = (RADIUS * x, RADIUS * y), (-y * stretch, x * stretch)
            strokes.setdefault(pen, []).append(stroke)
    return strokes
