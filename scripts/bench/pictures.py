"""Compares the PNG's speed, stalls and memory with the renderer of release 1.1.0.

scripts/run -m scripts.bench.pictures
"""

import asyncio
import json
import resource
import subprocess
import sys
from collections.abc import Callable
from importlib import import_module
from itertools import product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time
from types import ModuleType

from ..release import unpack_release
from ..server import INTEGRATION, ROOT
from .core import longest_stall_ms

_RELEASE = "1.1.0"
# Four phases, a lunar eclipse and a solar eclipse, as they stand in an address.
_KEYS = (
    *(f"{phase_angle_deg}_20_270_3_2_0_0_0" for phase_angle_deg in (0, 45, 90, 135)),
    "1_20_270_3_2_250_270_470",
    "sun_2_40_106",
)
_ROUNDS = 5

type Draw = Callable[[str, int], bytes]


def _renderer(folder: Path, name: str) -> Draw:
    """Import an integration under another name, so that two can be in one process."""
    sys.modules[name] = package = ModuleType(name)
    package.__path__ = [str(folder)]
    picture = import_module(f"{name}.picture")

    def draw(key: str, size_px: int) -> bytes:
        view = (picture.SunView if key.startswith("sun") else picture.View).from_key(key)
        bitmap = import_module(f"{name}.picture.bitmap")
        return bitmap.png(view, size_px, "transparent", dither=False)

    return draw


def _cpu_ms(draw: Draw, key: str, size_px: int) -> float:
    begun_s = process_time()
    draw(key, size_px)
    return 1000 * (process_time() - begun_s)


def _report_speed(ours: Draw, theirs: Draw, size_px: int) -> None:
    """Print the medians over the views, and the ratio of the view in which ours compares worst."""
    times_ms, ratios = [], []
    for key in _KEYS:
        rounds = [[_cpu_ms(draw, key, size_px) for draw in (ours, theirs)] for _ in range(_ROUNDS)]
        times_ms.append(median(ours_ms for ours_ms, _ in rounds))
        ratios.append(median(ours_ms / theirs_ms for ours_ms, theirs_ms in rounds))
    print(
        f"A PNG of {size_px} px: {median(times_ms):.0f} ms, {median(ratios):.2f}× the time of "
        f"release {_RELEASE} ({max(ratios):.2f}× for {_KEYS[ratios.index(max(ratios))]})",
        flush=True,
    )


def _resident_mb() -> float:
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * resource.getpagesize() / 1e6


async def _first_pictures(folder: Path) -> dict[str, float]:
    """Load the renderer and draw in a thread, as Home Assistant does. This needs Linux."""
    # Home Assistant itself has loaded Pillow by then.
    import_module("PIL.Image")
    draw = _renderer(folder, "renderer")

    def work() -> None:
        for key, size_px in product(_KEYS, (1024, 256, 32)):
            draw(key, size_px)

    before_mb = _resident_mb()
    stall_ms = await longest_stall_ms(asyncio.to_thread(work))
    return {"stall_ms": stall_ms, "memory_mb": _resident_mb() - before_mb}


def _in_new_process(folder: Path) -> dict[str, float]:
    return json.loads(
        subprocess.check_output([sys.executable, "-m", __spec__.name, folder], cwd=ROOT)
    )


def report_pictures() -> None:
    """Print processor times, stalls and memory. The two renderers take turns."""
    with TemporaryDirectory() as root:
        folders = {"ours": INTEGRATION, "release": unpack_release(Path(root), _RELEASE)}
        ours, theirs = (_renderer(folder, name) for name, folder in folders.items())
        for size_px in (256, 1024):
            _report_speed(ours, theirs, size_px)
        rounds = [[_in_new_process(folder) for folder in folders.values()] for _ in range(_ROUNDS)]
    for name, results in zip(folders, zip(*rounds, strict=True), strict=True):
        stalls_ms = [result["stall_ms"] for result in results]
        print(
            f"The first PNGs, {name}: longest stall {median(stalls_ms):.0f} ms (worst "
            f"{max(stalls_ms):.0f}), memory {median(r['memory_mb'] for r in results):+.0f} MB"
        )


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(asyncio.run(_first_pictures(Path(sys.argv[1])))))
    else:
        report_pictures()
