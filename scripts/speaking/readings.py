"""Answers to all questions, at odd hours through a year, for a person to read."""

import json
import random
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import cycle
from zoneinfo import ZoneInfo

from homeassistant.const import UnitOfLength

from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.skyline import Skyline
from custom_components.moon_tracker.localization import Translations
from custom_components.moon_tracker.voice.question import DETAILS, FORMS, TOPICS, Question
from custom_components.moon_tracker.voice.speech import Dialogue, Home, Place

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
# Times at which there is most to get wrong, in UTC. The rest are spread over the year.
_EVENTS = ("2026-03-03T11:30Z", "2026-03-03T01:00Z", "2026-08-12T17:50Z", "2026-08-28T03:00Z")
_ABOUT = {
    "sign": ("libra", "gemini", "pisces"),
    "named_moon": ("harvest", "wolf", "hunter"),
    "lunar_date": ("chinese", "umm_al_qura", "tithi"),
    "age": ("cycle", ""),
    "distance": ("miles", "near"),
    "phase": ("crescent",),
    "eclipse": ("see", "highest", ""),
}


def _words(interface: str) -> Translations:
    def flat(node: object, path: str) -> Iterator[tuple[str, str]]:
        if not isinstance(node, dict):
            yield path[1:], str(node)
            return
        for key, child in node.items():
            yield from flat(child, f"{path}.{key}")

    texts = json.loads((INTEGRATION / f"translations/{interface}.json").read_bytes())
    return Translations(interface, dict(flat(texts, "")))


def readings(language: str, count: int, seed: int = 0) -> Iterator[tuple[str, Question, str]]:
    """Yield the circumstances, the question and the answer, for each topic in turn."""
    dice = random.Random(seed)
    for _, topic in zip(range(count), cycle(TOPICS)):
        site, day = dice.choice(_SITES), dice.choice(_DAYS)
        now = datetime.fromisoformat("2026-01-01T00:00Z") + timedelta(dice.uniform(0, 365))
        if dice.random() < (0.5 if "eclipse" in topic else 0.1):
            now = datetime.fromisoformat(dice.choice(_EVENTS))
        home = Home([Place("Moon", site, [])], UnitOfLength.KILOMETERS, False, site.zone)
        dialogue = Dialogue(home, language, now.timestamp())
        about = DETAILS & {dice.choice(_ABOUT.get(topic, ("",)))}
        if found := dialogue.read_day(day):
            question = Question(topic, dice.choice(FORMS), found, about)
            words = _words(dialogue.language.interface) if topic == "lunar_date" else None
            local = f"{now.astimezone(site.zone):%a %d %b %H:%M} {str(site.zone).split('/')[1]}"
            asked = " ".join((topic, question.form, *about))
            yield f"{local}, {asked}, {day}", question, dialogue.reply(question, words)
