"""Reads a skyline as PVGIS, Stellarium or a spreadsheet wrote it."""

import codecs
import json
import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Final, NamedTuple

from ..astro.skyline import Point
from ..errors import invalid

if TYPE_CHECKING:
    from .skyline_table import Row, Table

MAX_BYTES: Final = 200_000
MAX_POINTS: Final = 3600

_JSON = re.compile(r'\s*(\{|\[\s*[-\d"\[\]{])')
# A Markdown fence may be copied from a forum along with the text.
_FENCE = re.compile(r"^```\w*", re.MULTILINE)
_COMMENT_LINE = re.compile(r"^ *(#|//).*", re.MULTILINE)
# Angles are rounded, so that arithmetic on them does not make equal ones differ.
_DIGITS = 6
_MARKS = str.maketrans({"−": "-", "–": "-", "°": None, "\ufeff": None, "\u200b": None})


class ParsedSkyline(NamedTuple):
    """The points of a skyline, and the format that they were read from."""

    format: str
    """One of pvgis_csv, pvgis_json, columns, heights and level."""
    points: tuple[Point, ...]
    """In the order of their azimuths."""


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    # Without a byte order mark, UTF-16 has a zero byte beside each digit.
    for zeros, encoding in ((data[1::2], "utf-16-le"), (data[::2], "utf-16-be")):
        if zeros.count(0) > len(data) / 3:
            return data.decode(encoding, "replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        # Digits are the same in every code page, so a wrong one spoils only words.
        return data.decode("cp1252", "replace")


def _degrees(row: Row, column: int) -> float:
    cell = row.cells[column]
    if not re.fullmatch(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", cell):
        raise invalid("skyline_not_a_number", line=row.line, value=cell[:20])
    return float(cell.replace(",", "."))


def _height_deg(row: Row) -> float:
    if not -90 <= (height_deg := _degrees(row, -1)) <= 90:
        raise invalid("skyline_bad_height", line=row.line, value=f"{height_deg:g}")
    return round(height_deg, _DIGITS) + 0.0


def _azimuth_deg(row: Row, from_south: bool) -> float:
    azimuth_deg, low = _degrees(row, 0), -180 if from_south else 0
    if azimuth_deg < 0 and not from_south:
        raise invalid("skyline_negative_azimuth", line=row.line, value=f"{azimuth_deg:g}")
    if not low <= azimuth_deg <= low + 360:
        limits = {"low": low, "high": low + 360}
        raise invalid("skyline_bad_azimuth", line=row.line, value=f"{azimuth_deg:g}", **limits)
    return round(azimuth_deg - low, _DIGITS) % 360


def _pairs(table: Table) -> tuple[Point, ...]:
    found: dict[float, tuple[float, int]] = {}
    for row in table.rows:
        if len(row.cells) != 2:
            raise invalid("skyline_not_a_pair", line=row.line)
        azimuth_deg, height_deg = _azimuth_deg(row, table.from_south), _height_deg(row)
        first_deg, first_line = found.setdefault(azimuth_deg, (height_deg, row.line))
        if first_deg != height_deg:
            raise invalid("skyline_two_heights", line=row.line, other=first_line)
    return tuple(sorted((azimuth_deg, height[0]) for azimuth_deg, height in found.items()))


def _parse_table(table: Table, pvgis_format: str) -> ParsedSkyline:
    if not (rows := table.rows):
        raise invalid("skyline_empty")
    # A list may close the circle by repeating north.
    if len(rows) > MAX_POINTS + 1:
        raise invalid("skyline_too_many_points")
    if table.from_south or any(len(row.cells) != 1 for row in rows):
        parsed = ParsedSkyline(pvgis_format if table.from_south else "columns", _pairs(table))
    else:
        step_deg = 360 / len(rows)
        points = ((round(n * step_deg, _DIGITS), _height_deg(row)) for n, row in enumerate(rows))
        parsed = ParsedSkyline("heights" if len(rows) > 1 else "level", tuple(points))
    if len(parsed.points) > MAX_POINTS:
        raise invalid("skyline_too_many_points")
    return parsed


def read_skyline(given: object) -> ParsedSkyline:
    """Read text, a file's bytes, a number or a list, or raise a translated error. This blocks."""
    # Imported late, so that a home without a skyline does not compile its patterns.
    from .skyline_table import data_table, read_table

    if isinstance(given, list | tuple | Mapping):
        if len(given) > MAX_POINTS + 1:
            raise invalid("skyline_too_many_points")
        return _parse_table(data_table(given), "pvgis_json")
    data = given if isinstance(given, bytes) else str(given).encode(errors="replace")
    if len(data) > MAX_BYTES:
        raise invalid("skyline_too_large")
    text = unicodedata.normalize("NFKC", _decoded(data).replace("º", "")).translate(_MARKS)
    if re.search(r"[\x00-\x08]", text):
        raise invalid("skyline_unknown_format")
    text = _FENCE.sub("", text)
    if not _JSON.match(bare := _COMMENT_LINE.sub("", text)):
        return _parse_table(read_table(text), "pvgis_csv")
    try:
        parsed = json.loads(bare)
    except (ValueError, RecursionError) as error:
        raise invalid("skyline_bad_json", line=getattr(error, "lineno", 1)) from None
    return _parse_table(data_table(parsed), "pvgis_json")


def as_text(points: Iterable[Point]) -> str:
    """Return the text that is stored and shown: two columns, or one number for a level ridge."""
    rows = [[f"{value:f}".rstrip("0").rstrip(".") for value in point] for point in points]
    return rows[0][1] if len(rows) == 1 else "\n".join(map(" ".join, rows))


def rotate_180(points: Iterable[Point]) -> tuple[Point, ...]:
    """Return a skyline turned by 180°."""
    return tuple(sorted((round((a + 180) % 360, _DIGITS), height_deg) for a, height_deg in points))
