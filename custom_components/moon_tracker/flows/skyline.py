"""A skyline in the options: reading the uploaded file, and the summary that is shown."""

from operator import itemgetter

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant

from ..astro.angles import compass_point
from ..astro.skyline import Skyline
from ..errors import invalid
from ..localization import Translations
from ..places.skyline_formats import MAX_BYTES, ParsedSkyline, read_skyline

_SIDES_DEG = {"north": 0, "east": 90, "south": 180, "west": 270}


def read_upload(hass: HomeAssistant, file_id: str) -> ParsedSkyline:
    """Read and delete an uploaded file, in the executor."""
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except ValueError:
        raise invalid("skyline_file_gone") from None
    return read_skyline(data)


def summary(parsed: ParsedSkyline, translations: Translations) -> dict[str, str]:
    """Return what a person can check against the view from the window."""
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
    }
