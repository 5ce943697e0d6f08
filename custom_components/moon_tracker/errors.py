"""Errors for the user to read."""

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.translation import async_get_translations

from .const import DOMAIN


def invalid(key: str, **placeholders: object) -> ServiceValidationError:
    """Return the translated error that has this key under `exceptions`."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in placeholders.items()},
    )


async def async_error_text(
    hass: HomeAssistant, error: ServiceValidationError, language: str
) -> str:
    """Return the message of an error from `invalid`, in a language."""
    texts = await async_get_translations(hass, language, "exceptions", {DOMAIN})
    text = texts[f"component.{DOMAIN}.exceptions.{error.translation_key}.message"]
    return text.format_map(error.translation_placeholders or {})
