"""Offers us each sentence that Assist's own agent gets. No other module touches that agent.

A sentence file cannot do this job. Assist obeys it even while our code is not running, ranks it
above its own commands, and needs seconds to match a long text against a template for free wording.
The hook exists only in memory, so it leaves nothing behind.

The agent is not a public API. If it does not behave as expected, the hook stops for good, and
Assist gets every sentence unchanged.
"""

import logging
from collections.abc import Awaitable, Callable
from contextvars import ContextVar
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers import intent

from .free_wording import ParsedSentence, async_answer_sentence, async_parse_sentence

if TYPE_CHECKING:
    from hassil.recognize import RecognizeResult
    from homeassistant.components.conversation import (
        ChatLog,
        ConversationInput,
        ConversationResult,
    )
    from homeassistant.components.conversation.default_agent import DefaultAgent

_LOGGER = logging.getLogger(__name__)

type _Method = Callable[..., Awaitable[Any]]

# Our answer wins over the state of such an entity, for example a sensor called "Moon phase".
_READ_ONLY_DOMAINS = ("sensor", "binary_sensor", "image", "calendar")
_CUSTOM_SENTENCE = "hass_custom_sentence"

_IS_INSIDE_HOOK: ContextVar[bool] = ContextVar("moon_tracker_inside_hook", default=False)
_IS_SELF_TEST: ContextVar[bool] = ContextVar("moon_tracker_self_test", default=False)
_SELF_TEST_RESULT = object()


def _has_priority(match: RecognizeResult, sentence: ParsedSentence) -> bool:
    """Return whether Assist's match wins over our question, as a scene called "Moonrise" does."""
    if (match.intent_metadata or {}).get(_CUSTOM_SENTENCE):
        return True
    if match.context.get("domain") in _READ_ONLY_DOMAINS:
        return False
    # A wildcard, as in "play …", loses to a sentence of which we know every word.
    has_wildcard = any(entity.is_wildcard for entity in match.entities_list)
    return not has_wildcard or sentence.dialogue.has_unknown_words


class AgentHook:
    """Wraps the agent's two entry points: as a pipeline's agent, and in front of an LLM."""

    _agent: DefaultAgent

    def __init__(self, hass: HomeAssistant, on_failure: Callable[[], None]) -> None:
        self._hass, self._on_failure = hass, on_failure
        self.has_failed = False

    async def async_attach(self) -> None:
        """Wrap the agent's methods, and check that Home Assistant still calls them."""
        try:
            # Imported late, because a Home Assistant without Assist may lack its requirements.
            from homeassistant.components.conversation.agent_manager import get_agent_manager

            agent = get_agent_manager(self._hass).default_agent
            assert agent
            self._agent = agent
            for name, ours in (
                ("_async_handle_message", self._async_handle_message),
                ("async_handle_intents", self._async_handle_intents),
            ):
                setattr(agent, name, partial(self._async_guard, ours, getattr(agent, name)))
            await self._async_self_test()
        except Exception as error:
            self._fail(error)

    async def _async_self_test(self) -> None:
        from homeassistant.components import conversation

        # An empty text matches no command, even if it gets past the hook.
        said = conversation.ConversationInput(
            text="",
            context=Context(),
            conversation_id=None,
            device_id=None,
            satellite_id=None,
            language=self._hass.config.language,
            agent_id=conversation.HOME_ASSISTANT_AGENT,
        )
        chat_log = conversation.ChatLog(self._hass, "self_test")
        with _IS_SELF_TEST.set(True):
            results = (
                await self._agent.async_process(said),
                await conversation.async_handle_intents(self._hass, said, chat_log),
            )
        if any(result is not _SELF_TEST_RESULT for result in results):
            raise RuntimeError("Assist does not call the wrapped methods")

    def _fail(self, error: Exception) -> None:
        if not self.has_failed:
            self.has_failed = True
            _LOGGER.warning("Assist has changed, so only fixed sentences work", exc_info=error)
            self._on_failure()

    async def _async_guard(
        self, ours: _Method, original: _Method, /, *args: Any, **kwargs: Any
    ) -> Any:
        """Return our result if there is one, and else the original method's."""
        if _IS_SELF_TEST.get():
            return _SELF_TEST_RESULT
        if self.has_failed or _IS_INSIDE_HOOK.get():
            return await original(*args, **kwargs)
        try:
            with _IS_INSIDE_HOOK.set(True):
                result = await ours(*args, **kwargs)
        except Exception as error:
            # If Assist fails too, as with a user's broken sentence file, the hook is not to blame.
            result = await original(*args, **kwargs)
            self._fail(error)
            return result
        return result or await original(*args, **kwargs)

    async def _async_handle_message(
        self, user_input: ConversationInput, chat_log: ChatLog
    ) -> ConversationResult | None:
        from homeassistant.components.conversation import AssistantContent, ConversationResult

        if not (response := await self._async_answer(user_input, chat_log, check_triggers=True)):
            return None
        speech = response.speech["plain"]["speech"]
        chat_log.async_add_assistant_content_without_tools(
            AssistantContent(agent_id=user_input.agent_id, content=speech)
        )
        return ConversationResult(response=response, conversation_id=chat_log.conversation_id)

    async def _async_handle_intents(
        self,
        user_input: ConversationInput,
        chat_log: ChatLog,
        *,
        intent_filter: Callable[[RecognizeResult], bool] | None = None,
    ) -> intent.IntentResponse | None:
        # The pipeline has already tried the triggers, and its filter is for Assist's own intents.
        del intent_filter
        return await self._async_answer(user_input, chat_log, check_triggers=False)

    async def _async_answer(
        self, user_input: ConversationInput, chat_log: ChatLog, *, check_triggers: bool
    ) -> intent.IntentResponse | None:
        language = user_input.language or self._hass.config.language
        if not (sentence := await async_parse_sentence(self._hass, user_input.text, language)):
            return None
        if check_triggers and await self._agent.async_recognize_sentence_trigger(user_input):
            _LOGGER.debug("Left to a sentence trigger")
            return None
        for match in await self._async_exact_matches(user_input, chat_log):
            if _has_priority(match, sentence):
                _LOGGER.debug("Left to an exact match for the intent %s", match.intent.name)
                return None
        return await async_answer_sentence(self._hass, sentence)

    async def _async_exact_matches(
        self, user_input: ConversationInput, chat_log: ChatLog
    ) -> list[RecognizeResult]:
        """Return what Assist would carry out, but let it carry out nothing."""
        matches = []

        def skip(match: RecognizeResult) -> bool:
            matches.append(match)
            return True

        # Assist caches a search without result, and then gives less helpful errors for that text.
        uncached = replace(user_input, text=f"{user_input.text}\t")
        if await self._agent.async_handle_intents(uncached, chat_log, intent_filter=skip):
            raise RuntimeError("Assist carried out an intent that it was told to skip")
        return matches
