"""The calendar of phases and eclipses, and of other events by choice."""

from collections.abc import Iterator
from datetime import datetime
from itertools import chain
from typing import override

from homeassistant.components.calendar import (
    CalendarEntity,
    CalendarEntityDescription,
    CalendarEvent,
)
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .astro.events import events
from .astro.local_eclipses import ECLIPSES
from .astro.lunar_dates import LocalCalendar
from .astro.phases import PRINCIPAL_PHASES
from .astro.timescale import DAY_S, END_S, FIRST_S
from .astro.traditions import TRADITIONS
from .clock import now_s
from .coordinator import MoonConfigEntry, MoonCoordinator
from .entities.calendar_events import calendar_event, month_start_event
from .entity import MoonMainEntity
from .errors import invalid
from .event_descriptions import NoteContext, event_extent
from .localization import Translations, async_load_translations
from .places.options import CALENDAR_EXTRAS
from .queries.batches import MAX_RANGE_S, in_batches
from .queries.executor import async_search

PARALLEL_UPDATES = 0

# No event starts or ends farther from its instant: the longest is a crescent in a polar twilight.
_MAX_EXTENT_S = DAY_S // 2
_DESCRIPTION = CalendarEntityDescription(key="calendar", initial_color="#5c6bc0")


def _extent_s(event: CalendarEvent) -> tuple[float, float]:
    # Local times of one zone compare by their clock, which is wrong in the hour that repeats.
    return event.start_datetime_local.timestamp(), event.end_datetime_local.timestamp()


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's calendar."""
    async_add_entities([MoonCalendar(entry.runtime_data, await async_load_translations(hass))])


class MoonCalendar(MoonMainEntity, CalendarEntity):
    """Events are computed when asked for; none is stored."""

    def __init__(self, coordinator: MoonCoordinator, translations: Translations) -> None:
        super().__init__(coordinator, _DESCRIPTION)
        self._translations = translations
        extras = chain(
            *(CALENDAR_EXTRAS[key] for key in coordinator.options.calendar_extras),
            *(TRADITIONS[key] for key in coordinator.options.traditions),
        )
        self._kinds = (*PRINCIPAL_PHASES, *ECLIPSES, *extras)

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        listen = self.hass.bus.async_listen
        self.async_on_remove(listen(EVENT_CORE_CONFIG_UPDATE, self._async_follow_settings))

    async def _async_follow_settings(self, _event: Event) -> None:
        """Write the state in the server's new language or units. Open calendars then follow."""
        translations = await async_load_translations(self.hass)
        # The language may have changed again meanwhile.
        if translations.language == self.hass.config.language:
            self._translations = translations
            self._handle_coordinator_update()

    @override
    def _state_inputs(self) -> tuple[object, ...]:
        # Home Assistant itself writes the state when the event begins and ends.
        return (
            self.coordinator.data.timed_results,
            self.hass.config.units.length_unit,
            self._translations,
        )

    @property
    @override
    def event(self) -> CalendarEvent | None:
        if not self.available:
            return None
        data, utc_s = self.coordinator.data, now_s()
        candidates = [event for kind, event in data.outlook.upcoming.items() if kind in self._kinds]
        candidates += (found.event for found in data.situation.eclipses_near)
        candidates += filter(None, (data.traditions.first_crescent, data.traditions.solunar))
        extents_s = {event: event_extent(event, data.site) for event in candidates}
        not_over = [event for event in candidates if extents_s[event][1] > utc_s]
        unit = self.hass.config.units.length_unit
        found = [
            month_start_event(*first, self._translations)
            for first in data.traditions.first_days.items()
        ]
        if not_over:
            first = min(not_over, key=extents_s.__getitem__)
            found.append(calendar_event(first, NoteContext(data.site, self._translations, unit)))
        return min(
            (e for e in found if e.end_datetime_local.timestamp() > utc_s),
            key=_extent_s,
            default=None,
        )

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        start_s, end_s = max(start_date.timestamp(), FIRST_S), min(end_date.timestamp(), END_S)
        if end_s <= start_s:
            return []
        if end_s - start_s > MAX_RANGE_S:
            raise invalid("range_too_long")
        site, unit = self.coordinator.site, hass.config.units.length_unit
        translations = await async_load_translations(hass)

        def search(from_s: int, to_s: int) -> Iterator[CalendarEvent]:
            for event in events(site, self._kinds, from_s, to_s):
                begins_s, ends_s = event_extent(event, site)
                if begins_s < end_s and ends_s >= start_s:
                    yield calendar_event(event, NoteContext(site, translations, unit))

        def month_starts() -> Iterator[list[CalendarEvent]]:
            # All-day events are in Home Assistant's time zone, not the place's.
            first, last = (dt_util.as_local(site.local(s)).date() for s in (start_s, end_s - 1))
            for name in self.coordinator.options.calendars:
                for day in LocalCalendar(name, site).first_days(first, last):
                    yield [month_start_event(name, day, translations)]

        near_s = int(start_s) - _MAX_EXTENT_S, int(end_s) + _MAX_EXTENT_S
        found = await async_search(hass, chain(in_batches(search, site, *near_s), month_starts()))
        return sorted(found, key=_extent_s)
