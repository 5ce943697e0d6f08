"""Adding and moving a place, and its options."""

from dataclasses import asdict
from math import dist
from typing import Any, get_args, override

import probatio
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_LATITUDE, CONF_LOCATION, CONF_LONGITUDE, CONF_NAME
from homeassistant.core import callback
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import LocationSelector, selector

from .astro.angles import to_vector
from .astro.ephemeris import EARTH_RADIUS_KM
from .astro.site import Observer, PhaseNaming, Zodiac
from .const import CONF_FOLLOW_HOME, CONF_HEIGHT, DOMAIN, MAX_HEIGHT_M, MIN_HEIGHT_M
from .places.entries import site_of
from .places.options import CALENDAR_EXTRAS, Options
from .queries.classic import METHODS

_HOME_TITLE = "Moon"
_SAME_PLACE_KM = 0.01
_MIN_INTERVAL_S, _MAX_INTERVAL_S = 10, 3600


def _choices(key: str, options: Any, *, multiple: bool = False) -> Any:
    config = {"translation_key": key, "options": list(options), "multiple": multiple}
    return selector({"select": {**config, "mode": "list"}})


def _box(unit: str) -> Any:
    """Return a number field without limits: its errors would not be translated."""
    return selector({"number": {"mode": "box", "unit_of_measurement": unit}})


class _UncheckedLocation(LocationSelector):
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


_PLACE_SCHEMA = probatio.Schema(
    {
        probatio.Required(CONF_NAME): selector({"text": {}}),
        probatio.Required(CONF_LOCATION): _UncheckedLocation(),
        probatio.Required(CONF_HEIGHT, default=0): _box("m"),
    }
)


class MoonConfigFlow(ConfigFlow, domain=DOMAIN):
    """Follow the home, or pin a place on the map."""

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
        home_taken = any(entry.data[CONF_FOLLOW_HOME] for entry in self._others)
        if user_input is None:
            default = "map" if self._pinned or home_taken else "home"
            field = {
                probatio.Required("where", default=default): _choices("where", ("home", "map"))
            }
            return self.async_show_form(step_id=step_id, data_schema=probatio.Schema(field))
        if user_input["where"] == "map":
            return await self.async_step_place()
        if home_taken:
            return self.async_abort(reason="already_configured")
        return self._async_finish(_HOME_TITLE, {CONF_FOLLOW_HOME: True})

    async def async_step_place(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for a name, a point on the map and a height."""
        errors = {}
        if user_input is not None:
            name, location = user_input[CONF_NAME].strip(), user_input[CONF_LOCATION]
            data = {CONF_FOLLOW_HOME: False, **location, CONF_HEIGHT: user_input[CONF_HEIGHT]}
            observer = Observer(data[CONF_LATITUDE], data[CONF_LONGITUDE], data[CONF_HEIGHT])
            if not (errors := self._errors(name, observer)):
                return self._async_finish(name, data)
        schema = self.add_suggested_values_to_schema(_PLACE_SCHEMA, user_input or self._suggested())
        return self.async_show_form(step_id="place", data_schema=schema, errors=errors)

    @property
    def _entry(self) -> ConfigEntry | None:
        """The entry that is being reconfigured."""
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    @property
    def _pinned(self) -> ConfigEntry | None:
        """The entry that is being reconfigured, if it is a place on the map."""
        return entry if (entry := self._entry) and not entry.data[CONF_FOLLOW_HOME] else None

    @property
    def _others(self) -> list[ConfigEntry]:
        return [
            e for e in self._async_current_entries(include_ignore=False) if e is not self._entry
        ]

    def _suggested(self) -> dict[str, Any]:
        config, pinned = self.hass.config, self._pinned
        if pinned is None:
            return {
                CONF_LOCATION: {CONF_LATITUDE: config.latitude, CONF_LONGITUDE: config.longitude}
            }
        return {
            CONF_NAME: pinned.title,
            CONF_LOCATION: {key: pinned.data[key] for key in (CONF_LATITUDE, CONF_LONGITUDE)},
            CONF_HEIGHT: pinned.data[CONF_HEIGHT],
        }

    def _errors(self, name: str, observer: Observer) -> dict[str, str]:
        errors = {}
        if not name:
            errors[CONF_NAME] = "empty_name"
        elif any(name.casefold() == entry.title.casefold() for entry in self._others):
            errors[CONF_NAME] = "name_taken"
        if not (abs(observer.latitude_deg) <= 90 and abs(observer.longitude_deg) <= 180):
            errors[CONF_LOCATION] = "bad_coordinates"
        elif any(_same_place(observer, site_of(self.hass, e).observer) for e in self._others):
            errors[CONF_LOCATION] = "place_taken"
        if not MIN_HEIGHT_M <= observer.height_m <= MAX_HEIGHT_M:
            errors[CONF_HEIGHT] = "bad_height"
        return errors

    @callback
    def _async_finish(self, title: str, data: dict[str, Any]) -> ConfigFlowResult:
        if entry := self._entry:
            return self.async_update_reload_and_abort(entry, title=title, data=data)
        return self.async_create_entry(title=title, data=data)


def _same_place(*observers: Observer) -> bool:
    """Compare points in space, since the poles and the date line have several coordinates."""
    points_km = (to_vector(o.longitude_deg, o.latitude_deg, EARTH_RADIUS_KM) for o in observers)
    return dist(*points_km) < _SAME_PLACE_KM


class MoonOptionsFlow(OptionsFlowWithReload):
    """The options of one place."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Show the one form."""
        current, errors = asdict(Options.of(self.config_entry)), {}
        if user_input is not None:
            current |= user_input.pop("classic", {}) | user_input
            if _MIN_INTERVAL_S <= current["update_interval"] <= _MAX_INTERVAL_S:
                return self.async_create_entry(data={**self.config_entry.options, **current})
            errors["update_interval"] = "bad_interval"

        def schema(**selectors: Any) -> probatio.Schema:
            return probatio.Schema(
                {probatio.Optional(key, default=current[key]): s for key, s in selectors.items()}
            )

        main = schema(
            update_interval=_box("s"),
            phase_naming=_choices("phase_naming", get_args(PhaseNaming.__value__)),
            zodiac=_choices("zodiac", get_args(Zodiac.__value__)),
            calendar_extras=_choices("calendar_extras", CALENDAR_EXTRAS, multiple=True),
            upright_picture=selector({"boolean": {}}),
            voice=selector({"boolean": {}}),
        )
        classic = schema(classic_methods=_choices("classic_methods", METHODS, multiple=True))
        folded = {probatio.Optional("classic"): section(classic, {"collapsed": True})}
        return self.async_show_form(step_id="init", data_schema=main.extend(folded), errors=errors)
