"""The rules for the kind of question, and for whether a sentence asks anything at all.

`questions.py` adds the cues that are not in the lexicon, such as `topic:rise` and `form:ask`.
"""

from typing import Final

from ...astro.zodiac import SIGNS
from ..question import Form
from .rules import NOT_OURS, CueRules
from .topics import QUESTION_WORDS

EVENT_TOPICS: Final = frozenset(
    {"new_moon", "first_quarter", "full_moon", "last_quarter", "half_moon", "next_phase"}
    | {"supermoon", "blue_moon", "named_moon", "first_crescent", "dark_sky", "nearest", "farthest"}
    | {"eclipse", "solar_eclipse", "any_eclipse", "blood_moon"}
)
"""The name of one of these asks nothing by itself: "full moon", "what is a supermoon"."""
OPEN_QUESTION_TOPICS: Final = frozenset(
    {"age", "lunar_date", "moon_name", "why_hidden", "highest", "next_phase"}
)
"""The answer to these does not begin with yes or no."""

FORM: Final = CueRules[Form](
    "form",
    [
        ("when", "duration -topic:rise -topic:set", "how long does the eclipse last"),
        ("how_long", "how_long", "how long until the full moon"),
        ("when", "when", "when is the full moon"),
        ("yes_no", "topic:lunar_date whether day_1|day_15", "is it the first of the lunar month"),
        ("ask", "or -not -topic:trend", "is the moon up or down"),
        ("ask", "or -not waxing waning", "is the moon waxing or waning"),
        ("ask", "what|where", "where is the moon"),
        ("ask", "open_question_topic", "is the moon old"),
        (
            "yes_no",
            "topic:phase|topic:sign " + "|".join(("crescent", "gibbous", *SIGNS)),
            "is the moon in Libra",
        ),
        ("ask", "topic:phase|topic:sign", "moon phase"),
        # Many languages ask these without a word such as "is": "la luna cresce?"
        ("yes_no", "topic:trend|topic:position|topic:visible", "moon waxing?"),
        ("yes_no", "event_topic dated -over_two_days", "full moon tonight?"),
        ("yes_no", "whether", "is it a full moon"),
        ("ask", "", "next full moon"),
    ],
)

# A sentence that asks nothing may be a command, for example to a lamp called "Moon".
SENTENCE_TYPE: Final = CueRules[str](
    "sentence type",
    [
        ("question", "event_topic -form:ask", "when is the full moon"),
        ("question", "event_topic dated|next|last|where", "next full moon"),
        (NOT_OURS, "event_topic", "what is a supermoon"),
        ("question", "|".join(sorted(QUESTION_WORDS)), "how old is the moon"),
        (NOT_OURS, "short_number -day_word", "moon brightness 20"),
        ("question", "topic_noun|dated|past", "moonset"),
        (NOT_OURS, "topic:set|topic:position", "moon up"),
        ("question", "", "moon distance"),
    ],
)
