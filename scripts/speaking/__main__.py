"""Builds, scores and reads out the voice languages."""

import argparse
from pathlib import Path

from custom_components.moon_tracker.voice.codes import LANGUAGES, spoken

from . import phrasings, vocabulary
from .readings import readings

_SETS = Path(__file__).parents[2] / "tests/voice/phrasings"


def _build(language: str, _: argparse.Namespace) -> None:
    (LANGUAGES / language / "vocabulary.json").write_text(vocabulary.build(language), "utf-8")


def _score(language: str, options: argparse.Namespace) -> None:
    path = options.sets / f"{language}.txt"
    faults = list(phrasings.faults(path, language))
    for phrasing, fault in [] if options.quiet else faults:
        print(" ", *filter(None, phrasing[1:]), "|", phrasing.text, "|", fault)
    labels = [phrasing.topic for phrasing in phrasings.read(path)[1]]
    others, caught = labels.count(None), sum(not phrasing.topic for phrasing, _ in faults)
    ours = len(labels) - others
    right = ours - len(faults) + caught
    print(f"{language}: {right} of {ours}, {right / ours:.1%}. Caught {caught} of {others} others.")


def _read(language: str, options: argparse.Namespace) -> None:
    for circumstances, _, answer in readings(language, options.count, options.seed):
        print(f"{circumstances}: {answer}")


def main() -> None:
    """Run a command for some languages."""
    commands = {"build": _build, "score": _score, "read": _read}
    parser = argparse.ArgumentParser("scripts/voice", description=__doc__)
    parser.add_argument("command", choices=commands)
    parser.add_argument("languages", nargs="*", help="by default all")
    parser.add_argument("--sets", type=Path, default=_SETS, help="score: a folder of phrasings")
    parser.add_argument("--quiet", action="store_true", help="score: show no sentence")
    parser.add_argument("--count", type=int, default=365, help="read: how many answers")
    parser.add_argument("--seed", type=int, default=0, help="read: for another choice of them")
    options = parser.parse_args()
    for language in options.languages or spoken():
        commands[options.command](language, options)


main()
