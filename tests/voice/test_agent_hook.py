"""If Assist's agent changes, commands and fixed questions still work, and a repair says so."""

import pytest
from homeassistant.components import conversation
from homeassistant.components.conversation.default_agent import DefaultAgent
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CoreState
from homeassistant.helpers import chat_session
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.home import DOMAIN
from tests.voice.test_english_only import reaches_llm

FIXED, FREE = "when does the moon rise", "how long until moonrise"


def repair(home):
    return ir.async_get(home.hass).async_get_issue(DOMAIN, "free_wording_off")


def never_calls_the_message_method(monkeypatch):
    handle_message, process = DefaultAgent._async_handle_message, DefaultAgent.async_process

    class Unwrapped:
        def __init__(self, agent):
            self.hass = agent.hass
            self._async_handle_message = handle_message.__get__(agent)

    monkeypatch.setattr(
        DefaultAgent, "async_process", lambda self, said: process(Unwrapped(self), said)
    )


def renames_the_intents_method(monkeypatch):
    renamed = DefaultAgent.async_handle_intents

    async def handle_intents(hass, *args, **kwargs):
        return await renamed(conversation.async_get_agent(hass), *args, **kwargs)

    monkeypatch.delattr(DefaultAgent, "async_handle_intents")
    monkeypatch.setattr(conversation, "async_handle_intents", handle_intents)


def drops_the_filter_argument(monkeypatch):
    old = DefaultAgent.async_handle_intents

    async def handle_intents(hass, said, log):
        return await conversation.async_get_agent(hass).async_handle_intents(said, log)

    monkeypatch.setattr(
        DefaultAgent, "async_handle_intents", lambda self, said, log: old(self, said, log)
    )
    monkeypatch.setattr(conversation, "async_handle_intents", handle_intents)


@pytest.fixture
async def switched_on(converse, home):
    """Add a light called "Moon", and return the calls that turn it on."""
    assert await async_setup_component(home.hass, "light", {})
    home.hass.states.async_set("light.moon", "off", {"friendly_name": "Moon"})
    return async_mock_service(home.hass, "light", "turn_on")


@pytest.mark.parametrize(
    "change",
    [never_calls_the_message_method, renames_the_intents_method, drops_the_filter_argument],
)
async def test_a_changed_agent(ask, converse, home, switched_on, monkeypatch, caplog, change):
    unknown = await ask(FREE)
    change(monkeypatch)
    await home.add()
    assert not (await converse("moon on")).error_code
    assert len(switched_on) == 1
    assert await ask(FREE) == unknown
    await home.settle()
    assert repair(home)
    assert "The Moon rises" in await ask(FIXED)
    assert not await reaches_llm(home.hass, FIXED, "en")
    assert await ask(FREE) == unknown
    assert caplog.text.count("Assist has changed") == 1
    await home.set_options(voice=False)
    assert not repair(home)


async def test_the_fixed_sentences_are_withdrawn_at_a_stop(ask, home, monkeypatch):
    never_calls_the_message_method(monkeypatch)
    await home.add()
    assert "The Moon rises" in await ask(FIXED)
    home.hass.set_state(CoreState.stopping)
    home.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await home.settle()
    await conversation.async_get_agent(home.hass).async_reload()
    assert await reaches_llm(home.hass, FIXED, "en")
    # The question has started Assist's clean-up timer again.
    home.hass.data[chat_session.DATA_CHAT_SESSION_CLEANUP].unsub()


async def test_a_new_constructor_argument_changes_nothing(ask, home, switched_on, monkeypatch):
    monkeypatch.setattr(DefaultAgent, "__init__", lambda self, hass, new_argument: None)
    await home.add()
    await ask("moon on")
    assert len(switched_on) == 1
    assert "The Moon rises" in await ask(FREE)
    assert not repair(home)


async def test_an_agent_that_calls_back_into_the_hook(ask, home, monkeypatch):
    old, depth = DefaultAgent.async_handle_intents, []

    async def handle_intents(self, said, log, **kwargs):
        depth.append(said.text)
        await self._async_handle_message(said, log)
        return await old(self, said, log, **kwargs)

    monkeypatch.setattr(DefaultAgent, "async_handle_intents", handle_intents)
    await home.add()
    assert "The Moon rises" in await ask(FREE)
    assert len(depth) == 1


async def test_a_users_broken_file_is_not_blamed_on_assist(ask, moon, tmp_path):
    (broken := tmp_path / "custom_sentences/en/mine.yaml").write_text("intents: [wrong]")
    with pytest.raises(AttributeError):
        await ask(FREE)
    broken.unlink()
    assert "The Moon rises" in await ask(FREE)
    assert not repair(moon)


async def test_an_automation_can_ask_from_inside_a_conversation(ask, moon):
    automation = {
        "triggers": {"trigger": "conversation", "command": "moon report"},
        "actions": [
            {"action": "conversation.process", "data": {"text": FREE}, "response_variable": "said"},
            {"set_conversation_response": "Report: {{ said.response.speech.plain.speech }}"},
        ],
    }
    assert await async_setup_component(moon.hass, "automation", {"automation": automation})
    assert await ask("moon report") == f"Report: {await ask(FREE)}"
    assert "The Moon rises" in await ask(FREE)
