"""Read-only tools for LLM agents. They run the same queries as the actions.

The agent may be a cloud service, so it learns a place's position only to the nearest town.
"""

import logging
import re
from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from typing import Any, override

import probatio
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.llm import LLMTools
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, UnitOfLength
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import llm
from homeassistant.util.unit_conversion import DistanceConverter

from .astro.events import ALL_EVENT_KINDS
from .const import DOMAIN
from .errors import async_error_text, invalid
from .places.entries import loaded_entries
from .places.following import followed_entity_id
from .places.options import Options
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
_SECONDS = re.compile(r"(?<=T\d\d:\d\d):\d\d")
_MORE_KEY = "more_events_from"


def _offered_places(hass: HomeAssistant, llm_context: llm.LLMContext) -> dict[str, str]:
    """Return the entry id of each place that the agent may ask about, by its name."""
    places = {}
    for entry in loaded_entries(hass):
        followed = followed_entity_id(hass, entry)
        is_exposed = not followed or async_should_expose(hass, llm_context.assistant, followed)
        if Options.of(entry).llm_tools and is_exposed:
            places[entry.title] = entry.entry_id
    return places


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
        # The offer may have been withdrawn since the agent was given this tool.
        places = _offered_places(hass, llm_context)
        # The query reads the other fields, with better errors than a schema gives.
        readers: dict[str, inputs.Reader[Any]] = {
            str(field): lambda _, value: value for field in self.parameters.schema
        }
        try:
            if not places:
                raise invalid("no_entry")
            fields = inputs.read_fields(
                tool_input.tool_args, readers | {"place": inputs.choice(places)}
            )
            fields[ATTR_CONFIG_ENTRY_ID] = places[fields.pop("place", next(iter(places)))]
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
    """Round numbers and times, convert the distances and drop what is empty."""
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
        elif isinstance(value, str) and key != _MORE_KEY:
            # The coarse position makes the seconds wrong.
            compact[key] = _SECONDS.sub("", value)
        elif value is not None:
            compact[key] = round(value, 2) if isinstance(value, float) else value
    return compact


async def _async_moon(hass: HomeAssistant, fields: Mapping[str, Any]) -> dict[str, Any]:
    moon = await async_get_moon(hass, fields, coarse=True)
    return {key: moon[key] for key in _MOON_KEYS}


async def _async_events(hass: HomeAssistant, fields: Mapping[str, Any]) -> dict[str, Any]:
    response = await async_get_events(hass, fields, coarse=True, stop_after=_MAX_EVENTS + 1)
    found = response["events"]
    rest = found[_MAX_EVENTS:]
    return {"events": found[:_MAX_EVENTS], _MORE_KEY: rest[0]["time"] if rest else None}


def _optional(field: str, description: str) -> probatio.Optional:
    return probatio.Optional(field, description=description)


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tools to the Assist API if it may ask about a place."""
    if api_id != llm.LLM_API_ASSIST or not (titles := list(_offered_places(hass, llm_context))):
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
                partial(async_get_night, coarse=True),
            ),
        ]
    )
