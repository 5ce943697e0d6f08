"""A skyline in the options: the uploaded file, and what to say of it."""

from operator import itemgetter

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant

from ..astro.angles import compass_point
from ..astro.skyline import Skyline
from ..errors import invalid
from ..places.skyline_formats import MAX_BYTES, Reading, read_skyline
from ..words import Words

_SIDES_DEG = {"north": 0, "east": 90, "south": 180, "west": 270}


def read_upload(hass: HomeAssistant, file_id: str) -> Reading:
    """Read and delete an uploaded file, in the executor."""
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except ValueError:
        raise invalid("skyline_file_gone") from None
    return read_skyline(data)


def summary(reading: Reading, words: Words) -> dict[str, str]:
    """Return what a person can check against the view from the window."""
    azimuth_deg, height_deg = max(reading.points, key=itemgetter(1))
    skyline = Skyline.of(reading.points)
    point = compass_point(azimuth_deg)
    level = skyline.lowest_deg == height_deg
    direction = f"{words.say(f'compass_{point}')} ({words.degrees(azimuth_deg)})"
    return {
        "format": words.say(f"skyline_{reading.format}"),
        "points": str(len(reading.points)),
        "height": words.degrees(height_deg),
        "direction": words.say("compass_all") if level else direction,
        **{side: words.degrees(skyline.height_deg(at)) for side, at in _SIDES_DEG.items()},
    }
