"""The engine's events, as the calendar words them."""

from collections.abc import Iterator
from datetime import timedelta
from functools import partial

from homeassistant.components.calendar import CalendarEvent
from homeassistant.const import UnitOfLength

from ..astro.angles import compass_point
from ..astro.crescent import FirstCrescent
from ..astro.events import Event
from ..astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipse
from ..astro.lunar_dates import LunarDate
from ..astro.phases import PRINCIPAL_PHASES
from ..astro.search import Interval
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..astro.solunar import Period
from ..astro.traditions import event_span
from ..words import Words, clock_text

_VISIBILITY_WORDS = "entity.sensor.first_crescent.state_attributes.visibility.state"


def extent_s(event: Event, site: Site) -> Interval:
    """Return when an event begins and ends. Most take no time."""
    if isinstance(event.details, FirstCrescent | Period):
        return event_span(event)
    return (
        local_eclipse(event, site).extent if event.kind in ECLIPSES else (event.utc_s, event.utc_s)
    )


def _eclipse_notes(eclipse: LocalEclipse, site: Site, words: Words) -> Iterator[str]:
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


def _crescent_notes(event: Event, site: Site, words: Words) -> Iterator[str]:
    evening, eve = event.details_as(FirstCrescent)
    assert event.direction
    yield words.say(
        "calendar_crescent_look",
        time=clock_text(site, event.utc_s),
        direction=words.say(f"compass_{compass_point(event.direction.azimuth_deg)}"),
        elevation=words.degrees(round(event.direction.elevation_deg)),
    )
    yield words.texts[f"{_VISIBILITY_WORDS}.{evening.visibility}"]
    if eve and eve.visibility != "not_visible":
        yield words.say(f"calendar_eve_{eve.visibility}")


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
        yield from _eclipse_notes(local_eclipse(event, site), site, words)
    if event.kind == "first_crescent":
        yield from _crescent_notes(event, site, words)
    if isinstance(event.details, Period):
        time = clock_text(site, sum(event_span(event)) / 2)
        name = words.texts[f"selector.event.options.{event.details.around}"]
        yield words.say("calendar_event_at", event=name, time=time)


def calendar_event(event: Event, site: Site, words: Words, unit: UnitOfLength) -> CalendarEvent:
    """Return an event with its summary and description."""
    start, end = map(site.local, extent_s(event, site))
    description = "\n".join(_notes(event, site, words, unit)) or None
    uid = f"{event.kind}-{event.utc_s}"
    return CalendarEvent(start, end, words.event(event), description, uid=uid)


def month_start_event(calendar: str, first: LunarDate, words: Words) -> CalendarEvent:
    """Return the first day of a lunar month, as a whole day."""
    summary = words.say(
        "calendar_month_begins",
        month=words.lunar_month(calendar, first),
        calendar=words.texts[f"selector.calendar.options.{calendar}"],
    )
    description = words.say("calendar_month_days", days=first.days_in_month)
    uid = f"{calendar}-{first.date}"
    return CalendarEvent(first.date, first.date + timedelta(1), summary, description, uid=uid)
