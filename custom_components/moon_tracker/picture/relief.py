"""Craters and mountains, which show where the Sun is low. Black is shadow and white is light."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from math import asin, degrees, hypot
from random import Random

from ..astro.angles import Vector
from .craters import CRATERS, MOUNTAINS
from .globe import RADIUS, UNITS_PER_KM, Globe, Rows, lay_flat
from .markings import GREAT_MARIA, PALE_MARIA
from .markup import fraction, numbers

# A rim catches the light a little before the ground around it.
_LOWEST_SUN_DEG = -1.5
# Nearer the limb than this cosine, a crater is too thin to see.
_EDGE_ON = 0.2
_PIT_TRIALS = 1100


def _crater(name: str, shadow_edge: float, shade: float, shine: float) -> str:
    """Return a crater of radius 1, lit from +x. Its floor is dark from x = shadow_edge / 10."""
    return (
        f'<g id="{name}" transform="scale(.1)">'
        f'<path d="M0 10A10 10 0 0 1 0-10A{10 + 7 * shade:g} 10 0 0 0 0 10" '
        f'opacity="{fraction(0.6 * shade)}"/>'
        f'<path d="M0 10A{abs(shadow_edge)} 10 0 0 {int(shadow_edge < 0)} 0-10A10 10 0 0 1 0 10" '
        f'opacity="{fraction(shade)}"/>'
        '<path d="M0-10A10 10 0 0 0 0 10A6.5 10 0 0 1 0-10M0 10A10 10 0 0 0 0-10A12.5 10 0 0 1 0 '
        f'10" fill="#fff" opacity="{fraction(shine)}"/></g>'
    )


# The shape to use while the Sun is below a height.
_CRATER_BELOW_DEG = {"a": 3.5, "b": 10, "c": 18, "d": 28, "e": 37}
DEFINITIONS = (
    _crater("a", -6, 0.95, 0.4)
    + _crater("b", 1, 0.9, 0.55)
    + _crater("c", 4.5, 0.7, 0.65)
    + _crater("d", 6, 0.45, 0.7)
    + _crater("e", 7, 0.22, 0.7)
    + '<g id="m" transform="scale(.1)" opacity=".42">'
    '<path d="M2-13-6-10-9-5-20-2-9 2-12 7-3 9-1 14z"/>'
    '<path d="M2-13 6-7 4-2 8 3 5 8-1 14 1 4-2-3z" fill="#fff"/></g>'
)


def _encloses(shore: Rows, x: float, y: float) -> bool:
    crossings = sum(
        (y0 > y) != (y1 > y) and x < x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        for (x0, y0), (x1, y1) in pairwise((*shore, shore[0]))
    )
    return crossings % 2 == 1


@cache
def _pits() -> Rows:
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


def _stamps(globe: Globe) -> Iterator[str]:
    def stamp(shape: str, normal: Vector, size_km: float) -> str:
        return f'<use href="#{shape}" transform="{lay_flat(normal, size_km, globe.sun)}"/>'

    for normal, size_km, _ in _in_low_sun(globe, MOUNTAINS, 15):
        yield stamp("m", normal, size_km)
    for normal, size_km, height_deg in _in_low_sun(globe, CRATERS, 30):
        # A large crater is shallow for its width, so its shadow goes sooner.
        height_deg *= (max(size_km, 50) / 50) ** 0.4
        if shape := next((s for s, top in _CRATER_BELOW_DEG.items() if height_deg < top), None):
            yield stamp(shape, normal, size_km)


def _dimples(globe: Globe) -> Iterator[str]:
    """Draw the pits as short round strokes, a dark one on a light: a quarter of a stamp's size."""
    strokes: defaultdict[tuple[int, float], str] = defaultdict(str)
    for (x, y, z), size_km, height_deg in _in_low_sun(globe, _pits(), 24):
        if height_deg > 1:
            size = size_km * UNITS_PER_KM
            width = 7 if size * z > 6 else 4
            # Foreshortening leaves a crater longest along the limb.
            stretch = max(size * 0.8 - width, 1) / (hypot(x, y) or 1)
            strokes[width, 0.6 if height_deg < 14 else 0.3] += (
                f"M{numbers((RADIUS * x, RADIUS * y))}l{numbers((-y * stretch, x * stretch))}"
            )
    sun_x, sun_y, _ = globe.sun
    for n, ((width, opacity), path) in enumerate(strokes.items()):
        away = -0.6 * width / hypot(sun_x, sun_y)
        yield (
            f'<g stroke-width="{width}" stroke-linecap="round" opacity="{opacity}">'
            f'<use href="#p{n}" x="{away * sun_x:.1f}" y="{away * sun_y:.1f}" stroke="#fff"/>'
            f'<g stroke="#000"><path id="p{n}" d="{path}"/></g></g>'
        )


def relief(globe: Globe) -> str:
    """Return the shadows and the lit slopes."""
    return "".join((*_stamps(globe), *_dimples(globe)))
