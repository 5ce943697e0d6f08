"""The options of one place."""

from collections.abc import Collection, Mapping
from typing import Any, get_args

import probatio
from homeassistant.config_entries import ConfigFlowResult, OptionsFlowWithReload
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import selector

from ..astro.calendars import CALENDARS
from ..astro.site import PhaseNaming, Zodiac
from ..astro.traditions import TRADITIONS
from ..const import CONF_EYE_HEIGHT, CONF_SKYLINE, MAX_HEIGHT_M
from ..localization import async_load_translations
from ..places.options import (
    CALENDAR_EXTRAS,
    MAX_ADJUSTMENT_DAYS,
    MAX_INTERVAL_S,
    MIN_INTERVAL_S,
    Options,
)
from ..places.skyline_import.model import ParsedSkyline
from ..places.stored_skyline import as_text
from ..queries.classic import METHODS
from .fields import choices, number_box
from .skyline import read_pasted, read_upload, reoriented, reread_if_unreadable, summary

_ADJUSTMENT = "hijri_adjustment"
_FILE = "skyline_file"
_FILE_TYPES = ".csv,.json,.txt,.tsv,.hor,.hrz,.hpts,text/*"
_LISTS: dict[str, Collection[str]] = {
    "calendar_extras": CALENDAR_EXTRAS,
    "calendars": CALENDARS,
    "traditions": TRADITIONS,
    "classic_methods": METHODS,
}


def _fields(current: dict[str, Any], **selectors: Any) -> dict[Any, Any]:
    return {probatio.Optional(key, default=current[key]): s for key, s in selectors.items()}


def _horizon_schema(current: dict[str, Any]) -> probatio.Schema:
    # With a default, the text could not be emptied.
    text = probatio.Optional(CONF_SKYLINE, description={"suggested_value": current[CONF_SKYLINE]})
    return probatio.Schema(
        {
            probatio.Optional(_FILE): selector({"file": {"accept": _FILE_TYPES}}),
            text: selector({"text": {"multiline": True}}),
            **_fields(current, eye_height=number_box("m")),
        }
    )


def _calendars_schema(current: dict[str, Any]) -> probatio.Schema:
    offsets_days = range(-MAX_ADJUSTMENT_DAYS, MAX_ADJUSTMENT_DAYS + 1)
    days = [{"value": str(n), "label": f"{n:+}" if n else "0"} for n in offsets_days]
    # If it were optional it could be cleared, which would keep the old value rather than give 0.
    adjustment = probatio.Required(_ADJUSTMENT, default=str(current[_ADJUSTMENT]))
    return probatio.Schema(
        {
            **_fields(current, calendars=choices("calendar", CALENDARS, multiple=True)),
            adjustment: selector({"select": {"options": days, "mode": "dropdown"}}),
            **_fields(
                current,
                hijri_sunset=selector({"boolean": {}}),
                traditions=choices("traditions", TRADITIONS, multiple=True),
            ),
        }
    )


def _schema(current: dict[str, Any]) -> probatio.Schema:
    main = _fields(
        current,
        calendar_extras=choices("calendar_extras", CALENDAR_EXTRAS, multiple=True),
        upright_picture=selector({"boolean": {}}),
        voice=selector({"boolean": {}}),
        llm_tools=selector({"boolean": {}}),
        phase_naming=choices("phase_naming", get_args(PhaseNaming.__value__)),
        zodiac=choices("zodiac", get_args(Zodiac.__value__)),
        update_interval=number_box("s"),
    )
    classic = _fields(current, classic_methods=choices("classic_methods", METHODS, multiple=True))
    sections = {
        "horizon": _horizon_schema(current),
        "lunar_calendars": _calendars_schema(current),
        "classic": probatio.Schema(classic),
    }
    for key, part in sections.items():
        main[probatio.Optional(key)] = section(part, {"collapsed": True})
    return probatio.Schema(main)


def _merged(
    stored: Mapping[str, Any], shown: Mapping[str, Any], submitted: Mapping[str, Any]
) -> dict[str, Any]:
    """Return the options to store. What a newer release stored, and the form cannot show, stays."""
    options = dict(stored)
    for key, value in submitted.items():
        if key in stored and value == shown[key]:
            continue
        if key in _LISTS and isinstance(stored.get(key), list):
            known = list(_LISTS[key])
            options[key] = [*value, *(item for item in stored[key] if item not in known)]
        else:
            options[key] = value
    return options


class MoonOptionsFlow(OptionsFlowWithReload):
    """One form. A new skyline leads to another, which shows what was read or what is wrong."""

    _options: dict[str, Any]
    _parsed: ParsedSkyline
    _used_file_id: str | None = None

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Show the options, and check them."""
        self._options, errors = Options.of(self.config_entry).as_stored(), {}
        if user_input is not None:
            horizon = user_input.pop("horizon", None)
            for key in ("lunar_calendars", "classic"):
                self._options |= user_input.pop(key, {})
            self._options |= user_input | {_ADJUSTMENT: int(self._options[_ADJUSTMENT])}
            if MIN_INTERVAL_S <= self._options["update_interval"] <= MAX_INTERVAL_S:
                return self._save() if horizon is None else await self.async_step_horizon(horizon)
            self._options |= horizon or {}
            errors["update_interval"] = "bad_interval"
        return self.async_show_form(
            step_id="init", data_schema=_schema(self._options), errors=errors
        )

    async def async_step_horizon(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Check the skyline's fields, and show them alone if one is wrong.

        Within a section the frontend shows no error, and one above the form is out of sight.
        """
        errors, placeholders = {}, None
        if user_input is not None:
            file_id = user_input.pop(_FILE, None)
            self._options |= {CONF_SKYLINE: ""} | user_input
            if not 0 <= self._options[CONF_EYE_HEIGHT] <= MAX_HEIGHT_M:
                errors[CONF_EYE_HEIGHT] = "bad_eye_height"
            else:
                try:
                    return await self._async_read(file_id)
                except ServiceValidationError as error:
                    errors[CONF_SKYLINE] = str(error.translation_key)
                    placeholders = error.translation_placeholders
        return self.async_show_form(
            step_id="horizon",
            data_schema=_horizon_schema(self._options),
            errors=errors,
            description_placeholders=placeholders,
        )

    async def _async_read(self, file_id: str | None) -> ConfigFlowResult:
        """Show a new skyline, or save at once if there is none."""
        hass, text = self.hass, self._options[CONF_SKYLINE]
        stored = Options.of(self.config_entry).skyline
        is_new = text.strip() not in ("", stored.strip())
        # The form goes on sending a file that was refused, also once text has been pasted instead.
        if file_id and not (is_new and file_id == self._used_file_id):
            self._used_file_id = file_id
            self._parsed = await hass.async_add_executor_job(read_upload, hass, file_id)
        elif is_new:
            self._parsed = await hass.async_add_executor_job(read_pasted, text)
        elif text.strip() and (
            parsed := await hass.async_add_executor_job(reread_if_unreadable, stored)
        ):
            self._parsed = parsed
        else:
            self._options[CONF_SKYLINE] = stored if text.strip() else ""
            return self._save()
        return await self.async_step_skyline()

    async def async_step_skyline(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show what was read. A skyline that is turned or mirrored is shown again."""
        if user_input is not None:
            turn, mirror = user_input["turn"], user_input.get("mirror", False)
            if not (turn or mirror):
                self._options[CONF_SKYLINE] = as_text(self._parsed.points)
                return self._save()
            self._parsed = reoriented(self._parsed, turn=turn, mirror=mirror)
        # Only solar planners' files may run counterclockwise, so others need no second switch.
        keys = ("turn", "mirror") if self._parsed.format == "columns_from_south" else ("turn",)
        switches = {
            probatio.Optional(key, default=False): selector({"boolean": {}}) for key in keys
        }
        return self.async_show_form(
            step_id="skyline",
            data_schema=probatio.Schema(switches),
            description_placeholders=summary(
                self._parsed, await async_load_translations(self.hass)
            ),
        )

    def _save(self) -> ConfigFlowResult:
        entry = self.config_entry
        shown = Options.of(entry).as_stored()
        return self.async_create_entry(data=_merged(entry.options, shown, self._options))
