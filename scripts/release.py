"""Earlier releases of the integration, to compare this one with and to upgrade from."""

import subprocess
import tarfile
from io import BytesIO
from pathlib import Path

from .server import INTEGRATION, ROOT

RELEASES = {"1.0.0": "e1d91fc", "1.1.0": "23ef89e"}
"""The commit of each version."""


def has_releases() -> bool:
    """Return whether they are in the history, which a shallow clone lacks."""
    commands = (["git", "cat-file", "-e", commit] for commit in RELEASES.values())
    return all(subprocess.run(c, cwd=ROOT, capture_output=True).returncode == 0 for c in commands)


def unpack_release(folder: Path, version: str = "1.0.0") -> Path:
    """Take a release from the repository's history into a folder, and return its path there."""
    inner = INTEGRATION.relative_to(ROOT)
    archive = subprocess.check_output(["git", "archive", RELEASES[version], inner], cwd=ROOT)
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder / inner
