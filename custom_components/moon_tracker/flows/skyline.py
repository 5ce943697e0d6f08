"""A skyline in the options: reading the uploaded file, and the preview that is shown."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import groupby
from operator import itemgetter

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..astro.angles import compass_point
from ..astro.skyline import Skyline
from ..errors import invalid
from ..localization import Translations
from ..places.skyline_import import read_skyline
from ..places.skyline_import.model import DIGITS, MAX_BYTES, Note, ParsedSkyline
from ..places.stored_skyline import StoredSkylineError, from_text

_SIDES_DEG = {"north": 0, "east": 90, "south": 180, "west": 270}
_MAX_LISTED = 8


def read_pasted(text: str) -> ParsedSkyline:
    """Read the text of the form, in the executor."""
    return read_skyline(text, previewed=True)


def reread_if_unreadable(stored: str) -> ParsedSkyline | None:
    """Import a stored text that the place cannot read, in the executor.

    If that fails too there is no error, because it would keep other options from being saved.
    """
    try:
        from_text(stored)
    except StoredSkylineError:
        with suppress(ServiceValidationError):
            return read_pasted(stored)
    return None


def read_upload(hass: HomeAssistant, file_id: str) -> ParsedSkyline:
    """Read and delete an uploaded file, in the executor."""
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except ValueError:
        raise invalid("skyline_file_gone") from None
    return read_skyline(data, previewed=True)


def reoriented(parsed: ParsedSkyline, *, turn: bool, mirror: bool) -> ParsedSkyline:
    """Return a skyline that is turned by 180°, or has east and west swapped, or both."""
    sign, turn_deg = -1 if mirror else 1, 180 if turn else 0
    points = sorted((round((sign * a + turn_deg) % 360, DIGITS), h) for a, h in parsed.points)
    notes = (note for note in parsed.notes if note.key not in {"from_south", "reoriented"})
    return ParsedSkyline(parsed.format, tuple(points), (*notes, Note("reoriented")))


def _listed(items: Sequence[str]) -> str:
    return ", ".join([*items[:_MAX_LISTED], "…"] if len(items) > _MAX_LISTED else items)


def _line_ranges(lines: Iterable[int]) -> list[str]:
    """Return line numbers like "1–3" and "7"."""
    runs = groupby(enumerate(sorted(set(lines))), lambda item: item[1] - item[0])
    ranges = [[line for _, line in run] for _, run in runs]
    return [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in ranges]


def _as_code(title: str) -> str:
    """Return Markdown that shows a title from the user's file as it is."""
    return f"`{re.sub(r'[`\s]+', ' ', title)[:60].strip()}`"


def _note_text(note: Note, translations: Translations) -> str:
    titles = {key: _listed([*map(_as_code, texts)]) for key, texts in note.titles.items()}
    lines = _listed(_line_ranges(note.lines))
    return translations.phrase(f"skyline_note_{note.key}", lines=lines, **titles)


def summary(parsed: ParsedSkyline, translations: Translations) -> dict[str, str]:
    """Return what a person can check against the file, and against the view from the window."""
    azimuth_deg, height_deg = max(parsed.points, key=itemgetter(1))
    skyline = Skyline.of(parsed.points)
    point = compass_point(azimuth_deg)
    level = skyline.lowest_deg == height_deg
    direction = f"{translations.phrase(f'compass_{point}')} ({translations.degrees(azimuth_deg)})"
    return {
        "format": translations.phrase(f"skyline_{parsed.format}"),
        "points": str(len(parsed.points)),
        "height": translations.degrees(height_deg),
        "direction": translations.phrase("compass_all") if level else direction,
        **{side: translations.degrees(skyline.height_deg(at)) for side, at in _SIDES_DEG.items()},
        "notes": "\n".join(f"- {_note_text(note, translations)}" for note in parsed.notes),
    }
