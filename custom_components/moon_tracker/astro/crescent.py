"""Whether the eye can find a thin Moon in the twilight, by Yallop (NAO Technical Note 69, 1997)."""

from collections.abc import Iterator
from functools import lru_cache
from math import asin, degrees, hypot, inf, sumprod
from typing import Final, NamedTuple

from .angles import Vector, to_vector
from .days import last_noon, sunset_after_s
from .ephemeris import MOON_RADIUS_KM, moon_km, sun_km
from .horizon import direction, horizon_curve, is_up, sunrise_curve
from .phases import lunation, quarter_s
from .search import Curve, crossings, middle_s
from .site import Observer
from .timescale import DAY_S, HOUR_S, earth_rotation_rad

NAKED_EYE_Q: Final = -0.014
"""The lower limit of Yallop's zone B."""
ZONES: Final = {
    "A": (0.216, "easy"),
    "B": (NAKED_EYE_Q, "perfect_conditions"),
    "C": (-0.160, "binoculars_to_find"),
    "D": (-0.232, "binoculars_only"),
    "E": (-0.293, "not_visible"),
    "F": (-inf, "not_visible"),
}
"""The value that q exceeds in each zone, and what that means."""

# From 30° off the Sun, the Moon shows even by day.
_FAR_FROM_NEW_COSINE = 3**0.5 / 2
_LONGEST_TWILIGHT_S = 12 * HOUR_S
# After so many evenings the Moon is a crescent no more.
_EVENINGS = 7
_BEST_PART_OF_LAG = 4 / 9


def _cosine(one: Vector, other: Vector) -> float:
    return sumprod(one, other) / hypot(*one) / hypot(*other)


def yallop_q(observer: Observer, utc_s: float) -> float:
    """Return by how much the Moon stands higher over the Sun than it must, in units of 10°.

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
        return sunset_s + _BEST_PART_OF_LAG * (moonset_s - sunset_s)
    if sunrise_s and moonrise_s and (moonset_s is None or moonset_s > sunrise_s):
        return sunrise_s - _BEST_PART_OF_LAG * (sunrise_s - moonrise_s)
    # Near the poles there may be no sunset or sunrise to count from.
    return utc_s


def is_in_glare(observer: Observer, utc_s: float) -> bool:
    """Return whether a Moon that is up is too near the Sun for the naked eye."""
    if _cosine(moon_km(utc_s), sun_km(utc_s)) < _FAR_FROM_NEW_COSINE:
        return False
    if sunrise_curve(observer).function(middle_s(utc_s)) > 0:
        return True
    return yallop_q(observer, _best_time_s(observer, utc_s)) <= NAKED_EYE_Q


class Evening(NamedTuple):
    """The young Moon after one sunset."""

    best_s: int
    sunset_s: int
    end_s: int
    """Moonset, or sunrise where that comes first."""
    q: float

    @property
    def zone(self) -> str:
        """Yallop's letter."""
        return next(zone for zone, (low, _) in ZONES.items() if self.q > low)

    @property
    def visibility(self) -> str:
        """What the zone means."""
        return ZONES[self.zone][1]


class FirstCrescent(NamedTuple):
    """The first evening of a lunation in which the naked eye can find the Moon."""

    evening: Evening
    eve: Evening | None
    """The one before, if the Moon was then past new and up at sunset."""


def evening(observer: Observer, noon: int) -> Evening | None:
    """Return the evening after a noon, if the Sun sets and the Moon is then up."""
    sunset_s = sunset_after_s(observer, noon)
    if sunset_s is None or not is_up(observer, sunset_s):
        return None
    limit_s = sunset_s + DAY_S
    end_s = min(
        next(crossings(curve, sunset_s + 1, limit_s), (limit_s,))[0]
        for curve in (horizon_curve(observer), sunrise_curve(observer))
    )
    best_s = round(sunset_s + _BEST_PART_OF_LAG * (end_s - sunset_s))
    return Evening(best_s, sunset_s, end_s, yallop_q(observer, best_s))


@lru_cache(maxsize=32)
def _first_crescent(observer: Observer, number: int) -> FirstCrescent | None:
    new_moon_s = quarter_s(4 * number)
    first, eve = last_noon(observer, new_moon_s), None
    for noon in range(first, first + _EVENINGS + 1):
        found = evening(observer, noon)
        if found and found.best_s < new_moon_s:
            continue
        if found and found.q > NAKED_EYE_Q:
            return FirstCrescent(found, eve)
        eve = found
    return None


def first_crescents(observer: Observer, start_s: float, end_s: float) -> Iterator[FirstCrescent]:
    """Yield those whose best time has start ≤ second < end. Near a pole a month may have none."""
    for number in range(lunation(start_s), lunation(end_s) + 1):
        found = _first_crescent(observer, number)
        if found and start_s <= found.evening.best_s < end_s:
            yield found
