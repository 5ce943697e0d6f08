"""Answers to all questions, at random times through a year, for proofreading."""

import json
import random
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import cycle, islice
from typing import NamedTuple
from zoneinfo import ZoneInfo

from homeassistant.const import UnitOfLength

from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.skyline import Skyline
from custom_components.moon_tracker.localization import Translations
from custom_components.moon_tracker.voice.dialogue import Dialogue, HomeSettings, PlaceSettings
from custom_components.moon_tracker.voice.question import (
    DETAILS,
    FORMS,
    TOPICS,
    MissingPhraseError,
    Question,
)

from ..server import INTEGRATION

_SITES = (
    Site(Observer(52.5, -1.9), ZoneInfo("Europe/London")),
    Site(Observer(-33.9, 151.2), ZoneInfo("Australia/Sydney")),
    Site(Observer(39.7, -105), ZoneInfo("America/Denver"), skyline=Skyline.of([(0, 8)])),
    Site(Observer(69.6, 19), ZoneInfo("Europe/Oslo")),
)
_DAYS = (
    *("next", "next", "next", "last", "now", "today", "tonight", "tonight", "tomorrow"),
    *("tomorrow night", "yesterday", "last night", "friday", "saturday night", "at 11 pm"),
    *("this weekend", "next week", "this month", "in june", "march 3", "next year"),
)
# Answers are hardest to get right around an eclipse. Other samples are spread over the year.
_ECLIPSE_TIMES = (
    "2026-03-03T11:30Z",
    "2026-03-03T01:00Z",
    "2026-08-12T17:50Z",
    "2026-08-28T03:00Z",
)
_DETAILS_BY_TOPIC = {
    "sign": ("libra", "gemini", "pisces"),
    "named_moon": ("harvest", "wolf", "hunter"),
    "lunar_date": ("chinese", "umm_al_qura", "tithi"),
    "age": ("cycle", ""),
    "distance": ("miles", "near"),
    "phase": ("crescent",),
    "eclipse": ("see", "highest", ""),
}


def _load_translations(interface: str) -> Translations:
    def flatten(node: object, path: str) -> Iterator[tuple[str, str]]:
        if not isinstance(node, dict):
            yield path[1:], str(node)
            return
        for key, child in node.items():
            yield from flatten(child, f"{path}.{key}")

    texts: dict[str, str] = {}
    # As in Home Assistant, English stands in for a missing text.
    for code in ("en", interface):
        tree = json.loads((INTEGRATION / f"translations/{code}.json").read_bytes())
        texts.update(flatten(tree, ""))
    return Translations(interface, texts)


class Sample(NamedTuple):
    """A question with its answer, or with the reason why the language has none."""

    circumstances: str
    question: Question
    answer: str | MissingPhraseError


def _sample(language: str, topic: str, rng: random.Random) -> Sample:
    site, day_text = rng.choice(_SITES), rng.choice(_DAYS)
    now = datetime.fromisoformat("2026-01-01T00:00Z") + timedelta(rng.uniform(0, 365))
    if rng.random() < (0.5 if "eclipse" in topic else 0.1):
        now = datetime.fromisoformat(rng.choice(_ECLIPSE_TIMES))
    places = [PlaceSettings("Moon", site, [])]
    home = HomeSettings(places, UnitOfLength.KILOMETERS, False, site.zone)
    dialogue = Dialogue(home, language, now.timestamp())
    details = DETAILS & {rng.choice(_DETAILS_BY_TOPIC.get(topic, ("",)))}
    day = dialogue.parse_day(day_text)
    assert day, day_text
    question = Question(topic, rng.choice(FORMS), day, details)
    translations = (
        _load_translations(dialogue.language.interface) if topic == "lunar_date" else None
    )
    local = f"{now.astimezone(site.zone):%a %d %b %H:%M} {str(site.zone).split('/')[1]}"
    circumstances = f"{local}, {' '.join((topic, question.form, *details))}, {day_text}"
    try:
        return Sample(circumstances, question, dialogue.answer(question, translations))
    except MissingPhraseError as error:
        return Sample(circumstances, question, error)


def sample_answers(language: str, count: int, seed: int = 0) -> Iterator[Sample]:
    """Yield a sample for each topic in turn."""
    # Each topic has its own generator, so that a new topic does not change the others' samples.
    generators = {topic: random.Random(f"{seed} {topic}") for topic in TOPICS}
    for topic in islice(cycle(TOPICS), count):
        yield _sample(language, topic, generators[topic])
