"""Reads one cell as an angle."""

import re
from collections.abc import Iterable, Sequence
from typing import Final

OTHER_UNITS: Final = (
    r"[ck]?m|met(?:er|re|ro|ri)[sn]?|m?asl|amsl|ft|feet|foot|yd|yards?|м|米"
    r"|%|percent|rad|radians?|gon|mils?|arcmin\w*"
)
"""A pattern for the units that show that a number is not in degrees."""

_DECIMAL = r"(?:\d{1,20}(?:[.,]\d{0,30})?|[.,]\d{1,30})"
_DEGREES = re.compile(
    rf"([-+]?{_DECIMAL}(?:e[-+]?\d+)?)\s*(?:°|deg(?:rees?|s|\.)?|度)?", re.IGNORECASE
)
_WITH_MINUTES = re.compile(
    rf"([-+]?)(\d{{1,3}})\s*°\s*({_DECIMAL})\s*'(?:\s*({_DECIMAL})\s*(?:\"|''))?"
)
_OTHER_UNIT = re.compile(rf"(?:{_DECIMAL}\s*)?(?:(?i:{OTHER_UNITS})\.?$|(?:{OTHER_UNITS})\s)")
# Only English is safe: O is east in German and west in French.
_COMPASS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split()  # noqa: SIM905


def degrees(cell: str) -> float | None:
    """Return the value of a cell such as 12.5, 12,5° or 12°30', or None."""
    if found := _DEGREES.fullmatch(cell):
        return float(found[1].replace(",", "."))
    if not (found := _WITH_MINUTES.fullmatch(cell)):
        return None
    whole, minutes, seconds = (float(part.replace(",", ".")) for part in found.groups("0")[1:])
    if minutes >= 60 or seconds >= 60:
        return None
    return (whole + minutes / 60 + seconds / 3600) * (-1 if found[1] == "-" else 1)


def compass_degrees(cell: str) -> float | None:
    """Return the azimuth of a cell such as NNE or "north-east", or None."""
    letters = re.sub(r"orth|ast|outh|est|[-\s]", "", cell.casefold())
    return _COMPASS.index(letters) * 22.5 if letters in _COMPASS else None


def is_number(cell: str) -> bool:
    """Return whether `degrees` can read a cell."""
    return degrees(cell) is not None


def count_numbers(cells: Iterable[str]) -> int:
    """Return how many cells `degrees` can read."""
    return sum(map(is_number, cells))


def goes_round(values_deg: Sequence[float]) -> bool:
    """Return whether values can only be azimuths. One mistyped height is not enough for that."""
    too_high = sum(90 < value <= 360 for value in values_deg)
    return too_high > 1 and list(values_deg) == sorted(values_deg)


def has_other_unit(cell: str) -> bool:
    """Return whether a cell begins like "8 m" or "ft"."""
    return bool(_OTHER_UNIT.match(cell))
