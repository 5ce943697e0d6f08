"""Tracks which English each voice language was written for.

A voice language is a grammar, with forms and cue combinations of its own. So it is compared with
English by whole phrases (`answers.<key>`) and by single cues (`cues.<name>`), and a short hash of
the English takes the place of a catalogue's msgid.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator
from hashlib import sha256
from pathlib import Path
from typing import Any

import yaml

from .sources import SourceError, read_source, yaml_error

# Ways to name a day or an hour that not every language has or needs.
_OPTIONAL = {f"cues.{cue}" for cue in ("about", "at", "day_1", "day_15", "oclock", "pm")}
_MARKS_HEADER = """\
# For each phrase and cue of voice: a hash of the English, and the languages written for it.
# `scripts/translations mark` writes this file.
"""


def _load(path: Path) -> dict[str, Any]:
    try:
        return _mapping(yaml.load(read_source(path), yaml.CBaseLoader), str(path))
    except yaml.YAMLError as error:
        raise yaml_error(path, error) from None


def _mapping(value: object, where: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise SourceError(f"{where}: expected keys with values")
    return value


def _hashes(folder: Path) -> dict[str, str]:
    """Return a hash for each phrase and cue of a language. Order and wrapping do not count."""
    values = {f"answers.{key}": value for key, value in _load(folder / "answers.yaml").items()}
    path = folder / "questions.yaml"
    for cues, phrases in _mapping(_load(path).get("cues"), f"{path}, cues").items():
        for cue in cues.split():
            values.setdefault(f"cues.{cue}", {})[cues] = " ".join(str(phrases).split())
    return {
        key: sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:8]
        for key, value in values.items()
    }


class Voice:
    """The folders of the voice languages, and the file of their marks."""

    def __init__(self, folder: Path, marks_path: Path) -> None:
        self._folder, self._marks_path = folder, marks_path
        self._english = _hashes(folder / "en")
        self.languages = sorted({path.parent.name for path in folder.glob("*/*.yaml")} - {"en"})
        self._marks: dict[str, dict[str, str]] = defaultdict(dict)
        """By key and by language, the hash of the English that was translated."""
        for key, marks in (_load(marks_path) if marks_path.exists() else {}).items():
            for mark, languages in _mapping(marks, f"{marks_path}, {key}").items():
                self._marks[key] |= dict.fromkeys(str(languages).split(), mark)

    def gaps(self, language: str) -> Iterator[tuple[str, str]]:
        """Yield "missing" or "stale" with each key that needs a translator."""
        own = _hashes(self._folder / language)
        for key, mark in self._english.items():
            if key in own:
                if self._marks[key].get(language) != mark:
                    yield "stale", key
            elif key not in _OPTIONAL:
                yield "missing", key

    def mark(self, languages: Collection[str], keys: Collection[str]) -> None:
        """Record that languages fit today's English, in these keys or else in all of theirs."""
        if unknown := sorted(set(keys) - self._english.keys()):
            raise SourceError(f"English has no {', '.join(unknown)}")
        for language in languages:
            for key in _hashes(self._folder / language).keys() & self._english.keys():
                if key in keys or not keys:
                    self._marks[key][language] = self._english[key]
        self._write_marks()

    def _write_marks(self) -> None:
        content = {}
        for key in self._english:
            by_mark = defaultdict(list)
            for language in self.languages:
                if mark := self._marks[key].get(language):
                    by_mark[mark].append(language)
            if by_mark:
                content[key] = {mark: " ".join(codes) for mark, codes in by_mark.items()}
        text = yaml.safe_dump(content, default_flow_style=None, width=1000)
        self._marks_path.write_text(_MARKS_HEADER + text, "utf-8")
