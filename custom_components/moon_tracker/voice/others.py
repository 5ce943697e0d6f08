"""Gives a sentence back to Assist, which then does what it would have done without us.

Assist ranks any custom sentence above its own. So "moonrise" comes to us even where a scene has
that name, and so does "is the moon on", although it asks nothing of ours.
"""

from dataclasses import replace
from typing import TYPE_CHECKING, override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .question import QUESTION_INTENT

if TYPE_CHECKING:
    from homeassistant.components.conversation import ConversationInput
    from homeassistant.components.conversation.default_agent import DefaultAgent, LanguageIntents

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


async def async_is_for_others(asked: intent.Intent) -> bool:
    """Return whether another sentence fits exactly, such as that which starts a scene."""
    if asked.platform != "conversation":
        return False
    found = await _agent(asked.hass).async_recognize_intent(
        _as_input(asked), strict_intents_only=True
    )
    if not found or found.context.get("domain") in _OUTSPOKEN_DOMAINS:
        return False
    # A wildcard, as in "play …", loses to a sentence of which we know every word.
    return "remark" in asked.slots or not any(entity.is_wildcard for entity in found.entities_list)


async def async_hand_back(asked: intent.Intent) -> intent.IntentResponse:
    """Return Assist's own response. If it has none, an LLM behind it gets the sentence."""
    if asked.platform == "conversation":
        from homeassistant.components.conversation import HOME_ASSISTANT_AGENT

        agent, said = _agent(asked.hass), _as_input(asked)
        # In front of an LLM, Assist takes only exact sentences.
        alone = said.agent_id == HOME_ASSISTANT_AGENT
        if alone or await agent.async_recognize_intent(said, strict_intents_only=True):
            return (await agent.async_process(said)).response
    response = asked.create_response()
    response.async_set_error(intent.IntentResponseErrorCode.NO_INTENT_MATCH, "")
    return response
