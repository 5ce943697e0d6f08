"""Takes the azimuth and the height from each row, and checks that no cell has slipped."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import invalid
from .angles import compass_degrees, count_numbers, degrees, has_other_unit, is_number
from .columns import Columns, cell_at
from .model import DIGITS, Row, Table
from .titles import read_title


class Pair(NamedTuple):
    """The two angles of a row."""

    line: int
    azimuth_deg: float
    """As written, so it may count from south."""
    height_deg: float
    by_compass: bool = False


def _degrees(line: int, cell: str) -> float:
    if (value := degrees(cell)) is None:
        if has_other_unit(cell):
            raise invalid("skyline_not_degrees", line=line, value=cell[:20])
        raise invalid("skyline_not_a_number", line=line, value=cell[:20])
    return value


def read_height(line: int, cell: str) -> float:
    """Return the height in a cell, or raise a translated error."""
    if not -90 <= (height_deg := _degrees(line, cell)) <= 90:
        raise invalid("skyline_bad_height", line=line, value=f"{height_deg:g}")
    return round(height_deg, DIGITS) + 0.0


def without_names(table: Table) -> Table:
    """Remove the names before the numbers, if most rows have one and no title stands over it."""
    if table.titles and (
        table.aligned or read_title(table.titles.cells[0]).role not in {"azimuth", "height"}
    ):
        return table

    def has_name(row: Row) -> bool:
        return count_numbers(row.cells[1:3]) == 2 and not is_number(row.cells[0])

    if 2 * sum(map(has_name, table.rows)) < len(table.rows):
        return table
    # In a row with a wrong cell, the name is removed too, so that the error names that cell.
    rows = [
        row._replace(cells=row.cells[1:])
        if len(row.cells) > 2 and not is_number(row.cells[0])
        else row
        for row in table.rows
    ]
    return table._replace(rows=rows)


def _pair(row: Row, columns: Columns) -> Pair | None:
    """Return the angles of a row, or None if one is missing."""
    azimuth, height = cell_at(row, columns.azimuth), cell_at(row, columns.height)
    if not azimuth:
        return None
    compass_deg = compass_degrees(azimuth)
    azimuth_deg = _degrees(row.line, azimuth) if compass_deg is None else compass_deg
    if not height:
        return None
    height_deg = read_height(row.line, height)
    # What follows may be a unit, or the rest of a bearing such as "N 45 E 10".
    following = cell_at(row, columns.height + 1)
    if has_other_unit(following) and not following[0].isdigit():
        raise invalid("skyline_not_degrees", line=row.line, value=f"{height} {following}"[:20])
    if compass_deg is not None and re.match(r"[EW]\W+\d", following):
        raise invalid("skyline_not_a_pair", line=row.line)
    return Pair(row.line, round(azimuth_deg, DIGITS), height_deg, compass_deg is not None)


def _count_values(row: Row, columns: Columns) -> int:
    """Return how many numbers a row has. A point of the compass counts as one."""
    return count_numbers(row.cells) + (compass_degrees(cell_at(row, columns.azimuth)) is not None)


def _has_slipped(row: Row, table: Table, columns: Columns, usual_count: int) -> bool:
    """Return whether a row has a cell too many or too few, so that a number may be misplaced."""
    count = _count_values(row, columns)
    if not table.titles:
        return count != 2
    width = len(table.titles.cells)
    # A decimal comma between commas puts a number after the height, and a cell beyond the titles.
    if any(row.cells[width:]) and count_numbers(row.cells[max(columns[:2]) + 1 :]):
        return True
    if table.aligned:
        return len(row.cells) < width and count < usual_count
    return count != usual_count


def read_pairs(table: Table, columns: Columns) -> Iterator[Pair]:
    """Yield a pair for each row, or raise a translated error."""
    counts = Counter(_count_values(row, columns) for row in table.rows)
    usual_count = max(counts, key=lambda count: (counts[count], count))
    for row in table.rows:
        pair = _pair(row, columns)
        if pair and not _has_slipped(row, table, columns, usual_count):
            yield pair
        elif not table.titles:
            raise invalid("skyline_not_a_pair", line=row.line)
        elif pair:
            raise invalid("skyline_cell_count", line=row.line)
        else:
            raise invalid("skyline_missing_cell", line=row.line)
