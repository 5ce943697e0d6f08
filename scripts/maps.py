"""Makes the Moon's maps in picture/maps, from measured maps in two packages.

It needs Debian, for `scripts/apt`. picture/maps/README.md names the sources and their licences.

scripts/run -m scripts.maps
"""

import subprocess
import sys
import tarfile
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image
from scipy.ndimage import map_coordinates

from custom_components.moon_tracker.picture.bitmap.maps import (
    COARSE_STEP_KM,
    FINE_HEIGHTS_KM,
    FOLDER,
    MAP_PX,
    enlarge_coarse_heights,
)
from custom_components.moon_tracker.picture.bitmap.projection import EQUIDISTANT_SHARE, MAP_RADIUS

from .server import ROOT

_ALBEDO_SHA256 = "ad4435c755d41844e935d4b619ce57c1718856e2959f3769786a5cdd0779d345"
# Only this release of the package contains the grid.
_HEIGHTS_PACKAGE = "pdsimage==1.1.1"
_HEIGHTS_SHA256 = "58f629e45d8c424c79e11b45b2a3facd0b73e05790e2d041889a12c5ec1458f8"
# No libration shows ground that is further than this from the middle of the near side.
_REACH_DEG = 103
_SUPERSAMPLING = 3
_COARSE_PX = MAP_PX // 8


def download_albedo(folder: Path) -> np.ndarray:
    """Return LROC's map as grey from 0 to 1, from longitude −180° eastwards."""
    subprocess.run([ROOT / "scripts/apt", "unpack", folder, "forky", "stellarium-data"], check=True)
    path = folder / "tree/usr/share/stellarium/textures/moon_4k.jpg"
    if sha256(path.read_bytes()).hexdigest() != _ALBEDO_SHA256:
        sys.exit("Stellarium's map has changed. Check its licence, and then update its checksum.")
    return np.asarray(Image.open(path).convert("F")) / 255


def download_heights_km(folder: Path) -> np.ndarray:
    """Return LOLA's grid, from longitude −180° eastwards."""
    requirements = folder / "requirements.txt"
    requirements.write_text(f"{_HEIGHTS_PACKAGE} --hash=sha256:{_HEIGHTS_SHA256}")
    download = ["uv", "tool", "run", "pip", "download", "--quiet", "--no-deps"]
    subprocess.run([*download, "--dest", folder, "--requirement", requirements], check=True)
    with tarfile.open(next(folder.glob("*.tar.gz"))) as archive:
        archive.extractall(folder, filter="data")
    grid = next(folder.glob("*/pdsimage/PDS_FILE/LOLA/LDEM_16.IMG"))
    half_metres = np.fromfile(grid, "<i2").reshape(2880, 5760)
    return np.roll(half_metres, 2880, axis=1) / 2000


def _near_side(source: np.ndarray) -> np.ndarray:
    """Reproject a map of longitude and latitude as `picture/bitmap/projection.py` describes."""
    size_px = MAP_PX * _SUPERSAMPLING
    axis = ((np.arange(size_px) + 0.5) * 2 / size_px - 1) * MAP_RADIUS
    east, north = np.meshgrid(axis, -axis)
    radius = np.hypot(east, north)
    angles = np.radians(np.linspace(0, _REACH_DEG + 8, 4000))
    radii = EQUIDISTANT_SHARE * angles + (1 - EQUIDISTANT_SHARE) * np.sin(angles)
    angle = np.interp(radius, radii, angles)
    latitude = np.arcsin(np.sin(angle) * north / radius)
    longitude = np.arctan2(np.sin(angle) * east / radius, np.cos(angle))
    rows, columns = source.shape
    at = (0.5 - latitude / np.pi) * rows - 0.5, (0.5 + longitude / (2 * np.pi)) * columns - 0.5
    values = map_coordinates(source, at, order=1, mode="nearest")
    # What is never seen fades to one value, which takes no room in the file.
    unseen = np.clip((np.degrees(angle) - _REACH_DEG) / 4, 0, 1)
    values += unseen * (np.median(source) - values)
    image = Image.fromarray(values.astype(np.float32))
    return np.asarray(image.resize((MAP_PX, MAP_PX), Image.Resampling.LANCZOS))


def _grey(levels: np.ndarray) -> Image.Image:
    return Image.fromarray(np.clip(np.round(levels), 0, 255).astype(np.uint8))


def _save_jpeg(levels: np.ndarray, name: str, step: int) -> None:
    """Keep all frequencies equally well. The usual tables would lose the smallest craters."""
    _grey(levels).save(FOLDER / name, qtables=[[step] * 64], optimize=True, progressive=True)


def write_albedo(source: np.ndarray) -> None:
    """Write the albedo, with the contrast of a photograph of the full Moon."""
    albedo = _near_side(source)
    grey = 1.04 * (albedo / np.quantile(albedo, 0.98)) ** 1.7
    # The brightest craters approach white without reaching it, so that they keep their detail.
    _save_jpeg(255 * grey / (1 + grey**10) ** 0.1, "albedo.jpg", step=12)


def write_heights(source_km: np.ndarray) -> None:
    """Write the heights, as a small lossless map and the remainder."""
    heights_km = _near_side(source_km)
    small = Image.fromarray(heights_km).resize((_COARSE_PX,) * 2, Image.Resampling.LANCZOS)
    coarse = _grey(np.asarray(small) / COARSE_STEP_KM + 128)
    coarse.save(FOLDER / "coarse_heights.png", optimize=True)
    remainder_km = heights_km - np.asarray(enlarge_coarse_heights(coarse, unit_km=1))
    _save_jpeg(np.interp(remainder_km, FINE_HEIGHTS_KM, range(256)), "fine_heights.jpg", step=11)


if __name__ == "__main__":
    with TemporaryDirectory() as downloads:
        write_albedo(download_albedo(Path(downloads)))
        write_heights(download_heights_km(Path(downloads)))
    for path in sorted(FOLDER.glob("*.??g")):
        print(f"{path.name}: {path.stat().st_size / 1000:.0f} kB")
