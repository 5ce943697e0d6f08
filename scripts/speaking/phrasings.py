"""Scores a file of labelled sentences. tests/voice/phrasings/README.md has the format."""

from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

import yaml
from hassil.intents import Intents
from hassil.recognize import recognize
from hassil.util import merge_dict
from home_assistant_intents import get_intents
from homeassistant.const import UnitOfLength

from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.voice import spelling, templates
from custom_components.moon_tracker.voice.hearing.lexicon import lexicon
from custom_components.moon_tracker.voice.question import Day, Question, RefusalError
from custom_components.moon_tracker.voice.speech import Dialogue, Home, Place

ASSIST_CODES = {"zh": "zh-CN", "pt": "pt-BR"}
# A Wednesday, so that no two of the labels' days are the same.
NOW = datetime(2026, 3, 11, 15, tzinfo=UTC)
_TOPICS = {
    "why": "why_hidden",
    "named": "named_moon",
    "name": "moon_name",
    "lunar_eclipse": "eclipse",
    "eclipse": "any_eclipse",
    "dark": "dark_sky",
}
# Topics whose answer says what the label's asks for.
_ALSO_ANSWERS = {
    "position": {"visible"},
    "visible": {"position"},
    "illumination": {"trend"},
    "trend": {"illumination"},
    "phase": {"overview"},
    "half_moon": {"first_quarter", "last_quarter"},
}
_FORMS = {"ask": {"ask", "when"}, "yesno": {"yes_no"}, "howlong": {"how_long"}}


class Phrasing(NamedTuple):
    """A sentence and its label. Without a topic it is not ours."""

    text: str
    topic: str | None = None
    about: str = ""
    form: str = ""
    day: str = ""
    place: str = ""


def read(path: Path) -> tuple[list[str], list[Phrasing]]:
    """Return the names of a file's places, and its sentences."""
    head, *lines = filter(None, path.read_text("utf-8").splitlines())
    phrasings = []
    for line in lines:
        label, text = line.split(" | ", 1)
        if label == "none":
            phrasings.append(Phrasing(text))
            continue
        subject, form, occasion = label.split(maxsplit=2)
        (topic, _, about), (day, _, place) = subject.partition(":"), occasion.partition("@")
        phrasings.append(Phrasing(text, _TOPICS.get(topic, topic), about, form, day, place))
    return head.removeprefix("places: ").split(", "), phrasings


def _same_day(heard: Day, meant: Day | None) -> bool:
    """Compare the dates. No day, now and today are all the present, and an hour only narrows."""

    def dates(day: Day) -> object:
        return (day.first or NOW.date(), day.last or NOW.date(), day.backwards and not day.first)

    return (
        meant is not None
        and dates(heard) == dates(meant)
        and (heard.night or bool(heard.clock) or not meant.night)
    )


def _fault(phrasing: Phrasing, heard: Question, dialogue: Dialogue) -> str | None:
    assert phrasing.topic
    if heard.topic not in {phrasing.topic, *_ALSO_ANSWERS.get(phrasing.topic, ())}:
        return "topic"
    # An age is itself a duration.
    if heard.form not in _FORMS[phrasing.form] and heard.topic != "age":
        return "form"
    if phrasing.about and phrasing.about not in heard.about:
        return "detail"
    if dialogue.place.name != (phrasing.place or "Moon"):
        return "place"
    # The labels have no word for "has it risen yet" or "is one coming up".
    if (phrasing.form, phrasing.day) in {("yesno", "-"), ("yesno", "now"), ("yesno", "last")} and (
        not heard.day.first or heard.day == dialogue.read_day("soon")
    ):
        return None
    meant = Day() if phrasing.day == "-" else dialogue.read_day(phrasing.day)
    return None if _same_day(heard.day, meant) else "day"


def faults(path: Path, language: str) -> Iterator[tuple[Phrasing, str]]:
    """Yield each sentence that Assist and our rules take otherwise than its label, and how."""
    names, phrasings = read(path)
    code, site = ASSIST_CODES.get(language, language), Site(Observer(50, 0))
    home = Home([Place(n, site, []) for n in ("Moon", *names)], UnitOfLength.KILOMETERS, False, UTC)
    core = get_intents(code) or {}
    ours = yaml.safe_load(templates.vocabulary(code, language, ["Moon", *names]))
    merge_dict(ours, {key: core[key] for key in ("skip_words", "settings") if key in core})
    intents = Intents.from_dict(ours)
    for phrasing in phrasings:
        dialogue, said = Dialogue(home, language, NOW.timestamp()), spelling.words(phrasing.text)
        passes = recognize(phrasing.text, intents)
        try:
            heard = dialogue.hear(phrasing.text) if passes else None
        except RefusalError:
            yield phrasing, "no such date"
            continue
        cues = " ".join("+".join(sorted(cues)) for cues in lexicon(language).cues(said))
        unknown = [word for word in said if not lexicon(language).knows(word)]
        if not phrasing.topic:
            if heard:
                yield phrasing, f"caught as {heard.topic} [{cues}]"
        elif not passes:
            yield phrasing, f"stopped by Assist, strange: {unknown} [{cues}]"
        elif not heard:
            yield phrasing, f"not heard, strange: {unknown} [{cues}]"
        elif fault := _fault(phrasing, heard, dialogue):
            yield phrasing, f"wrong {fault}: {heard.topic} {heard.form} {heard.day.first} [{cues}]"
