"""Adding and moving a place."""

from typing import Any, override

import probatio
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import (
    CONF_ENTITY_ID,
    CONF_LATITUDE,
    CONF_LOCATION,
    CONF_LONGITUDE,
    CONF_NAME,
    CONF_TIME_ZONE,
)
from homeassistant.core import callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import selector

from .astro.site import Observer
from .const import CONF_FOLLOW_HOME, CONF_HEIGHT, DOMAIN, MAX_HEIGHT_M, MIN_HEIGHT_M
from .flows.fields import UncheckedEntity, UncheckedLocation, choices, number_box
from .flows.options import MoonOptionsFlow
from .places.following import (
    CONF_REGISTRY_ID,
    entity_reference,
    followable_entity_ids,
    followed_entity_id,
    position_of,
)
from .places.place import fixed_observer
from .places.zones import async_zone, async_zone_choices

_HOME_TITLE = "Moon"
_SAME_PLACE_KM = 0.01

_OWN_KEYS = {
    *(CONF_FOLLOW_HOME, CONF_LATITUDE, CONF_LONGITUDE, CONF_HEIGHT),
    *(CONF_TIME_ZONE, CONF_ENTITY_ID, CONF_REGISTRY_ID),
}
"""The keys of an entry's data that this flow sets. Any other is from a newer release, and stays."""


def _location_source(entry: ConfigEntry) -> str:
    if entry.data[CONF_FOLLOW_HOME]:
        return "home"
    return "entity" if CONF_ENTITY_ID in entry.data else "map"


def _point_data(observer: Observer) -> dict[str, Any]:
    keys = CONF_LATITUDE, CONF_LONGITUDE, CONF_HEIGHT
    return {CONF_FOLLOW_HOME: False, **dict(zip(keys, observer, strict=True))}


class MoonConfigFlow(ConfigFlow, domain=DOMAIN):
    """Follow the home, pin a place on the map, or follow an entity."""

    VERSION = 1

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> MoonOptionsFlow:
        return MoonOptionsFlow()

    @override
    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        return await self._async_step_choose("user", user_input)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Move a place. Its entities keep their ids."""
        return await self._async_step_choose("reconfigure", user_input)

    async def _async_step_choose(
        self, step_id: str, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        home_taken = any(_location_source(entry) == "home" for entry in self._others)
        if user_input is None:
            default = "map" if home_taken else "home"
            if self._entry:
                default = _location_source(self._entry)
            where = choices("where", ("home", "map", "entity"))
            field = {probatio.Required("where", default=default): where}
            return self.async_show_form(step_id=step_id, data_schema=probatio.Schema(field))
        if user_input["where"] == "map":
            return await self.async_step_place()
        if user_input["where"] == "entity":
            return await self.async_step_entity()
        if home_taken:
            return self.async_abort(reason="already_configured")
        return self._async_finish(_HOME_TITLE, {CONF_FOLLOW_HOME: True})

    async def async_step_place(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for a name, a time zone, a point on the map and a height."""
        errors: dict[str, str] = {}
        if user_input is not None:
            name, at = user_input[CONF_NAME].strip(), user_input[CONF_LOCATION]
            observer = Observer(at[CONF_LATITUDE], at[CONF_LONGITUDE], user_input[CONF_HEIGHT])
            zone, errors = await self._async_zone(user_input)
            if not (errors := errors | self._name_errors(name) | self._point_errors(observer)):
                return self._async_finish(name, _point_data(observer) | zone)
        fields = {
            probatio.Required(CONF_NAME): selector({"text": {}}),
            # Below the map it would be out of sight in most windows, and be missed.
            probatio.Optional(CONF_TIME_ZONE): await self._async_zone_selector(),
            probatio.Required(CONF_LOCATION): UncheckedLocation(),
            probatio.Required(CONF_HEIGHT, default=0): number_box("m"),
        }
        return self._form("place", fields, user_input, errors)

    async def async_step_entity(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask what to follow. Its present position is stored, and used until it moves."""
        errors: dict[str, str] = {}
        if user_input is not None:
            entity_id = user_input[CONF_ENTITY_ID]
            state, observer = self.hass.states.get(entity_id), position_of(self.hass, entity_id)
            name = user_input.get(CONF_NAME, "").strip() or (state.name if state else entity_id)
            zone, errors = await self._async_zone(user_input)
            errors |= self._name_errors(name)
            if (entry := self._entry) and self._followed_id == entity_id:
                observer = observer or fixed_observer(self.hass, entry)
            if observer is None:
                errors[CONF_ENTITY_ID] = "no_position"
            elif any(followed_entity_id(self.hass, other) == entity_id for other in self._others):
                errors[CONF_ENTITY_ID] = "entity_taken"
            elif not errors:
                data = _point_data(observer) | zone | entity_reference(self.hass, entity_id)
                return self._async_finish(name, data)
        fields = {
            probatio.Required(CONF_ENTITY_ID): self._entity_selector(),
            probatio.Optional(CONF_NAME): selector({"text": {}}),
            probatio.Optional(CONF_TIME_ZONE): await self._async_zone_selector(),
        }
        return self._form("entity", fields, user_input, errors)

    async def _async_zone_selector(self) -> Any:
        # Only a list that also takes typed values can be searched.
        zones = {"options": await async_zone_choices(self.hass), "custom_value": True}
        return selector({"select": zones | {"mode": "dropdown"}})

    def _entity_selector(self) -> UncheckedEntity:
        offered = {*followable_entity_ids(self.hass), self._followed_id}
        return UncheckedEntity({"include_entities": sorted(filter(None, offered))})

    def _form(
        self,
        step_id: str,
        fields: dict[Any, Any],
        typed: dict[str, Any] | None,
        errors: dict[str, str],
    ) -> ConfigFlowResult:
        schema = self.add_suggested_values_to_schema(
            probatio.Schema(fields), typed or self._suggested()
        )
        return self.async_show_form(step_id=step_id, data_schema=schema, errors=errors)

    @property
    def _entry(self) -> ConfigEntry | None:
        """The entry that is being reconfigured."""
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    @property
    def _followed_id(self) -> str | None:
        """The entity that the entry which is being reconfigured follows."""
        return followed_entity_id(self.hass, self._entry) if self._entry else None

    @property
    def _others(self) -> list[ConfigEntry]:
        return [
            e for e in self._async_current_entries(include_ignore=False) if e is not self._entry
        ]

    def _suggested(self) -> dict[str, Any]:
        config, entry = self.hass.config, self._entry
        if entry is None or _location_source(entry) == "home":
            return {
                CONF_LOCATION: {CONF_LATITUDE: config.latitude, CONF_LONGITUDE: config.longitude}
            }
        location = {key: entry.data[key] for key in (CONF_LATITUDE, CONF_LONGITUDE)}
        followed = {CONF_ENTITY_ID: self._followed_id} if self._followed_id else {}
        return {**entry.data, **followed, CONF_NAME: entry.title, CONF_LOCATION: location}

    async def _async_zone(self, typed: dict[str, Any]) -> tuple[dict[str, str], dict[str, str]]:
        """Return what to store of a time zone, and its error."""
        if not (name := typed.get(CONF_TIME_ZONE, "").strip()):
            return {}, {}
        try:
            return {CONF_TIME_ZONE: str(await async_zone(self.hass, name))}, {}
        except ServiceValidationError:
            return {}, {CONF_TIME_ZONE: "bad_time_zone"}

    def _name_errors(self, name: str) -> dict[str, str]:
        if not name:
            return {CONF_NAME: "empty_name"}
        taken = any(name.casefold() == entry.title.casefold() for entry in self._others)
        return {CONF_NAME: "name_taken"} if taken else {}

    def _point_errors(self, observer: Observer) -> dict[str, str]:
        errors = {}
        others = (
            fixed_observer(self.hass, e) for e in self._others if _location_source(e) != "entity"
        )
        if not observer.on_earth:
            errors[CONF_LOCATION] = "bad_coordinates"
        elif any(observer.distance_km(other) < _SAME_PLACE_KM for other in others):
            errors[CONF_LOCATION] = "place_taken"
        if not MIN_HEIGHT_M <= observer.height_m <= MAX_HEIGHT_M:
            errors[CONF_HEIGHT] = "bad_height"
        return errors

    @callback
    def _async_finish(self, title: str, data: dict[str, Any]) -> ConfigFlowResult:
        if entry := self._entry:
            unknown = {key: value for key, value in entry.data.items() if key not in _OWN_KEYS}
            return self.async_update_reload_and_abort(entry, title=title, data=unknown | data)
        return self.async_create_entry(title=title, data=data)
