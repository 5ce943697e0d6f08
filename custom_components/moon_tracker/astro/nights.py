"""Nights. Each lies between two of the Sun's noons, so no change of the clocks disturbs it."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from operator import itemgetter
from typing import Final, NamedTuple

from .appearances import clear_intervals
from .crescent import is_in_glare
from .days import last_noon, noon_of, noon_s
from .horizon import Direction, direction, meridian_curve, sun_curve, sunrise_curve
from .search import Interval, crossings, gaps, longest, positive_intervals
from .site import Observer, Site
from .timescale import DAY_S, HOUR_S
from .validation import check_instant
from .windows import TWILIGHT_DEG, Limits, search_windows, windows

DARK_NIGHT_S: Final = 3 * HOUR_S

_WHITE_NIGHT_S = 6 * HOUR_S
_MOONLESS_DARK = Limits(above_horizon=False, max_sun_elevation_deg=TWILIGHT_DEG["astronomical"])


class Night(NamedTuple):
    """From dusk to dawn, with the Sun at −6°.

    Where it does not get so low, the night is the six hours around its lowest. Where it does not
    get so high, the night runs from noon to noon.
    """

    date: date
    """The local date of the evening."""
    noons: Interval
    start_s: int
    end_s: int
    dusk_s: int | None
    """The start, if it is a dusk."""
    dawn_s: int | None
    moon_up: tuple[Interval, ...]
    """Clear of the skyline, if there is one."""

    @property
    def middle_s(self) -> int:
        """The instant whose phase and sign stand for the night."""
        return (self.start_s + self.end_s) // 2

    @property
    def moonless(self) -> list[Interval]:
        """The parts with the Moon down."""
        return gaps(self.moon_up, self.start_s, self.end_s)


def _night(site: Site, number: int, day: date | None = None) -> Night:
    observer = site.observer
    noons = noon_s(observer, number), noon_s(observer, number + 1)
    check_instant(noons[0])
    daylight = positive_intervals(sun_curve(observer, TWILIGHT_DEG["civil"]), *noons)
    if dark := gaps(daylight, *noons):
        start_s, end_s = longest(dark)
        dusk_s, dawn_s = (None if s in noons else s for s in (start_s, end_s))
    else:
        start_s = (sum(noons) - _WHITE_NIGHT_S) // 2
        end_s, dusk_s, dawn_s = start_s + _WHITE_NIGHT_S, None, None
    moon_up = tuple(clear_intervals(observer, site.skyline, start_s, end_s))
    return Night(day or site.local(noons[0]).date(), noons, start_s, end_s, dusk_s, dawn_s, moon_up)


def night_of(site: Site, day: date) -> Night:
    """Return the night that follows the noon of a local date.

    `Night` says what a night is near the poles. Up to 60° of latitude, dusk and dawn are within 1 s
    of JPL DE421. Raises ValueError outside the years 1900 to 2150.
    """
    return _night(site, noon_of(site, day), day)


def tonight(site: Site, utc_s: float) -> Night:
    """Return the night that is going on at a POSIX instant, or else the coming one.

    Accuracy and errors are those of `night_of`.
    """
    check_instant(utc_s)
    number = last_noon(site.observer, utc_s)
    night = _night(site, number)
    return night if utc_s < night.end_s else _night(site, number + 1)


def highest(site: Site, night: Night) -> tuple[int, Direction] | None:
    """Return when and where the Moon stands highest in a night, if it is up at all."""
    instants_s = [utc_s for interval in night.moon_up for utc_s in interval]
    for interval in night.moon_up:
        instants_s += (s for s, _ in crossings(meridian_curve(site.observer), *interval))
    places = ((utc_s, direction(site.observer, utc_s)) for utc_s in instants_s)
    return max(places, key=lambda place: place[1].elevation_deg, default=None)


def moon_visible_intervals(site: Site, night: Night) -> list[Interval]:
    """Return when the Moon is up and clear of the Sun's glare, from sunset to sunrise.

    That is longer than the night, because a young Moon can set before dusk.
    """
    observer = site.observer
    sunless = gaps(positive_intervals(sunrise_curve(observer), *night.noons), *night.noons)
    edges_s = [night.start_s, night.end_s, *(s for interval in sunless for s in interval)]
    up = clear_intervals(observer, site.skyline, min(edges_s), max(edges_s))
    return [interval for interval in up if not is_in_glare(observer, sum(interval) / 2)]


class DarkNight(NamedTuple):
    """A night's moonless hours of astronomical darkness. A dark night has three or more."""

    date: date
    dark: tuple[Interval, ...]

    @property
    def duration_s(self) -> int:
        """The total length of the moonless darkness."""
        return sum(end_s - start_s for start_s, end_s in self.dark)


def dark_night(site: Site, night: Night) -> DarkNight:
    """Return the moonless darkness of any night, however little it has."""
    return DarkNight(night.date, tuple(windows(_MOONLESS_DARK, site.observer, *night.noons)))


def _dark_pieces(observer: Observer, utc_s: float) -> Iterator[tuple[int, Interval]]:
    """Yield the moonless darkness of the coming year by night number, cut at each noon."""
    start_s = noon_s(observer, last_noon(observer, utc_s))
    for from_s, to_s in search_windows(_MOONLESS_DARK, observer, start_s, start_s + 366 * DAY_S):
        number = last_noon(observer, from_s)
        while from_s < to_s:
            cut_s = min(to_s, noon_s(observer, number + 1))
            yield number, (from_s, cut_s)
            from_s, number = cut_s, number + 1


def next_dark_night(site: Site, utc_s: float) -> DarkNight | None:
    """Return the first dark night whose darkness is not over at a POSIX instant.

    A dark night has three hours with the Sun below −18° and the Moon down. The skyline does not
    count, because a Moon behind a hill still lights the sky. Returns None if there is none within
    a year. Raises ValueError outside the years 1900 to 2150.
    """
    check_instant(utc_s)
    for number, pieces in groupby(_dark_pieces(site.observer, utc_s), itemgetter(0)):
        evening = site.local(noon_s(site.observer, number)).date()
        found = DarkNight(evening, tuple(interval for _, interval in pieces))
        if found.duration_s >= DARK_NIGHT_S and utc_s < found.dark[-1][1]:
            return found
    return None


# The released name.
moon_in_sight = moon_visible_intervals
