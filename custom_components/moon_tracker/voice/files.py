"""Our file in each folder of `custom_sentences/`. All of this blocks."""

import errno
import logging
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

_LOGGER = logging.getLogger(__name__)

_NAME = "moon_tracker.managed.yaml"
# Release 1.1 wrote this file too. It would take commands away from Assist, so it is removed.
_OLD_NAME = "moon_tracker/vocabulary.managed.yaml"
# Only a blank file, or one that begins with this line, is ever replaced or removed.
# Later releases rely on it.
_MARKER = b"# Managed by Moon Tracker.\n"
_HEADER = _MARKER + (
    b"# Changes here are overwritten: put your own sentences in another file.\n"
    b'# It goes away when no place has "Answer questions in Assist" on.\n'
)


class UpdateResult(NamedTuple):
    """The folders in which a file changed, and each path that failed, with the reason."""

    changed: list[str]
    failures: list[tuple[Path, str]]


def _our_content(path: Path) -> bytes | None:
    """Return what is in a file, if we wrote it."""
    if path.is_symlink() or not path.is_file():
        return None
    content = path.read_bytes()
    # An editor on Windows, or git, may have changed the line ends.
    is_marked = content.startswith((_MARKER, _MARKER.replace(b"\n", b"\r\n")))
    # A power cut can leave a new file blank. Rewriting it is cheaper than syncing every write.
    return content if is_marked or not content.strip(b"\0") else None


def _write(path: Path, content: bytes) -> bool:
    """Replace a file in one step, since a partial one would break Assist for its language."""
    old = _our_content(path)
    if old == content:
        _LOGGER.debug("Sentence file %s is unchanged", path)
        return False
    if old is None and path.exists(follow_symlinks=False):
        raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST))
    path.parent.mkdir(parents=True, exist_ok=True)
    # Assist reads only *.yaml.
    temporary = path.with_name(f".{path.name}.tmp")
    try:
        temporary.write_bytes(content)
        temporary.replace(path)
    except OSError:
        with suppress(OSError):
            temporary.unlink()
        raise
    _LOGGER.debug("Sentence file %s was written", path)
    return True


def _remove(path: Path, root: Path) -> bool:
    """Remove a file of ours, and the folders that this leaves empty."""
    if _our_content(path) is None:
        return False
    path.unlink()
    _LOGGER.debug("Sentence file %s was removed", path)
    with suppress(OSError):
        for folder in path.parents[: len(path.relative_to(root).parts)]:
            folder.rmdir()
    return True


def update(root: Path, texts: Mapping[str, str]) -> UpdateResult:
    """Give each named folder its text, and take our files out of all others."""
    result = UpdateResult([], [])
    seen: dict[Path, str] = {}
    for code in [*texts, *sorted({path.name for path in root.glob("*/")} - texts.keys())]:
        # One folder may be a link to another, as de-CH to de.
        if (folder := (root / code).resolve()) in seen:
            if code in texts:
                _LOGGER.debug("Sentence folder %s was skipped: it is also %s", code, seen[folder])
            continue
        seen[folder] = code
        for name, text in ((_NAME, texts.get(code)), (_OLD_NAME, None)):
            path = root / code / name
            try:
                if _write(path, _HEADER + text.encode()) if text else _remove(path, root):
                    result.changed.append(code)
            except OSError as error:
                reason = error.strerror or str(error)
                _LOGGER.debug("Sentence file %s was skipped: %s", path, reason)
                result.failures.append((path, reason))
    return result
