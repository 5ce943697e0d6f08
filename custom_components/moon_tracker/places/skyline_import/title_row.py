"""Finds the line that holds the titles of the columns."""

from collections.abc import Sequence
from typing import NamedTuple

from .angles import count_numbers
from .lines import DELIMITERS, SPACES, Line, is_pair, split
from .model import MAX_COLUMNS
from .titles import read_title, title_words


class TitleRow(NamedTuple):
    """A line, split as titles."""

    line: Line
    delimiter: str
    cells: Sequence[str]


def _as_titles(line: Line, delimiter: str) -> TitleRow:
    """Split a line at the table's delimiter, or else at any other."""
    text = line.text.lstrip("#/") if line.is_comment else line.text
    for mark in (delimiter, *DELIMITERS[: DELIMITERS.index(SPACES)]):
        if mark != SPACES and sum(map(bool, cells := split(text, mark))) > 1:
            return TitleRow(line, mark, cells)
    return TitleRow(line, SPACES, title_words(text))


def _names_both(row: TitleRow, width: int) -> bool:
    """Return whether a line names an azimuth and a height, and is no sentence about them."""
    roles = [read_title(cell).role for cell in row.cells[:MAX_COLUMNS] if cell]
    if count_numbers(row.cells) or "azimuth" not in roles or not {"height", "angle"} & {*roles}:
        return False
    if row.delimiter != SPACES:
        return all(len(title_words(cell)) < 8 for cell in row.cells)
    in_usual_order = roles[0] == "azimuth" and roles[1] in {"height", "angle"}
    return in_usual_order or len(roles) - roles.count("other") <= width


def _could_be_titles(row: TitleRow, first_row: Line) -> bool:
    """Return whether the line above the rows has titles, of which we may know one or none."""
    titles = [read_title(cell) for cell in row.cells[:MAX_COLUMNS] if cell]
    if len(titles) < max(2, count_numbers(first_row.cells)):
        return False
    if any(title.text.lstrip("-+")[:1].isdigit() for title in titles):
        return False
    if row.delimiter == first_row.delimiter != SPACES and not row.line.is_comment:
        return True
    # Any two words could stand here, so they need to show that they are titles.
    has_unit = any(title.in_other_unit for title in titles)
    return len(titles) == len(first_row.filled) and (titles[0].role == "azimuth" or has_unit)


def find_title_row(lines: Sequence[Line], rows: Sequence[Line], delimiter: str) -> TitleRow | None:
    """Return the title row, which may be in a comment, as Stellarium's users write it."""
    width = max(len(row.filled) for row in rows)
    pair_numbers = {row.number for row in rows if is_pair(row.cells)}
    named: TitleRow | None = None
    # A preamble may have numbers too, so look below the first of them.
    for line in lines:
        if line.number >= rows[-1].number or (named and line.number in pair_numbers):
            break
        if not (line.is_comment or line.number in pair_numbers):
            titles = _as_titles(line, delimiter)
            named = titles if _names_both(titles, width) else named
    if named:
        return named
    above = [_as_titles(line, delimiter) for line in lines if line.number < rows[0].number]
    if above and _could_be_titles(above[-1], rows[0]):
        return above[-1]
    return next((row for row in reversed(above) if _names_both(row, width)), None)
