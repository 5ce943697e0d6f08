"""Answers for Assist: to freely worded questions, and to users' own custom sentences."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .assist import AssistLink
from .intents import SentenceIntent, TopicIntent
from .question import TOPICS

_ASSIST_LINK: HassKey[AssistLink] = HassKey(f"{DOMAIN}_assist_link")


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Register the intents. They answer whether or not a place has voice on."""
    is_full = TopicIntent("full_moon", "is_full", "yes_no")
    for handler in (SentenceIntent(), is_full, *map(TopicIntent, TOPICS)):
        intent.async_register(hass, handler)


async def async_update_voice(hass: HomeAssistant) -> None:
    """Turn free wording on or off, after a place was added, changed or removed."""
    # A disabled place can be removed although the integration was never set up.
    await hass.data.setdefault(_ASSIST_LINK, AssistLink(hass)).async_update()
