"""Our sentences take what is ours, and nothing else."""

import random
from collections import defaultdict

import pytest
import yaml
from hassil.parse_expression import parse_sentence
from hassil.sample import sample_sentence
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.voice.test_questions import NAMES, PHRASINGS

RISE = "when does the moon rise"


@pytest.mark.parametrize("code", [*NAMES, "de-CH"])
async def test_each_sentence_asks_one_question_and_core_takes_none(ask, moon, tmp_path, code):
    (path,) = (tmp_path / "custom_sentences" / code).iterdir()
    meanings = defaultdict(set)
    for name, intent in yaml.safe_load(path.read_text())["intents"].items():
        for group in intent["data"]:
            for template in group["sentences"]:
                for text in sample_sentence(parse_sentence(template)):
                    meanings[" ".join(text.split())].add((name, group["slots"]["day"]))
    assert len(meanings) > 1000
    assert {text: found for text, found in meanings.items() if len(found) > 1} == {}
    for text in random.Random(0).sample(sorted(meanings), 60):
        result = await conversation.async_converse(moon.hass, text, None, Context(), code)
        heard = result.response.intent
        assert {(heard.intent_type, heard.slots["day"]["value"])} == meanings[text], text


@pytest.mark.parametrize("server_language", ["de", "pl"])
async def test_the_servers_language_does_not_matter(ask, home, server_language):
    await home.hass.config.async_update(language=server_language)
    await home.add()
    for code, names in NAMES.items():
        assert names[0] in await ask(PHRASINGS[code]["phase now"][0], code)


async def test_politeness_is_skipped(ask, moon):
    assert "Leo" in await ask("could you please tell me the moon sign")


async def test_no_sentence_is_a_trigger(ask, moon, hass_ws_client):
    """Triggers are parsed on the event loop, and Speech-to-Phrase learns those of all languages."""
    client = await hass_ws_client(moon.hass)
    await client.send_json_auto_id({"type": "conversation/sentences/list"})
    assert (await client.receive_json())["result"]["trigger_sentences"] == []


@pytest.mark.parametrize(
    ("text", "code"), [("fase lunar", "pt"), ("fase lunar", "pt-BR"), ("Mondphase", "en")]
)
async def test_no_answer_comes_in_another_language(ask, home, text, code):
    before = await ask(text, code)
    await home.add()
    assert await ask(text, code) == before


@pytest.mark.parametrize(
    ("domain", "name", "text", "code"),
    [
        ("scene", "moonrise", "moonrise", "en"),
        ("scene", "Moonrise", "Moonrise, please!", "en-GB"),
        ("scene", "Moon phase", "the moon phase", "en"),
        ("script", "Next full moon", "next full moon", "en"),
        ("scene", "Mondphase", "Mondphase bitte", "de"),
        ("script", "Prochaine pleine lune", "prochaine pleine lune", "fr"),
        ("scene", "Fase lunar", "fase lunar", "es"),
        ("scene", "Fase lunare", "fase lunare", "it"),
    ],
)
async def test_a_scene_or_script_of_that_name_wins(ask, home, domain, name, text, code):
    assert await async_setup_component(home.hass, "intent", {})
    home.hass.states.async_set(f"{domain}.mine", "unknown", {"friendly_name": name})
    async_expose_entity(home.hass, "conversation", f"{domain}.mine", True)
    calls = async_mock_service(home.hass, domain, "turn_on")
    before = await ask(text, code)
    await home.add()
    assert await ask(text, code) == before
    assert [call.data["entity_id"] for call in calls] == [[f"{domain}.mine"]] * 2


@pytest.mark.parametrize(
    ("text", "exposed"), [("when is moonrise", True), ("next moonrise", True), ("moonrise", False)]
)
async def test_a_question_never_starts_a_scene(ask, moon, text, exposed):
    moon.hass.states.async_set("scene.mine", "unknown", {"friendly_name": "moonrise"})
    async_expose_entity(moon.hass, "conversation", "scene.mine", exposed)
    calls = async_mock_service(moon.hass, "scene", "turn_on")
    assert "The Moon rises" in await ask(text)
    assert not calls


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
        "play Total Eclipse of the Heart",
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
