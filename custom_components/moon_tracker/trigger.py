"""Triggers. Each says what to look for, and a `Scheduler` does the waiting."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, override

from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_OFFSET
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)

from .astro.eclipses import ECLIPSE_KINDS, HALF_ECLIPSE_S
from .astro.events import events
from .astro.horizon import direction, elevation_curve
from .astro.local_eclipses import local_eclipses
from .astro.panchang import NAKSHATRAS, TITHIS
from .astro.phases import PHASES, PRINCIPAL_PHASES, phase_changes
from .astro.search import crossings
from .astro.site import Site
from .astro.solar_eclipses import SolarEclipse
from .astro.zodiac import SIGNS, sign_changes
from .automation import lunar_dates
from .automation.event_tracker import Occurrence
from .automation.options import OFFSET_FIELDS, OptionsMixin, log_name, signed_offset
from .automation.scheduler import Scheduler
from .automation.targets import PlaceSelection
from .errors import invalid
from .event_descriptions import event_attributes
from .queries import inputs, times
from .queries.recurrence import RECURRENCE_FIELDS, RECURRENCE_REQUIRED, recurrence_of
from .time_text import iso


class MoonTrigger(OptionsMixin, Trigger):
    """What all our triggers share."""

    fields: ClassVar[Mapping[str, inputs.Reader[Any]]] = OFFSET_FIELDS

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._options = config.options or {}
        self._places = PlaceSelection(hass, config.target, self._options)
        self._key = config.key.rpartition(".")[2]

    @abstractmethod
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        """Yield what the trigger waits for, before any offset."""

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        offset = signed_offset(self._options)

        def fire(found: Occurrence, entry_id: str, site: Site) -> None:
            common = {"event": found.name, "time": iso(found.utc_s, site), CONF_OFFSET: offset}
            variables = {**common, ATTR_CONFIG_ENTRY_ID: entry_id, **found.variables}
            run_action(variables, found.name.replace("_", " "))

        return Scheduler(
            self._hass,
            self._places,
            self._find,
            fire,
            offset_s=offset.total_seconds(),
            log_name=f"Trigger {log_name(self._key, self._options)}",
        ).start()


class EventTrigger(MoonTrigger):
    """An event of the kind that is the trigger's own name."""

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        for event in events(site, (self._key,), start_s, end_s):
            yield Occurrence(event.utc_s, event.kind, event_attributes(event, site))


class PhaseTrigger(MoonTrigger):
    """The exact instant of a principal phase."""

    fields: ClassVar = {
        "phase": inputs.several(PRINCIPAL_PHASES),
        "only": inputs.optional_list(inputs.choice(("supermoon", "blue_moon"))),
        **OFFSET_FIELDS,
    }
    required = ("phase",)

    @classmethod
    @override
    def _check_options(cls, options: Mapping[str, Any]) -> None:
        if options.get("only") and set(options["phase"]) != {"full_moon"}:
            raise invalid("only_full_moons")

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        only = self._options.get("only")
        for event in events(site, self._options["phase"], start_s, end_s):
            details = {"phase": event.kind, **event_attributes(event, site)}
            if not only or any(details[quality] for quality in only):
                yield Occurrence(event.utc_s, event.kind, details)


class LunarEclipseTrigger(MoonTrigger):
    """The start of a stage, or the greatest eclipse."""

    fields: ClassVar = {
        "stage": inputs.choice((*ECLIPSE_KINDS, "greatest")),
        "only_visible": inputs.boolean,
        **OFFSET_FIELDS,
    }

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        stage = self._options.get("stage", "penumbral")
        for found in local_eclipses(site, ("lunar_eclipse",), start_s, end_s):
            event = found.event
            stages = found.stages | {"greatest": (event.utc_s, event.utc_s + 1)}
            if stage not in stages:
                continue
            begins_s, ends_s = stages[stage]
            visible = any(from_s < ends_s and begins_s < to_s for from_s, to_s in found.seen)
            if start_s <= begins_s < end_s and (visible or not self._options.get("only_visible")):
                variables = {"stage": stage, **event_attributes(event, site)}
                yield Occurrence(begins_s, event.kind, variables)


class SolarEclipseTrigger(MoonTrigger):
    """The start of a stage at the place, or the greatest eclipse."""

    fields: ClassVar = {
        "stage": inputs.choice(("partial", "central", "greatest")),
        "min_obscuration": inputs.number(0, 100),
        **OFFSET_FIELDS,
    }

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        stage = self._options.get("stage", "greatest")
        min_percent = self._options.get("min_obscuration", 0)
        # An event's time is its greatest eclipse, and the stages begin before that.
        for event in events(site, ("solar_eclipse",), start_s, end_s + HALF_ECLIPSE_S):
            eclipse = event.details_as(SolarEclipse)
            starts_s = {"partial": eclipse.partial[0], "greatest": event.utc_s}
            if eclipse.central and eclipse.deepest_seen.kind != "partial":
                starts_s["central"] = eclipse.central[0]
            if stage not in starts_s or eclipse.deepest_seen.obscuration_percent < min_percent:
                continue
            if start_s <= starts_s[stage] < end_s:
                variables = {"stage": stage, **event_attributes(event, site)}
                yield Occurrence(starts_s[stage], event.kind, variables)


class PhaseChangedTrigger(MoonTrigger):
    """A change of the phase sensor's state."""

    fields: ClassVar = {"phase": inputs.several(("any", *PHASES))}

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        for utc_s, phase in phase_changes(start_s, end_s, site.phase_naming):
            if {"any", phase}.intersection(self._options.get("phase", PHASES)):
                variables = {"phase": phase, "previous_phase": PHASES[PHASES.index(phase) - 1]}
                yield Occurrence(utc_s, "phase_change", variables)


class SignChangedTrigger(MoonTrigger):
    """The Moon enters a sign."""

    fields: ClassVar = {"sign": inputs.several(("any", *SIGNS))}

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        for utc_s, sign in sign_changes(start_s, end_s, site.zodiac):
            if {"any", sign}.intersection(self._options.get("sign", SIGNS)):
                previous = SIGNS[SIGNS.index(sign) - 1]
                variables = {"zodiac_sign": sign, "previous_zodiac_sign": previous}
                yield Occurrence(utc_s, "sign_change", variables)


class ElevationCrossedTrigger(MoonTrigger):
    """The Moon's centre passes an elevation."""

    fields: ClassVar = {
        "elevation": inputs.number(-90, 90),
        "direction": inputs.choice(("rising", "setting", "any")),
    }
    required = ("elevation",)

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        elevation_deg = self._options["elevation"]
        curve = elevation_curve(site.observer, elevation_deg)
        for utc_s, rising in crossings(curve, start_s, end_s):
            way = "rising" if rising else "setting"
            if self._options.get("direction", "rising") in (way, "any"):
                azimuth_deg = direction(site.observer, utc_s).azimuth_deg
                variables = {"direction": way, "elevation": elevation_deg, "azimuth": azimuth_deg}
                yield Occurrence(utc_s, f"elevation_{way}", variables)


class LunarDateTrigger(MoonTrigger):
    """A day of a lunar calendar, or some days before it."""

    fields: ClassVar = RECURRENCE_FIELDS | {
        "at": times.time_of_day,
        "days_before": inputs.optional_list(inputs.whole_number(0, lunar_dates.MAX_DAYS_BEFORE)),
    }
    required = RECURRENCE_REQUIRED

    @classmethod
    @override
    def _check_options(cls, options: Mapping[str, Any]) -> None:
        recurrence_of(options)

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        return lunar_dates.occurrences(self._options, site, start_s, end_s)


class PanchangTrigger(MoonTrigger):
    """A change to one of the values in the trigger's only field, or to any value without it."""

    kind: ClassVar[str]

    @override
    def _find(self, site: Site, start_s: float, end_s: float) -> Iterator[Occurrence]:
        (field,) = self.fields
        wanted = self._options.get(field)
        for event in events(site, (self.kind,), start_s, end_s):
            if not wanted or event.details in wanted:
                yield Occurrence(event.utc_s, event.kind, event_attributes(event, site))


class TithiChangedTrigger(PanchangTrigger):
    """A tithi begins."""

    kind = "tithi_change"
    fields: ClassVar = {"tithi": inputs.optional_list(inputs.whole_number(1, len(TITHIS)))}


class NakshatraChangedTrigger(PanchangTrigger):
    """The Moon enters a nakshatra."""

    kind = "nakshatra_change"
    fields: ClassVar = {"nakshatra": inputs.optional_list(inputs.choice(NAKSHATRAS))}


TRIGGERS: dict[str, type[Trigger]] = {
    "moonrise": EventTrigger,
    "moonset": EventTrigger,
    "transit": EventTrigger,
    "lower_transit": EventTrigger,
    "first_crescent": EventTrigger,
    "appears": EventTrigger,
    "disappears": EventTrigger,
    "perigee": EventTrigger,
    "apogee": EventTrigger,
    "phase": PhaseTrigger,
    "lunar_eclipse": LunarEclipseTrigger,
    "solar_eclipse": SolarEclipseTrigger,
    "phase_changed": PhaseChangedTrigger,
    "sign_changed": SignChangedTrigger,
    "elevation_crossed": ElevationCrossedTrigger,
    "lunar_date": LunarDateTrigger,
    "tithi_changed": TithiChangedTrigger,
    "nakshatra_changed": NakshatraChangedTrigger,
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
