"""What importing costs, each time in a new interpreter."""

import os
import subprocess
import sys
from tempfile import TemporaryDirectory

from ..server import INTEGRATION

_PROBE = """
import sys, time, tracemalloc
{preloaded}
sys.path.append({folder!r})
if {memory}: tracemalloc.start()
start = time.perf_counter()
import {modules}
print(tracemalloc.get_traced_memory()[1] if {memory} else time.perf_counter() - start)
"""
# Home Assistant has loaded these long before it comes to an integration.
_STANDARD_LIBRARY = (
    "import annotationlib, bisect, collections.abc, datetime, heapq, math, re, typing"
)
_ENGINE = ", ".join(
    ".".join(path.relative_to(INTEGRATION).with_suffix("").parts)
    for path in sorted((INTEGRATION / "astro").rglob("[a-z]*.py"))
)


def import_costs() -> dict[str, float]:
    """Return the best seconds for `astro`, all its modules and PyEphem, and the peak bytes."""
    with TemporaryDirectory() as bytecode:
        environment = os.environ | {"PYTHONPYCACHEPREFIX": bytecode, "PYTHONDONTWRITEBYTECODE": ""}

        def best(modules: str, memory: bool = False) -> float:
            code = _PROBE.format(
                folder=str(INTEGRATION), modules=modules, preloaded=_STANDARD_LIBRARY, memory=memory
            )
            command = [sys.executable, "-c", code]
            return min(float(subprocess.check_output(command, env=environment)) for _ in range(15))

        return {
            "package_s": best("astro"),
            "astro_s": best(_ENGINE),
            "ephem_s": best("ephem"),
            "astro_bytes": best(_ENGINE, memory=True),
        }
