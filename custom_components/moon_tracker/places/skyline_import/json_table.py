"""Finds the table in JSON, or in a list from an action. Its items count as lines."""

import json
import re
from collections.abc import Mapping
from typing import Any

from ...errors import invalid
from .model import MAX_COLUMNS, MAX_POINTS, Row, Table

_START = re.compile(r'\s*(\{|\[\s*[-\d"\[\]{])')
_COMMENT_LINE = re.compile(r"^ *(#|//).*", re.MULTILINE)


def is_json(text: str) -> bool:
    """Return whether a text is meant as JSON."""
    return bool(_START.match(_COMMENT_LINE.sub("", text)))


def load_json(text: str) -> Any:
    """Return the data in a text that may have comment lines."""
    try:
        return json.loads(_COMMENT_LINE.sub("", text))
    except (ValueError, RecursionError) as error:
        raise invalid("skyline_bad_json", line=getattr(error, "lineno", 1)) from None


def _cell(value: object) -> str:
    return str(value).strip()


def _items(data: Any) -> list[Any]:
    """Return the list, which may be in PVGIS's answer or under a single key."""
    for key in ("outputs", "horizon_profile"):
        data = data.get(key, data) if isinstance(data, Mapping) else data
    if isinstance(data, Mapping) and [*data] in (["horizon"], ["skyline"], ["points"]):
        (data,) = data.values()
    if not isinstance(data, list | tuple):
        raise invalid("skyline_unknown_format")
    if len(data) > MAX_POINTS + 1:
        raise invalid("skyline_too_many_points")
    return list(data)


def data_table(data: Any) -> Table:
    """Return the table in a list of heights, of pairs, or of objects whose keys are titles."""
    items = _items(data)
    if items and all(isinstance(item, Mapping) for item in items):
        keys = list(dict.fromkeys(key for item in items for key in item))[:MAX_COLUMNS]
        cells = [[_cell(item.get(key, "")) for key in keys] for item in items]
        rows = [Row(line, row) for line, row in enumerate(cells, 1)]
        return Table(rows, Row(1, [_cell(key) for key in keys]), aligned=True)
    rows = [
        Row(line, [_cell(value) for value in (item if isinstance(item, list | tuple) else [item])])
        for line, item in enumerate(items, 1)
    ]
    return Table(rows, heights_only=all(len(row.cells) == 1 for row in rows))
