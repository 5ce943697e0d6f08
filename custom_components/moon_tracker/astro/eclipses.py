"""Lunar eclipses. The Earth's shadow is enlarged by Danjon's rule, as in NASA's canon."""

from collections.abc import Iterator
from functools import lru_cache
from math import asin, atan2, ceil, degrees, floor, hypot
from typing import Final, NamedTuple

from .angles import to_vector
from .appearances import clear_intervals
from .classic import almanac, obyrne
from .ephemeris import EARTH_RADIUS_KM, MOON_RADIUS_KM, SUN_RADIUS_KM, ecliptic
from .phases import FULL, quarter_s
from .search import Interval, middle_s, nearest_s, solve
from .site import Observer
from .skyline import Skyline
from .timescale import DAY_S, HOUR_S

ECLIPSE_KINDS: Final = ("penumbral", "partial", "total")
# From first contact to greatest eclipse, and from there to last contact, is less than this.
HALF_ECLIPSE_S: Final = 4 * HOUR_S
# The eye does not notice the outer half of the penumbra.
NOTICED_PENUMBRAL_MAGNITUDE: Final = 0.5

# An eclipse needs 1.6° or less; the rest allows for a mean full moon and a rough latitude.
_CANDIDATE_LATITUDE_DEG = 2.7


class Shadow(NamedTuple):
    """The Earth's shadow at the Moon's distance, as angles from the Earth's centre."""

    separation_deg: float
    """From the shadow's axis to the Moon's centre."""
    umbra_deg: float
    penumbra_deg: float
    moon_radius_deg: float

    def magnitude(self, radius_deg: float) -> float:
        """Return the part of the Moon's diameter that is within a radius of the axis."""
        return (radius_deg + self.moon_radius_deg - self.separation_deg) / self.moon_radius_deg / 2


class Eclipse(NamedTuple):
    """An eclipse, the same for everyone."""

    greatest_s: int
    umbral_magnitude: float
    penumbral_magnitude: float
    stages: tuple[Interval, ...]
    """First and last contact of each stage that it reaches, in the order of ECLIPSE_KINDS."""

    @property
    def kind(self) -> str:
        """The deepest stage."""
        return ECLIPSE_KINDS[len(self.stages) - 1]

    @property
    def start_s(self) -> int:
        """First contact with the penumbra."""
        return self.stages[0][0]

    @property
    def end_s(self) -> int:
        """Last contact with the penumbra."""
        return self.stages[0][1]


class Visibility(NamedTuple):
    """The part of a visible eclipse during which the Moon is up."""

    start_s: int
    end_s: int
    kind: str
    """The deepest stage that can be seen."""


def shadow(utc_s: float) -> Shadow:
    """Return the shadow's size, and how far from it the Moon is."""
    at = ecliptic(utc_s)
    from_axis_deg = at.moon_longitude_deg - at.sun_longitude_deg - 180
    x, y, z = to_vector(from_axis_deg, at.moon_latitude_deg)
    parallaxes = 1.01 * asin(EARTH_RADIUS_KM / at.moon_distance_km)
    parallaxes += EARTH_RADIUS_KM / at.sun_distance_km
    sun_radius = SUN_RADIUS_KM / at.sun_distance_km
    return Shadow(
        degrees(atan2(hypot(y, z), x)),
        degrees(parallaxes - sun_radius),
        degrees(parallaxes + sun_radius),
        degrees(asin(MOON_RADIUS_KM / at.moon_distance_km)),
    )


def _depths(utc_s: float) -> tuple[float, float, float]:
    """Return one number for each stage, positive while that stage lasts."""
    at = shadow(utc_s)
    umbral = at.magnitude(at.umbra_deg)
    return at.magnitude(at.penumbra_deg), umbral, umbral - 1


def _contacts(stage: int, greatest_s: int) -> Interval:
    def depth(utc_s: float) -> float:
        return _depths(utc_s)[stage]

    return (
        solve(depth, greatest_s - HALF_ECLIPSE_S, greatest_s),
        solve(depth, greatest_s, greatest_s + HALF_ECLIPSE_S),
    )


def quarters_near_nodes(phase: int, start_s: float, end_s: float) -> Iterator[int]:
    """Yield the quarter numbers of the new or full moons around a range that may be eclipses.

    The classic series rule out two in three, before the engine is asked.
    """
    first, last = (
        (obyrne.mean_elongation_deg(s) / 90 - phase) / 4 for s in (start_s - DAY_S, end_s + DAY_S)
    )
    for lunation in range(ceil(first), floor(last) + 1):
        quarter = 4 * lunation + phase
        mean_s = obyrne.mean_elongation_reached_s(90 * quarter)
        if abs(almanac.ecliptic_latitude_deg(mean_s)) <= _CANDIDATE_LATITUDE_DEG:
            yield quarter


@lru_cache(maxsize=16)
def _eclipse(quarter: int) -> Eclipse | None:
    """Return the eclipse at a full moon, if it has one."""
    full_s = quarter_s(quarter)
    greatest_s = solve(
        lambda s: shadow(s + 300).separation_deg - shadow(s - 300).separation_deg,
        full_s - HOUR_S,
        full_s + HOUR_S,
    )
    depths = _depths(greatest_s + 0.5)
    stages = tuple(_contacts(stage, greatest_s) for stage in range(3) if depths[stage] > 0)
    return Eclipse(greatest_s, depths[1], depths[0], stages) if stages else None


def eclipses(start_s: float, end_s: float) -> Iterator[Eclipse]:
    """Yield the eclipses that are greatest at start ≤ second < end."""
    for quarter in quarters_near_nodes(FULL, start_s, end_s):
        if (eclipse := _eclipse(quarter)) and start_s <= eclipse.greatest_s < end_s:
            yield eclipse


@lru_cache(maxsize=16)
def moon_up_during(
    eclipse: Eclipse, observer: Observer, skyline: Skyline | None = None
) -> tuple[Interval, ...]:
    """Return the parts of an eclipse with the Moon up and not hidden. There can be several."""
    return tuple(clear_intervals(observer, skyline, *eclipse.stages[0]))


def visibility(
    eclipse: Eclipse, observer: Observer, skyline: Skyline | None = None
) -> Visibility | None:
    """Return what the observer can see of an eclipse, unless that is too faint to notice."""
    if not (up := moon_up_during(eclipse, observer, skyline)):
        return None
    depths = _depths(middle_s(nearest_s(up, eclipse.greatest_s)))
    if depths[0] <= NOTICED_PENUMBRAL_MAGNITUDE:
        return None
    return Visibility(up[0][0], up[-1][1], ECLIPSE_KINDS[sum(depth > 0 for depth in depths) - 1])
