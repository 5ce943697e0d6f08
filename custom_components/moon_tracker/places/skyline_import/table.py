"""Finds the table in a text. Every line from its first row to its last is a row."""

import re
from collections.abc import Sequence
from itertools import takewhile, zip_longest

from ...errors import invalid
from .angles import count_numbers, is_number
from .height_list import commas_are_decimal, height_rows, is_height_list
from .lines import SPACES, Line, is_pair, main_delimiter, read_lines, split, with_cells
from .model import Row, Table
from .rows import find_rows, has_label, is_sentence
from .title_row import TitleRow, find_title_row
from .titles import is_unit, read_title


def _uncomment_names(lines: Sequence[Line]) -> list[Line]:
    """Make rows of lines such as "#3 pole,90,12", in a table whose rows begin with names."""
    pairs = [line for line in lines if not line.is_comment and is_pair(line.cells)]
    if not pairs or any(is_number(line.cells[0]) for line in pairs):
        return list(lines)
    return [
        line._replace(is_comment=False)
        if re.match(r"#\d", line.text) and is_pair(line.cells)
        else line
        for line in lines
    ]


def _body(content: Sequence[Line], rows: Sequence[Line], titles: TitleRow | None) -> list[Line]:
    """Return the rows, and the lines among and next to them that must be rows too."""
    start = rows[0].number
    if titles and not titles.line.is_comment:
        between = (line for line in content if titles.line.number < line.number < start)
        start = next((line.number for line in between if not has_label(line)), start)
    below = (line for line in content if line.number > rows[-1].number)
    attached = takewhile(lambda line: not (line.after_gap or is_sentence(line)), below)
    return [*(line for line in content if start <= line.number <= rows[-1].number), *attached]


def _rows_below(titles: TitleRow, rows: Sequence[Line]) -> list[Line]:
    """Return the rows below the titles. Above them there may be numbers, but no such rows."""
    for row in rows:
        as_wide = len(row.filled) in (len(rows[-1].filled), count_numbers(row.cells))
        if row.number < titles.line.number and is_pair(row.cells) and as_wide:
            raise invalid("skyline_not_a_number", **titles.line.citation)
    return [row for row in rows if row.number > titles.line.number]


def _is_aligned(titles: TitleRow, body: Sequence[Line], delimiter: str) -> bool:
    if titles.delimiter != delimiter or delimiter == SPACES:
        return False
    # People line up two columns with any number of tabs.
    two_titles = sum(map(bool, titles.cells)) == 2
    return not (delimiter == "\t" and two_titles and all(len(row.filled) <= 2 for row in body))


def _titled_table(titles: TitleRow, body: Sequence[Line], delimiter: str) -> Table:
    aligned = _is_aligned(titles, body, delimiter)
    cells = [cell for cell in titles.cells if cell or aligned]
    rows = [Row(line.number, line.cells if aligned else line.filled) for line in body]
    words = set(" ".join(body[0].cells).split()) - {"-"}
    if words and all(map(is_unit, words)):
        units = rows.pop(0).cells if aligned else " ".join(rows.pop(0).cells).split()
        cells = [" ".join(both).strip() for both in zip_longest(cells, units, fillvalue="")]
    return Table(rows, Row(titles.line.number, cells), aligned)


def _untitled_table(body: Sequence[Line]) -> Table:
    first_roles = {read_title(line.filled[0]).role for line in body[:2] if line.filled}
    if len(body) == 2 and first_roles == {"azimuth", "height"}:
        # The sheet has the azimuths in one row, and the heights in the next.
        titles, *columns = zip_longest(body[0].cells, body[1].cells, fillvalue="")
        rows = [Row(body[1].number, cells) for cells in columns if any(cells)]
        return Table(rows, Row(body[0].number, titles), aligned=True)
    if len(body) == 1 and count_numbers(body[0].filled) == 2:
        raise invalid("skyline_ambiguous", **body[0].citation)
    return Table([Row(line.number, line.filled) for line in body])


def find_table(text: str) -> Table:
    """Return the table in a plain text, or raise a translated error."""
    lines = list(read_lines(text))
    delimiter = main_delimiter(lines)
    lines = _uncomment_names(with_cells(lines, delimiter))
    content = [line for line in lines if not line.is_comment]
    if not (rows := find_rows(content)):
        if with_digits := [line for line in content if re.search(r"\d", line.text)]:
            raise invalid("skyline_not_a_number", **with_digits[0].citation)
        raise invalid("skyline_empty")
    if titles := find_title_row(lines, rows, delimiter):
        rows = _rows_below(titles, rows)
    body = _body(content, rows, titles)
    above = [line for line in content if line.number < body[0].number]
    below = [line for line in content if line.number > body[-1].number]
    if titles:
        table = _titled_table(titles, body, delimiter)
    elif delimiter == "," and commas_are_decimal(above, rows):
        body = [line._replace(delimiter=SPACES, cells=split(line.text, SPACES)) for line in body]
        table = Table(height_rows(above, body, below), heights_only=True)
    elif is_height_list(rows):
        table = Table(height_rows(above, body, below), heights_only=True)
    else:
        table = _untitled_table(body)
    used = {line.number for line in body} | ({titles.line.number} if titles else set())
    return table._replace(
        remarks="\n".join(line.text for line in lines if line.number not in used),
        skipped_lines=[line.number for line in content if line.number not in used],
    )
