"""Our sentences take what is ours, and nothing else."""

import logging

import pytest
import yaml
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.voice.test_english_only import reaches_llm
from tests.voice.test_questions import NAMES, PHRASINGS

RISE = "when does the moon rise"


@pytest.mark.parametrize("server_language", ["de", "pl"])
async def test_the_servers_language_does_not_matter(ask, home, server_language):
    await home.hass.config.async_update(language=server_language)
    await home.add()
    for code, phrasings in PHRASINGS.items():
        assert NAMES[code][0] in await ask(phrasings["phase now"][0], code)


async def test_politeness_is_skipped(ask, moon):
    assert "Leo" in await ask("could you please tell me the moon sign")


async def test_no_sentence_is_a_trigger(ask, moon, hass_ws_client):
    """Triggers are parsed on the event loop, and Speech-to-Phrase learns those of all languages."""
    client = await hass_ws_client(moon.hass)
    await client.send_json_auto_id({"type": "conversation/sentences/list"})
    assert (await client.receive_json())["result"]["trigger_sentences"] == []


@pytest.mark.parametrize(
    ("text", "code"), [("fase lunar", "ca"), ("月相", "zh-TW"), ("Mondphase", "en")]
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


@pytest.mark.parametrize(
    ("name", "text", "code", "switched"),
    [
        ("moon lamp", "turn on the moon lamp", "en", 1),
        ("Moon", "moon on", "en", 1),
        ("Moon", "set the moon to 50 percent", "en", 1),
        ("Moon", "is the moon on", "en", 0),
        ("Full moon", "is the full moon off", "en", 0),
        ("Mond", "Mond an", "de", 1),
        ("Luna", "accendi luna", "it", 1),
    ],
)
async def test_a_lamp_that_is_named_for_the_moon(converse, home, name, text, code, switched):
    assert await async_setup_component(home.hass, "light", {})
    attributes = {"friendly_name": name, "supported_color_modes": ["brightness"]}
    home.hass.states.async_set("light.moon", "off", attributes)
    calls = async_mock_service(home.hass, "light", "turn_on")
    before = await converse(text, code)
    await home.add()
    assert not before.error_code
    assert (await converse(text, code)).as_dict() == before.as_dict()
    assert len(calls) == 2 * switched


async def test_an_exposed_sensor_does_not_take_the_question(ask, moon):
    async_expose_entity(moon.hass, "conversation", "sensor.moon_phase", True)
    assert await ask("what is the moon phase") == "The Moon is waxing gibbous, 86 percent lit."


async def test_a_users_own_sentences_win_even_if_added_later(ask, moon, tmp_path):
    assert "The Moon rises" in await ask(RISE)
    own = {"sentences": [RISE, "when do the wolves howl"], "slots": {"day": "tonight"}}
    content = {"language": "en", "intents": {"MoonTrackerSet": {"data": [own]}}}
    (tmp_path / "custom_sentences/en/mine.yaml").write_text(yaml.safe_dump(content))
    await moon.hass.services.async_call("conversation", "reload", {"language": "en"}, True)
    assert "The Moon sets" in await ask("when do the wolves howl")
    assert "The Moon sets" in await ask(RISE)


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
        "is the moon on",
        "moon phase, kitchen lights off",
        "what is a supermoon",
        "when is the full moon party",
        "turn on the light when the moon rises",
        "I'm off to bed, wake me when the moon rises",
        "add when is the full moon to my shopping list",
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


async def test_a_users_own_sentence_with_a_wildcard_wins(ask, home, tmp_path):
    content = {
        "language": "en",
        "intents": {"MoonTrackerSign": {"data": [{"sentences": ["when does the {thing} rise"]}]}},
        "lists": {"thing": {"wildcard": True}},
    }
    (tmp_path / "custom_sentences/en").mkdir(parents=True)
    (tmp_path / "custom_sentences/en/mine.yaml").write_text(yaml.safe_dump(content))
    await home.add()
    assert "Leo" in await ask(RISE)


async def test_assist_remembers_a_light_that_is_named_for_the_moon(converse, moon):
    assert await async_setup_component(moon.hass, "light", {})
    moon.hass.states.async_set("light.mine", "off", {"friendly_name": "Moonlight"})
    calls = async_mock_service(moon.hass, "light", "turn_off")
    async_mock_service(moon.hass, "light", "turn_on")
    conversation_id = None
    for text in ("turn on moonlight", RISE, "turn it off"):
        result = await conversation.async_converse(
            moon.hass, text, conversation_id, Context(), "en"
        )
        assert not result.response.error_code, text
        conversation_id = result.conversation_id
    assert [call.data["entity_id"] for call in calls] == [["light.mine"]]


async def test_a_wrong_clock_affects_only_our_questions(ask, home):
    before = await ask("what is a supermoon")
    await home.add()
    await home.set_clock("2200-01-01T12:00Z")
    assert await ask("what is a supermoon") == before
    assert "clock" in await ask(RISE)


@pytest.mark.parametrize(
    ("text", "code"),
    [("今天月亮什么时候升起" * 200, "zh-CN"), ("when is the full moon " * 200, "en")],
)
async def test_an_endless_transcript_is_not_parsed(converse, moon, caplog, text, code):
    caplog.set_level(logging.DEBUG, "custom_components.moon_tracker")
    assert await reaches_llm(moon.hass, text, code)
    assert "Received" not in caplog.text
