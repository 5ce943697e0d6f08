"""Parts a question from the remarks around it.

A word that we do not know may be in a remark, as in "I slept badly, was it a full moon?", but not
in the question itself, as in "is the moon rocket full".
"""

import re
from collections.abc import Iterator, Sequence

from ...const import MONTHS
from ..tokenizer import split_words
from .days import DAY_CUES
from .lexicon import Cues, Lexicon
from .topics import QUESTION_WORDS, SUBJECTS

_PAUSE = re.compile(r"(?:[,;:!?]|(?<!\d)\.)(?!\d)|[¿¡，。；！？、…—–]|\s-\s")
# These say a day by themselves, whatever the remark is about.
_CARRIED_OVER = DAY_CUES - {"past", "at", "night", "now", "morning", "days", "hours"}
_OPENINGS = QUESTION_WORDS | _CARRIED_OVER


def clauses(text: str) -> list[list[str]]:
    """Return the words between each two pauses."""
    return [said for part in _PAUSE.split(text) if (said := split_words(part))]


def _has(phrases: Sequence[Cues], wanted: Cues) -> bool:
    return any(cues & wanted for cues in phrases)


def _without_remarks(ours: Lexicon, said: Sequence[str]) -> range | None:
    """Return where the question is in a clause whose remarks no comma marks, as in most speech."""
    strange = [at for at, word in enumerate(said) if not ours.knows(word)]
    phrases = list(ours.phrases_in(said))
    subject = next(at for at, cues in phrases if cues & SUBJECTS)
    before, after = [at for at in strange if at < subject], [at for at in strange if at > subject]
    start, end = 0, len(said)
    if before:
        starts = (at for at, cues in phrases if at > before[-1] and cues & _OPENINGS)
        start = min(next(starts, subject), subject)
        lead = [(at, cues) for at, cues in phrases if at < start]
        # "My …" at its beginning, or "… wants to know" at its end, shows that it is no command.
        marks = [cues for at, cues in lead if at < before[0] or before[-1] < at == lead[-1][0]]
        if not _has(marks, frozenset({"remark"})):
            return None
    if after:
        ends = [at for at, cues in phrases if subject < at < after[0] and "remark" in cues]
        if not ends:
            return None
        end = ends[-1]
    return range(start, end)


def _day_in(remarks: Sequence[Cues]) -> Iterator[Cues]:
    """Yield the cues that say a day. A number does so only beside a month or a unit."""
    for at, cues in enumerate(remarks):
        named = {cue for cue in cues if not cue.lstrip("#")[0].isdigit()}
        counts = _has(remarks[max(at - 1, 0) : at + 2], frozenset({*MONTHS, "week"}))
        if named <= _CARRIED_OVER and (named or counts):
            yield cues


def question_cues(ours: Lexicon, said: Sequence[Sequence[str]]) -> list[Cues]:
    """Return the cues of the question among some clauses, or none if a word of it is strange."""
    kept: list[Cues] = []
    remarks: list[Cues] = []
    for clause in said:
        phrases = ours.cues(clause)
        if _has(phrases, frozenset({"command"})):
            return []
        if all(map(ours.knows, clause)):
            kept += phrases
        elif _has(phrases, SUBJECTS) and (at := _without_remarks(ours, clause)):
            kept += ours.cues(clause[at.start : at.stop])
            remarks += ours.cues(clause[: at.start]) + ours.cues(clause[at.stop :])
        else:
            remarks += phrases
    if _has(kept, QUESTION_WORDS) and not _has(kept, SUBJECTS):
        # "They say that there is an eclipse, is that true?"
        kept += [cues for cues in remarks if cues & {"moon", "eclipse", "sun", "full", "new"}]
    if not _has(kept, _CARRIED_OVER - {"next", "last", "this"} | {"now"}):
        kept += _day_in(remarks)
    return kept
