"""Apparent geocentric places of the Moon and the Sun, 1900–2150.

Vectors are in km, on the true equator of date, with x towards the celestial intermediate
origin: turning them by the Earth rotation angle alone fixes them to the Earth.
"""

from functools import cache, lru_cache
from itertools import repeat
from math import cos, dist, hypot, radians, sin, sumprod
from typing import NamedTuple

from .angles import Vector, cos_deg, to_equator, to_vector
from .series import SPAN_S, Interpolator, Polynomial, Series, node_centuries, powers_of
from .tables import coefficients
from .timescale import tt_s

EARTH_RADIUS_KM = 6378.137
MOON_RADIUS_KM = 1737.4
SUN_RADIUS_KM = 696_000
CACHED_SPANS = 32


class Ecliptic(NamedTuple):
    """Coordinates for the true equinox of date. Longitudes keep growing past 360°."""

    moon_longitude_deg: float
    moon_latitude_deg: float
    moon_distance_km: float
    sun_longitude_deg: float
    sun_distance_km: float
    nutation_deg: float
    obliquity_deg: float


class _Span(NamedTuple):
    ecliptic: tuple[Polynomial, ...]
    moon: tuple[Polynomial, ...]
    sun: tuple[Polynomial, ...]


@cache
def _tools() -> tuple[list[Series], Interpolator]:
    """Build the tables on first use, which keeps the import quick."""
    series = [Series(*getattr(coefficients, field.upper())) for field in Ecliptic._fields]
    return series, Interpolator()


def _vectors_km(centuries: float, at: Ecliptic) -> tuple[float, ...]:
    """Return the Moon's vector followed by the Sun's."""
    # The equation of the origins (IAU 2006), from the equinox to the intermediate origin.
    precession_deg = (4612.156534 + 1.3915817 * centuries) * centuries / 3600
    turn = radians(precession_deg + at.nutation_deg * cos_deg(at.obliquity_deg))
    sine, cosine = sin(turn), cos(turn)
    moon = to_vector(at.moon_longitude_deg, at.moon_latitude_deg, at.moon_distance_km)
    x, y, z = to_equator(moon, at.obliquity_deg)
    u, v, w = to_equator(to_vector(at.sun_longitude_deg, 0, at.sun_distance_km), at.obliquity_deg)
    return (
        *(x * cosine + y * sine, y * cosine - x * sine, z),
        *(u * cosine + v * sine, v * cosine - u * sine, w),
    )


@lru_cache(maxsize=CACHED_SPANS)
def _span(number: int) -> _Span:
    series, interpolator = _tools()
    samples = [quantity.sample(number) for quantity in series]
    vectors = map(_vectors_km, node_centuries(number), map(Ecliptic, *samples))
    axes = tuple(map(interpolator.through, zip(*vectors, strict=True)))
    return _Span(tuple(map(interpolator.through, samples)), axes[:3], axes[3:])


def _locate(utc_s: float) -> tuple[_Span, tuple[float, ...]]:
    """Return the span that holds an instant, and the powers of its place in that span."""
    number, part = divmod(tt_s(utc_s) / SPAN_S, 1)
    return _span(int(number)), powers_of(2 * part - 1)


def ecliptic(utc_s: float) -> Ecliptic:
    """Return the ecliptic coordinates."""
    span, powers = _locate(utc_s)
    return Ecliptic._make(map(sumprod, span.ecliptic, repeat(powers)))


def moon_km(utc_s: float) -> Vector:
    """Return the Moon's vector."""
    (_, (x, y, z), _), powers = _locate(utc_s)
    return sumprod(x, powers), sumprod(y, powers), sumprod(z, powers)


def sun_km(utc_s: float) -> Vector:
    """Return the Sun's vector, good to about 1″."""
    (_, _, (x, y, z)), powers = _locate(utc_s)
    return sumprod(x, powers), sumprod(y, powers), sumprod(z, powers)


def illumination_percent(utc_s: float) -> float:
    """Return the lit part of the disc, seen from the Earth's centre."""
    moon, sun = moon_km(utc_s), sun_km(utc_s)
    distance_km = hypot(*moon)
    cos_phase_angle = (distance_km - sumprod(moon, sun) / distance_km) / dist(moon, sun)
    return 50 * (1 + cos_phase_angle)
