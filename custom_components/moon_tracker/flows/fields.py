"""Selectors without limits. The flow checks the values, so that its errors are translated."""

from typing import Any, override

import probatio
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import EntitySelector, LocationSelector, selector


def choices(key: str, options: Any, *, multiple: bool = False) -> Any:
    """Return a list of translated choices."""
    config = {"translation_key": key, "options": list(options), "multiple": multiple}
    return selector({"select": {**config, "mode": "list"}})


def number_box(unit: str) -> Any:
    """Return a number field without limits: its errors would not be translated."""
    return selector({"number": {"mode": "box", "unit_of_measurement": unit}})


class UncheckedEntity(EntitySelector):
    """A picker that offers some entities, and leaves it to the flow to refuse any other."""

    @override
    def __call__(self, data: Any) -> str:
        return cv.entity_id(data)


class UncheckedLocation(LocationSelector):
    """A map that leaves the ranges to the flow, whose errors are translated."""

    @override
    def __call__(self, data: Any) -> dict[str, float]:
        numbers = probatio.Schema(
            {
                probatio.Required(key): probatio.Coerce(float)
                for key in (CONF_LATITUDE, CONF_LONGITUDE)
            },
            extra=probatio.REMOVE_EXTRA,
        )
        location: dict[str, float] = numbers(data)
        return location
