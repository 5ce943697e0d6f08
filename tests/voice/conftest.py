import pytest
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.setup import async_setup_component


@pytest.fixture
async def ask(home):
    """Return a function that puts a sentence to Home Assistant's own agent."""
    assert await async_setup_component(home.hass, "homeassistant", {})
    assert await async_setup_component(home.hass, "conversation", {})

    async def converse(text, language="en"):
        result = await conversation.async_converse(home.hass, text, None, Context(), language)
        return result.response.speech["plain"]["speech"]

    return converse
