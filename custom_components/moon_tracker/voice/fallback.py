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

# One agent for each set of excluded intents.
_AGENTS: HassKey[dict[frozenset[str], DefaultAgent]] = HassKey(f"{DOMAIN}_fallback_agents")
# Our answer wins over the state of such an entity, for example a sensor called "Moon phase".
_READ_ONLY_DOMAINS = ("sensor", "binary_sensor", "image", "calendar")


def _new_agent(hass: HomeAssistant, excluded: frozenset[str]) -> DefaultAgent:
    # Imported late, because a Home Assistant without Assist may lack its requirements.
    from homeassistant.components.conversation.agent_manager import get_agent_manager
    from homeassistant.components.conversation.default_agent import DefaultAgent

    class FallbackAgent(DefaultAgent):
        """Assist's own agent, with the sentences of all intents except the excluded ones."""

        @override
        async def async_get_or_load_intents(self, language: str) -> LanguageIntents | None:
            default_agent = get_agent_manager(hass).default_agent
            loaded = default_agent and await default_agent.async_get_or_load_intents(language)
            if not loaded:
                return None
            # Its cached results may be from older sentences, or from a stricter search.
            await self.async_reload()
            others = {k: v for k, v in loaded.intents.intents.items() if k not in excluded}
            return replace(loaded, intents=replace(loaded.intents, intents=others))

    return FallbackAgent(hass)


def _agent(hass: HomeAssistant, excluded: frozenset[str]) -> DefaultAgent:
    agents = hass.data.setdefault(_AGENTS, {})
    if excluded not in agents:
        agents[excluded] = _new_agent(hass, excluded)
    return agents[excluded]


def _describe(response: intent.IntentResponse) -> str:
    """Return the error or the intent of a response, for the log."""
    if response.error_code:
        return f"error {response.error_code.value}"
    return f"intent {response.intent.intent_type}" if response.intent else "a response"


def _conversation_input(intent_obj: intent.Intent) -> ConversationInput:
    from homeassistant.components.conversation import HOME_ASSISTANT_AGENT, ConversationInput

    return ConversationInput(
        text=intent_obj.text_input or "",
        context=intent_obj.context,
        conversation_id=None,
        device_id=intent_obj.device_id,
        satellite_id=intent_obj.satellite_id,
        language=intent_obj.language,
        agent_id=intent_obj.conversation_agent_id or HOME_ASSISTANT_AGENT,
    )


async def _async_handle_exact_match(
    intent_obj: intent.Intent,
    excluded: frozenset[str],
    should_skip: Callable[[RecognizeResult], bool] | None = None,
) -> intent.IntentResponse | None:
    """Carry out another sentence that fits exactly, as Assist does in front of an LLM."""
    from homeassistant.components.conversation import async_get_chat_log

    hass, user_input = intent_obj.hass, _conversation_input(intent_obj)
    # Newer releases want to know whose session it is, and older ones cannot be told.
    takes_context = "context" in signature(async_get_chat_session).parameters
    owner: dict[str, Any] = {"context": intent_obj.context} if takes_context else {}
    with (
        async_get_chat_session(hass, **owner) as session,
        async_get_chat_log(hass, session, user_input) as log,
    ):
        return await _agent(hass, excluded).async_handle_intents(
            user_input, log, intent_filter=should_skip
        )


async def async_try_other_intents(intent_obj: intent.Intent) -> intent.IntentResponse | None:
    """Run another intent that matches the sentence better, such as a scene's, if there is one."""

    def is_weaker_match(found: RecognizeResult) -> bool:
        # A wildcard, as in "play …", loses to a sentence of which we know every word.
        by_wildcard = "remark" not in intent_obj.slots and any(
            e.is_wildcard for e in found.entities_list
        )
        return by_wildcard or found.context.get("domain") in _READ_ONLY_DOMAINS

    if intent_obj.platform != "conversation":
        return None
    try:
        response = await _async_handle_exact_match(
            intent_obj, frozenset({QUESTION_INTENT}), is_weaker_match
        )
    except ImportError, AttributeError, TypeError:
        # The agent is not a public API. If it changes, our questions should still work.
        _LOGGER.exception("Cannot ask Assist whether a sentence is meant for something else")
        return None
    if response:
        _LOGGER.debug("Left to another sentence that matches exactly: %s", _describe(response))
    return response


async def async_fall_back(
    intent_obj: intent.Intent, excluded: frozenset[str]
) -> intent.IntentResponse:
    """Return Assist's response without some intents. If it has none, an LLM gets the sentence."""
    if intent_obj.platform == "conversation":
        from homeassistant.components.conversation import HOME_ASSISTANT_AGENT

        user_input = _conversation_input(intent_obj)
        response: intent.IntentResponse | None
        if user_input.agent_id == HOME_ASSISTANT_AGENT:
            response = (await _agent(intent_obj.hass, excluded).async_process(user_input)).response
        else:
            response = await _async_handle_exact_match(intent_obj, excluded)
        if response:
            _LOGGER.debug("Assist's own result: %s", _describe(response))
            return response
        _LOGGER.debug("Assist has no match, so the sentence goes to %s", user_input.agent_id)
    else:
        _LOGGER.debug("Reporting no match to the caller, %s", intent_obj.platform)
    response = intent_obj.create_response()
    response.async_set_error(intent.IntentResponseErrorCode.NO_INTENT_MATCH, "")
    return response
