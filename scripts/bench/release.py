"""Release 1.0.0 of the integration, to be timed beside this one."""

import subprocess
import tarfile
from io import BytesIO
from pathlib import Path

from ..server import INTEGRATION, ROOT

_COMMIT = "e1d91fc"


def unpack_release(folder: Path) -> Path:
    """Take it from the repository's history into a folder, and return its path there."""
    inner = INTEGRATION.relative_to(ROOT)
    archive = subprocess.check_output(["git", "archive", _COMMIT, inner], cwd=ROOT)
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder / inner
