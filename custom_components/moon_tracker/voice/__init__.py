"""Answers for Assist: to our own sentences, and to any that users attach to the intents."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.setup import async_when_setup

from ..const import SIGNAL_PLACES_CHANGED
from .answers import QUESTIONS
from .intents import MoonIntent
from .sentences import Sentences, async_validated_triggers


async def async_setup_voice(hass: HomeAssistant) -> None:
    """Register the intents, and listen for our sentences while any place wants that."""
    for question in QUESTIONS:
        intent.async_register(hass, MoonIntent(question))

    async def listen(hass: HomeAssistant, _component: str) -> None:
        sentences = Sentences(hass, await async_validated_triggers(hass))
        async_dispatcher_connect(hass, SIGNAL_PLACES_CHANGED, sentences.async_follow_places)
        await sentences.async_follow_places()

    if "conversation" in hass.config.components:
        # Waiting for it means that Assist answers as soon as a place has loaded.
        await listen(hass, "conversation")
    else:
        async_when_setup(hass, "conversation", listen)
