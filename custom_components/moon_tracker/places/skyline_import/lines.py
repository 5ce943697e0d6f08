"""Splits a text into lines, and the lines into cells."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Final, NamedTuple

from ...errors import invalid
from .angles import compass_degrees, count_numbers, is_number
from .model import MAX_POINTS

SPACES: Final = " "
DELIMITERS: Final = (";", "\t", "|", ",", SPACES, ":")
"""In the order of preference. Except in a line that is split at commas, a comma may be decimal."""

_MAX_LINES = MAX_POINTS + 400
# A spreadsheet writes #DIV/0!, #N/A or ##### in place of a number, so these begin no comment.
_ERROR_VALUE = r"#[^\sa-z,;|#]{2,12}[!?]|#N[/.]?[ABDV]\b|#{3,20}(?:\"?[,;|\t]| +-?\d)"
_COMMENT_MARK = rf"(?!{_ERROR_VALUE})(?:#|//)"
_COMMENT_LINE = re.compile(rf'\s*"?{_COMMENT_MARK}')
# After a word or before a digit, the mark may be a part of a name such as "Pole #3".
_END_COMMENT = re.compile(rf"(?<=[\d°])(?:[,;]?\s+)?{_COMMENT_MARK}(?!\d).*")
# A ruler counts as empty, so that it is a gap in a list of heights.
_EMPTY = re.compile(r'[\s,;|"]*|(?=.*(?:---|===|###))[-=+:|#\s]*')
_QUOTED_CELL = re.compile(r'(?<![^,;|\t\n])"(?:[^"]|""){0,2000}"(?![^,;|\t\n])')
_STRAY_QUOTE = re.compile(r'^"[,;|\t\n]|\d[,;|\t] ?-?\d')
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*)"[;\s]*')
_SPACE_IN_ANGLE = re.compile(
    r"(?<=\d)\s(?=°|deg)|(?<=°)\s(?=[\d.,]{1,9}')|(?<=')\s(?=[\d.,]{1,9}(?:\"|''))"
)
_BOTH_COMMAS = re.compile(r"(?=[-+\d, °]*\d,\d)[-+\d, °]*[\d°], -?\d")
_WORD = re.compile(r"(?:[^\s;|,]|(?<=\d),(?=\d))+")


class Line(NamedTuple):
    """A line that is not empty."""

    number: int
    text: str
    """Without a comment at its end."""
    is_comment: bool = False
    after_gap: bool = False
    """An empty line stands between it and the last line that is no comment."""
    delimiter: str = SPACES
    cells: Sequence[str] = ()

    @property
    def filled(self) -> list[str]:
        """The cells that are not empty."""
        return [cell for cell in self.cells if cell]

    @property
    def citation(self) -> dict[str, object]:
        """The placeholders of an error about this line."""
        return {"line": self.number, "value": self.text.strip()[:30]}


def _join_quoted(found: re.Match[str]) -> str:
    # A ditto mark, or a quote that is not closed, must not hide the rows up to the next one.
    return found[0] if _STRAY_QUOTE.search(found[0]) else found[0].replace("\n", "\v")


def read_lines(text: str) -> Iterator[Line]:
    """Yield the lines without cells. A quoted cell with line breaks stays in its first line."""
    number, count, after_gap = 1, 0, False
    wholes = _QUOTED_CELL.sub(_join_quoted, text).split("\n")
    # A spreadsheet that did not know the delimiter saves each line as one cell.
    is_one_cell = [bool(_QUOTED_LINE.fullmatch(whole)) for whole in wholes if '"' in whole]
    lines_are_quoted = 2 * sum(is_one_cell) > len(is_one_cell)
    for whole in wholes:
        line = re.sub(r"[^\S\t]+", " ", whole)
        if _EMPTY.fullmatch(line):
            after_gap = True
        elif _COMMENT_LINE.match(line):
            yield Line(number, line.strip(), is_comment=True)
        else:
            if (count := count + 1) > _MAX_LINES:
                raise invalid("skyline_too_many_points")
            if lines_are_quoted and (found := _QUOTED_LINE.fullmatch(line)):
                line = found[1].replace('""', '"')
            yield Line(number, _END_COMMENT.sub("", line), after_gap=after_gap)
            after_gap = False
        number += 1 + whole.count("\v")


def _unquoted(cell: str) -> str:
    cell = cell.strip(" \t;").rstrip(",")
    return cell.strip(cell[0] + " ") if cell.startswith(("'", '"')) else cell


def _split_at_spaces(text: str) -> list[str]:
    """Return the words before the first number as one cell, each number, and the rest as one."""
    words = [_unquoted(word) for word in _WORD.findall(_SPACE_IN_ANGLE.sub("", text))]
    name = list(takewhile(lambda word: not is_number(word), words))
    numbers = list(takewhile(is_number, words[len(name) :]))
    rest = words[len(name) + len(numbers) :]
    return [cell for cell in (" ".join(name), *numbers, " ".join(rest)) if cell]


def split(text: str, delimiter: str) -> list[str]:
    """Return the cells of a line."""
    if delimiter == SPACES:
        return _split_at_spaces(text)
    try:
        (cells,) = csv.reader([text], delimiter=delimiter, skipinitialspace=True)
    except csv.Error:
        return [text]
    return [_unquoted(cell) for cell in cells]


def is_pair(cells: Sequence[str]) -> bool:
    """Return whether cells hold two numbers, or a point of the compass and a number."""
    numbers = count_numbers(cells)
    return numbers > 1 or (numbers == 1 and any(compass_degrees(c) is not None for c in cells))


def _gives_pair(text: str, delimiter: str) -> bool:
    if delimiter != SPACES and delimiter not in text:
        return False
    cells = split(text, delimiter)
    # The commas of "7,5 2,5" are decimal.
    if delimiter == "," and any(re.fullmatch(r"\d+°?\s+[-+]?\d+", cell) for cell in cells):
        return False
    return is_pair(cells)


def main_delimiter(lines: Sequence[Line]) -> str:
    """Return the first delimiter that gives at least half as many pairs as the best one."""
    texts = [line.text for line in lines if not line.is_comment]
    # In lines such as "90, 2,5", a comma with a space is the delimiter.
    with_commas = [text for text in texts if re.search(r"\d, ?-?\d", text)]
    if any(map(_BOTH_COMMAS.match, with_commas)) and all(", " in text for text in with_commas):
        return SPACES
    scores = {mark: sum(_gives_pair(text, mark) for text in texts) for mark in DELIMITERS}
    if best := max(scores.values()):
        return next(mark for mark, score in scores.items() if 2 * score >= best)
    # There is no pair, but the right delimiter lets an error name the wrong cell.
    for mark in DELIMITERS[: DELIMITERS.index(SPACES)]:
        if any(mark in text and count_numbers(split(text, mark)) for text in texts):
            return mark
    return SPACES


def with_cells(lines: Sequence[Line], delimiter: str) -> list[Line]:
    """Split the lines. One that lacks the delimiter may use another, as N.I.N.A. allows."""
    # Among lines with other delimiters, "22,5" is a pair only if a comma is one of those.
    lone_number = re.compile(r"\s*[-+]?\d+,\d+°?\s*")
    commas_delimit = any(
        _gives_pair(line.text, ",")
        for line in lines
        if not (line.is_comment or lone_number.fullmatch(line.text))
    )

    def delimiter_of(text: str) -> str:
        if delimiter != SPACES and delimiter in text:
            return delimiter
        if lone_number.fullmatch(text) and not commas_delimit:
            return SPACES
        return next((mark for mark in (SPACES, ",") if _gives_pair(text, mark)), SPACES)

    marks = [delimiter_of(line.text) for line in lines]
    return [
        line._replace(delimiter=mark, cells=split(line.text, mark))
        for line, mark in zip(lines, marks, strict=True)
    ]
