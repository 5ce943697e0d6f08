"""The engine's events, as the calendar words them."""

from collections.abc import Iterator
from functools import partial

from homeassistant.components.calendar import CalendarEvent
from homeassistant.const import UnitOfLength

from ..astro.events import Event
from ..astro.phases import PRINCIPAL_PHASES
from ..astro.search import Interval
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..astro.watches import ECLIPSES, Watch, watch
from ..words import Words, clock_text


def extent_s(event: Event, site: Site) -> Interval:
    """Return when an event begins and ends. Only an eclipse takes time."""
    return watch(event, site).extent if event.kind in ECLIPSES else (event.utc_s, event.utc_s)


def _eclipse_notes(eclipse: Watch, site: Site, words: Words) -> Iterator[str]:
    """Tell of no time at which there is nothing to see, unless there never is."""
    clock = partial(clock_text, site)
    if eclipse.best_s == eclipse.event.utc_s:
        yield words.say("calendar_greatest", time=clock(eclipse.best_s))
    if not eclipse.visible:
        yield words.say("calendar_not_visible")
        return
    start, end = map(clock, eclipse.visible)
    key = "calendar_visible" if eclipse.seen_kind == eclipse.kind else "calendar_partly_visible"
    yield words.say(key, start=start, end=end)
    if eclipse.solar:
        yield words.covered(eclipse.event.details_as(SolarEclipse).deepest_seen)
        yield words.say("notice_filter")


def _notes(event: Event, site: Site, words: Words, unit: UnitOfLength) -> Iterator[str]:
    if names := event.full_moon:
        yield words.texts[f"entity.sensor.full_moon_name.state.{names.name}"]
        if names.blue_moon:
            yield words.say("calendar_blue_moon")
        if names.supermoon:
            yield words.say("calendar_supermoon")
    if event.distance_km and event.kind not in PRINCIPAL_PHASES:
        yield words.distance(event.distance_km, unit)
    if event.kind in ECLIPSES:
        yield from _eclipse_notes(watch(event, site), site, words)


def calendar_event(event: Event, site: Site, words: Words, unit: UnitOfLength) -> CalendarEvent:
    """Return an event with its summary and description."""
    start, end = map(site.local, extent_s(event, site))
    description = "\n".join(_notes(event, site, words, unit)) or None
    uid = f"{event.kind}-{event.utc_s}"
    return CalendarEvent(start, end, words.event(event), description, uid=uid)
