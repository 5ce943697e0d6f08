"""Answers for Assist: to freely worded questions, and to users' own custom sentences."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent

from .intents import SentenceIntent, TopicIntent
from .question import TOPICS


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Register the intents. They answer whether or not a place has voice on."""
    is_full = TopicIntent("full_moon", "is_full", "yes_no")
    for handler in (SentenceIntent(), is_full, *map(TopicIntent, TOPICS)):
        intent.async_register(hass, handler)
