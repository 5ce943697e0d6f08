"""The debug log tells why Assist did or did not answer."""

import logging

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.moon_tracker.astro.calendars import CALENDARS
from tests.voice.test_english_only import add_calendar, reaches_llm
from tests.voice.test_llm import use

LOGGERS = ("custom_components.moon_tracker.voice", "custom_components.moon_tracker.llm")


@pytest.fixture
def new_lines(caplog):
    """Return a function that gives voice's debug lines since its last call."""
    caplog.set_level(logging.DEBUG, "custom_components.moon_tracker")

    def take():
        ours = [record for record in caplog.records if record.name.startswith(LOGGERS)]
        caplog.clear()
        return [record.getMessage() for record in ours if record.levelno == logging.DEBUG]

    return take


async def test_sentence_files(converse, home, new_lines, tmp_path):
    root = tmp_path / "custom_sentences"
    english, german = (root / code / "moon_tracker.managed.yaml" for code in ("en", "de"))
    german.parent.mkdir(parents=True)
    german.write_text("language: de\n")
    (root / "de-CH").symlink_to("de")
    await home.add()
    assert set(new_lines()) >= {
        f"Sentence file {english} was written",
        f"Sentence file {german} was skipped: File exists",
        "Sentence folder de-CH was skipped: it is also de",
        "Asking Assist to reload its sentences",
    }
    await home.reload()
    lines = new_lines()
    assert f"Sentence file {english} is unchanged" in lines
    assert "Asking Assist to reload its sentences" not in lines
    await home.set_options(voice=False)
    assert set(new_lines()) >= {
        "No sentence files are needed, because no place has voice on",
        f"Sentence file {english} was removed",
    }


async def test_an_answered_question(ask, moon, new_lines):
    await moon.add("Cabin", 61.2345, 10.9876)
    new_lines()
    await ask("when does the moon rise at the cabin tomorrow")
    # These are all the lines, so none has a coordinate or the answer.
    assert new_lines() == [
        "Received 'when does the moon rise at the cabin tomorrow' in language en",
        "Cues: when whether moon+rise at tomorrow",
        "Rules that applied: place: whole_name; clause: all_words_known; remarks: none_or_marked; "
        "date: near_today; day: days_or_nights; topic: rise [rise -super -blue]; "
        "form: when [when]; sentence type: question [how_long|what|when|where|whether|why]",
        "Question: topic rise, form when, day first=2025-03-11 last=2025-03-11, details none",
        "Using the named place 'Cabin'",
        "Answered",
    ]
    await ask("when does the moon rise")
    assert "Using the default place 'Moon'" in new_lines()


async def test_a_sentence_that_is_not_ours(ask, moon, new_lines):
    await ask("what is a supermoon")
    rejected = "Left to others by the rule 'sentence type: not ours [event_topic]'"
    assert new_lines()[-1] == rejected
    assert await reaches_llm(moon.hass, "what is a supermoon", "en")
    assert new_lines()[-1] == rejected


async def test_unknown_words(ask, moon, new_lines):
    await ask("in Paris, when does the moon rise")
    assert "Unknown words, which only a remark may have: paris" in new_lines()


async def test_a_sentence_about_something_else_leaves_no_line(ask, moon, new_lines):
    new_lines()
    await ask("when is the party")
    assert new_lines() == []


async def test_a_scene_that_wins(ask, moon, new_lines):
    assert await async_setup_component(moon.hass, "intent", {})
    moon.hass.states.async_set("scene.mine", "unknown", {"friendly_name": "moonrise"})
    async_expose_entity(moon.hass, "conversation", "scene.mine", True)
    async_mock_service(moon.hass, "scene", "turn_on")
    await ask("moonrise")
    assert new_lines()[-1] == "Left to an exact match for the intent HassTurnOn"


async def test_a_missing_phrase(handle, moon, new_lines, monkeypatch):
    await add_calendar(moon, monkeypatch, CALENDARS["chinese"].wording)
    await handle("LunarDate", "de")
    assert new_lines()[-1] == "Left to others: language de lacks the phrase calendar (invented)"


async def test_refusals(ask, handle, moon, new_lines):
    await handle("Rise", place="Paris")
    assert new_lines()[-2:] == [
        "Received the intent MoonTrackerRise in language en",
        "Refusing to answer: place: “Paris” is not one of: Moon.",
    ]
    await ask("what is the moon phase on february 30")
    assert "Refusing to answer: no_such_day" in new_lines()


async def test_llm_tools(moon, new_lines):
    await use(moon, "get_moon")
    await use(moon, "get_moon", place="Paris")
    assert new_lines()[-2:] == [
        "The LLM tool moon_tracker__get_moon answered",
        "The LLM tool moon_tracker__get_moon refused its arguments: unknown_choice",
    ]
