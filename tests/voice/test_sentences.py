"""Our sentences take only what is ours, and come and go with the places."""

from collections import Counter

import pytest
from hassil.parse_expression import parse_sentence
from hassil.sample import sample_sentence
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.moon_tracker.voice.sentences import trigger_configs

RISE = "when does the moon rise"


def test_no_sentence_matches_twice():
    """At a second match Home Assistant stops looking, and could miss a user's own trigger."""
    counts = Counter(
        " ".join(text.split())
        for config in trigger_configs()
        for template in config["command"]
        for text in sample_sentence(parse_sentence(template))
    )
    assert len(counts) > 10_000
    assert [text for text, count in counts.items() if count > 1] == []


async def test_the_moon_lamp_still_turns_on(ask, moon):
    assert await async_setup_component(moon.hass, "light", {})
    moon.hass.states.async_set("light.moon", "off", {"friendly_name": "moon lamp"})
    calls = async_mock_service(moon.hass, "light", "turn_on")
    await ask("turn on the moon lamp")
    assert len(calls) == 1


@pytest.mark.parametrize(
    "text",
    [
        "play Dark Side of the Moon",
        "is the moon lamp on",
        "where is the moon lamp",
        "set the moon light to full",
        "full moon",
        "when does the sun rise",
        "when is the next solar eclipse",
    ],
)
async def test_other_sentences_are_answered_as_before(ask, home, text):
    before = await ask(text)
    await home.add()
    assert await ask(text) == before


@pytest.mark.parametrize("command", [RISE, "when does the {thing} rise"])
@pytest.mark.parametrize("ours_first", [True, False])
async def test_a_users_own_trigger_wins(ask, home, command, ours_first):
    if ours_first:
        await home.add()
    automation = {
        "triggers": {"trigger": "conversation", "command": command},
        "actions": {"set_conversation_response": "Ask the owl"},
    }
    assert await async_setup_component(home.hass, "automation", {"automation": automation})
    if not ours_first:
        await home.add()
    assert await ask(RISE) == "Ask the owl"
    assert "The Moon sets" in await ask("when does the moon set")


async def test_sentences_follow_the_places(ask, home):
    manager, unknown = get_agent_manager(home.hass), await ask(RISE)
    await home.add()
    count, at_home = len(manager.trigger_sentences), await ask(RISE)
    cabin = await home.add("Cabin", 60, 10)
    assert len(manager.trigger_sentences) == count > 0
    assert await ask(RISE) == at_home != unknown

    await home.set_options(voice=False)
    assert await ask(RISE) not in (at_home, unknown)
    await home.hass.config_entries.async_remove(cabin.entry_id)
    await home.settle()
    assert await ask(RISE) == unknown

    await home.set_options(voice=True)
    assert await ask(RISE) == at_home
    await home.hass.config_entries.async_remove(home.entry.entry_id)
    await home.settle()
    assert not manager.trigger_sentences


async def test_conversation_may_start_later(moon):
    assert await async_setup_component(moon.hass, "conversation", {})
    await moon.settle()
    assert get_agent_manager(moon.hass).trigger_sentences
