"""The rules for a question's topic."""

from typing import Final

from ...astro.full_moons import FULL_MOON_NAMES
from ...astro.zodiac import SIGNS
from .rules import NOT_OURS, CueRules

SUBJECTS: Final = frozenset({"moon", "eclipse", "dark", "lunar_date"})
"""A question of ours has one of these cues."""
QUESTION_WORDS: Final = frozenset({"what", "when", "how_long", "where", "why", "whether"})

# Besides the lexicon's cues, `dated` means that a day is said, and `timed` that the question asks
# for a time.
TOPIC: Final = CueRules[str](
    "topic",
    [
        (NOT_OURS, "not_ours", "how often is there a full moon"),
        ("why_hidden", "moon why see|not|where|gone -eclipse -size -blood", "why is there no moon"),
        (NOT_OURS, "why", "why is the moon red"),
        ("any_eclipse", "eclipse sun moon or", "when is the next solar or lunar eclipse"),
        ("solar_eclipse", "eclipse sun", "when is the next solar eclipse"),
        ("blood_moon", "moon blood", "when is the next blood moon"),
        ("eclipse", "eclipse moon", "when is the next lunar eclipse"),
        ("any_eclipse", "eclipse", "when is the next eclipse"),
        (NOT_OURS, "sun -dark", "how far is the moon from the sun"),
        ("first_crescent", "moon crescent 1|new|sighting", "when is the first crescent"),
        ("first_crescent", "moon crescent timed -waning -rise -set", "when is the next crescent"),
        ("first_crescent", "moon new see|sighting -dark", "when can I see the new moon"),
        ("lunar_date", "lunar_date -moon -sign", "what is the lunar date"),
        (
            "lunar_date",
            "lunar_date -full -new -sign -phase -waxing -waning",
            "what is the Islamic lunar day",
        ),
        ("dark_sky", "moon|dark spoil -rise -set -phase", "will the moon spoil the stars"),
        (NOT_OURS, "dark now -moon", "is it dark now"),
        (
            "dark_sky",
            "dark moon|timed|what|dated -new -full -lit -rise -set",
            "when is the next dark sky",
        ),
        ("dark_sky", "dark lit not", "when is it dark and not bright"),
        (NOT_OURS, "-moon", "is it dark"),
        (NOT_OURS, "near half|full|new timed", "when is the moon close to full"),
        ("moon_name", "name", "what is the full moon called"),
        ("sign", "|".join(("sign", *SIGNS)), "is the moon in Libra"),
        ("rise", "rise -super -blue", "when does the moon rise"),
        ("set", "set", "when does the moon set"),
        ("supermoon", "super", "when is the next supermoon"),
        ("blue_moon", "blue", "when is the next blue moon"),
        ("named_moon", "|".join(FULL_MOON_NAMES), "when is the harvest moon"),
        ("highest", "highest -full", "when is the moon highest"),
        ("nearest", "nearest", "when is the moon closest"),
        ("farthest", "farthest", "when is the moon farthest"),
        ("age", "age|cycle -phase", "how old is the moon"),
        ("trend", "waxing waning -phase", "is the moon waxing or waning"),
        ("illumination", "lit -phase -timed", "how bright is the moon"),
        ("position", "where full", "where is the full moon"),
        ("first_quarter", "first_quarter -last_quarter", "when is the first quarter"),
        ("last_quarter", "last_quarter -first_quarter", "when is the last quarter"),
        ("phase", "half|crescent|gibbous full|new or -timed", "is the moon half or full"),
        ("first_quarter", "half waxing", "when is the waxing half moon"),
        ("last_quarter", "half waning", "when is the waning half moon"),
        ("half_moon", "half|first_quarter", "when is the next half moon"),
        ("phase", "full new|or -timed -not", "is the moon full or new"),
        ("next_phase", "full new", "when is the next full or new moon"),
        ("full_moon", "full -size -distance", "when is the full moon"),
        ("new_moon", "new", "when is the new moon"),
        ("phase", "crescent|gibbous -see -where", "is the moon a crescent"),
        ("full_moon", "waxing how_long -until", "how long will the moon be waxing"),
        ("new_moon", "waning how_long -until", "how long will the moon be waning"),
        ("full_moon", "waning timed", "when does the moon start waning"),
        ("new_moon", "waxing timed", "when does the moon start waxing"),
        ("next_phase", "phase timed", "when is the next moon phase"),
        ("phase", "phase -size", "what is the moon phase"),
        ("trend", "waxing|waning", "is the moon waxing"),
        ("size", "size|smaller -distance", "how big is the moon"),
        ("distance", "distance|near|km|miles", "how far away is the moon"),
        ("position", "where", "where is the moon"),
        ("why_hidden", "gone", "what happened to the moon"),
        ("overview", "overview", "what is happening with the moon"),
        ("set", "up until when", "until when is the moon up"),
        ("set", "see how_long -until", "how long can I see the moon"),
        ("visible", "see|sighting", "can I see the moon"),
        ("rise", "up when -how_long", "when is the moon up"),
        ("rise", "up until timed", "how long until the moon is up"),
        ("set", "down|up timed", "how long is the moon up"),
        ("position", "up|down", "is the moon up"),
        ("overview", "about dated", "tell me about the moon tonight"),
        ("visible", "whether dated -what", "is there a moon tonight"),
        ("phase", "dated -timed -until", "the moon tomorrow"),
        (NOT_OURS, "", "what is the moon"),
    ],
)

# These run last, because they need the topic and the form.
TOPIC_CORRECTION: Final = CueRules[str](
    "topic correction",
    [("moon_name", "topic:full_moon form:ask what dated", "what full moon is it in June")],
)
