"""The ground's own shades, and the shapes of the markings that are not outlines."""

from collections.abc import Iterator
from math import degrees
from random import Random
from typing import Final

from ..astro.angles import cos_deg, sin_deg
from .globe import Globe, Matrix, Point, Rows, Shade, lay_flat, travel

SHADES: Final = {
    "highland": Shade(187),
    "apron": Shade(158),
    "pale": Shade(102),
    "maria": Shade(68),
    "dark_lava": Shade(0, 0.85),
    "islands": Shade(136, 0.8),
    "dark_floors": Shade(112, 0.85),
    "tycho_rays": Shade(255, 0.3),
    "rays": Shade(255, 0.17),
    "collars": Shade(0, 0.13),
    "specks": Shade(255, 0.33),
    "bright_craters": Shade(255, 0.55),
}
SHORE_CURVE: Final = (0.41, 0.44, 0.47, 0.5, 0.535, 0.61, 0.675, 0.71, 0.745, 0.78, 0.83)
"""Noise added to a blurred outline and then steepened by this gives bays and islands."""
GRAIN_CURVE: Final = (0.3, 0.35, 0.4, 0.44, 0.47, 0.5, 0.53, 0.57, 0.78, 1, 1)
"""Turns the peaks of a noise into the countless small bright craters."""
SPLASH_COLOURS: Final = (
    (0, (255, 255, 255, 140)),
    (0.3, (255, 255, 255, 82)),
    (1, (255, 255, 255, 0)),
)
SPLASH_HALO: Final = 0.55
"""The radius of the round glow that lies over a splash's streaks."""


def splash_corners() -> Iterator[Point]:
    """Yield the outline of a ray system of radius 1: uneven streaks."""
    chance = Random(5).random
    angle_deg, tip = 0.0, False
    while angle_deg < 358:
        reach = 0.35 + 0.64 * chance() if tip else 0.12 + 0.26 * chance()
        yield reach * cos_deg(angle_deg), reach * sin_deg(angle_deg)
        angle_deg, tip = angle_deg + 2 + 13 * chance() ** 2, not tip


def spindle(globe: Globe, ray: tuple[float, ...]) -> list[Point]:
    """Return the start, left side, end and right side of a ray along a great circle."""
    longitude_deg, latitude_deg, bearing_deg, start_km, end_km, width_km = ray
    middle_km = (start_km + end_km) / 2
    spread_deg = degrees(width_km / 2 / middle_km)
    corners = (0, start_km), (-spread_deg, middle_km), (0, end_km), (spread_deg, middle_km)
    return [
        globe.point(*travel(longitude_deg, latitude_deg, bearing_deg + aside_deg, km))
        for aside_deg, km in corners
    ]


def laid_out(globe: Globe, places: Rows) -> Iterator[tuple[Matrix, float]]:
    """Yield where to lay a shape, and how strongly, for each place that faces us."""
    for longitude_deg, latitude_deg, size_km, *strength in places:
        normal = globe.normal(longitude_deg, latitude_deg)
        if normal[2] > 0:
            # Any bearing will do that is fixed to the ground and differs from place to place.
            towards = globe.normal(*travel(longitude_deg, latitude_deg, size_km, 500))
            yield lay_flat(normal, size_km, towards), strength[0] if strength else 1
