"""The `options` of triggers and conditions."""

from collections.abc import Collection, Mapping
from typing import Any

from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_OPTIONS
from homeassistant.helpers.typing import ConfigType

from ..errors import invalid
from ..queries import inputs


def read_options(
    config: ConfigType, fields: Mapping[str, inputs.Reader[Any]], required: Collection[str]
) -> ConfigType:
    """Validate a trigger's or condition's config. Each also takes a place."""
    readers = {ATTR_CONFIG_ENTRY_ID: inputs.text, **fields}
    options = config.get(CONF_OPTIONS) or {}
    if config.keys() - {CONF_OPTIONS} or not isinstance(options, Mapping):
        raise invalid("bad_options", choices=", ".join(readers))
    return {CONF_OPTIONS: inputs.read_fields(options, readers, required)}
