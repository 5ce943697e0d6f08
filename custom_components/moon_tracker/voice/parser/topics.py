"""What a question asks, read from its cues. A sentence that fits no rule is not ours."""

from collections.abc import Sequence
from typing import Final

from ...astro.full_moons import FULL_MOON_NAMES
from ...astro.zodiac import SIGNS
from ..question import DETAILS, Day, Form, Question
from .days import DAY_CUES, Present, parse_day
from .lexicon import Cues

SUBJECTS: Final = frozenset({"moon", "eclipse", "dark", "lunar_date"})
"""A question of ours has one of these."""

# The first row counts whose cues are all there. "a|b" is either, and "-a" is not that.
# `dated` means that a day is said, and `timed` that the question is about when.
_RULES = (
    (None, "not_ours"),
    ("why_hidden", "moon why see|not|where|gone -eclipse -size -blood"),
    (None, "why"),
    ("any_eclipse", "eclipse sun moon or"),
    ("solar_eclipse", "eclipse sun"),
    ("blood_moon", "moon blood"),
    ("eclipse", "eclipse moon"),
    ("any_eclipse", "eclipse"),
    (None, "sun -dark"),
    ("first_crescent", "moon crescent 1|new|sighting"),
    ("first_crescent", "moon crescent timed -waning -rise -set"),
    ("first_crescent", "moon new see|sighting -dark"),
    ("lunar_date", "lunar_date -moon -sign"),
    ("lunar_date", "lunar_date -full -new -sign -phase -waxing -waning"),
    ("dark_sky", "moon|dark spoil -rise -set -phase"),
    (None, "dark now -moon"),
    ("dark_sky", "dark moon|timed|what|dated -new -full -lit -rise -set"),
    ("dark_sky", "dark lit not"),
    (None, "-moon"),
    (None, "near half|full|new timed"),
    ("moon_name", "name"),
    ("sign", "|".join(("sign", *SIGNS))),
    ("rise", "rise -super -blue"),
    ("set", "set"),
    ("supermoon", "super"),
    ("blue_moon", "blue"),
    ("named_moon", "|".join(FULL_MOON_NAMES)),
    ("highest", "highest -full"),
    ("nearest", "nearest"),
    ("farthest", "farthest"),
    ("age", "age|cycle -phase"),
    ("trend", "waxing waning -phase"),
    ("illumination", "lit -phase -timed"),
    ("position", "where full"),
    ("first_quarter", "first_quarter -last_quarter"),
    ("last_quarter", "last_quarter -first_quarter"),
    ("phase", "half|crescent|gibbous full|new or -timed"),
    ("first_quarter", "half waxing"),
    ("last_quarter", "half waning"),
    ("half_moon", "half|first_quarter"),
    ("phase", "full new|or -timed -not"),
    ("next_phase", "full new"),
    ("full_moon", "full -size -distance"),
    ("new_moon", "new"),
    ("phase", "crescent|gibbous -see -where"),
    ("full_moon", "waxing how_long -until"),
    ("new_moon", "waning how_long -until"),
    ("full_moon", "waning timed"),
    ("new_moon", "waxing timed"),
    ("next_phase", "phase timed"),
    ("phase", "phase -size"),
    ("trend", "waxing|waning"),
    ("size", "size|smaller -distance"),
    ("distance", "distance|near|km|miles"),
    ("position", "where"),
    ("why_hidden", "gone"),
    ("overview", "overview"),
    ("set", "up until when"),
    ("set", "see how_long -until"),
    ("visible", "see|sighting"),
    ("rise", "up when -how_long"),
    ("rise", "up until timed"),
    ("set", "down|up timed"),
    ("position", "up|down"),
    ("overview", "about dated"),
    ("visible", "whether dated -what"),
    ("phase", "dated -timed -until"),
)
# The bare name of one of these asks nothing: "full moon", "what is a supermoon".
_OCCASIONS = frozenset(
    {"new_moon", "first_quarter", "full_moon", "last_quarter", "half_moon", "next_phase"}
    | {"supermoon", "blue_moon", "named_moon", "first_crescent", "dark_sky", "nearest", "farthest"}
    | {"eclipse", "solar_eclipse", "any_eclipse", "blood_moon"}
)
# Even without a word such as "is", these want a yes or a no: "la luna cresce?"
_CLAIMS = frozenset({"trend", "position", "visible"})
OPEN_QUESTION_TOPICS: Final = frozenset(
    {"age", "lunar_date", "moon_name", "why_hidden", "highest", "next_phase"}
)
QUESTION_WORDS: Final = frozenset({"what", "when", "how_long", "where", "why", "whether"})
CUES: Final = (
    {cue for _, rule in _RULES for cue in rule.replace("|", " ").replace("-", "").split()}
    | {*DETAILS, *DAY_CUES, *QUESTION_WORDS, "duration", "command", "remark"}
) - {"dated", "timed"}


def _holds(rule: str, cues: set[str]) -> bool:
    return all(
        term[1:] not in cues if term[0] == "-" else not cues.isdisjoint(term.split("|"))
        for term in rule.split()
    )


def _form(topic: str, cues: set[str], day: Day) -> Form:
    if "duration" in cues and topic not in ("rise", "set"):
        return "when"
    if "how_long" in cues:
        return "how_long"
    if "when" in cues:
        return "when"
    one_way = topic == "trend" and not {"waxing", "waning"} <= cues
    either = "or" in cues and "not" not in cues and not one_way
    if topic == "lunar_date" and "whether" in cues and cues & {"day_1", "day_15"}:
        return "yes_no"
    if either or cues & {"what", "where"} or topic in OPEN_QUESTION_TOPICS:
        return "ask"
    if topic in ("phase", "sign"):
        return "yes_no" if cues & {"crescent", "gibbous", *SIGNS} else "ask"
    claim = topic in _CLAIMS or (topic in _OCCASIONS and "dated" in cues and day.length <= 2)
    return "yes_no" if claim or "whether" in cues else "ask"


def _asks_something(topic: str, form: Form, cues: set[str], phrases: Sequence[Cues]) -> bool:
    if topic in _OCCASIONS:
        return form != "ask" or bool(cues & {"dated", "next", "last", "where"})
    if cues & QUESTION_WORDS:
        return True
    # What is left could be a command: "set the moon to 20", "moon brightness up".
    if any(cue[0] == "#" and len(cue) < len("#2000") for cue in cues) and not cues & DAY_CUES - {
        "at"
    }:
        return False
    noun = any({"moon", topic} <= cues for cues in phrases)
    return noun or "dated" in cues or topic not in ("set", "position") or "past" in cues


def parse_question(phrases: Sequence[Cues], present: Present) -> Question | None:
    """Return the question, or None if the sentence asks none of ours."""
    cues = set().union(*phrases)
    if (day := parse_day(phrases, present)) is None:
        return None
    if day.first or day.now:
        cues.add("dated")
    if cues & {"when", "how_long"} or (cues & {"next", "last"} and "dated" not in cues):
        cues.add("timed")
    if not (topic := next((topic for topic, rule in _RULES if _holds(rule, cues)), None)):
        return None
    form = _form(topic, cues, day)
    if not _asks_something(topic, form, cues, phrases):
        return None
    if (topic, form) == ("full_moon", "ask") and {"what", "dated"} <= cues:
        topic = "moon_name"
    return Question(topic, form, day, DETAILS & cues)
