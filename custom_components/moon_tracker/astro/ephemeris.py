"""Apparent geocentric positions of the Moon and the Sun, from series fitted to JPL DE423.

Vectors are in km, on the true equator of date, with x towards the celestial intermediate
origin: turning them by the Earth rotation angle alone fixes them to the Earth.

Instants are POSIX seconds in the years 1900 to 2150. More than two years outside those, the
series are no longer right, and every function raises ValueError.
"""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property, lru_cache
from itertools import repeat
from math import cos, dist, floor, hypot, radians, sin, sumprod
from typing import NamedTuple

from .angles import Vector, cos_deg, to_equator, to_vector
from .series import SPAN_S, Interpolator, Polynomial, Series, Waves, node_centuries, powers_of
from .tables import coefficients
from .timescale import DAY_S, END_S, FIRST_S, J2000_S, tt_s
from .validation import out_of_range

EARTH_RADIUS_KM = 6378.137
MOON_RADIUS_KM = 1737.4
SUN_RADIUS_KM = 696_000
CACHED_SPANS = 32

# A search for the next eclipse, or for a calendar's solstice, looks beyond the supported years.
_MARGIN_S = 2 * 366 * DAY_S


class Ecliptic(NamedTuple):
    """Coordinates for the true equinox of date. Longitudes keep growing past 360°."""

    moon_longitude_deg: float
    moon_latitude_deg: float
    moon_distance_km: float
    sun_longitude_deg: float
    sun_distance_km: float
    nutation_deg: float
    obliquity_deg: float


_COEFFICIENTS: dict[str, tuple[Sequence[float], Sequence[Waves]]] = {
    "moon_longitude_deg": coefficients.MOON_LONGITUDE_DEG,
    "moon_latitude_deg": coefficients.MOON_LATITUDE_DEG,
    "moon_distance_km": coefficients.MOON_DISTANCE_KM,
    "sun_longitude_deg": coefficients.SUN_LONGITUDE_DEG,
    "sun_distance_km": coefficients.SUN_DISTANCE_KM,
    "nutation_deg": coefficients.NUTATION_DEG,
    "obliquity_deg": coefficients.OBLIQUITY_DEG,
}


@cache
def _series(quantity: str) -> Series:
    """Build a quantity's tables on first use, which keeps the import quick."""
    return Series(*_COEFFICIENTS[quantity])


_interpolator = cache(Interpolator)


class _Span:
    """The polynomials of some days. Each set is made when first read: a moonrise needs no Sun."""

    def __init__(self, number: int) -> None:
        if not FIRST_S - _MARGIN_S <= (start_s := J2000_S + number * SPAN_S) <= END_S + _MARGIN_S:
            raise out_of_range(start_s)
        self._number = number
        self._sampled: dict[str, list[float]] = {}

    def _at_nodes(self, quantity: str) -> list[float]:
        if quantity not in self._sampled:
            self._sampled[quantity] = _series(quantity).sample(self._number)
        return self._sampled[quantity]

    def _axes(self, ecliptic_km: Iterable[Vector]) -> tuple[Polynomial, ...]:
        """Return x, y and z, given a body's ecliptic vector at each node."""
        frames = map(self._at_nodes, ("nutation_deg", "obliquity_deg"))
        vectors = map(_to_intermediate, ecliptic_km, node_centuries(self._number), *frames)
        return tuple(map(_interpolator().through, zip(*vectors, strict=True)))

    @cached_property
    def ecliptic(self) -> tuple[Polynomial, ...]:
        return tuple(map(_interpolator().through, map(self._at_nodes, Ecliptic._fields)))

    @cached_property
    def moon(self) -> tuple[Polynomial, ...]:
        place = ("moon_longitude_deg", "moon_latitude_deg", "moon_distance_km")
        return self._axes(map(to_vector, *map(self._at_nodes, place)))

    @cached_property
    def sun(self) -> tuple[Polynomial, ...]:
        longitudes_deg, distances_km = map(self._at_nodes, ("sun_longitude_deg", "sun_distance_km"))
        return self._axes(map(to_vector, longitudes_deg, repeat(0), distances_km))


def _to_intermediate(
    ecliptic_km: Vector, centuries: float, nutation_deg: float, obliquity_deg: float
) -> Vector:
    """Turn an ecliptic vector into the frame of this module."""
    # The equation of the origins (IAU 2006), from the equinox to the intermediate origin.
    precession_deg = (4612.156534 + 1.3915817 * centuries) * centuries / 3600
    turn = radians(precession_deg + nutation_deg * cos_deg(obliquity_deg))
    sine, cosine = sin(turn), cos(turn)
    x, y, z = to_equator(ecliptic_km, obliquity_deg)
    return x * cosine + y * sine, y * cosine - x * sine, z


_span = lru_cache(maxsize=CACHED_SPANS)(_Span)


def _locate(utc_s: float) -> tuple[_Span, tuple[float, ...]]:
    """Return the span that holds an instant, and the powers of its place in that span."""
    spans = tt_s(utc_s) / SPAN_S
    number = floor(spans)
    return _span(number), powers_of(2.0 * (spans - number) - 1.0)


def ecliptic(utc_s: float) -> Ecliptic:
    """Return the ecliptic coordinates. The Moon's are within 0.5″ and 0.7 km of JPL DE421."""
    span, powers = _locate(utc_s)
    return Ecliptic._make(map(sumprod, span.ecliptic, repeat(powers)))


def moon_km(utc_s: float) -> Vector:
    """Return the Moon's vector, within 0.5″ and 0.7 km of JPL DE421."""
    span, powers = _locate(utc_s)
    x, y, z = span.moon
    return sumprod(x, powers), sumprod(y, powers), sumprod(z, powers)


def sun_km(utc_s: float) -> Vector:
    """Return the Sun's vector, good to about 1″."""
    span, powers = _locate(utc_s)
    x, y, z = span.sun
    return sumprod(x, powers), sumprod(y, powers), sumprod(z, powers)


def illumination_percent(utc_s: float) -> float:
    """Return the lit part of the disc from the Earth's centre, within 0.005 points of DE421."""
    moon, sun = moon_km(utc_s), sun_km(utc_s)
    distance_km = hypot(*moon)
    cos_phase_angle = (distance_km - sumprod(moon, sun) / distance_km) / dist(moon, sun)
    return 50 * (1 + cos_phase_angle)
