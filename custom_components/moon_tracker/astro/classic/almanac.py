"""The low-precision series of the Astronomical Almanac (1997, page D46), good to about 0.3°.

UT stands in for dynamical time, the Earth is a sphere, and there is no refraction.
"""

from collections.abc import Callable
from math import hypot
from typing import NamedTuple

from ..angles import cos_deg, sin_deg, to_angles, to_equator, to_horizon, to_vector
from ..site import Observer
from ..timescale import CENTURY_S, DAY_S, J2000_S

type _Terms = tuple[tuple[float, float, float], ...]

# Size, phase at J2000 and motion per century, all in degrees.
_LONGITUDE: _Terms = (
    (6.29, 134.9, 477198.85),
    (-1.27, 259.2, -413335.38),
    (0.66, 235.7, 890534.23),
    (0.21, 269.9, 954397.70),
    (-0.19, 357.5, 35999.05),
    (-0.11, 186.6, 966404.05),
)
_LATITUDE: _Terms = (
    (5.13, 93.3, 483202.03),
    (0.28, 228.2, 960400.87),
    (-0.28, 318.3, 6003.18),
    (-0.17, 217.6, -407332.20),
)
_PARALLAX: _Terms = (
    (0.0518, 134.9, 477198.85),
    (0.0095, 259.2, -413335.38),
    (0.0078, 235.7, 890534.23),
    (0.0028, 269.9, 954397.70),
)


class Reading(NamedTuple):
    """What the method gives."""

    longitude_deg: float
    latitude_deg: float
    parallax_deg: float
    diameter_deg: float
    distance_earth_radii: float
    obliquity_deg: float
    right_ascension_h: float
    declination_deg: float
    sidereal_time_h: float
    topocentric_right_ascension_h: float
    topocentric_declination_deg: float
    topocentric_distance_earth_radii: float
    elevation_deg: float
    azimuth_deg: float


def _sum_deg(terms: _Terms, wave: Callable[[float], float], utc_s: float) -> float:
    centuries = (utc_s - J2000_S) / CENTURY_S
    return sum(size * wave(phase + rate * centuries) for size, phase, rate in terms)


def ecliptic_latitude_deg(utc_s: float) -> float:
    """Return the geocentric latitude alone."""
    return _sum_deg(_LATITUDE, sin_deg, utc_s)


def compute(observer: Observer, utc_s: float) -> Reading:
    """Run the method."""
    days = (utc_s - J2000_S) / DAY_S
    longitude_deg = 218.32 + 481267.883 * days / 36525 + _sum_deg(_LONGITUDE, sin_deg, utc_s)
    latitude_deg = ecliptic_latitude_deg(utc_s)
    parallax_deg = 0.9508 + _sum_deg(_PARALLAX, cos_deg, utc_s)
    distance = 1 / sin_deg(parallax_deg)
    obliquity_deg = 23.4393 - 3.563e-7 * days
    x, y, z = to_equator(to_vector(longitude_deg, latitude_deg, distance), obliquity_deg)
    ascension_deg, declination_deg = to_angles((x, y, z))

    sidereal_deg = 100.46 + 0.985647352 * days + utc_s % DAY_S / 240 + observer.longitude_deg
    u, v, w = to_vector(sidereal_deg, observer.latitude_deg)
    seen = x - u, y - v, z - w
    seen_ascension_deg, seen_declination_deg = to_angles(seen)
    azimuth_deg, elevation_deg = to_horizon(
        sidereal_deg - seen_ascension_deg, seen_declination_deg, observer.latitude_deg
    )
    return Reading(
        longitude_deg=longitude_deg % 360,
        latitude_deg=latitude_deg,
        parallax_deg=parallax_deg,
        diameter_deg=2 * 0.2725 * parallax_deg,
        distance_earth_radii=distance,
        obliquity_deg=obliquity_deg,
        right_ascension_h=ascension_deg / 15,
        declination_deg=declination_deg,
        sidereal_time_h=sidereal_deg % 360 / 15,
        topocentric_right_ascension_h=seen_ascension_deg / 15,
        topocentric_declination_deg=seen_declination_deg,
        topocentric_distance_earth_radii=hypot(*seen),
        elevation_deg=elevation_deg,
        azimuth_deg=azimuth_deg,
    )
