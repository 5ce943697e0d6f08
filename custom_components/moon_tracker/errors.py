"""Errors for the user to read."""

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.translation import async_get_cached_translations, async_get_translations

from .const import DOMAIN


def invalid(key: str, **placeholders: object) -> ServiceValidationError:
    """Return the translated error that has this key under `exceptions`."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in placeholders.items()},
    )


async def async_load_error_texts(hass: HomeAssistant, language: str) -> None:
    """Prepare `error_text`. Automations can start before Home Assistant has loaded our texts."""
    await async_get_translations(hass, language, "exceptions", {DOMAIN})


def error_text(hass: HomeAssistant, error: ServiceValidationError, language: str) -> str:
    """Return the message of an error from `invalid`, in a language if loaded, else in English."""
    english, own = (
        async_get_cached_translations(hass, code, "exceptions", DOMAIN) for code in ("en", language)
    )
    text = (own or english)[f"component.{DOMAIN}.exceptions.{error.translation_key}.message"]
    return text.format_map(error.translation_placeholders or {})


async def async_error_text(
    hass: HomeAssistant, error: ServiceValidationError, language: str
) -> str:
    """Return the message of an error from `invalid`, in a language."""
    await async_load_error_texts(hass, language)
    return error_text(hass, error, language)
