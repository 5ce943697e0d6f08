"""From pairs in the order of their lines to points: where azimuths begin, and vertical edges."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from operator import attrgetter

from ...astro.skyline import Point
from ...errors import invalid
from .model import DIGITS, Note
from .pairs import Pair
from .statements import Origin

# A skyline has one height for each azimuth, so an edge gets a width: 1/500 of the Moon's.
_EDGE_DEG = 0.001


def assume_south(pairs: Sequence[Pair]) -> Note | None:
    """Return a note if the azimuths are those of a solar planner, and refuse a stray minus sign."""
    if not (negative := [pair for pair in pairs if pair.azimuth_deg < 0]):
        return None
    refusal = invalid(
        "skyline_negative_azimuth", line=negative[0].line, value=f"{negative[0].azimuth_deg:g}"
    )
    azimuths_deg = [pair.azimuth_deg for pair in pairs]
    fits = max(azimuths_deg) <= 180 and not any(pair.by_compass for pair in pairs)
    if fits and (len(negative) > 1 or azimuths_deg == sorted(azimuths_deg)):
        return Note("from_south", refusal=refusal)
    raise refusal


def _from_north(pair: Pair, origin: Origin | None, limits_deg: tuple[int, int]) -> Pair:
    low, high = limits_deg
    if pair.by_compass:
        return pair
    if not low <= pair.azimuth_deg <= high:
        value = f"{pair.azimuth_deg:g}"
        raise invalid("skyline_bad_azimuth", line=pair.line, value=value, low=low, high=high)
    turn_deg = 180 if origin == "south" else 0
    return pair._replace(azimuth_deg=round((pair.azimuth_deg + turn_deg) % 360, DIGITS) % 360)


def _direction(azimuths_deg: Sequence[float]) -> int:
    """Return 1 if the lines go round clockwise, −1 if they go the other way, or 0 for no order."""
    if len(azimuths_deg) == 2:
        first, second = azimuths_deg
        return -1 if 0 < first - second < 180 else 1
    steps = [b - a for a, b in pairwise([*azimuths_deg, azimuths_deg[0]])]
    up, down = sum(step > 0 for step in steps), sum(step < 0 for step in steps)
    # One step passes north. A traced outline may also step back here and there.
    if min(up, down) > 1 + len(steps) // 20:
        return 0
    return (up > down) - (up < down)


def to_points(
    written: Sequence[Pair], origin: Origin | None, limits_deg: tuple[int, int]
) -> tuple[tuple[Point, ...], Note | None]:
    """Return the points by azimuth from north, and a note if neighbouring lines make an edge."""
    pairs = [_from_north(pair, origin, limits_deg) for pair in written]
    groups = [list(group) for _, group in groupby(pairs, attrgetter("azimuth_deg"))]
    # The position in its group of the pair that keeps its azimuth.
    anchors = [0] * len(groups)
    if len(groups) > 1 and abs(written[-1].azimuth_deg - written[0].azimuth_deg) == 360:
        anchors[0] = len(closing := groups.pop())
        groups[0] = closing + groups[0]
    direction = _direction([group[0].azimuth_deg for group in groups])
    found: dict[float, Pair] = {}
    edge_lines: list[int] = []
    for group, anchor in zip(groups, anchors, strict=False):
        steps = [0]
        for before, pair in pairwise(group):
            steps.append(steps[-1] + (pair.height_deg != before.height_deg))
        if steps[-1]:
            edge_lines += [pair.line for pair in group]
        for pair, step in zip(group, steps, strict=True):
            shift_deg = direction * _EDGE_DEG * (step - steps[anchor])
            other = found.setdefault(round((pair.azimuth_deg + shift_deg) % 360, DIGITS), pair)
            if other.height_deg != pair.height_deg:
                first, last = sorted((other.line, pair.line))
                raise invalid("skyline_two_heights", line=last, other=first)
    points = tuple(sorted((azimuth_deg, pair.height_deg) for azimuth_deg, pair in found.items()))
    return points, Note("edges", lines=edge_lines) if edge_lines else None
