"""Release 1.0.0 of the integration, to be timed beside this one and upgraded from."""

import subprocess
import tarfile
from io import BytesIO
from pathlib import Path

from .server import INTEGRATION, ROOT

_COMMIT = "e1d91fc"


def has_release() -> bool:
    """Return whether it is in the history, which a shallow clone lacks."""
    asked = subprocess.run(["git", "cat-file", "-e", _COMMIT], cwd=ROOT, capture_output=True)
    return asked.returncode == 0


def unpack_release(folder: Path) -> Path:
    """Take it from the repository's history into a folder, and return its path there."""
    inner = INTEGRATION.relative_to(ROOT)
    archive = subprocess.check_output(["git", "archive", _COMMIT, inner], cwd=ROOT)
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder / inner
