"""The text in which a skyline is stored.

It is one height for a level ridge, or else an azimuth, a space and a height on each line, with
ascending azimuths. Release 1.1 wrote the same. This module shares no code with `skyline_import`, so
a change there cannot change a stored skyline.
"""

import re
from collections.abc import Iterable

from ..astro.skyline import Point

_NUMBER = r"[0-9]{1,3}(?:\.[0-9]{1,6})?"


class StoredSkylineError(ValueError):
    """A stored skyline is not as `as_text` writes it."""

    def __init__(self, line: int) -> None:
        super().__init__(f"line {line} is not an azimuth and a height as they are stored")
        self.line = line


def as_text(points: Iterable[Point]) -> str:
    """Return the text for points that are in the order of their azimuths."""
    rows = [[f"{value:f}".rstrip("0").rstrip(".") for value in point] for point in points]
    return rows[0][1] if len(rows) == 1 else "\n".join(map(" ".join, rows))


def from_text(text: object) -> tuple[Point, ...]:
    """Return the points of a stored text, or raise `StoredSkylineError`. An empty one has none."""
    if not isinstance(text, str):
        raise StoredSkylineError(1)
    if not text:
        return ()
    pattern = re.compile(f"({_NUMBER}) (-?{_NUMBER})")
    points: list[Point] = []
    for number, line in enumerate(text.split("\n") if "\n" in text else [f"0 {text}"], 1):
        if not (found := pattern.fullmatch(line)):
            raise StoredSkylineError(number)
        azimuth_deg, height_deg = map(float, found.groups())
        if azimuth_deg >= 360 or abs(height_deg) > 90 or (points and azimuth_deg <= points[-1][0]):
            raise StoredSkylineError(number)
        points.append((azimuth_deg, height_deg))
    return tuple(points)
