"""Runs the steps of an import."""

from collections.abc import Mapping

from ...errors import invalid
from .columns import Columns, cell_at, name_columns
from .json_table import data_table, is_json, load_json
from .model import DIGITS, MAX_POINTS, Note, ParsedSkyline, Table
from .pairs import read_height, read_pairs, without_names
from .points import assume_south, to_points
from .statements import Origin, is_pvgis, other_unit_remark, stated_origins, title_origins
from .table import find_table
from .text import plain_text


def _read_heights(table: Table) -> ParsedSkyline:
    if stated_origins(table.remarks) - {"north"}:
        raise invalid("skyline_unknown_origin")
    step_deg = 360 / len(table.rows)
    points = tuple(
        (round(n * step_deg, DIGITS), read_height(row.line, row.cells[0]))
        for n, row in enumerate(table.rows)
    )
    return ParsedSkyline("heights" if len(points) > 1 else "level", points)


def _stated_origin(table: Table, columns: Columns) -> Origin | None:
    """Return where the title of the azimuths, or else any remark, says that they begin."""
    title = table.titles.cells[columns.azimuth] if table.titles else ""
    origins = title_origins(title) or stated_origins(table.remarks)
    if len(origins) > 1 or "unsupported" in origins:
        raise invalid("skyline_unknown_origin")
    return next(iter(origins), None)


def _read_columns(table: Table, pvgis_format: str) -> ParsedSkyline:
    pairs = list(read_pairs(table, columns := name_columns(table)))
    notes, origin = list(columns.notes), _stated_origin(table, columns)
    titles = table.titles.cells if table.titles else ()
    kind, limits_deg = "columns", (-180 if origin else 0, 360)
    if origin != "north" and is_pvgis(" ".join([*titles, table.remarks])):
        origin, kind, limits_deg = "south", pvgis_format, (-180, 180)
    elif not origin and (note := assume_south(pairs)):
        origin, limits_deg = "south", (-180, 180)
        notes.append(note)
    if origin == "south" and kind == "columns":
        kind = "columns_from_south"
    points, edges = to_points(pairs, origin, limits_deg)
    return ParsedSkyline(kind, points, (*notes, *filter(None, [edges])))


def _without_empty_rows(table: Table) -> Table:
    """Skip the rows of a sheet that have neither angle, such as a name with nothing after it."""
    if not table.aligned:
        return table
    indexes = name_columns(table)[:2]
    empty = {
        row.line
        for row in table.rows
        if len(row.cells) > max(indexes) and not any(cell_at(row, n) for n in indexes)
    }
    rows = [row for row in table.rows if row.line not in empty]
    return table._replace(rows=rows, skipped_lines=[*table.skipped_lines, *empty])


def parse(given: object) -> ParsedSkyline:
    """Return a skyline with its notes, or raise a translated error."""
    if isinstance(given, list | tuple | Mapping):
        table, pvgis_format = data_table(given), "pvgis_json"
    elif is_json(text := plain_text(given)):
        table, pvgis_format = data_table(load_json(text)), "pvgis_json"
    else:
        table, pvgis_format = _without_empty_rows(find_table(text)), "pvgis_csv"
    if not table.rows:
        raise invalid("skyline_empty")
    if remark := other_unit_remark(table.remarks):
        raise invalid("skyline_other_unit", value=remark.strip("#/ ")[:60])
    if table.heights_only:
        parsed = _read_heights(table)
    else:
        parsed = _read_columns(without_names(table), pvgis_format)
    if len(parsed.points) > MAX_POINTS:
        raise invalid("skyline_too_many_points")
    if table.skipped_lines:
        return parsed._replace(notes=(*parsed.notes, Note("skipped", lines=table.skipped_lines)))
    return parsed
