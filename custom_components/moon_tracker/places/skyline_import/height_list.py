"""A list of heights without azimuths. A height that is missed would move all the others."""

import re
from collections.abc import Sequence

from ...errors import invalid
from .angles import count_numbers, goes_round, is_number
from .lines import SPACES, Line
from .model import Row
from .rows import has_label
from .titles import read_title

_ONE_OR_TWO_NUMBERS = re.compile(r"([-+]?\d{1,9})(?:,(\d{1,30}))?°?[\s;]*")


def _is_title(line: Line) -> bool:
    return len(line.filled) == 1 and (
        read_title(line.text).role in {"height", "angle"}
        or bool(re.search("horizon|skyline", line.text, re.IGNORECASE))
    )


def commas_are_decimal(above: Sequence[Line], rows: Sequence[Line]) -> bool:
    """Decide whether lines such as "7,5" are heights or pairs, or refuse them if both fit."""
    found = [_ONE_OR_TWO_NUMBERS.fullmatch(row.text.strip()) for row in rows]
    firsts = [int(match[1]) for match in found if match]
    if len(firsts) < len(rows):
        return False
    if max(firsts[1:] if firsts[0] == len(rows) - 1 else firsts, default=0) > 90:
        return False
    if above and read_title(above[-1].text).role == "height" and _is_title(above[-1]):
        return True
    # MountWizzard writes the height first, as in "35,0" and "12,180".
    seconds = [match[2] for match in found if match and match[2]]
    if len(seconds) == len(rows) and len(seconds[0]) < 3 and goes_round([*map(int, seconds)]):
        return False
    in_order = firsts in (sorted(firsts), sorted(firsts, reverse=True))
    distinct = len(set(firsts)) == len(rows) and all("," in row.text for row in rows)
    if len(set(firsts)) > 1 and (in_order or distinct):
        raise invalid("skyline_ambiguous", **rows[0].citation)
    return True


def is_height_list(rows: Sequence[Line]) -> bool:
    """Return whether rows are one column, or one line with or without a count above it."""
    widths = [len(row.filled) for row in rows]
    if set(widths) == {1}:
        return True
    return widths[:-1] in ([], [1]) and widths[-1] > 2 and count_numbers(rows[-1].cells) > len(rows)


def _check_surroundings(above: Sequence[Line], first: Line, below: Sequence[Line]) -> None:
    """Refuse a title in the wrong unit, and text that may stand for the first or last height."""
    is_column = len(first.filled) == 1
    if above and not has_label(line := above[-1]):
        if is_column and not (_is_title(line) or first.after_gap):
            raise invalid("skyline_not_a_number", **line.citation)
        if _is_title(line) and read_title(line.text).in_other_unit:
            raise invalid("skyline_not_degrees", **line.citation)
    if is_column and below and not (below[0].after_gap or has_label(below[0])):
        raise invalid("skyline_not_a_number", **below[0].citation)


def _looks_like_pairs(line: Line) -> bool:
    """Return whether a line is like "0 5; 45 20" or "0,5 45,20"."""
    if line.delimiter != SPACES or len(line.cells) < 2:
        return False
    if re.search(r"[\d°]\s+-?\d", line.text) and re.search(r"([;|]|,\s)\s*-?\d", line.text):
        return True
    found = [_ONE_OR_TWO_NUMBERS.fullmatch(cell) for cell in line.cells]
    firsts = [int(match[1]) for match in found if match and match[2]]
    return len(firsts) == len(found) and firsts == sorted(set(firsts))


def height_rows(above: Sequence[Line], body: Sequence[Line], below: Sequence[Line]) -> list[Row]:
    """Return a row for each height in the body."""
    _check_surroundings(above, body[0], below)
    if _looks_like_pairs(body[-1]):
        raise invalid("skyline_ambiguous", **body[-1].citation)
    gaps = [line for line in body[1:] if line.after_gap]
    # An empty line after every height is only a way of writing.
    if gaps and (len(gaps) < len(body) - 1 or len(gaps) == 1):
        raise invalid("skyline_gap", line=gaps[0].number)
    rows = []
    for line in body:
        cells = list(line.cells) if len(line.filled) > 1 else line.filled
        while cells and not cells[-1]:
            cells.pop()
        if not all(cells):
            raise invalid("skyline_gap", line=line.number)
        rows += [Row(line.number, [cell]) for cell in cells]
    return _without_count(rows)


def _without_count(rows: list[Row]) -> list[Row]:
    """Remove the number of heights, which TheSkyX writes first."""
    first, count = rows[0], len(rows) - 1
    if not (first.cells[0].isdecimal() and is_number(first.cells[0])):
        return rows
    stated = int(first.cells[0])
    if stated == count > 90:
        return rows[1:]
    if (stated == count >= 12 and 360 % count == 0) or (stated in {180, 360, 720} and count > 90):
        raise invalid("skyline_count", line=first.line, value=stated, count=count)
    return rows
