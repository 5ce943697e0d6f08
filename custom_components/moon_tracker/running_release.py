"""Keeps the running release whole when an update replaces our folder.

HACS replaces the folder and only asks for a restart. Until then, a module or a file that is first
read late would come from the new release, or be missing. Keeping their bytes costs much less time
and memory than importing them all at the start.
"""

import os
import sys
from collections.abc import Sequence
from importlib.abc import MetaPathFinder, SourceLoader
from importlib.machinery import ModuleSpec
from importlib.util import spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import override

_FOLDER = Path(__file__).parent
# The card's modules are read at the start, and Home Assistant reads the other files itself.
_DATA_FILES = "voice/languages/*/*"
# These are too large to keep in memory. A file that is open can still be read after it is deleted.
_LARGE_FILES = ("picture/maps/*.jpg", "picture/maps/*.png")

_kept_files: dict[Path, bytes] = {}
_kept_modules: dict[str, Path] = {}
_open_descriptors: dict[Path, int] = {}


class _KeptSourceLoader(SourceLoader):
    """Loads a module from its kept source. It neither reads nor writes bytecode."""

    @override
    def get_filename(self, fullname: str) -> str:
        return str(_kept_modules[fullname])

    @override
    def get_data(self, path: str) -> bytes:
        return _kept_files[Path(path)]


class _ReplacedModuleFinder(MetaPathFinder):
    """Finds only those of our modules whose file has changed or gone since the start."""

    @override
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if (file := _kept_modules.get(fullname)) is None or _is_unchanged(file):
            return None
        return spec_from_file_location(fullname, file, loader=_KeptSourceLoader())


def _is_unchanged(file: Path) -> bool:
    try:
        return file.read_bytes() == _kept_files[file]
    except OSError:
        return False


def keep_files() -> None:
    """Keep the data files, and the source of each module that is not imported yet. This blocks."""
    if _kept_files:
        return
    for file in _FOLDER.rglob("*.py"):
        parts = file.relative_to(_FOLDER).with_suffix("").parts
        name = ".".join((str(__package__), *parts)).removesuffix(".__init__")
        if name not in sys.modules:
            _kept_files[file], _kept_modules[name] = file.read_bytes(), file
    _kept_files.update((file, file.read_bytes()) for file in _FOLDER.glob(_DATA_FILES))
    for pattern in _LARGE_FILES:
        _open_descriptors.update((f, os.open(f, os.O_RDONLY)) for f in _FOLDER.glob(pattern))
    sys.meta_path.insert(0, _ReplacedModuleFinder())


def read_file(file: Path) -> bytes:
    """Return a data file as it was at the start. This can block."""
    if (descriptor := _open_descriptors.get(file)) is not None:
        return os.pread(descriptor, os.fstat(descriptor).st_size, 0)
    return _kept_files[file] if file in _kept_files else file.read_bytes()
