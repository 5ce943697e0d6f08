"""Conditions. They ask the engine, so they are exact whatever the update interval."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar, Unpack, override

from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_ABOVE, CONF_BELOW, CONF_OPTIONS
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConditionErrorMessage, ServiceValidationError
from homeassistant.helpers.condition import Condition, ConditionCheckParams, ConditionConfig
from homeassistant.helpers.typing import ConfigType

from .astro.ephemeris import illumination_percent
from .astro.horizon import is_up
from .astro.phases import PHASES, is_waxing, phase
from .astro.site import Site
from .astro.windows import within
from .astro.zodiac import SIGNS, sign
from .automation.options import read_options
from .clock import supported_now_s
from .const import DOMAIN
from .errors import invalid
from .places.entries import site_of, steady_entry
from .queries import inputs
from .queries.limits import VIEW_FIELDS, check_order, limits_of


class MoonCondition(Condition):
    """What all our conditions share."""

    fields: ClassVar[Mapping[str, inputs.Reader[Any]]] = {}
    required: ClassVar[tuple[str, ...]] = ()

    @classmethod
    @override
    async def async_validate_config(cls, hass: HomeAssistant, config: ConfigType) -> ConfigType:
        config = read_options(config, cls.fields, cls.required)
        check_order(config[CONF_OPTIONS], CONF_ABOVE, CONF_BELOW)
        check_order(config[CONF_OPTIONS], "min_elevation", "max_elevation")
        return config

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}

    @abstractmethod
    def _holds(self, site: Site, utc_s: float) -> bool:
        """Return whether the condition is met."""

    @override
    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        try:
            entry = steady_entry(self._hass, self._options.get(ATTR_CONFIG_ENTRY_ID))
            return self._holds(site_of(self._hass, entry), supported_now_s())
        except ServiceValidationError as error:
            # Not False, which `not` would turn into a pass.
            raise ConditionErrorMessage(DOMAIN, str(error)) from error


class IsUpCondition(MoonCondition):
    """Between moonrise and moonset."""

    @override
    def _holds(self, site: Site, utc_s: float) -> bool:
        return is_up(site.observer, utc_s)


class IsWaxingCondition(MoonCondition):
    """Between new and full."""

    @override
    def _holds(self, site: Site, utc_s: float) -> bool:
        return is_waxing(utc_s)


class IsPhaseCondition(MoonCondition):
    """In one of some phases."""

    fields: ClassVar = {"phase": inputs.several(PHASES)}
    required = ("phase",)

    @override
    def _holds(self, site: Site, utc_s: float) -> bool:
        return phase(utc_s, site.phase_naming) in self._options["phase"]


class InSignCondition(MoonCondition):
    """In one of some signs."""

    fields: ClassVar = {"sign": inputs.several(SIGNS)}
    required = ("sign",)

    @override
    def _holds(self, site: Site, utc_s: float) -> bool:
        return sign(utc_s, site.zodiac) in self._options["sign"]


class IlluminationCondition(MoonCondition):
    """Lit by more than one percentage, less than another, or both."""

    fields: ClassVar = {CONF_ABOVE: inputs.number(0, 100), CONF_BELOW: inputs.number(0, 100)}

    @classmethod
    @override
    async def async_validate_config(cls, hass: HomeAssistant, config: ConfigType) -> ConfigType:
        config = await super().async_validate_config(hass, config)
        if not config[CONF_OPTIONS].keys() & cls.fields:
            raise invalid("missing_field", field=f"{CONF_ABOVE} / {CONF_BELOW}")
        return config

    @override
    def _holds(self, site: Site, utc_s: float) -> bool:
        above: float = self._options.get(CONF_ABOVE, -1)
        below: float = self._options.get(CONF_BELOW, 101)
        return above < illumination_percent(utc_s) < below


class InViewCondition(MoonCondition):
    """Within ranges of elevation and azimuth. Without a lower limit, it must be up."""

    fields = VIEW_FIELDS

    @override
    def _holds(self, site: Site, utc_s: float) -> bool:
        return within(limits_of(self._options), site.observer, utc_s) and (
            "min_elevation" in self._options or is_up(site.observer, utc_s)
        )


CONDITIONS: dict[str, type[Condition]] = {
    "is_up": IsUpCondition,
    "is_phase": IsPhaseCondition,
    "is_waxing": IsWaxingCondition,
    "in_sign": InSignCondition,
    "illumination": IlluminationCondition,
    "in_view": InViewCondition,
}


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return CONDITIONS
