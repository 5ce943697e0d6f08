"""Limits on where and how bright the Moon is, and the intervals in which they are met."""

from collections.abc import Iterator
from functools import partial
from heapq import merge
from typing import Final, NamedTuple

from . import horizon
from .appearances import appearances, is_clear
from .ephemeris import illumination_percent
from .search import Curve, crossings, intervals_between, middle_s
from .site import Observer
from .skyline import Skyline
from .timescale import DAY_S
from .validation import checked_search

TWILIGHT_DEG: Final = {"civil": -6.0, "nautical": -12.0, "astronomical": -18.0}

# Illumination is near 50 (1 − cos e), and the elongation e grows at most 2.95e-6 rad/s.
_ILLUMINATION_CURVATURE = 5e-10


class Limits(NamedTuple):
    """What must all be true. The defaults allow everything."""

    min_elevation_deg: float = -90
    max_elevation_deg: float = 90
    min_azimuth_deg: float = 0
    max_azimuth_deg: float = 360
    """The range runs clockwise from the minimum, through north if that is the larger."""
    min_illumination_percent: float = 0
    max_illumination_percent: float = 100
    above_horizon: bool | None = None
    """Above the skyline, if there is one."""
    max_sun_elevation_deg: float = 90


def _must_be_clear(limits: Limits, skyline: Skyline | None) -> bool | None:
    # A lowest elevation of 0° or more asks for a Moon in the sky, so a skyline can hide it.
    if limits.above_horizon is None and skyline and limits.min_elevation_deg >= 0:
        return True
    return limits.above_horizon


def within(
    limits: Limits, observer: Observer, utc_s: float, skyline: Skyline | None = None
) -> bool:
    """Return whether the limits are met during a second."""
    utc_s = middle_s(utc_s)
    moon = horizon.direction(observer, utc_s)
    width_deg = limits.max_azimuth_deg - limits.min_azimuth_deg
    return (
        limits.min_elevation_deg <= moon.elevation_deg <= limits.max_elevation_deg
        and (
            width_deg == 360 or (moon.azimuth_deg - limits.min_azimuth_deg) % 360 <= width_deg % 360
        )
        and limits.min_illumination_percent
        <= illumination_percent(utc_s)
        <= limits.max_illumination_percent
        and _must_be_clear(limits, skyline) in (None, is_clear(observer, skyline, utc_s))
        and horizon.sun_curve(observer, limits.max_sun_elevation_deg).function(utc_s) <= 0
    )


def _illumination_curve(percent: float) -> Curve:
    return Curve(lambda s: illumination_percent(s) - percent, DAY_S, _ILLUMINATION_CURVATURE)


def _curves(limits: Limits, observer: Observer) -> Iterator[Curve]:
    """Yield a curve for each limit that can be crossed, except the horizon."""
    for elevation_deg in (limits.min_elevation_deg, limits.max_elevation_deg):
        if abs(elevation_deg) < 90:
            yield horizon.elevation_curve(observer, elevation_deg)
    if limits.max_azimuth_deg - limits.min_azimuth_deg < 360:
        yield horizon.azimuth_curve(observer, limits.min_azimuth_deg)
        yield horizon.azimuth_curve(observer, limits.max_azimuth_deg)
    for percent in (limits.min_illumination_percent, limits.max_illumination_percent):
        if 0 < percent < 100:
            yield _illumination_curve(percent)
    if limits.max_sun_elevation_deg < 90:
        yield horizon.sun_curve(observer, limits.max_sun_elevation_deg)


def search_windows(
    limits: Limits, observer: Observer, start_s: int, end_s: int, skyline: Skyline | None = None
) -> Iterator[tuple[int, int]]:
    """Like `windows`, but for our own searches, which may look beyond the supported years."""
    changes = [crossings(curve, start_s, end_s) for curve in _curves(limits, observer)]
    if _must_be_clear(limits, skyline) is not None:
        changes.append(appearances(observer, skyline, start_s, end_s))
    edges_s = (utc_s for utc_s, _ in merge(*changes))
    return intervals_between(
        lambda s: within(limits, observer, s, skyline), edges_s, start_s, end_s
    )


def windows(
    limits: Limits, observer: Observer, start_s: int, end_s: int, skyline: Skyline | None = None
) -> Iterator[tuple[int, int]]:
    """Yield (start, end) in POSIX seconds for each interval in which all limits are met.

    An interval that reaches beyond the range is cut to it. None is missed, however short. The
    Moon's elevation includes refraction, and the Sun's does not. The angles are as accurate as
    those of `moment`. Raises ValueError for a range outside 1900 to 2150, as `events` does.
    """
    search = partial(search_windows, limits, observer, start_s, skyline=skyline)
    return checked_search(search, start_s, end_s)
