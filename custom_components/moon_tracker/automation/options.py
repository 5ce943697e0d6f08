"""The `options` of triggers and conditions."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any, ClassVar, Final

import probatio
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_OFFSET, CONF_OPTIONS
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.typing import ConfigType

from ..errors import async_load_error_texts, error_text, invalid
from ..queries import inputs
from .lunar_dates import async_warm_cache

OFFSET_FIELDS: Final[dict[str, inputs.Reader[Any]]] = {
    CONF_OFFSET: inputs.offset,
    # The form does not offer this, but saved automations and copies of the Sun's options have it.
    "offset_type": inputs.choice(("before", "after")),
}


def signed_offset(options: Mapping[str, Any]) -> timedelta:
    """Return the time from an event to the firing. "Before" reverses the sign."""
    offset: timedelta = options.get(CONF_OFFSET, timedelta())
    return -offset if options.get("offset_type") == "before" else offset


def log_name(key: str, options: Mapping[str, Any]) -> str:
    """Return what the log calls a trigger or a condition. It is not told its automation's name."""
    fields = [
        f"{field}: {value.total_seconds():g} s"
        if isinstance(value, timedelta)
        else f"{field}: {value}"
        for field, value in options.items()
    ]
    return f"{key} ({', '.join(fields)})" if fields else key


class OptionsMixin:
    """Validates the options of a trigger or a condition, with one reader for each field."""

    fields: ClassVar[Mapping[str, inputs.Reader[Any]]] = {}
    required: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def _check_options(cls, options: Mapping[str, Any]) -> None:
        """Raise a translated error if the options do not go together."""

    @classmethod
    async def async_validate_config(cls, hass: HomeAssistant, config: ConfigType) -> ConfigType:
        """Return the config with its options read."""
        await async_load_error_texts(hass, hass.config.language)
        readers = {ATTR_CONFIG_ENTRY_ID: inputs.text, **cls.fields}
        try:
            if not isinstance(typed := config.get(CONF_OPTIONS) or {}, Mapping):
                raise invalid("bad_options", choices=", ".join(readers))
            cls._check_options(options := inputs.read_fields(typed, readers, cls.required))
        except ServiceValidationError as error:
            # Only on this error does Home Assistant skip one section and carry on with the others.
            # It adds a full stop of its own.
            message = error_text(hass, error, hass.config.language).rstrip(".。।")
            raise probatio.Invalid(message) from error
        if calendar := options.get("calendar"):
            await async_warm_cache(hass, calendar)
        return {**config, CONF_OPTIONS: options}
