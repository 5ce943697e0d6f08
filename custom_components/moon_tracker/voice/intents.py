"""The intents: MoonTrackerQuestion parses a sentence, and one for each topic reads slots."""

import logging
from typing import TYPE_CHECKING, override

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import intent
from homeassistant.util import dt as dt_util

from ..clock import now_s
from ..errors import async_error_text, invalid
from ..localization import async_load_translations
from ..places.entries import loaded_entries, site_of
from ..places.options import Options
from ..queries import inputs
from .fallback import async_fall_back, async_try_other_intents
from .question import (
    DETAILS,
    FORMS,
    QUESTION_INTENT,
    Day,
    Form,
    MissingPhraseError,
    Question,
    RefusalError,
)

if TYPE_CHECKING:
    from .dialogue import Dialogue


_LOGGER = logging.getLogger(__name__)

_MONTH_FIRST_COUNTRIES = ("US", "CN")


async def _async_dialogue(hass: HomeAssistant, language: str) -> Dialogue:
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


class _MoonIntent(intent.IntentHandler):
    async def _async_question(
        self, intent_obj: intent.Intent, dialogue: Dialogue
    ) -> Question | None:
        """Return the question, or None if the sentence is not ours."""
        raise NotImplementedError

    def _excluded_intents(self, hass: HomeAssistant) -> frozenset[str]:
        """Return the intents that the fallback must not run, because it would come back here."""
        handlers = intent.async_get(hass)
        return frozenset(h.intent_type for h in handlers if isinstance(h, _MoonIntent))

    async def _async_speech(self, intent_obj: intent.Intent) -> str | None:
        hass = intent_obj.hass
        dialogue = await _async_dialogue(hass, intent_obj.language)
        if not (question := await self._async_question(intent_obj, dialogue)):
            return None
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
        return await hass.async_add_executor_job(dialogue.answer, question, translations)

    async def _async_respond(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        response = intent_obj.create_response()
        try:
            speech = await self._async_speech(intent_obj)
        except RefusalError as refusal:
            speech = str(refusal)
        except MissingPhraseError as error:
            _LOGGER.debug(
                "Left to others: language %s lacks the phrase %s", intent_obj.language, error
            )
            speech = None
        except ServiceValidationError as error:
            message = await async_error_text(intent_obj.hass, error, intent_obj.language)
            _LOGGER.debug("Refusing to answer: %s", message)
            response.async_set_error(intent.IntentResponseErrorCode.FAILED_TO_HANDLE, message)
            return response
        if speech is None:
            return await async_fall_back(intent_obj, self._excluded_intents(intent_obj.hass))
        # The answer is not logged, because its times and directions show where the place is.
        _LOGGER.debug("Answered")
        response.response_type = intent.IntentResponseType.QUERY_ANSWER
        response.async_set_speech(speech)
        return response


class SentenceIntent(_MoonIntent):
    """Gets each sentence that is made of our words, and falls back if it is not ours."""

    intent_type = QUESTION_INTENT

    @override
    def _excluded_intents(self, hass: HomeAssistant) -> frozenset[str]:
        # A user's own sentence for one of the topic intents can still match.
        return frozenset({QUESTION_INTENT})

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        _LOGGER.debug("Received %r in language %s", intent_obj.text_input, intent_obj.language)
        return await async_try_other_intents(intent_obj) or await self._async_respond(intent_obj)

    @override
    async def _async_question(
        self, intent_obj: intent.Intent, dialogue: Dialogue
    ) -> Question | None:
        return await intent_obj.hass.async_add_executor_job(
            dialogue.parse, intent_obj.text_input or ""
        )


class TopicIntent(_MoonIntent):
    """Answers on one topic. The slots `day`, `place`, `form` and `about` are all optional."""

    def __init__(self, topic: str, name: str | None = None, form: Form = "ask") -> None:
        self._topic, self._form = topic, form
        self.intent_type = "MoonTracker" + (name or topic).title().replace("_", "")

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        _LOGGER.debug(
            "Received the intent %s in language %s", self.intent_type, intent_obj.language
        )
        return await self._async_respond(intent_obj)

    @override
    async def _async_question(self, intent_obj: intent.Intent, dialogue: Dialogue) -> Question:
        slots = {name: slot["value"] for name, slot in intent_obj.slots.items()}
        if "place" in slots:
            places = {place.name: place for place in dialogue.places}
            dialogue.place = places[inputs.choice(places)("place", slots["place"])]
        day: Day | None = Day()
        if "day" in slots:
            day = await intent_obj.hass.async_add_executor_job(
                dialogue.parse_day, str(slots["day"])
            )
        if day is None:
            raise invalid("unknown_day", value=slots["day"])
        form = inputs.choice(FORMS)("form", slots.get("form", self._form))
        details = set()
        if "about" in slots:
            details.add(inputs.choice(sorted(DETAILS))("about", slots["about"]))
        return Question(self._topic, FORMS[FORMS.index(form)], day, frozenset(details))
