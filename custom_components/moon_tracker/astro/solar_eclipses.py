"""Solar eclipses as one observer sees them: two discs, and how far apart they are.

The Moon is a sphere of its mean radius, so its mountains can move a contact by a second or two.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from math import acos, asin, degrees, dist, hypot, pi, sin
from typing import NamedTuple

from .appearances import clear_intervals
from .eclipses import HALF_ECLIPSE_S, quarters_near_nodes
from .ephemeris import MOON_RADIUS_KM, SUN_RADIUS_KM, ecliptic, moon_km, sun_km
from .horizon import topocentric_function
from .phases import NEW, quarter_s
from .search import Interval, middle_s, nearest_s, solve
from .site import Observer
from .skyline import Skyline
from .timescale import HOUR_S

# Farther from the ecliptic, a new moon's shadow misses the Earth.
_MAX_LATITUDE_DEG = 1.6
# Parallax moves the closest approach by up to three hours from the new moon.
_SEARCH_S = 5 * HOUR_S


class Discs(NamedTuple):
    """The Sun and the Moon, as angles from the observer."""

    separation_deg: float
    sun_radius_deg: float
    moon_radius_deg: float

    @property
    def overlap_deg(self) -> float:
        """Positive between the outer contacts."""
        return self.sun_radius_deg + self.moon_radius_deg - self.separation_deg

    @property
    def inset_deg(self) -> float:
        """Positive between the inner contacts, while one disc lies within the other."""
        return abs(self.sun_radius_deg - self.moon_radius_deg) - self.separation_deg

    @property
    def kind(self) -> str:
        """What the discs show if they overlap: partial, annular or total."""
        if self.inset_deg <= 0:
            return "partial"
        return "total" if self.moon_radius_deg > self.sun_radius_deg else "annular"

    @property
    def magnitude(self) -> float:
        """The covered part of the Sun's diameter. Totality takes it above one."""
        return self.overlap_deg / self.sun_radius_deg / 2

    @property
    def obscuration_percent(self) -> float:
        """The covered part of the Sun's area."""
        apart, sun, moon = self
        if self.overlap_deg <= 0:
            return 0.0
        if self.inset_deg >= 0:
            return 100 * min(moon / sun, 1.0) ** 2

        def segment(radius: float, other: float) -> float:
            """Return the area of a disc beyond the chord that the two have in common."""
            cosine = (apart**2 + radius**2 - other**2) / (2 * apart * radius)
            arc = 2 * acos(min(max(cosine, -1), 1))
            return radius**2 * (arc - sin(arc)) / 2

        return 100 * (segment(sun, moon) + segment(moon, sun)) / (pi * sun**2)

    @property
    def whole_percent(self) -> int:
        """The obscuration as people are told it: never 0, and 100 only for totality."""
        return min(max(round(self.obscuration_percent), 1), 100 if self.kind == "total" else 99)


class SolarEclipse(NamedTuple):
    """An eclipse at one place. The Sun is up for some of it, but maybe not at the greatest."""

    greatest_s: int
    greatest: Discs
    partial: Interval
    central: Interval | None
    """Totality, or the ring."""
    sun_up: tuple[Interval, ...]
    """Near the poles, or behind a peak, the Sun can go and come again."""
    deepest_seen: Discs


def discs(observer: Observer, utc_s: float) -> Discs:
    """Return the sizes of the Sun and the Moon and their distance, before refraction."""
    sun = topocentric_function(observer, sun_km)(utc_s)
    moon = topocentric_function(observer, moon_km)(utc_s)
    to_sun_km, to_moon_km = hypot(*sun), hypot(*moon)
    chord = dist([km / to_sun_km for km in sun], [km / to_moon_km for km in moon])
    return Discs(
        degrees(2 * asin(min(chord / 2, 1))),
        degrees(asin(SUN_RADIUS_KM / to_sun_km)),
        degrees(asin(MOON_RADIUS_KM / to_moon_km)),
    )


@lru_cache(maxsize=16)
def _eclipse(observer: Observer, quarter: int, skyline: Skyline | None) -> SolarEclipse | None:
    """Return the eclipse at a new moon, if the observer sees one."""
    new_s = quarter_s(quarter)
    if abs(ecliptic(new_s).moon_latitude_deg) > _MAX_LATITUDE_DEG:
        return None

    def parting(utc_s: float) -> float:
        # Squares change almost in a straight line, which the search follows in a few steps.
        before, after = discs(observer, utc_s - 30), discs(observer, utc_s + 30)
        return after.separation_deg**2 - before.separation_deg**2

    greatest_s = solve(parting, new_s - _SEARCH_S, new_s + _SEARCH_S)
    greatest = discs(observer, middle_s(greatest_s))
    if greatest.overlap_deg <= 0:
        return None

    def contacts(depth: Callable[[Discs], float]) -> Interval:
        def function(utc_s: float) -> float:
            return depth(discs(observer, utc_s))

        return (
            solve(function, greatest_s - HALF_ECLIPSE_S, greatest_s),
            solve(function, greatest_s, greatest_s + HALF_ECLIPSE_S),
        )

    partial = contacts(lambda at: at.overlap_deg)
    if not (sun_up := tuple(clear_intervals(observer, skyline, *partial, sun_km))):
        return None
    central = contacts(lambda at: at.inset_deg) if greatest.inset_deg > 0 else None
    deepest_seen = discs(observer, middle_s(nearest_s(sun_up, greatest_s)))
    return SolarEclipse(greatest_s, greatest, partial, central, sun_up, deepest_seen)


def solar_eclipses(
    observer: Observer, start_s: float, end_s: float, skyline: Skyline | None = None
) -> Iterator[SolarEclipse]:
    """Yield the eclipses that the observer sees, greatest at start ≤ second < end."""
    for quarter in quarters_near_nodes(NEW, start_s, end_s):
        eclipse = _eclipse(observer, quarter, skyline)
        if eclipse and start_s <= eclipse.greatest_s < end_s:
            yield eclipse
