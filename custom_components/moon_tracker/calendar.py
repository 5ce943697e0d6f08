"""The calendar of phases and eclipses, and of other events by choice."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import Final, override

from homeassistant.components.calendar import (
    CalendarEntity,
    CalendarEntityDescription,
    CalendarEvent,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.translation import async_get_translations

from .astro.eclipses import HALF_ECLIPSE_S
from .astro.events import Event, events
from .astro.phases import PRINCIPAL_PHASES
from .astro.site import Site
from .clock import END_S, FIRST_S, now_s
from .const import DOMAIN
from .coordinator import MoonConfigEntry, MoonCoordinator
from .entity import MoonEntity
from .errors import invalid
from .queries.actions import MAX_RANGE_S
from .queries.executor import async_search

PARALLEL_UPDATES = 0

EXTRA_KINDS: Final = {
    "rise_and_set": ("moonrise", "moonset"),
    "apsides": ("perigee", "apogee"),
    "sign_changes": ("sign_change",),
}

_DESCRIPTION = CalendarEntityDescription(key="calendar", name=None, initial_color="#5c6bc0")


async def async_setup_entry(
    hass: HomeAssistant, entry: MoonConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a place's calendar."""
    async_add_entities([MoonCalendar(entry.runtime_data, await _async_words(hass))])


async def _async_words(hass: HomeAssistant) -> dict[str, str]:
    """Return our translations in the server's language, without their common prefix."""
    return {
        key.removeprefix(f"component.{DOMAIN}."): words
        for category in ("common", "entity", "selector")
        for key, words in (
            await async_get_translations(hass, hass.config.language, category, {DOMAIN})
        ).items()
    }


def _extent_s(event: Event) -> tuple[int, int]:
    """Return when an event begins and ends. Only an eclipse takes time."""
    return event.eclipse.stages[0] if event.eclipse else (event.utc_s, event.utc_s)


def _calendar_event(event: Event, site: Site, words: Mapping[str, str]) -> CalendarEvent:
    def say(key: str, **values: str) -> str:
        return words[f"common.calendar_{key}"].format(**values)

    def clock(utc_s: int) -> str:
        return f"{site.local(utc_s):%H:%M}"

    summary, notes = words[f"selector.event.options.{event.kind}"], []
    if event.sign:
        summary = say("sign_change", sign=words[f"selector.sign.options.{event.sign}"])
    if names := event.full_moon:
        notes.append(words[f"entity.sensor.full_moon_name.state.{names.name}"])
        notes += [say("blue_moon")] * names.blue_moon + [say("supermoon")] * names.supermoon
    if event.distance_km and event.kind not in PRINCIPAL_PHASES:
        notes.append(say("distance", distance=f"{event.distance_km:,.0f}".replace(",", "\u202f")))
    if event.eclipse:
        summary = say(f"eclipse_{event.eclipse.kind}")
        notes.append(say("greatest", time=clock(event.utc_s)))
        if seen := event.visibility:
            notes.append(say("visible", start=clock(seen.start_s), end=clock(seen.end_s)))
        else:
            notes.append(say("not_visible"))
    start, end = map(site.local, _extent_s(event))
    uid = f"{event.kind}-{event.utc_s}"
    return CalendarEvent(start, end, summary, "\n".join(notes) or None, uid=uid)


class MoonCalendar(MoonEntity, CalendarEntity):
    """Events are computed when asked for; none is stored."""

    def __init__(self, coordinator: MoonCoordinator, words: Mapping[str, str]) -> None:
        super().__init__(coordinator, _DESCRIPTION)
        self._words = words
        extras = (kind for key in coordinator.options.calendar_extras for kind in EXTRA_KINDS[key])
        self._kinds = (*PRINCIPAL_PHASES, "lunar_eclipse", *extras)

    @property
    @override
    def event(self) -> CalendarEvent | None:
        if not self.available:
            return None
        outlook, utc_s = self.coordinator.data.outlook, now_s()
        # The last eclipse may be past its greatest, but not yet over.
        around = [
            *(outlook.upcoming[kind] for kind in self._kinds),
            outlook.previous["lunar_eclipse"],
        ]
        ahead = [event for event in around if _extent_s(event)[1] > utc_s]
        return (
            _calendar_event(min(ahead, key=_extent_s), outlook.site, self._words) if ahead else None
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
        site = self.coordinator.site
        self._words = words = await _async_words(hass)

        def search() -> Iterator[CalendarEvent]:
            near_s = start_s - HALF_ECLIPSE_S, end_s + HALF_ECLIPSE_S
            for event in sorted(events(site, self._kinds, *near_s), key=_extent_s):
                begins_s, ends_s = _extent_s(event)
                if begins_s < end_s and ends_s >= start_s:
                    yield _calendar_event(event, site, words)

        return await async_search(hass, end_s - start_s, search())
