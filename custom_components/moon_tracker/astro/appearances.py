"""When the Moon, or the Sun, is clear of a skyline: its refracted upper limb is above it.

Without a skyline these are the rises and sets.
"""

from collections.abc import Callable, Iterator
from math import asin, atan2, ceil, degrees, hypot, radians, sqrt
from typing import NamedTuple

from . import horizon
from .angles import signed_deg
from .ephemeris import MOON_RADIUS_KM, SUN_RADIUS_KM, moon_km, sun_km
from .horizon import DAILY_CURVATURE, HORIZON_DEG, Body
from .search import Curve, Interval, crossings, first_second, intervals_between, middle_s
from .site import Observer
from .skyline import Skyline
from .timescale import HOUR_S

_STEP_S = 3 * HOUR_S
_SHORT_S = HOUR_S
_RADII_KM: dict[Body, float] = {moon_km: MOON_RADIUS_KM, sun_km: SUN_RADIUS_KM}
# Near the horizon, refraction changes the speed at which a body climbs by less than this part.
_MOST_SLOWING = 0.25
# A refracted upper limb is less than this above the centre.
_MOST_LIFT_DEG = 0.9
_SAG_DEG_PER_S2 = degrees(DAILY_CURVATURE) / 8
# A path that may stray farther than this from its chord could have any azimuth.
_WIDEST_SAG_DEG = 45


class _Sample(NamedTuple):
    """A body in the middle of a second."""

    utc_s: int
    clearance_deg: float
    azimuth_deg: float
    limb_deg: float
    """With refraction."""
    sine: float
    """Of the centre's elevation."""


def _refracted_deg(geometric_deg: float) -> float:
    """Lift by no more than the rule for rising does, so that a skyline of 0° agrees with it."""
    if geometric_deg < HORIZON_DEG:
        return geometric_deg - HORIZON_DEG
    return geometric_deg + min(horizon.refraction_deg(geometric_deg), -HORIZON_DEG)


def _sampler(observer: Observer, skyline: Skyline, body: Body) -> Callable[[float], _Sample]:
    topocentric_km, radius_km = horizon.topocentric_function(observer, body), _RADII_KM[body]

    def sample(utc_s: float) -> _Sample:
        north, east, up = topocentric_km(middle_s(utc_s))
        distance_km = hypot(north, east, up)
        sine, azimuth_deg = up / distance_km, degrees(atan2(east, north)) % 360
        limb_deg = _refracted_deg(degrees(asin(sine) + radius_km / distance_km))
        clearance_deg = limb_deg - skyline.height_deg(azimuth_deg)
        return _Sample(int(utc_s // 1), clearance_deg, azimuth_deg, limb_deg, sine)

    return sample


def _is_far_from(skyline: Skyline, left: _Sample, right: _Sample) -> bool:
    """Return whether the path between two samples is above all of the skyline, or below it all."""
    sag = DAILY_CURVATURE * (right.utc_s - left.utc_s) ** 2 / 8
    low_deg = degrees(asin(max(min(left.sine, right.sine) - sag, -1)))
    high_deg = degrees(asin(min(max(left.sine, right.sine) + sag, 1))) + _MOST_LIFT_DEG
    return low_deg > skyline.highest_deg or high_deg < skyline.lowest_deg


def _crosses_at_most_once(skyline: Skyline, left: _Sample, right: _Sample) -> bool:
    """Return whether it is certain that the path between two samples does.

    It cannot cross if the box that holds it lies above or below the skyline. Nor can it cross
    twice if it gains on the skyline all the way, or loses all the way.
    """
    left_s, _, azimuth_deg, left_deg, left_sine = left
    right_s, _, right_azimuth_deg, right_deg, right_sine = right
    # How far elevation and azimuth can stray from their chords. At the zenith there is no limit.
    sag_deg = _SAG_DEG_PER_S2 * (right_s - left_s) ** 2
    sine = max(abs(left_sine), abs(right_sine)) + radians(sag_deg)
    if sag_deg * (1 + sine) >= _WIDEST_SAG_DEG * (1 - sine * sine):
        return False
    cosine = sqrt(1 - sine * sine)
    up_sag_deg = sag_deg * (1 + sine / cosine)
    side_sag_deg = up_sag_deg / cosine

    swing_deg = signed_deg(right_azimuth_deg - azimuth_deg)
    climb_deg = right_deg - left_deg
    middle_deg, reach_deg = azimuth_deg + swing_deg / 2, abs(swing_deg) / 2 + side_sag_deg
    lowest_deg, highest_deg, least_slope, greatest_slope = skyline.bounds(
        middle_deg - reach_deg, middle_deg + reach_deg
    )
    level_deg, span_deg = left_deg + climb_deg / 2, abs(climb_deg) / 2 + up_sag_deg
    if level_deg - span_deg > highest_deg or level_deg + span_deg < lowest_deg:
        return True

    # A rate, in degrees for the whole interval, is within four sags of the chord's.
    slack_deg = 4 * up_sag_deg + _MOST_SLOWING * abs(climb_deg)
    slow_deg, fast_deg = swing_deg - 4 * side_sag_deg, swing_deg + 4 * side_sag_deg
    ground_deg = (
        least_slope * slow_deg,
        least_slope * fast_deg,
        greatest_slope * slow_deg,
        greatest_slope * fast_deg,
    )
    return not min(ground_deg) - slack_deg <= climb_deg <= max(ground_deg) + slack_deg


def _level_curve(observer: Observer, body: Body) -> Curve:
    return horizon.sunrise_curve(observer) if body is sun_km else horizon.horizon_curve(observer)


def appearances(
    observer: Observer, skyline: Skyline | None, start_s: float, end_s: float, body: Body = moon_km
) -> Iterator[tuple[int, bool]]:
    """Yield (second, whether it appears) for each change with start ≤ second < end.

    None is missed. An interval is halved until it holds one change at most, or is a second long.
    """
    if skyline is None:
        yield from crossings(_level_curve(observer, body), start_s, end_s)
        return
    sample = _sampler(observer, skyline, body)
    left = sample(ceil(start_s) - 1)
    ahead: list[_Sample] = []
    while left.utc_s + 1 < end_s:
        right = ahead.pop() if ahead else sample(min(left.utc_s + _STEP_S, ceil(end_s) - 1))
        width_s = right.utc_s - left.utc_s
        # The first test is the quicker, and the only one that works near the zenith.
        settled = (width_s > _SHORT_S and _is_far_from(skyline, left, right)) or width_s == 1
        if not (settled or _crosses_at_most_once(skyline, left, right)):
            ahead += right, sample(left.utc_s + width_s // 2)
            continue
        if (left.clearance_deg > 0) is not (right.clearance_deg > 0):
            ends = left.utc_s, left.clearance_deg, right.utc_s, right.clearance_deg
            yield first_second(lambda s: sample(s).clearance_deg, *ends), right.clearance_deg > 0
        left = right


def is_clear(
    observer: Observer, skyline: Skyline | None, utc_s: float, body: Body = moon_km
) -> bool:
    """Return whether the last change, this second included, was an appearance."""
    if skyline is None:
        return _level_curve(observer, body).function(middle_s(utc_s)) > 0
    return _sampler(observer, skyline, body)(utc_s).clearance_deg > 0


def clear_intervals(
    observer: Observer, skyline: Skyline | None, start_s: int, end_s: int, body: Body = moon_km
) -> Iterator[Interval]:
    """Yield the longest intervals in which the body is clear."""
    edges_s = (utc_s for utc_s, _ in appearances(observer, skyline, start_s, end_s, body))
    return intervals_between(
        lambda s: is_clear(observer, skyline, s, body), edges_s, start_s, end_s
    )


# The released name.
clear_stretches = clear_intervals
