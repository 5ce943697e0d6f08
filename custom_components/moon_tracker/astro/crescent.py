"""Whether the eye can find a thin Moon in the twilight, by Yallop (NAO Technical Note 69, 1997)."""

from math import asin, degrees, hypot, sumprod
from typing import Final

from .angles import Vector, to_vector
from .ephemeris import MOON_RADIUS_KM, moon_km, sun_km
from .horizon import direction, horizon_curve, sunrise_curve
from .search import Curve, crossings, middle_s
from .site import Observer
from .timescale import HOUR_S, earth_rotation_rad

NAKED_EYE_Q: Final = -0.014
"""The lower limit of Yallop's zone B."""

# From 30° off the Sun, the Moon shows even by day.
_FAR_FROM_NEW_COSINE = 3**0.5 / 2
_LONGEST_TWILIGHT_S = 12 * HOUR_S


def _cosine(one: Vector, other: Vector) -> float:
    return sumprod(one, other) / hypot(*one) / hypot(*other)


def yallop_q(observer: Observer, utc_s: float) -> float:
    """Return by how much the Moon stands higher over the Sun than its width needs, in 10°.

    Elevations and the elongation are geocentric, and without refraction.
    """
    moon, sun = moon_km(utc_s), sun_km(utc_s)
    sidereal_deg = degrees(earth_rotation_rad(utc_s)) + observer.longitude_deg
    zenith = to_vector(sidereal_deg, observer.latitude_deg)
    arc_of_vision_deg = degrees(asin(_cosine(moon, zenith)) - asin(_cosine(sun, zenith)))
    radius_arcmin = 60 * degrees(MOON_RADIUS_KM / direction(observer, utc_s).distance_km)
    width_arcmin = radius_arcmin * (1 - _cosine(moon, sun))
    needed_deg = 11.8371 - (6.3226 - (0.7319 - 0.1018 * width_arcmin) * width_arcmin) * width_arcmin
    return (arc_of_vision_deg - needed_deg) / 10


def _around(curve: Curve, utc_s: float) -> tuple[int | None, int | None]:
    """Return a curve's last crossing and its next, if they are within a twilight's length."""
    found = crossings(curve, utc_s - _LONGEST_TWILIGHT_S, utc_s + _LONGEST_TWILIGHT_S)
    instants_s = [crossing_s for crossing_s, _ in found]
    return (
        max((s for s in instants_s if s <= utc_s), default=None),
        min((s for s in instants_s if s > utc_s), default=None),
    )


def _best_time_s(observer: Observer, utc_s: float) -> float:
    """Return the best time of the twilight in which the Moon is up and the Sun is down."""
    sunset_s, sunrise_s = _around(sunrise_curve(observer), utc_s)
    moonrise_s, moonset_s = _around(horizon_curve(observer), utc_s)
    if sunset_s and moonset_s and (moonrise_s is None or moonrise_s < sunset_s):
        return sunset_s + 4 / 9 * (moonset_s - sunset_s)
    if sunrise_s and moonrise_s and (moonset_s is None or moonset_s > sunrise_s):
        return sunrise_s - 4 / 9 * (sunrise_s - moonrise_s)
    # Near the poles there may be no sunset or sunrise to count from.
    return utc_s


def is_in_glare(observer: Observer, utc_s: float) -> bool:
    """Return whether a Moon that is up is too near the Sun for the naked eye."""
    if _cosine(moon_km(utc_s), sun_km(utc_s)) < _FAR_FROM_NEW_COSINE:
        return False
    if sunrise_curve(observer).function(middle_s(utc_s)) > 0:
        return True
    return yallop_q(observer, _best_time_s(observer, utc_s)) <= NAKED_EYE_Q
