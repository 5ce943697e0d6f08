"""The intents: MoonTrackerQuestion parses a sentence, and one for each topic reads slots."""

import logging
from typing import TYPE_CHECKING, override

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import intent

from ..errors import async_error_text, invalid
from ..queries import inputs
from .question import DETAILS, FORMS, QUESTION_INTENT, Day, Form, Question, RefusalError
from .replies import async_fill_response, async_parse, async_start_dialogue

if TYPE_CHECKING:
    from .dialogue import Dialogue

_LOGGER = logging.getLogger(__name__)


class _MoonIntent(intent.IntentHandler):
    async def _async_question(
        self, intent_obj: intent.Intent, dialogue: Dialogue
    ) -> Question | RefusalError | None:
        """Return what `async_parse` would."""
        raise NotImplementedError

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        hass, language = intent_obj.hass, intent_obj.language
        _LOGGER.debug("Received the intent %s in language %s", self.intent_type, language)
        response = intent_obj.create_response()
        try:
            dialogue = await async_start_dialogue(hass, language)
            question = await self._async_question(intent_obj, dialogue)
        except ServiceValidationError as error:
            message = await async_error_text(hass, error, language)
            _LOGGER.debug("Refusing to answer: %s", message)
            response.async_set_error(intent.IntentResponseErrorCode.FAILED_TO_HANDLE, message)
            return response
        if question is None or not await async_fill_response(hass, dialogue, question, response):
            # With this error, a pipeline passes the sentence on to its LLM.
            message = await async_error_text(hass, invalid("no_answer"), language)
            response.async_set_error(intent.IntentResponseErrorCode.NO_INTENT_MATCH, message)
        return response


class SentenceIntent(_MoonIntent):
    """Answers the question in a sentence. The sentence files name this intent."""

    intent_type = QUESTION_INTENT

    @override
    async def _async_question(
        self, intent_obj: intent.Intent, dialogue: Dialogue
    ) -> Question | RefusalError | None:
        return await async_parse(intent_obj.hass, dialogue, intent_obj.text_input or "")


class TopicIntent(_MoonIntent):
    """Answers on one topic. The slots `day`, `place`, `form` and `about` are all optional."""

    def __init__(self, topic: str, name: str | None = None, form: Form = "ask") -> None:
        self._topic, self._form = topic, form
        self.intent_type = "MoonTracker" + (name or topic).title().replace("_", "")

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
