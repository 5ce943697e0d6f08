"""Fixtures that talk to Assist."""

import pytest
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component


@pytest.fixture
async def converse(home):
    """Return a function that sends a sentence to Home Assistant's own agent."""
    assert await async_setup_component(home.hass, "homeassistant", {})
    assert await async_setup_component(home.hass, "conversation", {})

    async def respond(text, language="en"):
        result = await conversation.async_converse(home.hass, text, None, Context(), language)
        return result.response

    return respond


@pytest.fixture
def ask(converse):
    """Return a function that sends a sentence to that agent, and returns the spoken answer."""

    async def speech(text, language="en"):
        return (await converse(text, language)).speech["plain"]["speech"]

    return speech


@pytest.fixture
def handle(home):
    """Return a function that calls an intent with slots, as a user's own sentence does."""

    async def speech(name, language="en", **slots):
        values = {slot: {"value": value} for slot, value in slots.items()}
        response = await intent.async_handle(
            home.hass, "test", f"MoonTracker{name}", values, language=language
        )
        return response.speech["plain"]["speech"]

    return speech
