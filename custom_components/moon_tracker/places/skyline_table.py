"""Finds the numbers in a skyline's text, among titles, comments and any kind of separator."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..errors import invalid

# What a spreadsheet or a program writes for a number that it lacks.
_NO_NUMBER = re.compile(r"(#[A-Z/0]+[!?]|#N/?[AVD]\b|(?i:[-+]?(nan|inf(inity)?|n/?a|null|none)$))")
_COMMENT = re.compile(rf"(?!{_NO_NUMBER.pattern})#|//")
_NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?")
_LETTER = re.compile(r"[^\W\d_]")
_STARTS_WITH_NUMBER = re.compile(r"[\s;,|]*[-+]?[.,]?\d")
# Something that cannot be a decimal comma stands between two numbers.
_SEPARATED = re.compile(r"\d(,\s|\s*[;|]|\s)[\s;|,]*[-+.]?\d")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_ONE_COMMA = re.compile(r"([-+]?\d+),(\d+)")
_QUOTED_DECIMAL = re.compile(r'"\s*([-+]?\d+),(\d+)\s*"')
_AZIMUTH_TITLE = re.compile(r"^a$|(?<![a-z])az|bearing|direc|direz|richt|азимут|方位")
_HEIGHT_TITLE = re.compile(
    r"^h$|^h_(hor|cal)|(?<![a-z])(alt|[eé]l|height|h(ö|oe?)he|haut|hoog|höjd)|высот|高"
)
_FROM_SOUTH = re.compile(r"\bh_(hor|cal)\b|\b0 ?= ?s(outh)?\b", re.IGNORECASE)


class Row(NamedTuple):
    """An azimuth and a height, or a height alone, as written."""

    line: int
    cells: list[str]


class Table(NamedTuple):
    """The rows of a skyline."""

    rows: list[Row]
    from_south: bool
    """Its azimuths are PVGIS's: −180° in the north, −90° in the east and 0° in the south."""


class _Line(NamedTuple):
    number: int
    text: str


class _Columns(NamedTuple):
    """Where a title row puts the azimuth and the height."""

    azimuth: int
    height: int
    width: int


def _split(text: str) -> list[str]:
    return re.findall(r"[^\s;,|]+", text)


def _is_data(text: str, *, titled: bool) -> bool:
    """Tell a row, even a mistyped one, from a title such as "360 degree horizon"."""
    cells = _split(text)
    numbers = [float(cell) for cell in cells[:2] if _NUMBER.fullmatch(cell)]
    if _NO_NUMBER.match(cells[0]) or (titled and _NUMBER.fullmatch(cells[-1]) and ":" not in text):
        return True
    if not _STARTS_WITH_NUMBER.match(text):
        return len(cells) == 2 and ":" not in text and any(abs(n) <= 90 for n in numbers)
    if re.match(r"\s*\d+([-/.])\d+\1\d", text) and len(numbers) == 0:
        return False
    wordy = len(cells) > 2 or (numbers and numbers[0] > 360)
    return len(numbers) == 2 or not (wordy and _LETTER.search(text))


def _title_columns(text: str) -> _Columns | None:
    """Return the columns that a title row names."""
    mark = next((mark for mark in ";\t|," if mark in text), r"\s")
    text = re.sub(r"(?<=\s)[(\[][^()\[\]]*[)\]]", "", text.casefold())
    titles = [title.strip() for title in re.split(f"[{mark}]", text) if title.strip()]
    azimuths = [n for n, title in enumerate(titles) if _AZIMUTH_TITLE.search(title)]
    heights = [n for n, title in enumerate(titles) if _HEIGHT_TITLE.search(title)]
    if not (azimuths and heights) or azimuths[0] == heights[0]:
        return None
    # In a sentence, the place of a word says nothing.
    if mark == r"\s" and len(titles) > 2 and titles[0] != "a":
        return None
    return _Columns(azimuths[0], heights[0], len(titles))


def _lines(text: str) -> tuple[list[_Line], _Columns | None]:
    """Return the lines of numbers, and the columns of the last title row above them."""
    found: list[_Line] = []
    columns: _Columns | None = None
    previous = ""
    stray: _Line | None = None
    for number, whole in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        line = _COMMENT.split(whole, maxsplit=1)[0]
        if (
            line.count('"') > 2
            or not line.strip().startswith('"')
            or not line.strip().endswith('"')
        ):
            line = _QUOTED_DECIMAL.sub(r"\1.\2", line)
        line = re.sub("[\"'“”]", "", line).strip(" \t;,|")
        if not _split(line):
            # Stellarium's users name their columns in a comment.
            if not found:
                columns = _title_columns(whole.strip().lstrip("#/ ")) or columns
        elif _is_data(line, titled=not found and columns is not None):
            if stray:
                raise invalid("skyline_not_a_number", line=stray.number, value=stray.text[:20])
            found.append(_Line(number, line))
        elif not found:
            columns = _title_columns(line) or columns
        elif not stray:
            stray = _Line(number, line)
            # A legend stands apart, or is a phrase. Anything else is a row that went wrong.
            if previous and len(_split(line)) < 3 and ":" not in line:
                raise invalid("skyline_not_a_number", line=number, value=line[:20])
        previous = line
    return found, columns


def _commas_are_decimal(lines: list[_Line], titled: bool) -> bool:
    """Decide what the comma is in a line such as "7,5", from the other lines."""
    if separated := [line for line in lines if _SEPARATED.search(line.text)]:
        return any(_DECIMAL_COMMA.search(line.text) for line in separated)
    doubtful = [line for line in lines if "," in line.text]
    halves = [found.groups() for line in doubtful if (found := _ONE_COMMA.fullmatch(line.text))]
    if titled or not halves or len(halves) < len(doubtful):
        return False
    pairs = {(int(azimuth[:9]), int(height[:9])) for azimuth, height in halves}
    if max(pairs)[0] > 90:
        return False
    distinct = len(dict(pairs)) == len(halves) == len(lines) > 1
    if distinct and all(azimuth >= 0 and height <= 90 for azimuth, height in pairs):
        raise invalid("skyline_ambiguous", line=lines[0].number, value=lines[0].text[:20])
    return True


def _row(line: _Line, decimal: bool) -> Row:
    """Split a line, and drop a note such as the name of a peak."""
    cells = _split(_DECIMAL_COMMA.sub(".", line.text) if decimal else line.text)
    while len(cells) > 2 and not re.search(r"\d", cells[-1]):
        cells.pop()
    return Row(line.number, cells)


def read_table(text: str) -> Table:
    """Return the rows of a text, or raise a translated error."""
    lines, columns = _lines(text)
    from_south = bool(_FROM_SOUTH.search(text))
    decimal = _commas_are_decimal(lines, titled=columns is not None)
    rows = [_row(line, decimal) for line in lines]
    if not rows:
        return Table([], from_south)
    if columns:
        return Table(_select_columns(rows, columns), from_south)
    if len(rows) == 1 and len(rows[0].cells) == 2:
        raise invalid("skyline_ambiguous", line=lines[0].number, value=lines[0].text[:20])
    if len(rows) == 1:
        rows = [Row(rows[0].line, [cell]) for cell in rows[0].cells]
    return Table(rows, from_south and len(rows[0].cells) > 1)


def _select_columns(rows: list[Row], columns: _Columns) -> list[Row]:
    """Keep two columns of many. Every row must be as wide as the first, or they would slip."""
    width = len(rows[0].cells)
    for row in rows:
        if len(row.cells) != width or not max(columns[:2]) < width <= columns.width:
            raise invalid("skyline_not_a_pair", line=row.line)
    return [Row(row.line, [row.cells[columns.azimuth], row.cells[columns.height]]) for row in rows]


def _json_rows(items: Sequence[Any]) -> Iterator[Row]:
    for line, item in enumerate(items, 1):
        if isinstance(item, Mapping):
            cells = [item.get("A"), item.get("H_hor")]
        else:
            cells = list(item) if isinstance(item, list | tuple) else [item]
        yield Row(line, [str(cell).strip() for cell in cells])


def data_table(data: Any) -> Table:
    """Read PVGIS's answer, or a list of pairs or heights. Its items count as lines."""
    for key in ("outputs", "horizon_profile"):
        data = data.get(key, data) if isinstance(data, Mapping) else data
    if not isinstance(data, list | tuple):
        raise invalid("skyline_unknown_format")
    return Table(list(_json_rows(data)), any(isinstance(item, Mapping) for item in data))
