"""Conditions. They ask the engine, so they are exact whatever the update interval."""

import logging
from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar, Unpack, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ABOVE, CONF_BELOW
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConditionErrorMessage, ServiceValidationError
from homeassistant.helpers.condition import Condition, ConditionCheckParams, ConditionConfig

from .astro.ephemeris import illumination_percent
from .astro.horizon import is_up
from .astro.lunar_dates import LocalCalendar
from .astro.panchang import NAKSHATRAS, TITHIS, nakshatra, sunrise_day, tithi
from .astro.phases import PHASES, is_waxing, phase
from .astro.site import Site
from .astro.windows import within
from .astro.zodiac import SIGNS, sign
from .automation.options import OptionsMixin, log_name
from .automation.targets import PlaceSelection
from .clock import supported_now_s
from .const import DOMAIN
from .errors import error_text, invalid
from .places.entries import loaded_entry, site_of
from .queries import inputs
from .queries.limits import VIEW_FIELDS, check_order, limits_of
from .queries.recurrence import RECURRENCE_FIELDS, RECURRENCE_REQUIRED, recurrence_of

_LOGGER = logging.getLogger(__name__)


class MoonCondition(OptionsMixin, Condition):
    """What all our conditions share. With several places, one is enough, as with core's."""

    def __init__(self, hass: HomeAssistant, config: ConditionConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._places = PlaceSelection(hass, config.target, self._options)
        key = next(key for key, condition in CONDITIONS.items() if condition is type(self))
        self._log_name = log_name(key, self._options)

    @abstractmethod
    def _is_met(self, site: Site, utc_s: float) -> bool:
        """Return whether the condition is met."""

    def _check_place(self, entry: ConfigEntry) -> bool:
        result = self._is_met(site_of(self._hass, entry), supported_now_s())
        _LOGGER.debug("Condition %s at %s: %s", self._log_name, entry.title, result)
        return result

    @override
    def _async_check(self, **kwargs: Unpack[ConditionCheckParams]) -> bool:
        hass = self._hass
        try:
            entries = [loaded_entry(hass, entry_id) for entry_id in self._places.entry_ids()]
            return any(map(self._check_place, entries))
        except ServiceValidationError as error:
            # Returning False would make a `not` condition around this one pass.
            message = error_text(hass, error, hass.config.language)
            raise ConditionErrorMessage(DOMAIN, message) from error


class IsUpCondition(MoonCondition):
    """Between moonrise and moonset."""

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        return is_up(site.observer, utc_s)


class IsWaxingCondition(MoonCondition):
    """Between new and full."""

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        return is_waxing(utc_s)


class IsPhaseCondition(MoonCondition):
    """In one of some phases."""

    fields: ClassVar = {"phase": inputs.several(PHASES)}
    required = ("phase",)

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        return phase(utc_s, site.phase_naming) in self._options["phase"]


class InSignCondition(MoonCondition):
    """In one of some signs."""

    fields: ClassVar = {"sign": inputs.several(SIGNS)}
    required = ("sign",)

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        return sign(utc_s, site.zodiac) in self._options["sign"]


class IlluminationCondition(MoonCondition):
    """Lit by more than one percentage, less than another, or both."""

    fields: ClassVar = {CONF_ABOVE: inputs.number(0, 100), CONF_BELOW: inputs.number(0, 100)}

    @classmethod
    @override
    def _check_options(cls, options: Mapping[str, Any]) -> None:
        if not options.keys() & cls.fields:
            raise invalid("no_illumination_limit")
        if options.get(CONF_ABOVE, 0) > options.get(CONF_BELOW, 100):
            above, below = (f"{options[key]:g}" for key in (CONF_ABOVE, CONF_BELOW))
            raise invalid("reversed_illumination_limits", above=above, below=below)

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        above: float = self._options.get(CONF_ABOVE, -1)
        below: float = self._options.get(CONF_BELOW, 101)
        return above < illumination_percent(utc_s) < below


class InViewCondition(MoonCondition):
    """Within ranges of elevation and azimuth. By default, it must be above the skyline."""

    fields = VIEW_FIELDS

    @classmethod
    @override
    def _check_options(cls, options: Mapping[str, Any]) -> None:
        check_order(options, "min_elevation", "max_elevation")

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        limits = limits_of(self._options)
        if "min_elevation" not in self._options:
            limits = limits._replace(above_horizon=True)
        return within(limits, site.observer, utc_s, site.skyline)


class IsLunarDateCondition(MoonCondition):
    """On a day of a lunar calendar."""

    fields = RECURRENCE_FIELDS
    required = RECURRENCE_REQUIRED

    @classmethod
    @override
    def _check_options(cls, options: Mapping[str, Any]) -> None:
        recurrence_of(options)

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        calendar = LocalCalendar(self._options["calendar"], site)
        return bool(calendar.occurrence_on(recurrence_of(self._options), calendar.day_at(utc_s)))


class PanchangCondition(MoonCondition):
    """What the conditions on the tithi and the nakshatra share."""

    def _deciding_s(self, site: Site, utc_s: float) -> float:
        return sunrise_day(site, utc_s)[0] if self._options.get("at_sunrise") else utc_s


class IsTithiCondition(PanchangCondition):
    """In one of some tithis, or on a day that is named for one."""

    fields: ClassVar = {
        "tithi": inputs.list_of(inputs.whole_number(1, len(TITHIS))),
        "at_sunrise": inputs.boolean,
    }
    required = ("tithi",)

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        return tithi(self._deciding_s(site, utc_s)) in self._options["tithi"]


class InNakshatraCondition(PanchangCondition):
    """In one of some nakshatras, or on a day that is named for one."""

    fields: ClassVar = {"nakshatra": inputs.several(NAKSHATRAS), "at_sunrise": inputs.boolean}
    required = ("nakshatra",)

    @override
    def _is_met(self, site: Site, utc_s: float) -> bool:
        return nakshatra(self._deciding_s(site, utc_s)) in self._options["nakshatra"]


CONDITIONS: dict[str, type[Condition]] = {
    "is_up": IsUpCondition,
    "is_phase": IsPhaseCondition,
    "is_waxing": IsWaxingCondition,
    "in_sign": InSignCondition,
    "illumination": IlluminationCondition,
    "in_view": InViewCondition,
    "is_lunar_date": IsLunarDateCondition,
    "is_tithi": IsTithiCondition,
    "in_nakshatra": InNakshatraCondition,
}


async def async_get_conditions(hass: HomeAssistant) -> dict[str, type[Condition]]:
    """Return the conditions."""
    return CONDITIONS
