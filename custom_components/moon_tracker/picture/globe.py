"""Projects places on the Moon to points in the picture, with the Moon's north up."""

from math import degrees, hypot
from typing import Final, NamedTuple

from ..astro.angles import Vector, cos_deg, sin_deg, to_angles, to_vector
from ..astro.ephemeris import MOON_RADIUS_KM
from .views import View

RADIUS: Final = 500
"""The disc's radius in the picture's units. It is large enough for integer coordinates."""
UNITS_PER_KM: Final = RADIUS / MOON_RADIUS_KM

type Rows = tuple[tuple[float, ...], ...]
type Point = tuple[float, float]
type Matrix = tuple[float, float, float, float, float, float]
"""Where a shape's x axis, y axis and origin go, as in SVG."""


class Shade(NamedTuple):
    """A grey level, from black at 0 to white at 255, and its opacity."""

    grey: int
    opacity: float = 1


def rows(text: str) -> Rows:
    """Read a table with commas between its numbers and spaces between its rows."""
    return tuple(tuple(map(float, row.split(","))) for row in text.split())


def travel(
    longitude_deg: float, latitude_deg: float, bearing_deg: float, distance_km: float
) -> tuple[float, float]:
    """Return the longitude and latitude at a bearing and distance along a great circle."""
    north, east, up = to_vector(bearing_deg, 90 - degrees(distance_km / MOON_RADIUS_KM))
    sine, cosine = sin_deg(latitude_deg), cos_deg(latitude_deg)
    turn_deg, end_deg = to_angles((up * cosine - north * sine, east, up * sine + north * cosine))
    return longitude_deg + turn_deg, end_deg


class Globe:
    """The librated Moon. Its vectors point right, down, and towards the viewer."""

    def __init__(self, view: View) -> None:
        self._middle_deg = view.libration_longitude_deg
        self._sine = sin_deg(view.libration_latitude_deg)
        self._cosine = cos_deg(view.libration_latitude_deg)
        phase_sine = sin_deg(view.phase_angle_deg)
        self.sun: Vector = (
            -phase_sine * sin_deg(view.sun_deg),
            -phase_sine * cos_deg(view.sun_deg),
            cos_deg(view.phase_angle_deg),
        )

    def normal(self, longitude_deg: float, latitude_deg: float) -> Vector:
        """Return the unit vector from the Moon's centre to a place."""
        near, east, north = to_vector(longitude_deg - self._middle_deg, latitude_deg)
        return (
            east,
            near * self._sine - north * self._cosine,
            near * self._cosine + north * self._sine,
        )

    def point(self, longitude_deg: float, latitude_deg: float) -> Point:
        """Return where a place appears; one on the far side goes just outside the limb."""
        x, y, z = self.normal(longitude_deg, latitude_deg)
        scale = RADIUS if z >= 0 else RADIUS * (1 - z / 4) / hypot(x, y)
        return round(x * scale), round(y * scale)

    def outline(self, places: Rows) -> list[Point]:
        """Return the corners of a polygon."""
        return [self.point(*place) for place in places]


def lay_flat(normal: Vector, diameter_km: float, towards: Vector) -> Matrix:
    """Return the transform that lays a unit circle on the ground, its x axis facing `towards`."""
    x, y, z = normal
    a, b, c = towards
    across = y * c - z * b, z * a - x * c, x * b - y * a
    along = across[1] * z - across[2] * y, across[2] * x - across[0] * z
    scale = UNITS_PER_KM * diameter_km / 2 / (hypot(*across) or 1)
    (xx, xy), (yx, yy) = ((scale * axis[0], scale * axis[1]) for axis in (along, across))
    return xx, xy, yx, yy, RADIUS * x, RADIUS * y
