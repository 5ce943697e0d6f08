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
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time
from types import ModuleType

from ..release import unpack_release
from ..server import INTEGRATION, ROOT
from .core import longest_stall_ms

_RELEASE = "1.1.0"
_PHASE_ANGLES_DEG = (0, 45, 90, 135)
_ROUNDS = 5

type Draw = Callable[[int, int], bytes]


def _renderer(folder: Path, name: str) -> Draw:
    """Import an integration's renderer under another name, so that two can be in one process."""
    sys.modules[name] = package = ModuleType(name)
    package.__path__ = [str(folder)]
    bitmap = import_module(f"{name}.picture.bitmap")

    def draw(phase_angle_deg: int, size_px: int) -> bytes:
        view = bitmap.View(phase_angle_deg, 20, 270, 3, 2)
        return bitmap.png(view, size_px, "transparent", dither=False)

    return draw


def _cpu_ms(draw: Draw, phase_angle_deg: int, size_px: int) -> float:
    begun_s = process_time()
    draw(phase_angle_deg, size_px)
    return 1000 * (process_time() - begun_s)


def _report_speed(ours: Draw, theirs: Draw, size_px: int) -> None:
    """Print the medians over the phases, and the phase in which ours compares worst."""
    times_ms, ratios = [], []
    for angle_deg in _PHASE_ANGLES_DEG:
        rounds = [[_cpu_ms(d, angle_deg, size_px) for d in (ours, theirs)] for _ in range(_ROUNDS)]
        times_ms.append(median(ours_ms for ours_ms, _ in rounds))
        ratios.append(median(ours_ms / theirs_ms for ours_ms, theirs_ms in rounds))
    print(
        f"A PNG of {size_px} px: {median(times_ms):.0f} ms, {median(ratios):.2f}× the time of "
        f"release {_RELEASE} ({max(ratios):.2f}× in the worst phase)",
        flush=True,
    )


def _resident_mb() -> float:
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * resource.getpagesize() / 1e6


async def _first_pictures(folder: Path) -> dict[str, float]:
    """Import the renderer and draw in a thread, as Home Assistant does. This needs Linux."""

    def work() -> None:
        draw = _renderer(folder, "renderer")
        for angle_deg in _PHASE_ANGLES_DEG:
            for size_px in (1024, 512, 256, 32):
                draw(angle_deg, size_px)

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
            f"The first 16 PNGs, {name}: longest stall {median(stalls_ms):.0f} ms (worst "
            f"{max(stalls_ms):.0f}), memory {median(r['memory_mb'] for r in results):+.0f} MB"
        )


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(asyncio.run(_first_pictures(Path(sys.argv[1])))))
    else:
        report_pictures()
