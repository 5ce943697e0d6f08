"""The `options` of triggers and conditions."""

from collections.abc import Callable, Collection, Mapping
from datetime import timedelta
from typing import Any, Final

import probatio
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_OFFSET, CONF_OPTIONS
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.typing import ConfigType

from ..errors import async_load_error_texts, error_text, invalid
from ..queries import inputs
from .lunar_dates import async_prepare

OFFSET_FIELDS: Final[dict[str, inputs.Reader[Any]]] = {
    CONF_OFFSET: inputs.offset,
    "offset_type": inputs.choice(("before", "after")),
}


def signed_offset(options: Mapping[str, Any]) -> timedelta:
    """Return the time from an event to the firing. "Before" turns the sign, as the Sun's does."""
    offset: timedelta = options.get(CONF_OFFSET, timedelta())
    return -offset if options.get("offset_type") == "before" else offset


async def async_read_options(
    hass: HomeAssistant,
    config: ConfigType,
    fields: Mapping[str, inputs.Reader[Any]],
    required: Collection[str],
    check: Callable[[Mapping[str, Any]], None] | None = None,
) -> ConfigType:
    """Validate a trigger's or condition's config. `check` sees the options once they are read."""
    await async_load_error_texts(hass, hass.config.language)
    readers = {ATTR_CONFIG_ENTRY_ID: inputs.text, **fields}
    try:
        if not isinstance(typed := config.get(CONF_OPTIONS) or {}, Mapping):
            raise invalid("bad_options", choices=", ".join(readers))
        options = inputs.read_fields(typed, readers, required)
        if check:
            check(options)
    except ServiceValidationError as error:
        # Only on this error does Home Assistant skip one section and carry on with the others.
        # It adds a full stop of its own.
        message = error_text(hass, error, hass.config.language).rstrip(".。")
        raise probatio.Invalid(message) from error
    if calendar := options.get("calendar"):
        await async_prepare(hass, calendar)
    return {**config, CONF_OPTIONS: options}
