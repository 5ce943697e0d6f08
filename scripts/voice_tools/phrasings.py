"""Scores a file of labelled sentences. tests/voice/phrasings/README.md has the format."""

from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from homeassistant.const import UnitOfLength

from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.voice import tokenizer
from custom_components.moon_tracker.voice.dialogue import Dialogue, HomeSettings, PlaceSettings
from custom_components.moon_tracker.voice.parser.lexicon import load_lexicon
from custom_components.moon_tracker.voice.question import Day, Question, RefusalError
from custom_components.moon_tracker.voice.subjects import names_a_subject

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


def _same_day(parsed: Day, expected: Day | None) -> bool:
    """Compare the dates. No day, now and today are all the present, and an hour only narrows."""

    def dates(day: Day) -> object:
        return (day.first or NOW.date(), day.last or NOW.date(), day.backwards and not day.first)

    return (
        expected is not None
        and dates(parsed) == dates(expected)
        and (parsed.night or bool(parsed.clock) or not expected.night)
    )


def _mismatch(phrasing: Phrasing, parsed: Question, dialogue: Dialogue) -> str | None:
    assert phrasing.topic
    if parsed.topic not in {phrasing.topic, *_ALSO_ANSWERS.get(phrasing.topic, ())}:
        return "topic"
    # An age is itself a duration.
    if parsed.form not in _FORMS[phrasing.form] and parsed.topic != "age":
        return "form"
    if phrasing.about and phrasing.about not in parsed.details:
        return "detail"
    if dialogue.place.name != (phrasing.place or "Moon"):
        return "place"
    # The labels have no word for "has it risen yet" or "is one coming up".
    if (phrasing.form, phrasing.day) in {("yesno", "-"), ("yesno", "now"), ("yesno", "last")} and (
        not parsed.day.first or parsed.day == dialogue.parse_day("soon")
    ):
        return None
    expected = Day() if phrasing.day == "-" else dialogue.parse_day(phrasing.day)
    return None if _same_day(parsed.day, expected) else "day"


def mismatches(path: Path, language: str) -> Iterator[tuple[Phrasing, str]]:
    """Yield each sentence that our rules parse differently from its label, and how."""
    names, phrasings = read(path)
    site = Site(Observer(50, 0))
    home = HomeSettings(
        [PlaceSettings(n, site, []) for n in ("Moon", *names)], UnitOfLength.KILOMETERS, False, UTC
    )
    for phrasing in phrasings:
        dialogue, said = (
            Dialogue(home, language, NOW.timestamp()),
            tokenizer.split_words(phrasing.text),
        )
        passes = names_a_subject(phrasing.text, language)
        try:
            parsed = dialogue.parse(phrasing.text) if passes else None
        except RefusalError:
            yield phrasing, "no such date"
            continue
        cues = " ".join("+".join(sorted(cues)) for cues in load_lexicon(language).cues(said))
        unknown = [word for word in said if not load_lexicon(language).knows(word)]
        if not phrasing.topic:
            if parsed:
                yield phrasing, f"caught as {parsed.topic} [{cues}]"
        elif not passes:
            yield phrasing, f"no subject, unknown words: {unknown} [{cues}]"
        elif not parsed:
            yield phrasing, f"not parsed, unknown words: {unknown} [{cues}]"
        elif mismatch := _mismatch(phrasing, parsed, dialogue):
            yield (
                phrasing,
                f"wrong {mismatch}: {parsed.topic} {parsed.form} {parsed.day.first} [{cues}]",
            )
