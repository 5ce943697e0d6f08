"""One intent for each question, such as MoonTrackerFullMoon."""

from typing import override

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import intent

from ..errors import async_error_text
from ..places.entries import loaded_entry
from ..queries import inputs
from .answers import QUESTIONS
from .scenes import async_start_namesake
from .speech import async_speech, speaking_entry


def intent_type(question: str) -> str:
    """Return the public name of a question's intent."""
    return "MoonTracker" + question.title().replace("_", "")


class MoonIntent(intent.IntentHandler):
    """Answers a question. The optional slot `day` says which day it is about."""

    def __init__(self, question: str) -> None:
        self._question = question
        self.intent_type = intent_type(question)

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        if started := await async_start_namesake(intent_obj):
            return started
        hass, days = intent_obj.hass, QUESTIONS[self._question].days
        response = intent_obj.create_response()
        try:
            entry = speaking_entry(hass) or loaded_entry(hass)
            day = inputs.choice(days)("day", intent_obj.slots.get("day", {}).get("value", days[0]))
        except ServiceValidationError as error:
            message = await async_error_text(hass, error, intent_obj.language)
            response.async_set_error(intent.IntentResponseErrorCode.FAILED_TO_HANDLE, message)
            return response
        response.response_type = intent.IntentResponseType.QUERY_ANSWER
        response.async_set_speech(
            await async_speech(hass, entry, self._question, day, intent_obj.language)
        )
        return response
