"""Decides which columns hold the azimuth and the height."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from homeassistant.exceptions import ServiceValidationError

from ...errors import invalid
from .angles import compass_degrees, degrees, goes_round, is_number
from .model import MAX_COLUMNS, Note, Row, Table
from .statements import title_origins
from .titles import Role, Title, read_title


class Columns(NamedTuple):
    """The indexes of the two columns, and how they were chosen."""

    azimuth: int
    height: int
    notes: tuple[Note, ...] = ()


def cell_at(row: Row, index: int) -> str:
    """Return a cell, which is empty if the row is too short."""
    return row.cells[index] if index < len(row.cells) else ""


def _cells(table: Table, index: int) -> list[str]:
    return [cell_at(row, index) for row in table.rows]


def _by_order(table: Table, first: int, second: int) -> Columns:
    """Take the azimuth first, unless the second column clearly goes round, as in MountWizzard."""
    firsts, seconds = (
        [value for cell in _cells(table, index) if (value := degrees(cell)) is not None]
        for index in (first, second)
    )
    if goes_round(seconds) and all(abs(value) <= 90 for value in firsts):
        return Columns(second, first, (Note("height_first"),))
    return Columns(first, second)


class _Column(NamedTuple):
    position: int
    title: Title
    cells: list[str]

    @property
    def has_numbers(self) -> bool:
        return any(map(is_number, self.cells))

    @property
    def has_angles(self) -> bool:
        return self.has_numbers or any(compass_degrees(cell) is not None for cell in self.cells)

    @property
    def has_degrees(self) -> bool:
        return self.title.in_degrees or any("°" in cell for cell in self.cells)


def _azimuth_rank(column: _Column) -> tuple[bool, ...]:
    """Prefer degrees to points of the compass, true to magnetic, and north to south."""
    is_true = "magn" not in column.title.text.casefold()
    has_minus = any(cell.startswith("-") for cell in column.cells)
    from_north = title_origins(column.title.text) <= {"north"}
    return column.has_numbers, is_true, from_north, not has_minus


def _height_rank(column: _Column) -> tuple[bool, ...]:
    """Prefer the column that is most clearly an angle."""
    title = column.title
    # An empty column, or one of words, is not meant. A column of "#REF!" is, and gives an error.
    is_meant = column.has_numbers or any(cell.startswith("#") for cell in column.cells)
    named = title.role == "height"
    return is_meant, column.has_degrees, not title.may_be_length, named, title.is_average


def _best(
    columns: Sequence[_Column], rank: Callable[[_Column], tuple[bool, ...]]
) -> tuple[_Column, _Column | None]:
    """Return the first column of the best rank, and any other of that rank that differs."""
    best = max(columns, key=rank)
    rivals = (other for other in columns if rank(other) == rank(best) and other.cells != best.cells)
    return best, next(rivals, None)


def _two_columns(line: int, first: _Column, second: _Column) -> ServiceValidationError:
    titles = {"first": first.title.text[:40], "second": second.title.text[:40]}
    return invalid("skyline_two_columns", line=line, **titles)


def _check_units(line: int, columns: Sequence[_Column], azimuth: _Column, height: _Column) -> None:
    """Refuse a table whose other columns show that the heights may not be whole angles."""
    for before, column in pairwise(columns):
        if before.title.in_degrees and column.title.is_minutes:
            raise invalid("skyline_not_degrees", line=line, value=column.title.text[:40])
    if height.title.may_be_length and not height.has_degrees:
        for title in (column.title for column in columns if column is not azimuth):
            if title.role == "distance" or (title.role == "unknown" and title.in_degrees):
                raise invalid("skyline_height_unit", line=line, value=height.title.text[:40])


def _by_titles(table: Table, titles: Row) -> Columns:
    columns = [
        _Column(index, read_title(text), _cells(table, index))
        for index, text in enumerate(titles.cells[:MAX_COLUMNS])
    ]

    def having(*roles: Role) -> list[_Column]:
        return [c for c in columns if c.title.role in roles and not c.title.in_other_unit]

    # Without a column of azimuths, "Angle" may be that one.
    azimuths = having("azimuth")
    heights = having("height", "angle") if azimuths else having("height")
    if not (azimuths and heights):
        for title in (column.title for column in columns):
            if title.in_other_unit and title.role not in {"distance", "other"}:
                raise invalid("skyline_not_degrees", line=titles.line, value=title.text[:40])
        # A column whose title we do not know is used only if there is no other choice.
        spare = [column for column in having("unknown", "angle") if column.has_angles]
        if len(spare) != [azimuths, heights].count([]):
            raise invalid("skyline_unknown_columns", line=titles.line)
        if len(spare) == 2:
            return _by_order(table, spare[0].position, spare[1].position)
        azimuths, heights = azimuths or spare, heights or spare
    height, rival = _best(heights, _height_rank)
    azimuth, second_azimuth = _best(azimuths, _azimuth_rank)
    _check_units(titles.line, columns, azimuth, height)
    # These may be the ends of sectors, or two tables side by side.
    if second_azimuth:
        raise _two_columns(titles.line, azimuth, second_azimuth)
    if not rival:
        return Columns(azimuth.position, height.position)
    both = {"first": [height.title.text], "second": [rival.title.text]}
    note = Note("first_column", both, refusal=_two_columns(titles.line, height, rival))
    return Columns(azimuth.position, height.position, (note,))


def name_columns(table: Table) -> Columns:
    """Return the two columns, or raise a translated error."""
    if not (titles := table.titles):
        return _by_order(table, 0, 1)
    columns = _by_titles(table, titles)
    chosen = {"azimuth": [titles.cells[columns.azimuth]], "height": [titles.cells[columns.height]]}
    notes = [Note("columns", chosen), *columns.notes]
    if others := [text for n, text in enumerate(titles.cells) if text and n not in columns[:2]]:
        notes.append(Note("other_columns", {"titles": others}))
    return columns._replace(notes=tuple(notes))
