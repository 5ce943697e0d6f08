"""Decides which columns hold the azimuth and the height."""

from collections.abc import Sequence
from typing import NamedTuple

from ...errors import invalid
from .angles import compass_degrees, degrees, is_number
from .model import Note, Row, Table
from .titles import Title, read_title, stated_origins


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
    # One mistyped height must not be enough to swap the columns.
    goes_round = seconds == sorted(seconds) and sum(90 < value <= 360 for value in seconds) > 1
    if goes_round and all(abs(value) <= 90 for value in firsts):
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
    def has_degrees(self) -> bool:
        return self.title.in_degrees or any("°" in cell for cell in self.cells)


def _azimuth_rank(column: _Column) -> tuple[bool, ...]:
    text = column.title.text.casefold()
    from_south = "south" in stated_origins(text) or "southerly" in text
    return column.has_numbers, "magn" not in text, not from_south


def _height_rank(column: _Column) -> tuple[bool, ...]:
    title = column.title
    # An empty column, or one of words, is not meant. A column of "#REF!" is, and gives an error.
    is_meant = column.has_numbers or any(cell.startswith("#") for cell in column.cells)
    named = title.role == "height"
    return is_meant, column.has_degrees, not title.may_be_length, named, title.is_average


def _best(
    ranked: Sequence[tuple[tuple[bool, ...], _Column]], line: int
) -> tuple[_Column, Note | None]:
    """Return the first column of the best rank, and a note if another one is as good."""
    rank, best = max(ranked, key=lambda pair: pair[0])
    for other_rank, other in ranked:
        if other_rank == rank and other.cells != best.cells:
            first, second = best.title.text[:40], other.title.text[:40]
            refusal = invalid("skyline_two_columns", line=line, first=first, second=second)
            return best, Note(
                "first_column", {"first": [first], "second": [second]}, refusal=refusal
            )
    return best, None


def _by_titles(table: Table, titles: Row) -> Columns:
    columns = [
        _Column(index, read_title(text), _cells(table, index))
        for index, text in enumerate(titles.cells[:100])
    ]
    usable = [column for column in columns if not column.title.in_other_unit]
    azimuths = [column for column in usable if column.title.role == "azimuth"]
    heights = [column for column in usable if column.title.role == "height"]
    angles = [column for column in usable if column.title.role == "angle"]
    if azimuths:
        heights += angles
    # A column whose title we do not know is used only if there is no other choice.
    spare = [
        column
        for column in usable
        if column.title.role == "unknown" or (column in angles and not azimuths)
        if any(is_number(cell) or compass_degrees(cell) is not None for cell in column.cells)
    ]
    if not (azimuths and heights):
        for column in columns:
            is_wanted = column.title.role in {"azimuth", "height", "angle", "unknown"}
            if is_wanted and column.title.in_other_unit:
                raise invalid("skyline_not_degrees", line=titles.line, value=column.title.text[:40])
        if len(spare) != (not azimuths) + (not heights):
            raise invalid("skyline_unknown_columns", line=titles.line)
        if len(spare) == 2:
            return _by_order(table, spare[0].position, spare[1].position)
    azimuth, azimuth_note = _best([(_azimuth_rank(c), c) for c in azimuths or spare], titles.line)
    height, height_note = _best([(_height_rank(c), c) for c in heights or spare], titles.line)
    has_distance = any(column.title.role == "distance" for column in columns)
    if has_distance and height.title.may_be_length and not height.has_degrees:
        raise invalid("skyline_height_unit", line=titles.line, value=height.title.text[:40])
    return Columns(
        azimuth.position, height.position, tuple(filter(None, (azimuth_note, height_note)))
    )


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
