"""Tells the lines that are meant as rows from the text around them.

A row with one wrong cell must still count as a row, so that it is refused rather than skipped.
"""

import re
from collections.abc import Sequence

from .angles import compass_degrees, count_numbers, degrees
from .lines import SPACES, Line, is_pair

_ABOUT_THE_PLACE = re.compile(
    r"\W{0,3}(lat|lon|lng|latitude|longitude|coordinates|position|location|date|version)"
    r" ?(\(.{0,20}\) ?)?([:=,;|\t]|[-+]?\d+[.,]\d)"
    r"|360\W?(°|degrees?) \w{4}",
    re.IGNORECASE,
)
_LABEL = re.compile(r"\W{0,3}[^\W\d][^:=]{0,80}[:=]")


def has_label(line: Line) -> bool:
    """Return whether a line begins like "Site: 12"."""
    if line.delimiter in (SPACES, ":"):
        return bool(_LABEL.match(line.text))
    return line.cells[0].endswith((":", "=")) or line.text.startswith("sep=")


def is_sentence(line: Line) -> bool:
    """Return whether a line that is no row is clearly text, such as a legend."""
    return has_label(line) or any(len(cell.split()) > 2 for cell in line.filled[:1])


def _begins_with_compass_point(line: Line) -> bool:
    words = line.filled[0].split() or [""]
    return compass_degrees(words[0]) is not None and (len(words) < 3 or len(words[0]) < 4)


def _has_angle(cells: Sequence[str]) -> bool:
    """Return whether there is a number that, unlike the one in "Survey 2026", could be an angle."""
    return any(abs(value) <= 360 for cell in cells if (value := degrees(cell)) is not None)


def find_rows(lines: Sequence[Line]) -> list[Line]:
    """Return the lines that are meant as rows."""
    lines = [line for line in lines if line.filled and not _ABOUT_THE_PLACE.match(line.text)]
    pairs = [line for line in lines if is_pair(line.cells)]
    # Rows may be written like "Oak: 90 12" or "90:12".
    rows_have_colons = 2 * sum(":" in line.text for line in pairs) > len(pairs)
    rows_have_words = any(count_numbers(line.cells) < len(line.filled) for line in pairs)

    def is_row(line: Line) -> bool:
        cells = line.filled
        if has_label(line) and not rows_have_colons:
            return False
        if is_pair(cells) or _begins_with_compass_point(line):
            return True
        # In "Measured on 3 May", the number is in the middle of a sentence.
        if line.delimiter == SPACES and len(cells) == 3 and " " in cells[0] and not rows_have_words:
            return _has_angle(cells[-1].split())
        return _has_angle(cells) or count_numbers(cells) == len(cells)

    return [line for line in lines if is_row(line)]
