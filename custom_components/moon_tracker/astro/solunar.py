"""Solunar periods, as anglers use them. There is no standard, so their lengths are our choice."""

from collections.abc import Iterator
from heapq import merge
from typing import Final, NamedTuple

from .horizon import horizon_curve, meridian_curve
from .search import crossings
from .site import Observer
from .timescale import HOUR_S

LENGTHS_S: Final = {"major": 2 * HOUR_S, "minor": HOUR_S}


class Period(NamedTuple):
    """A major one is centred on a transit, and a minor one on a rise or a set."""

    start_s: int
    end_s: int
    kind: str
    around: str
    """The kind of event in its middle."""


def periods(observer: Observer, start_s: float, end_s: float) -> Iterator[Period]:
    """Yield those that begin with start ≤ second < end. Far north or south they can overlap."""

    def of_kind(kind: str, falling: str, rising: str) -> Iterator[Period]:
        curve = meridian_curve(observer) if kind == "major" else horizon_curve(observer)
        half_s = LENGTHS_S[kind] // 2
        for utc_s, rises in crossings(curve, start_s + half_s, end_s + half_s):
            yield Period(utc_s - half_s, utc_s + half_s, kind, rising if rises else falling)

    return merge(
        of_kind("major", "lower_transit", "transit"), of_kind("minor", "moonset", "moonrise")
    )
