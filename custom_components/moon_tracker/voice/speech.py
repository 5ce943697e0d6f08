"""From a question to its answer, for the place that speaks."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..clock import is_supported, now_s
from ..places.entries import loaded_entries, site_of
from ..places.options import Options
from .answers import answer
from .asking import Asking
from .language import language_for


def speaking_entry(hass: HomeAssistant) -> ConfigEntry | None:
    """Return the oldest loaded place that has voice on."""
    return next((entry for entry in loaded_entries(hass) if Options.of(entry).voice), None)


async def async_speech(
    hass: HomeAssistant, entry: ConfigEntry, question: str, day: str, language_code: str
) -> str:
    """Return the answer to a question."""
    site, utc_s = site_of(hass, entry), now_s()
    length_unit = hass.config.units.length_unit

    def speak() -> str:
        language = language_for(language_code)
        if not is_supported(utc_s):
            return language.say("wrong_clock")
        return answer(question, day, Asking(site, utc_s, language, length_unit))

    return await hass.async_add_executor_job(speak)
