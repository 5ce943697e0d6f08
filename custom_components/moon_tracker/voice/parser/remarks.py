"""Rejects a sentence whose unknown words may be a command, not a remark beside a question."""

from collections.abc import Sequence, Set
from itertools import chain
from typing import NamedTuple

from .lexicon import Lexicon
from .rules import NOT_OURS, NotOurs, RuleSet, Trace
from .topics import QUESTION_WORDS, SUBJECTS

_ASKING_CUES = QUESTION_WORDS | {"waxing", "waning"}


class _Run(NamedTuple):
    """Known words that follow each other, also across punctuation."""

    lexicon: Lexicon
    words: list[str]
    follows_unknown: bool
    precedes_unknown: bool


def _runs(lexicon: Lexicon, clauses: Sequence[Sequence[str]]) -> list[_Run]:
    runs: list[list[str]] = [[]]
    for word in chain.from_iterable(clauses):
        if lexicon.knows(word):
            runs[-1].append(word)
        else:
            runs.append([])
    return [_Run(lexicon, words, i > 0, i < len(runs) - 1) for i, words in enumerate(runs)]


def _has(lexicon: Lexicon, words: Sequence[str], wanted: Set[str]) -> bool:
    """Return whether a phrase has one of the cues, or a single word inside a longer phrase."""
    readings = (words, *([word] for word in words))
    return any(cues & wanted for part in readings for _, cues in lexicon.phrases_in(part))


def _can_be_the_question(run: _Run) -> bool:
    lexicon, words = run.lexicon, run.words
    subject = next((index for index, cues in lexicon.phrases_in(words) if cues & SUBJECTS), None)
    if subject is None:
        return False
    # After a remark, a question needs a word such as "when".
    if run.follows_unknown and not _has(lexicon, words, _ASKING_CUES):
        return False
    # A remark after the question begins with a word such as "I" or "because".
    return not run.precedes_unknown or _has(lexicon, words[subject:], {"remark"})


_REMARKS = RuleSet[list[_Run], bool]("remarks")


@_REMARKS.rule("is it a full moon? I slept badly")
def _none_or_marked(runs: list[_Run]) -> bool | None:
    return len(runs) == 1 or any(map(_can_be_the_question, runs)) or None


@_REMARKS.rule("is it a full moon, kitchen lights")
def _may_be_a_command(_: list[_Run]) -> NotOurs:
    return NOT_OURS


def has_only_remarks(lexicon: Lexicon, clauses: Sequence[Sequence[str]], trace: Trace) -> bool:
    """Return whether all words that we do not know are in remarks."""
    return bool(_REMARKS.decide(_runs(lexicon, clauses), trace))
