"""Answers for Assist: to our own sentences, and to any that users attach to the intents."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent

from .answers import QUESTIONS
from .intents import MoonIntent


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Register the intents. They answer whether or not a place has voice on."""
    for question in QUESTIONS:
        intent.async_register(hass, MoonIntent(question))
