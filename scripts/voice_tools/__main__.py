"""Scores the voice languages, and prints sample answers."""

import argparse
from pathlib import Path

from custom_components.moon_tracker.voice.language_codes import voice_languages

from . import phrasings
from .sample_answers import sample_answers

_SETS = Path(__file__).parents[2] / "tests/voice/phrasings"


def _score(language: str, options: argparse.Namespace) -> None:
    path = options.sets / f"{language}.txt"
    mismatches = list(phrasings.mismatches(path, language))
    for phrasing, mismatch in [] if options.quiet else mismatches:
        print(" ", *filter(None, phrasing[1:]), "|", phrasing.text, "|", mismatch)
    labels = [phrasing.topic for phrasing in phrasings.read(path)[1]]
    others, caught = labels.count(None), sum(not phrasing.topic for phrasing, _ in mismatches)
    ours = len(labels) - others
    right = ours - len(mismatches) + caught
    print(f"{language}: {right} of {ours}, {right / ours:.1%}. Caught {caught} of {others} others.")


def _read(language: str, options: argparse.Namespace) -> None:
    for circumstances, _, answer in sample_answers(language, options.count, options.seed):
        text = answer if isinstance(answer, str) else f"[left to others, for lack of {answer}]"
        print(f"{circumstances}: {text}")


def main() -> None:
    """Run a command for some languages."""
    commands = {"score": _score, "read": _read}
    parser = argparse.ArgumentParser("scripts/voice", description=__doc__)
    parser.add_argument("command", choices=commands)
    parser.add_argument("languages", nargs="*", help="by default all")
    parser.add_argument("--sets", type=Path, default=_SETS, help="score: a folder of phrasings")
    parser.add_argument("--quiet", action="store_true", help="score: show no sentence")
    parser.add_argument("--count", type=int, default=365, help="read: how many answers")
    parser.add_argument("--seed", type=int, default=0, help="read: for another choice of them")
    options = parser.parse_args()
    for language in options.languages or voice_languages():
        commands[options.command](language, options)


main()
