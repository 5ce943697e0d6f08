"""The limits of an import, and what its steps pass to each other."""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

from homeassistant.exceptions import ServiceValidationError

from ...astro.skyline import Point

MAX_BYTES: Final = 200_000
MAX_POINTS: Final = 3600
MAX_COLUMNS: Final = 100
"""Only so many titles are looked at."""
DIGITS: Final = 6
"""Angles are rounded as they are stored, so that equal ones stay equal."""


class Note(NamedTuple):
    """Something that the reader chose or left out."""

    key: str
    """The text is `common.skyline_note_<key>`."""
    titles: Mapping[str, Sequence[str]] = {}
    """The titles of columns, for each placeholder of the text."""
    lines: Sequence[int] = ()
    refusal: ServiceValidationError | None = None
    """The error for a caller without a preview, if another choice was possible."""


class ParsedSkyline(NamedTuple):
    """The points of a skyline, and how they were read."""

    format: str
    """One of pvgis_csv, pvgis_json, columns, columns_from_south, heights and level."""
    points: tuple[Point, ...]
    """In the order of their azimuths."""
    notes: tuple[Note, ...] = ()


class Row(NamedTuple):
    """The cells of one line, or of one item in a list."""

    line: int
    cells: Sequence[str]


class Table(NamedTuple):
    """The rows of a skyline, and what stands around them."""

    rows: Sequence[Row]
    titles: Row | None = None
    aligned: bool = False
    """Empty cells are kept, so each cell stands under its title."""
    heights_only: bool = False
    """Each row is one height."""
    remarks: str = ""
    """Comments and other text outside the table, which may say where azimuths begin."""
    skipped_lines: Sequence[int] = ()
    """The lines outside the table that are neither empty nor comments."""
