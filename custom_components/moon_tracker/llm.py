"""Read-only tools for LLM agents. They run the same queries as the actions."""

import logging
from collections.abc import Awaitable, Callable, Mapping
from typing import Any, override

import probatio
from homeassistant.components.llm import LLMTools
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, UnitOfLength
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import llm
from homeassistant.util.unit_conversion import DistanceConverter

from .astro.events import ALL_EVENT_KINDS
from .const import DOMAIN
from .errors import async_error_text
from .places.entries import loaded_entries
from .queries import inputs
from .queries.actions import async_get_events, async_get_moon, async_get_night

_LOGGER = logging.getLogger(__name__)

type _Query = Callable[[HomeAssistant, Mapping[str, Any]], Awaitable[dict[str, Any]]]

# A longer list would fill a small model's context window.
_MAX_EVENTS = 100
_UNITS = {
    "age": "days",
    "illumination": "percent",
    "elevation": "degrees above the horizon",
    "azimuth": "degrees clockwise from north",
    "moonlight": "lux",
}
_MOON_KEYS = (
    *("time", "phase", "waxing", "zodiac_sign", "constellation", "above_horizon", "distance"),
    "above_skyline",
    *_UNITS,
)
_TIME_FORMAT = "ISO 8601, such as 2027-03-12T21:30; local unless it has an offset."


class MoonTool(llm.Tool):
    """A tool that runs one query."""

    annotations = llm.ToolAnnotations(
        read_only=True, destructive=False, idempotent=True, open_world=False
    )
    integration = DOMAIN

    def __init__(self, name: str, description: str, fields: dict[Any, Any], query: _Query) -> None:
        self.name, self.description = f"{DOMAIN}__{name}", description
        self.parameters = probatio.Schema(fields)
        self._query = query

    @override
    async def async_call(
        self, hass: HomeAssistant, tool_input: llm.ToolInput, llm_context: llm.LLMContext
    ) -> llm.ToolResult:
        places = {entry.title: entry.entry_id for entry in loaded_entries(hass)}
        # The query reads the other fields, with better errors than a schema gives.
        readers: dict[str, inputs.Reader[Any]] = {
            str(field): lambda _, value: value for field in self.parameters.schema
        }
        try:
            fields = inputs.read_fields(
                tool_input.tool_args, readers | {"place": inputs.choice(places)}
            )
            fields[ATTR_CONFIG_ENTRY_ID] = places.get(fields.pop("place", None))
            answer = await self._query(hass, fields)
        except ServiceValidationError as error:
            message = await async_error_text(hass, error, "en")
            _LOGGER.debug(
                "The LLM tool %s refused its arguments: %s", self.name, error.translation_key
            )
            return llm.ToolResult(data={"error": message}, error=True)
        _LOGGER.debug("The LLM tool %s answered", self.name)
        unit = hass.config.units.length_unit
        units = _UNITS | {"obscuration": "percent of the Sun's area", "distance": unit}
        data: dict[str, Any] = _compact(answer, unit) | {"units": units}
        return llm.ToolResult(data=data)


def _compact(data: Mapping[str, Any], length_unit: UnitOfLength) -> dict[str, Any]:
    """Round the numbers, convert the distances and drop what is empty."""
    compact: dict[str, Any] = {}
    for key, value in data.items():
        if isinstance(value, list):
            compact[key] = [_compact(item, length_unit) for item in value]
        elif isinstance(value, dict):
            compact[key] = _compact(value, length_unit)
        elif key == "distance":
            compact[key] = round(
                DistanceConverter.convert(value, UnitOfLength.KILOMETERS, length_unit)
            )
        elif value is not None:
            compact[key] = round(value, 2) if isinstance(value, float) else value
    return compact


async def _async_moon(hass: HomeAssistant, fields: Mapping[str, Any]) -> dict[str, Any]:
    moon = await async_get_moon(hass, fields)
    return {key: moon[key] for key in _MOON_KEYS}


async def _async_events(hass: HomeAssistant, fields: Mapping[str, Any]) -> dict[str, Any]:
    found = (await async_get_events(hass, fields))["events"]
    rest = found[_MAX_EVENTS:]
    return {"events": found[:_MAX_EVENTS], "more_events_from": rest[0]["time"] if rest else None}


def _optional(field: str, description: str) -> probatio.Optional:
    return probatio.Optional(field, description=description)


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tools to the Assist API while a place is loaded."""
    titles = [entry.title for entry in loaded_entries(hass)]
    if api_id != llm.LLM_API_ASSIST or not titles:
        return None
    place = {_optional("place", "The default is the first."): probatio.In(titles)}
    shared = place if len(titles) > 1 else {}
    moon = {_optional("time", f"{_TIME_FORMAT} The default is now."): str}
    events = {
        _optional("start", f"{_TIME_FORMAT} The default is now."): str,
        _optional("end", "The default is 24 hours after the start."): str,
        _optional("events", "The default is all from moonrise to lunar_eclipse."): [
            probatio.In(list(ALL_EVENT_KINDS))
        ],
    }
    night = {_optional("date", "Of the evening, such as 2027-03-12. Leave out for tonight."): str}
    return LLMTools(
        tools=[
            MoonTool(
                "get_moon",
                "Get the Moon's phase, illumination, age, zodiac sign, distance and position in "
                "the user's sky, at one time from 1900 to 2150.",
                moon | shared,
                _async_moon,
            ),
            MoonTool(
                "get_events",
                "List moonrises, moonsets, exact phases, lunar and solar eclipses and other events "
                "in a range of up to ten years, in local time. To find the next one, search 2 days "
                "for a rise or set, 30 days for a phase and ten years for an eclipse. An eclipse "
                "can be seen from visible_start to visible_end; the Sun only through a filter.",
                events | shared,
                _async_events,
            ),
            MoonTool(
                "get_night",
                "Get tonight or another night: dusk, dawn, when the Moon is up and can be seen, "
                "and the highlight, such as an eclipse under way or the current full moon.",
                night | shared,
                async_get_night,
            ),
        ]
    )
