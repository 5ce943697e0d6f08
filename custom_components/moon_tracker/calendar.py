"""The calendar of phases and eclipses, and of other events by choice."""

from collections.abc import Iterator
from datetime import datetime
from operator import itemgetter
from typing import override

from homeassistant.components.calendar import (
    CalendarEntity,
    CalendarEntityDescription,
    CalendarEvent,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .astro.eclipses import HALF_ECLIPSE_S
from .astro.events import events
from .astro.phases import PRINCIPAL_PHASES
from .astro.timescale import END_S, FIRST_S
from .astro.watches import ECLIPSES
from .clock import now_s
from .coordinator import MoonConfigEntry, MoonCoordinator
from .entities.calendar_events import calendar_event, extent_s
from .entity import MoonMainEntity
from .errors import invalid
from .places.options import CALENDAR_EXTRAS
from .queries.actions import MAX_RANGE_S
from .queries.executor import async_search
from .words import Words, async_words

PARALLEL_UPDATES = 0

_DESCRIPTION = CalendarEntityDescription(key="calendar", initial_color="#5c6bc0")


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's calendar."""
    async_add_entities([MoonCalendar(entry.runtime_data, await async_words(hass))])


class MoonCalendar(MoonMainEntity, CalendarEntity):
    """Events are computed when asked for; none is stored."""

    def __init__(self, coordinator: MoonCoordinator, words: Words) -> None:
        super().__init__(coordinator, _DESCRIPTION)
        self._words = words
        extras = (
            kind for key in coordinator.options.calendar_extras for kind in CALENDAR_EXTRAS[key]
        )
        self._kinds = (*PRINCIPAL_PHASES, *ECLIPSES, *extras)

    @property
    @override
    def event(self) -> CalendarEvent | None:
        if not self.available:
            return None
        data, utc_s = self.coordinator.data, now_s()
        around = [event for kind, event in data.outlook.upcoming.items() if kind in self._kinds]
        around += (found.event for found in data.situation.eclipses_near)
        extents_s = {event: extent_s(event, data.site) for event in around}
        ahead = [event for event in around if extents_s[event][1] > utc_s]
        if not ahead:
            return None
        first = min(ahead, key=extents_s.__getitem__)
        return calendar_event(first, data.site, self._words, self.hass.config.units.length_unit)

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
        self._words = words = await async_words(hass)

        def search() -> Iterator[CalendarEvent]:
            near_s = start_s - HALF_ECLIPSE_S, end_s + HALF_ECLIPSE_S
            found = {event: extent_s(event, site) for event in events(site, self._kinds, *near_s)}
            for event, (begins_s, ends_s) in sorted(found.items(), key=itemgetter(1)):
                if begins_s < end_s and ends_s >= start_s:
                    yield calendar_event(event, site, words, unit)

        return await async_search(hass, end_s - start_s, search())
