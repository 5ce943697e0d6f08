"""Builds the zip that HACS installs: the integration's files, without their folder.

scripts/run -m scripts.package
"""

import json
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from .server import INTEGRATION, ROOT


def _content(path: Path) -> bytes:
    """Return a file's bytes. Translations lose their indentation, a tenth of their packed size."""
    if path.parent.name != "translations":
        return path.read_bytes()
    texts = json.loads(path.read_bytes())
    return json.dumps(texts, ensure_ascii=False, separators=(",", ":")).encode()


def build_zip(folder: Path) -> Path:
    """Write the zip into a folder. The same files always give the same bytes."""
    files = (path for path in INTEGRATION.rglob("[!.]*.*") if "__pycache__" not in path.parts)
    names = sorted(path.relative_to(INTEGRATION).as_posix() for path in files)
    folder.mkdir(exist_ok=True)
    with ZipFile(path := folder / "moon_tracker.zip", "w") as archive:
        for name in names:
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, _content(INTEGRATION / name), ZIP_DEFLATED, compresslevel=9)
    return path


if __name__ == "__main__":
    built = build_zip(ROOT / "dist")
    print(f"{built.relative_to(ROOT)}: {built.stat().st_size / 1000:.0f} kB")
