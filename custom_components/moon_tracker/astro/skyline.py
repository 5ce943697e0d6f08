"""What blocks the view: heights by azimuth, joined by straight lines and wrapped at north."""

from bisect import bisect
from collections.abc import Iterable
from itertools import pairwise
from math import sqrt
from typing import NamedTuple, Self

type Point = tuple[float, float]
"""An azimuth from north, 0 ≤ azimuth < 360°, and the height there as the eye sees it."""

_DIP_DEG_PER_ROOT_M = 1.76 / 60


class Skyline(NamedTuple):
    """Made by `of`. Its corners go round three times, so that no range has to wrap."""

    azimuths_deg: tuple[float, ...]
    heights_deg: tuple[float, ...]
    slopes: tuple[float, ...]
    """From each corner to the next."""
    lowest_deg: float
    highest_deg: float

    @classmethod
    def of(cls, points: Iterable[Point], eye_height_m: float = 0) -> Self:
        """Join points of different azimuths, in any order. None at all is a level horizon.

        The eye's height lowers the level horizon, which a height of zero stands for. Any other
        height is an angle that was measured from where the eye is.
        """
        level_deg = -_DIP_DEG_PER_ROOT_M * sqrt(eye_height_m)
        once = sorted(points) or [(0, 0)]
        rounds = [(turn + a, h or level_deg) for turn in (-360, 0, 360) for a, h in once]
        corners = [(once[-1][0] - 720, rounds[-1][1]), *rounds, (once[0][0] + 720, rounds[0][1])]
        azimuths_deg, heights_deg = zip(*corners, strict=True)
        slopes = tuple((h2 - h1) / (a2 - a1) for (a1, h1), (a2, h2) in pairwise(corners))
        return cls(azimuths_deg, heights_deg, slopes, min(heights_deg), max(heights_deg))

    def height_deg(self, azimuth_deg: float) -> float:
        """Return the height at an azimuth, which may be less than a turn outside 0…360°."""
        azimuths_deg, heights_deg, slopes, _, _ = self
        corner = bisect(azimuths_deg, azimuth_deg) - 1
        return heights_deg[corner] + slopes[corner] * (azimuth_deg - azimuths_deg[corner])

    def bounds(self, left_deg: float, right_deg: float) -> tuple[float, float, float, float]:
        """Return the least and greatest height, and slope, between two azimuths."""
        azimuths_deg, heights_deg, slopes, _, _ = self
        first, last = bisect(azimuths_deg, left_deg) - 1, bisect(azimuths_deg, right_deg) - 1
        heights = (
            heights_deg[first] + slopes[first] * (left_deg - azimuths_deg[first]),
            heights_deg[last] + slopes[last] * (right_deg - azimuths_deg[last]),
            *heights_deg[first + 1 : last + 1],
        )
        crossed = slopes[first : last + 1]
        return min(heights), max(heights), min(crossed), max(crossed)

    def relief(self, left_deg: float, right_deg: float) -> tuple[float, float, float, float]:
        """Call `bounds` by its released name."""
        return self.bounds(left_deg, right_deg)
