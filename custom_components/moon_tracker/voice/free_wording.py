"""Finds and answers our questions among all that is said to Assist.

A fault here must not stop a command, so it is logged, and the sentence is left to Assist.
"""

import logging
from typing import TYPE_CHECKING, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent

from ..places.entries import loaded_entries
from ..places.options import Options
from .question import Question, RefusalError
from .replies import async_fill_response, async_parse, async_start_dialogue

if TYPE_CHECKING:
    from .dialogue import Dialogue

_LOGGER = logging.getLogger(__name__)


class ParsedSentence(NamedTuple):
    """A sentence that asks one of our questions."""

    dialogue: Dialogue
    question: Question | RefusalError
    language: str


def _names_a_subject(text: str, language: str) -> bool:
    # Imported late, so that a home that does not use Assist does not pay for it.
    from .subjects import names_a_subject

    return names_a_subject(text, language)


async def async_parse_sentence(
    hass: HomeAssistant, text: str, language: str
) -> ParsedSentence | None:
    """Return None if no place has voice on, or if the sentence is not ours."""
    if not any(Options.of(entry).voice for entry in loaded_entries(hass)):
        return None
    try:
        if not await hass.async_add_executor_job(_names_a_subject, text, language):
            return None
        _LOGGER.debug("Received %r in language %s", text, language)
        dialogue = await async_start_dialogue(hass, language)
        question = await async_parse(hass, dialogue, text)
    except Exception:
        _LOGGER.exception("Cannot parse a sentence")
        return None
    return None if question is None else ParsedSentence(dialogue, question, language)


async def async_answer_sentence(
    hass: HomeAssistant, sentence: ParsedSentence
) -> intent.IntentResponse | None:
    """Return the answer, or None if the question is left to others."""
    response = intent.IntentResponse(sentence.language)
    try:
        answered = await async_fill_response(hass, sentence.dialogue, sentence.question, response)
    except Exception:
        _LOGGER.exception("Cannot answer a question")
        return None
    return response if answered else None
