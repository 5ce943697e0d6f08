"""The options of one place."""

from dataclasses import asdict
from typing import Any, get_args

import probatio
from homeassistant.config_entries import ConfigFlowResult, OptionsFlowWithReload
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import selector

from ..astro.site import PhaseNaming, Zodiac
from ..const import CONF_EYE_HEIGHT, CONF_SKYLINE, MAX_HEIGHT_M
from ..places.options import CALENDAR_EXTRAS, Options
from ..places.skyline_formats import Reading, as_text, read_skyline, turned
from ..queries.classic import METHODS
from ..words import async_words
from .fields import box, choices
from .skyline import read_upload, summary

_MIN_INTERVAL_S, _MAX_INTERVAL_S = 10, 3600
_FILE = "skyline_file"


def _schema(current: dict[str, Any], *, show_horizon: bool) -> probatio.Schema:
    def fields(**selectors: Any) -> dict[Any, Any]:
        return {probatio.Optional(key, default=current[key]): s for key, s in selectors.items()}

    main = fields(
        update_interval=box("s"),
        phase_naming=choices("phase_naming", get_args(PhaseNaming.__value__)),
        zodiac=choices("zodiac", get_args(Zodiac.__value__)),
        calendar_extras=choices("calendar_extras", CALENDAR_EXTRAS, multiple=True),
        upright_picture=selector({"boolean": {}}),
        voice=selector({"boolean": {}}),
    )
    # With a default, the text could not be emptied.
    text = probatio.Optional(CONF_SKYLINE, description={"suggested_value": current[CONF_SKYLINE]})
    horizon = {
        probatio.Optional(_FILE): selector(
            {"file": {"accept": ".csv,.json,.txt,.hor,.hrz,text/*"}}
        ),
        text: selector({"text": {"multiline": True}}),
        **fields(eye_height=box("m")),
    }
    classic = fields(classic_methods=choices("classic_methods", METHODS, multiple=True))
    folded = {
        "horizon": section(probatio.Schema(horizon), {"collapsed": not show_horizon}),
        "classic": section(probatio.Schema(classic), {"collapsed": True}),
    }
    return probatio.Schema(main | {probatio.Optional(key): part for key, part in folded.items()})


class MoonOptionsFlow(OptionsFlowWithReload):
    """One form, and a second that shows what was read if the skyline is new."""

    _options: dict[str, Any]
    _reading: Reading

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Show the options, and check them."""
        self._options = options = asdict(Options.of(self.config_entry))
        errors: dict[str, str] = {}
        placeholders = None
        if user_input is not None:
            horizon = (
                {CONF_SKYLINE: ""} | user_input.pop("horizon") if "horizon" in user_input else {}
            )
            file_id, stored = horizon.pop(_FILE, None), options[CONF_SKYLINE]
            options |= user_input.pop("classic", {}) | horizon | user_input
            reading = None
            try:
                reading = await self._async_read(file_id, stored)
            except ServiceValidationError as error:
                # The frontend shows no error on a field within a section.
                errors["base"] = str(error.translation_key)
                placeholders = error.translation_placeholders
            if not 0 <= options[CONF_EYE_HEIGHT] <= MAX_HEIGHT_M:
                errors["base"] = "bad_eye_height"
            if not _MIN_INTERVAL_S <= options["update_interval"] <= _MAX_INTERVAL_S:
                errors["update_interval"] = "bad_interval"
            if reading and not errors:
                self._reading = reading
                return await self.async_step_skyline()
            if not errors:
                return self._save()
        return self.async_show_form(
            step_id="init",
            data_schema=_schema(options, show_horizon="base" in errors),
            errors=errors,
            description_placeholders=placeholders,
        )

    async def _async_read(self, file_id: str | None, stored: str) -> Reading | None:
        """Return the new skyline, if there is one."""
        hass, options = self.hass, self._options
        if file_id:
            reading = await hass.async_add_executor_job(read_upload, hass, file_id)
            # The upload is gone now, and another field may yet be wrong.
            options[CONF_SKYLINE] = as_text(reading.points)
            return reading
        if options[CONF_SKYLINE] == stored:
            return None
        if not options[CONF_SKYLINE].strip():
            options[CONF_SKYLINE] = ""
            return None
        return await hass.async_add_executor_job(read_skyline, options[CONF_SKYLINE])

    async def async_step_skyline(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show what was read. A skyline that is turned round is shown again."""
        if user_input is not None:
            if not user_input["turn"]:
                self._options[CONF_SKYLINE] = as_text(self._reading.points)
                return self._save()
            self._reading = self._reading._replace(points=turned(self._reading.points))
        turn = {probatio.Optional("turn", default=False): selector({"boolean": {}})}
        return self.async_show_form(
            step_id="skyline",
            data_schema=probatio.Schema(turn),
            description_placeholders=summary(self._reading, await async_words(self.hass)),
        )

    def _save(self) -> ConfigFlowResult:
        return self.async_create_entry(data={**self.config_entry.options, **self._options})
