"""A list of heights without azimuths. A height that is missed would move all the others."""

import re
from collections.abc import Sequence

from ...errors import invalid
from .angles import count_numbers, is_number
from .lines import Line
from .model import Row
from .rows import has_label
from .titles import read_title

_ONE_OR_TWO_NUMBERS = re.compile(r"([-+]?\d{1,9})(?:,(\d{1,30}))?°?[\s;,]*")


def _is_title(line: Line) -> bool:
    return len(line.filled) == 1 and (
        read_title(line.text).role in {"height", "angle"} or "horizon" in line.text.casefold()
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
    in_order = firsts in (sorted(firsts), sorted(firsts, reverse=True))
    distinct = len(set(firsts)) == len(rows) and all("," in row.text for row in rows)
    if len(set(firsts)) > 1 and (in_order or distinct):
        raise invalid("skyline_ambiguous", line=rows[0].number, value=rows[0].text[:20])
    return True


def is_height_list(rows: Sequence[Line]) -> bool:
    """Return whether rows are one column, or one line with or without a count above it."""
    *count, last = rows
    if all(len(row.filled) == 1 for row in rows):
        return True
    return (
        len(last.filled) > 2
        and [len(row.filled) for row in count] in ([], [1])
        and (count_numbers(last.cells) > (2 if count else 1))
    )


def _check_line_above(line: Line) -> None:
    """Refuse a title in the wrong unit, and any other text that may stand for the first height."""
    if has_label(line):
        return
    if not _is_title(line):
        raise invalid("skyline_not_a_number", line=line.number, value=line.text.strip()[:20])
    if read_title(line.text).in_other_unit:
        raise invalid("skyline_not_degrees", line=line.number, value=line.text.strip()[:40])


def height_rows(above: Sequence[Line], body: Sequence[Line]) -> list[Row]:
    """Return a row for each height."""
    if above and (_is_title(above[-1]) or not body[0].after_gap):
        _check_line_above(above[-1])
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
