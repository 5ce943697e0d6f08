"""The load on Home Assistant: ours, that of release 1.0.0, and that of core's `sun`.

scripts/run -m scripts.bench.home_load
"""

import json
import shutil
import subprocess
import sys
from collections.abc import Iterable
from compileall import compile_dir
from operator import truediv
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from ..release import unpack_release
from ..server import INTEGRATION, ROOT

_DOMAINS = {"ours": "moon_tracker", "release": "moon_tracker", "sun": "sun"}

type Results = dict[str, list[dict[str, float]]]


def _trial(work: str, folder: Path) -> dict[str, float]:
    command = [
        sys.executable,
        "-m",
        f"{__package__}.single_start",
        work,
        _DOMAINS[folder.name],
        folder,
    ]
    return json.loads(subprocess.check_output(command, cwd=ROOT))


def _time(work: str, folders: Iterable[Path], rounds: int, *, new_home: bool = False) -> Results:
    """Return each one's results. They take turns, so a busy spell hits all alike."""
    results: Results = {folder.name: [] for folder in folders}
    for _ in range(rounds):
        for folder in folders:
            for stored in (".storage", "custom_sentences") if new_home else ():
                shutil.rmtree(folder / stored, ignore_errors=True)
            results[folder.name].append(_trial(work, folder))
    return results


def _report_cpu(work: str, results: Results) -> None:
    times_ms = {name: [found["cpu_ms"] for found in rounds] for name, rounds in results.items()}
    ours_ms = times_ms.pop("ours")
    ratios = (
        f"{median(map(truediv, ours_ms, theirs_ms)):.2f}× {name} ({median(theirs_ms):.0f} ms)"
        for name, theirs_ms in times_ms.items()
    )
    print(f"CPU {work}: {median(ours_ms):.0f} ms, {', '.join(ratios)}", flush=True)


def report_home_load() -> None:
    """Print CPU times with the median of the rounds' ratios, state changes and stalls."""
    with TemporaryDirectory() as root:
        folders = ours, release, sun = [Path(root, name) for name in _DOMAINS]
        shutil.copytree(INTEGRATION, ours / INTEGRATION.relative_to(ROOT))
        unpack_release(release)
        sun.mkdir()
        for folder in folders:
            compile_dir(folder, quiet=1)
        _report_cpu("to import and add the home", _time("start", folders, 11, new_home=True))
        _report_cpu("to import and set up at a restart", _time("start", folders, 11))
        _report_cpu("for a day with five triggers", days := _time("day", folders, 3))
        changes = (f"{rounds[0]['changes']} {name}" for name, rounds in days.items())
        print("State changes that day:", ", ".join(changes))
        for name, rounds in _time("stalls", (ours, release), 5, new_home=True).items():
            stalls_ms = {work: [found[work] for found in rounds] for work in rounds[0]}
            texts = (f"{work} {median(ms):.0f} ({max(ms):.0f})" for work, ms in stalls_ms.items())
            print(f"Longest stall, {name}, median (worst) ms:", ", ".join(texts), flush=True)


if __name__ == "__main__":
    report_home_load()
