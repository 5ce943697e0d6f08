"""The engine's events, as the calendar words them."""

from homeassistant.components.calendar import CalendarEvent
from homeassistant.const import UnitOfLength

from ..astro.events import Event
from ..astro.phases import PRINCIPAL_PHASES
from ..astro.site import Site
from ..words import Words


def extent_s(event: Event) -> tuple[int, int]:
    """Return when an event begins and ends. Only an eclipse takes time."""
    return event.eclipse.stages[0] if event.eclipse else (event.utc_s, event.utc_s)


def calendar_event(event: Event, site: Site, words: Words, unit: UnitOfLength) -> CalendarEvent:
    """Return an event with its summary and description."""

    def say(key: str, **values: str) -> str:
        return words.say(f"calendar_{key}", **values)

    def clock(utc_s: int) -> str:
        return f"{site.local(utc_s):%H:%M}"

    notes = []
    if names := event.full_moon:
        notes.append(words.texts[f"entity.sensor.full_moon_name.state.{names.name}"])
        notes += [say("blue_moon")] * names.blue_moon + [say("supermoon")] * names.supermoon
    if event.distance_km and event.kind not in PRINCIPAL_PHASES:
        notes.append(words.distance(event.distance_km, unit))
    if event.eclipse:
        notes.append(say("greatest", time=clock(event.utc_s)))
        if seen := event.visibility:
            notes.append(say("visible", start=clock(seen.start_s), end=clock(seen.end_s)))
        else:
            notes.append(say("not_visible"))
    start, end = map(site.local, extent_s(event))
    uid = f"{event.kind}-{event.utc_s}"
    return CalendarEvent(start, end, words.event(event), "\n".join(notes) or None, uid=uid)
