"""Listens for our sentences. Home Assistant has no API for that, so they are sentence triggers."""

import asyncio
import logging
from functools import partial
from typing import Any

from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.trigger import async_initialize_triggers, async_validate_trigger_config
from homeassistant.helpers.typing import ConfigType

from ..const import DOMAIN
from .answers import QUESTIONS
from .language import languages
from .speech import async_speech, speaking_entry

_LOGGER = logging.getLogger(__name__)


def trigger_configs() -> list[ConfigType]:
    """Return a trigger for each language, question and day, which its id names."""
    return [
        {"platform": "conversation", "id": f"{code} {name} {day}", "command": sentences}
        for code, language in languages().items()
        for name, question in QUESTIONS.items()
        for day in question.days
        if (sentences := list(language.sentences(name, day, usual_day=day == question.days[0])))
    ]


async def async_validated_triggers(hass: HomeAssistant) -> list[ConfigType]:
    """Return the triggers, ready to attach."""
    validated = []
    for config in await hass.async_add_executor_job(trigger_configs):
        validated += await async_validate_trigger_config(hass, [config])
        # Parsing them all in one go would hold up the event loop.
        await asyncio.sleep(0)
    return validated


async def _async_is_also_the_users(hass: HomeAssistant, user_input: dict[str, Any]) -> bool:
    """Return whether another trigger matches too. No sentence matches two of ours."""
    # Imported late, because a Home Assistant without Assist may lack its requirements.
    from homeassistant.components.conversation import ConversationInput
    from homeassistant.components.conversation.agent_manager import get_agent_manager

    agent = get_agent_manager(hass).default_agent
    fields: dict[str, Any] = {**user_input, "context": Context()}
    said = ConversationInput(**fields)
    result = await agent.async_recognize_sentence_trigger(said) if agent else None
    return result is not None and len(result.matched_triggers) > 1


async def _async_reply(
    hass: HomeAssistant, variables: dict[str, Any], _context: Context | None = None
) -> ScriptRunResult | None:
    trigger, entry = variables["trigger"], speaking_entry(hass)
    if entry is None or await _async_is_also_the_users(hass, trigger["user_input"]):
        return None
    code, question, day = trigger["id"].split()
    return ScriptRunResult(await async_speech(hass, entry, question, day, code), None, {})


class Sentences:
    """The one set of triggers, however many places there are."""

    def __init__(self, hass: HomeAssistant, configs: list[ConfigType]) -> None:
        self._hass, self._configs = hass, configs
        self._lock = asyncio.Lock()
        self._detach: CALLBACK_TYPE | None = None

    async def async_follow_places(self) -> None:
        """Attach the triggers if a place has voice on, and detach them if none has."""
        hass = self._hass
        async with self._lock:
            wanted = speaking_entry(hass) is not None
            if wanted and not self._detach:
                reply = partial(_async_reply, hass)
                self._detach = await async_initialize_triggers(
                    hass, self._configs, reply, DOMAIN, "Moon Tracker", _LOGGER.log
                )
            elif self._detach and not wanted:
                self._detach()
                self._detach = None
