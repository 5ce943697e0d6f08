"""Runs the rules for day, topic and form on the cues of a question."""

from collections.abc import Sequence
from typing import Final

from ..question import DETAILS, Day, Question
from .day_cues import DAY_CUES, Present
from .days import parse_day
from .forms import EVENT_TOPICS, FORM, OPEN_QUESTION_TOPICS, SENTENCE_TYPE
from .lexicon import Cues
from .rules import Trace
from .topics import QUESTION_WORDS, TOPIC, TOPIC_CORRECTION

CUES: Final = frozenset(
    {*TOPIC.cues, *DETAILS, *DAY_CUES, *QUESTION_WORDS, "duration", "command", "remark"}
    - {"dated", "timed"}
)
"""The cues that a lexicon can use, besides numbers and `filler`."""


def _sentence_cues(cues: set[str], day: Day) -> set[str]:
    """Return the extra cues that follow from the lexicon's cues and the day."""
    dated = bool(day.first or day.now)
    applies = {
        "dated": dated,
        "timed": cues & {"when", "how_long"} or (cues & {"next", "last"} and not dated),
        "over_two_days": day.length > 2,
        "day_word": cues & (DAY_CUES - {"at"}),
        # This is a number in digits that is too short to be a year.
        "short_number": any(cue.startswith("#") and len(cue[1:]) < 4 for cue in cues),
    }
    return {cue for cue, holds in applies.items() if holds}


def _topic_cues(topic: str, phrases: Sequence[Cues]) -> set[str]:
    """Return the extra cues that follow from the topic."""
    applies = {
        f"topic:{topic}": True,
        "event_topic": topic in EVENT_TOPICS,
        "open_question_topic": topic in OPEN_QUESTION_TOPICS,
        # One phrase names both the Moon and the topic, as "moonset" does.
        "topic_noun": any({"moon", topic} <= cues for cues in phrases),
    }
    return {cue for cue, holds in applies.items() if holds}


def parse_question(phrases: Sequence[Cues], present: Present, trace: Trace) -> Question | None:
    """Return the question, or None if the sentence is not ours. Can raise NoSuchDayError."""
    if (day := parse_day(phrases, present, trace)) is None:
        return None
    cues = set().union(*phrases)
    cues |= _sentence_cues(cues, day)
    if (topic := TOPIC.decide(cues, trace)) is None:
        return None
    cues |= _topic_cues(topic, phrases)
    form = FORM.decide(cues, trace)
    assert form
    cues.add(f"form:{form}")
    if SENTENCE_TYPE.decide(cues, trace) is None:
        return None
    return Question(TOPIC_CORRECTION.decide(cues, trace) or topic, form, day, DETAILS & cues)
