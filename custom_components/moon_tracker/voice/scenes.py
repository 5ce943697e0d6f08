"""Gives way to a scene or a script that is called what one of our sentences says.

Assist starts a scene on its bare name, but ranks any custom sentence above its own. Without this,
"moonrise" would get an answer from us, and leave the scene of that name off.
"""

import re
from typing import Any, NamedTuple

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers.template import Template
from homeassistant.util import language as language_util

type _Name = tuple[str, str, dict[str, Any]]
"""What is said, the name that it stands for, and its domain, as hassil lists them."""


class _Command(NamedTuple):
    name: str
    domain: str
    reply_template: str
    name_as_said: str


def _letters(text: str) -> str:
    return re.sub(r"\W", "", text.casefold())


def _names_in(asked: intent.Intent) -> list[_Name]:
    """Return the names of exposed scenes and scripts that occur in what was said."""
    hass, said = asked.hass, _letters(asked.text_input or "")
    registry = er.async_get(hass)
    return [
        (name, name, {"domain": state.domain})
        for state in hass.states.async_all(("scene", "script"))
        for name in intent.async_get_entity_aliases(
            hass, registry.async_get(state.entity_id), state=state
        )
        if (letters := _letters(name)) and letters in said
        if async_should_expose(hass, "conversation", state.entity_id)
    ]


def _as_command(text: str, language: str, names: list[_Name]) -> _Command | None:
    """Return what Home Assistant's own sentences would start, if it has one of these names."""
    # Imported late, because a Home Assistant without Assist may lack its requirements.
    from hassil.intents import Intents, SlotList, TextSlotList
    from hassil.recognize import recognize
    from hassil.util import remove_punctuation
    from home_assistant_intents import get_intents, get_languages

    variants = language_util.matches(language, get_languages())
    built_in = get_intents(variants[0]) if variants else None
    if not built_in:
        return None
    turn_on = {intent.INTENT_TURN_ON: built_in["intents"][intent.INTENT_TURN_ON]}
    spoken = [(remove_punctuation(said).strip(), name, context) for said, name, context in names]
    lists: dict[str, SlotList] = {
        "name": TextSlotList.from_tuples(spoken, allow_template=False),
        "area": TextSlotList.from_strings([]),
        "floor": TextSlotList.from_strings([]),
    }
    found = recognize(text, Intents.from_dict(built_in | {"intents": turn_on}), lists)
    if not found or "name" not in found.entities:
        return None
    reply = built_in["responses"]["intents"][intent.INTENT_TURN_ON].get(found.response, "")
    name = found.entities["name"]
    return _Command(name.value, found.context["domain"], reply, name.text)


async def async_start_namesake(asked: intent.Intent) -> intent.IntentResponse | None:
    """Start the scene or script that the sentence would have started without us, if any."""
    hass = asked.hass
    if asked.platform != "conversation" or not (names := _names_in(asked)):
        return None
    text = asked.text_input or ""
    if not (command := await hass.async_add_executor_job(_as_command, text, asked.language, names)):
        return None
    response = await intent.async_handle(
        hass,
        asked.platform,
        intent.INTENT_TURN_ON,
        {"name": {"value": command.name}, "domain": {"value": command.domain}},
        text,
        asked.context,
        asked.language,
        assistant=asked.assistant,
        device_id=asked.device_id,
        satellite_id=asked.satellite_id,
        conversation_agent_id=asked.conversation_agent_id,
    )
    variables = {"slots": {"name": command.name_as_said}}
    speech = Template(command.reply_template, hass).async_render(variables, parse_result=False)
    response.async_set_speech(" ".join(speech.split()))
    return response
