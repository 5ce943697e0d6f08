"""Separates a question from the remarks around it.

A word that we do not know may be in a remark, as in "I slept badly, was it a full moon?", but not
in the question itself, as in "is the moon rocket full".
"""

import re
from collections.abc import Sequence, Set
from typing import NamedTuple

from ...const import MONTHS
from ..tokenizer import split_words
from .day_cues import DAY_CUES
from .lexicon import Cues, Lexicon, is_number
from .remarks import has_only_remarks
from .rules import NOT_OURS, NotOurs, RuleSet, Trace
from .topics import QUESTION_WORDS, SUBJECTS

_PAUSE = re.compile(r"(?:[,;:!?]|(?<!\d)\.)(?!\d)|[¿¡，。；！？、…—–]|\s-\s")
# These name a day by themselves, whatever the remark is about.
_REMARK_DAY_CUES = DAY_CUES - {"past", "at", "night", "now", "morning", "days", "hours"}
_QUESTION_STARTS = QUESTION_WORDS | _REMARK_DAY_CUES


class _Clause(NamedTuple):
    lexicon: Lexicon
    words: Sequence[str]
    phrases: list[Cues]


class _Parts(NamedTuple):
    """The cues of each phrase, in the question and in the remarks."""

    question: list[Cues]
    remarks: list[Cues]


def split_clauses(text: str) -> list[list[str]]:
    """Return the words of each clause. Punctuation separates the clauses."""
    return [words for part in _PAUSE.split(text) if (words := split_words(part))]


def _has(phrases: Sequence[Cues], wanted: Set[str]) -> bool:
    return any(cues & wanted for cues in phrases)


def _question_span(lexicon: Lexicon, words: Sequence[str]) -> range | None:
    """Return where the question is, in a clause that has a subject and unknown words."""
    unknown = [index for index, word in enumerate(words) if not lexicon.knows(word)]
    phrases = list(lexicon.phrases_in(words))
    subject = next(index for index, cues in phrases if cues & SUBJECTS)
    before = [index for index in unknown if index < subject]
    after = [index for index in unknown if index > subject]
    start, end = 0, len(words)
    if before:
        starts = (i for i, cues in phrases if i > before[-1] and cues & _QUESTION_STARTS)
        start = min(next(starts, subject), subject)
        lead = [(index, cues) for index, cues in phrases if index < start]
        # "My …" at its beginning, or "… wants to know" at its end, shows that it is no command.
        edges = [cues for i, cues in lead if i < before[0] or before[-1] < i == lead[-1][0]]
        if not _has(edges, {"remark"}):
            return None
    if after:
        ends = [index for index, cues in phrases if subject < index < after[0] and "remark" in cues]
        if not ends:
            return None
        end = ends[-1]
    return range(start, end)


_CLAUSE = RuleSet[_Clause, _Parts]("clause")


@_CLAUSE.rule("turn on the lamp, is it a full moon")
def _command(clause: _Clause) -> NotOurs | None:
    return NOT_OURS if _has(clause.phrases, {"command"}) else None


@_CLAUSE.rule("is it a full moon")
def _all_words_known(clause: _Clause) -> _Parts | None:
    return _Parts(clause.phrases, []) if all(map(clause.lexicon.knows, clause.words)) else None


@_CLAUSE.rule("I slept badly was it a full moon")
def _question_beside_remark(clause: _Clause) -> _Parts | None:
    """Speech-to-text often puts no comma between the two."""
    lexicon, words, phrases = clause
    if not (_has(phrases, SUBJECTS) and (span := _question_span(lexicon, words))):
        return None
    remarks = lexicon.cues(words[: span.start]) + lexicon.cues(words[span.stop :])
    return _Parts(lexicon.cues(words[span.start : span.stop]), remarks)


@_CLAUSE.rule("I slept badly, was it a full moon")
def _remark_with_unknown_words(clause: _Clause) -> _Parts:
    return _Parts([], clause.phrases)


_MISSING_SUBJECT = RuleSet[_Parts, list[Cues]]("missing subject")


@_MISSING_SUBJECT.rule("the newspaper says there is an eclipse, is that true")
def _subject_from_remark(parts: _Parts) -> list[Cues] | None:
    if _has(parts.question, SUBJECTS) or not _has(parts.question, QUESTION_WORDS):
        return None
    subjects = {"moon", "eclipse", "sun", "full", "new"}
    return [cues for cues in parts.remarks if cues & subjects] or None


_MISSING_DAY = RuleSet[_Parts, list[Cues]]("missing day")


@_MISSING_DAY.rule("we are sailing on Friday, when does the moon rise")
def _day_from_remark(parts: _Parts) -> list[Cues] | None:
    if _has(parts.question, _REMARK_DAY_CUES - {"next", "last", "this"} | {"now"}):
        return None
    found = []
    for index, cues in enumerate(parts.remarks):
        named = {cue for cue in cues if not is_number(cue)}
        # A number names a day only beside a month or "week".
        beside_unit = _has(parts.remarks[max(index - 1, 0) : index + 2], {*MONTHS, "week"})
        if named <= _REMARK_DAY_CUES and (named or beside_unit):
            found.append(cues)
    return found or None


def question_cues(
    lexicon: Lexicon, clauses: Sequence[Sequence[str]], trace: Trace
) -> list[Cues] | None:
    """Return the cues of each phrase of the question, or None if the sentence has a command."""
    sentence = _Parts([], [])
    for words in clauses:
        if (parts := _CLAUSE.decide(_Clause(lexicon, words, lexicon.cues(words)), trace)) is None:
            return None
        sentence.question.extend(parts.question)
        sentence.remarks.extend(parts.remarks)
    if not has_only_remarks(lexicon, clauses, trace):
        return None
    for rules in (_MISSING_SUBJECT, _MISSING_DAY):
        sentence.question.extend(rules.decide(sentence, trace) or [])
    return sentence.question
