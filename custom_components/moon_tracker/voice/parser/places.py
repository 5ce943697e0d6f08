"""Finds the place that a sentence names."""

from collections.abc import Sequence
from typing import NamedTuple

from ..tokenizer import name_stem, split_words, without_accents
from .lexicon import Cues, Lexicon
from .rules import RuleSet, Trace


class _Search(NamedTuple):
    lexicon: Lexicon
    name: list[str]
    clause: Sequence[str]

    @property
    def distinctive_words(self) -> list[str]:
        """The words of the name that are not in the lexicon."""
        return [word for word in self.name if not self.lexicon.knows(word)]


class _Mention(NamedTuple):
    place_index: int
    clause: list[str]
    span: range
    trace: Trace


def _is_form_of(lexicon: Lexicon, spoken: str, word: str) -> bool:
    if lexicon.names_inflect and not lexicon.knows(spoken):
        return without_accents(spoken).startswith(without_accents(name_stem(word)))
    return without_accents(spoken) == without_accents(word)


def _meaning(lexicon: Lexicon, clause: Sequence[str]) -> list[Cues]:
    return [cues for cues in lexicon.cues(clause) if cues.isdisjoint({"not_ours", "command"})]


def _find(search: _Search, wanted: Sequence[str]) -> range | None:
    """Return where some words of the name stand in the clause."""
    lexicon, clause = search.lexicon, search.clause
    for start in range(len(clause) - len(wanted) + 1):
        end = start + len(wanted)
        pairs = zip(clause[start:end], wanted, strict=True)
        if not all(_is_form_of(lexicon, spoken, word) for spoken, word in pairs):
            continue
        rest = [*clause[:start], *clause[end:]]
        # A place called "Moon" must not take that word out of the question.
        if search.distinctive_words or _meaning(lexicon, rest) == _meaning(lexicon, clause):
            return range(start, end)
    return None


_PLACE = RuleSet[_Search, range]("place")


@_PLACE.rule("when does the moon rise at the cabin")
def _whole_name(search: _Search) -> range | None:
    return _find(search, search.name) if search.name else None


@_PLACE.rule("when does the moon rise at our cabin")
def _distinctive_words(search: _Search) -> range | None:
    # One Chinese character is too little to identify a place.
    words = search.distinctive_words
    return _find(search, words) if len("".join(words)) > 1 else None


def take_place(
    lexicon: Lexicon, names: Sequence[str], clauses: Sequence[list[str]], trace: Trace
) -> int | None:
    """Return the index of the name that is said, and remove its words from their clause.

    If several names match, the one with the most words wins.
    """
    mentions = []
    for index, name in enumerate(names):
        for clause in clauses:
            own_trace = Trace()
            if span := _PLACE.decide(_Search(lexicon, split_words(name), clause), own_trace):
                mentions.append(_Mention(index, clause, span, own_trace))
    if not mentions:
        return None
    best = max(mentions, key=lambda mention: len(mention.span))
    del best.clause[best.span.start : best.span.stop]
    trace.rules += best.trace.rules
    return best.place_index
