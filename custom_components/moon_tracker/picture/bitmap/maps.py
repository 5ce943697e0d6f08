"""The Moon's measured maps, which `scripts/maps.py` makes. They are read only for a drawing."""

from functools import cache
from io import BytesIO
from math import floor, log2, sinh
from pathlib import Path
from typing import Final, NamedTuple

from PIL import Image

from ...astro.ephemeris import MOON_RADIUS_KM
from ...running_release import read_file
from .pixel_math import calculate
from .projection import MAP_RADIUS

FOLDER: Final = Path(__file__).parents[1] / "maps"
MAP_PX: Final = 1280

# A height is the sum of two files, because 8 bits are too few and a lossless file is too large.
COARSE_STEP_KM: Final = 0.08
"""The height of one grey level of `coarse_heights.png`. In both files, 128 stands for 0 km."""
FINE_HEIGHTS_KM: Final = tuple(0.25 * sinh((level - 128) / 36) for level in range(256))
"""What each grey level of `fine_heights.jpg` adds. The steps are smallest on smooth ground."""


class Maps(NamedTuple):
    """Two square maps of the same size."""

    albedo: Image.Image
    """The grey of the ground at full moon."""
    heights: Image.Image
    """Floating-point heights, in radii of the Moon."""


@cache
def _read_map_file(name: str) -> bytes:
    return read_file(FOLDER / name)


def _open(name: str) -> Image.Image:
    return Image.open(BytesIO(_read_map_file(name)))


def enlarge_coarse_heights(coarse: Image.Image, unit_km: float) -> Image.Image:
    """Return the heights of `coarse_heights.png` at the size of the other maps."""
    heights = coarse.point([(n - 128) * COARSE_STEP_KM / unit_km for n in range(256)], "F")
    return heights.resize((MAP_PX, MAP_PX), Image.Resampling.BICUBIC)


def _full_size() -> Maps:
    """Decode the maps. They take 8 MB and only the largest pictures use them, so none are kept."""
    heights = enlarge_coarse_heights(_open("coarse_heights.png"), MOON_RADIUS_KM)
    fine, table = _open("fine_heights.jpg"), [km / MOON_RADIUS_KM for km in FINE_HEIGHTS_KM]
    # Strips need little memory, and let other threads run in between.
    for top in range(0, MAP_PX, strip_px := MAP_PX // 16):
        box = 0, top, MAP_PX, top + strip_px
        parts = {"coarse": heights.crop(box), "fine": fine.crop(box).point(table, "F")}
        heights.paste(calculate(lambda p: p.coarse + p.fine, **parts), box)
    return Maps(_open("albedo.jpg"), heights)


@cache
def _halved(times: int) -> Maps:
    larger = _halved(times - 1) if times > 1 else _full_size()
    size = MAP_PX >> times, MAP_PX >> times
    return Maps(*(image.resize(size, Image.Resampling.LANCZOS) for image in larger))


def maps_for(radius_px: float) -> Maps:
    """Return the smallest maps that have all the detail of a disc with this radius."""
    halvings = floor(log2(MAP_PX / (2 * MAP_RADIUS * radius_px)))
    return _halved(halvings) if halvings > 0 else _full_size()
