"""The steps from a question to Assist's response, which run the blocking work in the executor."""

import logging
from typing import TYPE_CHECKING

from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import intent
from homeassistant.util import dt as dt_util

from ..clock import now_s
from ..const import DOMAIN
from ..errors import invalid
from ..localization import async_load_translations
from ..places.entries import loaded_entries, site_of
from ..places.options import Options
from .question import MissingPhraseError, Question, RefusalError

if TYPE_CHECKING:
    from .dialogue import Dialogue

_LOGGER = logging.getLogger(__name__)

_MONTH_FIRST_COUNTRIES = ("US", "CN")


async def async_start_dialogue(hass: HomeAssistant, language: str) -> Dialogue:
    """Return a dialogue with the loaded places, or raise a translated error if there is none."""
    # The oldest place with voice on comes first.
    entries = sorted(loaded_entries(hass), key=lambda entry: not Options.of(entry).voice)
    if not entries:
        raise invalid("no_entry")
    places = [(e.title, site_of(hass, e), Options.of(e).calendars) for e in entries]
    unit, month_first = hass.config.units.length_unit, hass.config.country in _MONTH_FIRST_COUNTRIES
    zone, utc_s = dt_util.get_default_time_zone(), now_s()

    def create_dialogue() -> Dialogue:
        # Imported late, so that a home that never asks does not pay for it.
        from .dialogue import Dialogue, HomeSettings, PlaceSettings

        home = HomeSettings([PlaceSettings(*place) for place in places], unit, month_first, zone)
        return Dialogue(home, language, utc_s)

    return await hass.async_add_executor_job(create_dialogue)


async def async_parse(
    hass: HomeAssistant, dialogue: Dialogue, text: str
) -> Question | RefusalError | None:
    """Return the question in a sentence, or why it has no answer. None means it is not ours."""
    try:
        return await hass.async_add_executor_job(dialogue.parse, text)
    except RefusalError as refusal:
        return refusal


async def _async_speech(hass: HomeAssistant, dialogue: Dialogue, question: Question) -> str:
    _LOGGER.debug(
        "Question: topic %s, form %s, day %s, details %s",
        question.topic,
        question.form,
        question.day,
        ", ".join(sorted(question.details)) or "none",
    )
    translations = None
    if question.topic == "lunar_date":
        translations = await async_load_translations(hass, dialogue.language.interface)
    try:
        return await hass.async_add_executor_job(dialogue.answer, question, translations)
    except RefusalError as refusal:
        return str(refusal)


async def async_fill_response(
    hass: HomeAssistant,
    dialogue: Dialogue,
    question: Question | RefusalError,
    response: intent.IntentResponse,
) -> bool:
    """Put the answer into a response. Return False if the language lacks a phrase for it."""
    if isinstance(question, RefusalError):
        speech = str(question)
    else:
        try:
            speech = await _async_speech(hass, dialogue, question)
        except MissingPhraseError as error:
            _LOGGER.debug(
                "Left to others: language %s lacks the phrase %s", response.language, error
            )
            return False
    # The answer is not logged, because its times and directions show where the place is.
    _LOGGER.debug("Answered")
    response.response_type = intent.IntentResponseType.QUERY_ANSWER
    response.async_set_speech(speech)
    # From 2026.12, Assist drops an answer that is about no state. No entity has to exist.
    response.async_set_states([State(f"{DOMAIN}.answer", "answered")])
    return True
