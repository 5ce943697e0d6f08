"""From a question to its answer, for the place that speaks."""

from homeassistant.core import HomeAssistant

from ..clock import is_supported, now_s
from ..coordinator import MoonConfigEntry
from ..places.entries import loaded_entries
from .answers import Asking, answer
from .language import language_for


def speaking_entry(hass: HomeAssistant) -> MoonConfigEntry | None:
    """Return the oldest loaded place that has voice on."""
    return next((entry for entry in loaded_entries(hass) if entry.runtime_data.options.voice), None)


async def async_speech(
    hass: HomeAssistant, entry: MoonConfigEntry, question: str, day: str, language_code: str
) -> str:
    """Return the answer to a question."""
    site, utc_s = entry.runtime_data.site, now_s()
    length_unit = hass.config.units.length_unit

    def speak() -> str:
        language = language_for(language_code)
        if not is_supported(utc_s):
            return language.say("wrong_clock")
        return answer(question, day, Asking(site, utc_s, language, length_unit))

    return await hass.async_add_executor_job(speak)
