"""The one search behind every event.

An event is the first whole second for which a new state holds, and the state of a second is the
sign of a function at its middle. So an event's time is its true instant rounded, is the same
wherever the search began, and agrees exactly with the state.
"""

from collections.abc import Callable, Iterable, Iterator
from heapq import merge
from itertools import chain, groupby, pairwise
from math import ceil, floor, inf
from typing import NamedTuple

type Function = Callable[[float], float]
type Interval = tuple[int, int]
"""The seconds with start ≤ second < end."""

_SECANT_STEPS = 12
# Rounding in the functions is worth less than this.
_ROUNDING_S = 0.02


class Curve(NamedTuple):
    """A smooth function of time whose changes of sign are events."""

    function: Function
    step_s: int
    """How often to sample it. This sets the speed, never the result."""
    max_curvature: float
    """An upper bound on the size of its second derivative, per second squared."""


def middle_s(utc_s: float) -> float:
    """Return the instant that decides the state of the second which holds `utc_s`."""
    return floor(utc_s) + 0.5


def first_second(
    function: Function, low_s: int, low: float, high_s: int, high: float, max_curvature: float = inf
) -> int:
    """Return the event between two seconds at which a function has opposite signs.

    Each step tries the second where the line through the last two samples meets zero, and keeps
    the side that still holds the event. Should that stall, it halves the range instead. A bound
    on the curvature saves the last steps, once the line is provably close enough to the curve.
    """
    rising = high > 0
    old_s, old, new_s, new = low_s, low, high_s, high
    secants_left = _SECANT_STEPS
    while high_s - low_s > 1:
        guess_s = (low_s + high_s) // 2
        if secants_left and new != old:
            secants_left -= 1
            seconds_per_unit = (new_s - old_s) / (new - old)
            root_s = new_s - new * seconds_per_unit
            if low_s <= root_s <= high_s:
                # How far the curve can be from the line, a second to either side of its root.
                stray = max_curvature / 2 * (abs(root_s - old_s) + 1) * (abs(root_s - new_s) + 1)
                doubt_s = stray * abs(seconds_per_unit) + _ROUNDING_S
                if doubt_s < root_s % 1 < 1 - doubt_s and (seconds_per_unit > 0) is rising:
                    return ceil(root_s)
                guess_s = min(max(round(root_s), low_s + 1), high_s - 1)
        old_s, old, new_s, new = new_s, new, guess_s, function(guess_s + 0.5)
        if (new > 0) is rising:
            high_s = guess_s
        else:
            low_s = guess_s
    return high_s


def solve(function: Function, start_s: float, end_s: float) -> int:
    """Return the event of a function that changes sign just once in a range."""
    low_s, high_s = floor(start_s), ceil(end_s)
    return first_second(function, low_s, function(low_s + 0.5), high_s, function(high_s + 0.5))


def crossings(curve: Curve, start_s: float, end_s: float) -> Iterator[tuple[int, bool]]:
    """Yield (second, whether rising) for each change of sign with start ≤ second < end.

    None is missed, however brief. An interval is halved until the bound on the curvature proves
    that it cannot reach zero, or cannot turn back, or until it is one second long.
    """
    function, step_s, max_curvature = curve
    left_s = (ceil(start_s) - 1) // step_s * step_s
    left = function(left_s + 0.5)
    ahead: list[tuple[int, float]] = []
    while left_s + 1 < end_s:
        if ahead:
            right_s, right = ahead.pop()
        else:
            right_s = left_s + step_s
            right = function(right_s + 0.5)
        width_s = right_s - left_s
        # The farthest that the curve can stray from its chord.
        sag = max_curvature * width_s * width_s / 8
        if not ((left > sag and right > sag) or (left < -sag and right < -sag)):
            if abs(right - left) <= 4 * sag and width_s > 1:
                half_s = left_s + width_s // 2
                ahead += (right_s, right), (half_s, function(half_s + 0.5))
                continue
            if (left > 0) is not (right > 0) and right_s >= start_s:
                event_s = first_second(function, left_s, left, right_s, right, max_curvature)
                if start_s <= event_s < end_s:
                    yield event_s, right > 0
        left_s, left = right_s, right


def intervals_between(
    holds: Callable[[float], bool], edges_s: Iterable[int], start_s: int, end_s: int
) -> Iterator[Interval]:
    """Yield the longest intervals in which `holds`, which changes only at some ordered edges."""
    pieces = (ends for ends in pairwise(chain([start_s], edges_s, [end_s])) if ends[0] < ends[1])
    for held, group in groupby(pieces, lambda ends: holds(sum(ends) // 2)):
        if held:
            joined = list(group)
            yield joined[0][0], joined[-1][1]


def intervals_where(
    holds: Callable[[float], bool], curves: Iterable[Curve], start_s: int, end_s: int
) -> Iterator[Interval]:
    """Yield the longest intervals in which `holds`, which changes only as a curve crosses zero."""
    edges_s = (s for s, _ in merge(*(crossings(curve, start_s, end_s) for curve in curves)))
    return intervals_between(holds, edges_s, start_s, end_s)


def positive_intervals(curve: Curve, start_s: int, end_s: int) -> Iterator[Interval]:
    """Yield the longest intervals in which a curve is above zero."""
    return intervals_where(
        lambda utc_s: curve.function(middle_s(utc_s)) > 0, [curve], start_s, end_s
    )


def gaps(intervals: Iterable[Interval], start_s: int, end_s: int) -> list[Interval]:
    """Return the parts of a range that lie between some intervals in it."""
    edges_s = [start_s, *chain.from_iterable(intervals), end_s]
    return [(a, b) for a, b in zip(edges_s[::2], edges_s[1::2], strict=True) if a < b]


def longest(intervals: Iterable[Interval]) -> Interval:
    """Return the longest of some intervals."""
    return max(intervals, key=lambda interval: interval[1] - interval[0])


def nearest_s(intervals: Iterable[Interval], utc_s: int) -> int:
    """Return the second within some intervals that is closest to an instant."""
    closest_s = (min(max(utc_s, start_s), end_s - 1) for start_s, end_s in intervals)
    return min(closest_s, key=lambda second: abs(second - utc_s))


# The released names.
stretches = intervals_where
positive_stretches = positive_intervals
