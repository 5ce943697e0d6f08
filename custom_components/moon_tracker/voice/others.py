"""Gives a sentence back to Assist, which then does what it would have done without us.

Assist ranks any custom sentence above its own. So "moonrise" comes to us even where a scene has
that name, and so does "is the moon on", although it asks nothing of ours.
"""

import logging
from collections.abc import Callable
from dataclasses import replace
from inspect import signature
from typing import TYPE_CHECKING, Any, override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent
from homeassistant.helpers.chat_session import async_get_chat_session
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .question import QUESTION_INTENT

if TYPE_CHECKING:
    from hassil.recognize import RecognizeResult
    from homeassistant.components.conversation import ConversationInput
    from homeassistant.components.conversation.default_agent import DefaultAgent, LanguageIntents

_LOGGER = logging.getLogger(__name__)

_AGENT: HassKey[DefaultAgent] = HassKey(f"{DOMAIN}_other_agent")
# A sensor called "Moon phase" has less to say than we have.
_OUTSPOKEN_DOMAINS = ("sensor", "binary_sensor", "image", "calendar")


def _new_agent(hass: HomeAssistant) -> DefaultAgent:
    # Imported late, because a Home Assistant without Assist may lack its requirements.
    from homeassistant.components.conversation.agent_manager import get_agent_manager
    from homeassistant.components.conversation.default_agent import DefaultAgent

    class AgentWithoutUs(DefaultAgent):
        """Assist's own agent, with all the sentences that it has loaded but ours."""

        @override
        async def async_get_or_load_intents(self, language: str) -> LanguageIntents | None:
            real = get_agent_manager(hass).default_agent
            if not (loaded := real and await real.async_get_or_load_intents(language)):
                return None
            # What it remembers may be from older sentences, or from a stricter search.
            await self.async_reload()
            others = {k: v for k, v in loaded.intents.intents.items() if k != QUESTION_INTENT}
            return replace(loaded, intents=replace(loaded.intents, intents=others))

    return AgentWithoutUs(hass)


def _agent(hass: HomeAssistant) -> DefaultAgent:
    if _AGENT not in hass.data:
        hass.data[_AGENT] = _new_agent(hass)
    return hass.data[_AGENT]


def _as_input(asked: intent.Intent) -> ConversationInput:
    from homeassistant.components.conversation import HOME_ASSISTANT_AGENT, ConversationInput

    return ConversationInput(
        text=asked.text_input or "",
        context=asked.context,
        conversation_id=None,
        device_id=asked.device_id,
        satellite_id=asked.satellite_id,
        language=asked.language,
        agent_id=asked.conversation_agent_id or HOME_ASSISTANT_AGENT,
    )


async def _async_exactly(
    asked: intent.Intent, passes_over: Callable[[RecognizeResult], bool] | None = None
) -> intent.IntentResponse | None:
    """Carry out another sentence that fits exactly, as Assist does in front of an LLM."""
    from homeassistant.components.conversation import async_get_chat_log

    hass, said = asked.hass, _as_input(asked)
    # Newer releases want to know whose session it is, and older ones cannot be told.
    takes_context = "context" in signature(async_get_chat_session).parameters
    owner: dict[str, Any] = {"context": asked.context} if takes_context else {}
    with (
        async_get_chat_session(hass, **owner) as session,
        async_get_chat_log(hass, session, said) as log,
    ):
        return await _agent(hass).async_handle_intents(said, log, intent_filter=passes_over)


async def async_give_way(asked: intent.Intent) -> intent.IntentResponse | None:
    """Return the response of a sentence with a better claim, such as that which starts a scene."""

    def has_less_claim(found: RecognizeResult) -> bool:
        # A wildcard, as in "play …", loses to a sentence of which we know every word.
        vague = "remark" not in asked.slots and any(e.is_wildcard for e in found.entities_list)
        return vague or found.context.get("domain") in _OUTSPOKEN_DOMAINS

    if asked.platform != "conversation":
        return None
    try:
        return await _async_exactly(asked, has_less_claim)
    except ImportError, AttributeError, TypeError:
        # The agent is no promised interface. If it changes, our questions should still work.
        _LOGGER.exception("Cannot ask Assist whether a sentence is meant for something else")
        return None


async def async_hand_back(asked: intent.Intent) -> intent.IntentResponse:
    """Return Assist's own response. If it has none, an LLM behind it gets the sentence."""
    if asked.platform == "conversation":
        from homeassistant.components.conversation import HOME_ASSISTANT_AGENT

        if (said := _as_input(asked)).agent_id == HOME_ASSISTANT_AGENT:
            return (await _agent(asked.hass).async_process(said)).response
        if response := await _async_exactly(asked):
            return response
    response = asked.create_response()
    response.async_set_error(intent.IntentResponseErrorCode.NO_INTENT_MATCH, "")
    return response
