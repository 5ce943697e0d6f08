"""The commands of `scripts/translations`."""

import argparse
import sys
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from textwrap import shorten

from homeassistant.generated.languages import LANGUAGES

from .english import read_english
from .interface import match_entries, render_json
from .placeholders import find_mismatch
from .po import Catalogue, new_catalogue, read_catalogue, write_catalogue
from .sources import SourceError
from .voice import Voice

_POSSIBLE_LANGUAGES = sorted(LANGUAGES - {"en"})
_POSSIBLE_KIND = "a language of Home Assistant to translate into"


class Project:
    """The sources and the built files of a checkout."""

    def __init__(self, root: Path) -> None:
        self.sources = root / "translations"
        self.integration = root / "custom_components/moon_tracker"
        self.english = read_english(self.sources / "en.yaml")
        self.languages = sorted(path.stem for path in self.sources.glob("*.po"))
        for language in self.languages:
            # Translation tools like to write pt_BR, which Home Assistant would never read.
            if language not in _POSSIBLE_LANGUAGES:
                raise SourceError(
                    f"{self.sources / language}.po: not {_POSSIBLE_KIND}. "
                    f"Choose from {' '.join(_POSSIBLE_LANGUAGES)}."
                )

    def catalogue(self, language: str) -> Catalogue:
        """Return a language's catalogue, with an entry for each of today's messages."""
        path = self.sources / f"{language}.po"
        header, entries = read_catalogue(path) if path.exists() else new_catalogue(language)
        entries = match_entries(self.english.messages, entries)
        problems = [
            f"{path}: {entry.id}: {problem}"
            for entry in entries
            if entry.is_usable and (problem := find_mismatch(entry.english, entry.translation))
        ]
        if problems:
            raise SourceError("\n".join(problems))
        return Catalogue(header, entries)

    def gaps(self, language: str) -> Iterator[tuple[str, str]]:
        """Yield the state and a label of each message that a language shows in English."""
        entries = self.catalogue(language).entries
        for message, entry in zip(self.english.messages, entries, strict=True):
            label = f"{message.id}: {shorten(message.english, 60, placeholder=' …')}"
            if not entry.is_usable:
                yield "stale" if entry.translation else "missing", label
            elif entry.keys != message.keys:
                yield "used under new keys (run update)", label

    def voice(self) -> Voice:
        """Return the voice languages."""
        return Voice(self.integration / "voice/languages", self.sources / "voice_marks.yaml")

    def outdated_files(self) -> dict[Path, str]:
        """Return the new content of each built file that differs from its sources."""
        folder = self.integration / "translations"
        for path in folder.glob("*.json"):
            if path.stem not in ("en", *self.languages):
                raise SourceError(f"{path} has no source: delete it, or add {path.stem}.po")
        messages = self.english.messages
        texts = {"en": {key: message.english for message in messages for key in message.keys}}
        for language in self.languages:
            usable = (entry for entry in self.catalogue(language).entries if entry.is_usable)
            texts[language] = {key: entry.translation for entry in usable for key in entry.keys}
        outdated = {}
        for language, own in texts.items():
            path, content = folder / f"{language}.json", render_json(self.english, language, own)
            if not path.exists() or path.read_text("utf-8") != content:
                outdated[path] = content
        return outdated


def _chosen(named: Sequence[str], known: Collection[str], kind: str) -> list[str]:
    """Return the languages that were named, or else all."""
    if unknown := sorted(set(named).difference(known)):
        raise SourceError(f"Not {kind}: {', '.join(unknown)}. Choose from {' '.join(known)}.")
    return sorted(set(named or known))


def _build(project: Project, _: argparse.Namespace) -> int:
    outdated = project.outdated_files()
    for path, content in outdated.items():
        path.write_text(content, "utf-8")
    print("Wrote", " ".join(path.name for path in outdated) or "nothing: all is up to date")
    return 0


def _check(project: Project, options: argparse.Namespace) -> int:
    voice = project.voice()
    known = sorted({*project.languages, *voice.languages})
    chosen = _chosen(options.languages, known, "one of our translations")
    interface_gaps = (
        (language, state, label)
        for language in project.languages
        if language in chosen
        for state, label in project.gaps(language)
    )
    voice_gaps = (
        (language, state, key)
        for language in voice.languages
        if language in chosen
        for state, key in voice.gaps(language)
    )
    report = [
        *_report("Interface", interface_gaps, project.languages),
        *_report("Voice", voice_gaps, voice.languages),
    ]
    if project.outdated_files():
        report.append("The built files are out of date. Run scripts/translations build.")
    print("\n".join(report) or "Nothing is missing or stale.")
    return 1 if report else 0


def _report(part: str, gaps: Iterable[tuple[str, str, str]], every: list[str]) -> Iterator[str]:
    """Yield each text once, under a heading that names the languages in which it is a gap."""
    languages_by_gap = defaultdict(list)
    for language, state, label in gaps:
        languages_by_gap[state, label].append(language)
    labels_by_heading = defaultdict(list)
    for (state, label), languages in languages_by_gap.items():
        names = "all languages" if languages == every else " ".join(languages)
        labels_by_heading[f"{part}, {state} in {names}"].append(label)
    for heading, labels in sorted(labels_by_heading.items()):
        yield f"{heading} ({len(labels)}):"
        yield from (f"  {label}" for label in labels)


def _update(project: Project, options: argparse.Namespace) -> int:
    named = options.languages or project.languages
    # All are read first, so that an error leaves every file as it was.
    catalogues = {
        language: project.catalogue(language)
        for language in _chosen(named, _POSSIBLE_LANGUAGES, _POSSIBLE_KIND)
    }
    for language, (header, matched) in catalogues.items():
        entries = [
            entry._replace(keys=message.keys)
            for message, entry in zip(project.english.messages, matched, strict=True)
        ]
        write_catalogue(project.sources / f"{language}.po", Catalogue(header, entries))
        left = sum(not entry.is_usable for entry in entries)
        print(f"{language}.po: {left} of {len(entries)} to translate")
    return 0


def _mark(project: Project, options: argparse.Namespace) -> int:
    if not options.languages and not options.keys:
        raise SourceError("Name languages or --keys: marking everything would hide what is stale.")
    voice = project.voice()
    voice.mark(_chosen(options.languages, voice.languages, "a voice language"), options.keys)
    return 0


def main(arguments: Sequence[str], root: Path) -> int:
    """Run a command in a checkout. Return 1 if `check` found gaps, and 2 after an error."""
    parser = argparse.ArgumentParser("scripts/translations", epilog="See docs/translations.md.")
    commands = parser.add_subparsers(required=True, metavar="command")
    for name, run, summary in (
        ("build", _build, "write the files that Home Assistant reads"),
        ("check", _check, "list the texts that are missing or stale"),
        ("update", _update, "bring a catalogue up to date with English, or start one"),
        ("mark", _mark, "record that a voice language is up to date with English"),
    ):
        command = commands.add_parser(name, help=summary, description=summary)
        command.set_defaults(run=run)
        if name != "build":
            command.add_argument("languages", nargs="*", help="by default all")
        if name == "mark":
            command.add_argument("--keys", nargs="+", default=(), help="as check lists them")
    options = parser.parse_args(arguments)
    try:
        return int(options.run(Project(root), options))
    except SourceError as error:
        print(error, file=sys.stderr)
        return 2
