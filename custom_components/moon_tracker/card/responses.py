"""Responses to the card's requests. Each is a fixed amount of work, for the executor."""

from calendar import monthrange
from collections.abc import Iterator
from datetime import date

from ..astro.events import DEFAULT_EVENT_KINDS
from ..astro.local_eclipses import ECLIPSES, next_visible_eclipse
from ..astro.lunar_dates import LocalCalendar
from ..astro.moment import Moment, moment
from ..astro.nights import night_of
from .payloads import (
    Payload,
    Request,
    event_payload,
    events_payload,
    phase_payload,
    samples_payload,
)
from .pictures import day_pictures_payload, full_moon_url, thumbnail_svg

_DAY_EVENTS = {*DEFAULT_EVENT_KINDS, *ECLIPSES} - {"transit"}


def _days(request: Request) -> Iterator[tuple[date, Moment, Payload]]:
    """Yield each day of a month, the Moon at its midday, and that Moon with the day's events."""
    site, within = request.site, request.date
    for number in range(1, monthrange(within.year, within.month)[1] + 1):
        day_s = site.day_s(when := within.replace(day=number))
        midday, found = moment(site, sum(day_s) / 2), events_payload(site, _DAY_EVENTS, day_s)
        yield when, midday, {**phase_payload(midday), "date": when.isoformat(), "events": found}


def calendar(request: Request) -> Payload:
    """Return a month. The card makes each small Moon by shading the one full `face`."""
    site, days = request.site, []
    calendars = [LocalCalendar(name, site) for name in request.calendars]
    for when, midday, common in _days(request):
        night = night_of(site, when)
        eclipse_s = next((e["best_s"] for e in common["events"] if e.get("visible_s")), None)
        dates = {local.name: local.date_of(when) for local in calendars}
        own = {
            "above_horizon": midday.above_horizon,
            **day_pictures_payload(midday, site, eclipse_s),
            "night_s": (night.start_s, night.end_s),
            "moon_up_s": night.moon_up,
            "lunar_dates": {
                name: request.translations.lunar_date(name, found)
                for name, found in dates.items()
                if found
            },
        }
        days.append(common | own)
    return {"days": days, "face": full_moon_url(site)}


def solar_eclipse(request: Request) -> Payload:
    """Return the next one that can be seen, which may be years away."""
    found = next_visible_eclipse(request.site, "solar_eclipse", request.now_s)
    return {"eclipse": event_payload(found.event, request.site) if found else None}


def day(request: Request) -> Payload:
    """Return a day from midnight to midnight, for the card of release 1.0."""
    site, day_s = request.site, request.site.day_s(request.date)
    found = events_payload(site, ("moonrise", "moonset"), day_s)
    return {"samples": samples_payload(site, day_s), "events": found}


def month(request: Request) -> Payload:
    """Return a month with a picture in each day, for the card of release 1.0."""
    days = [
        common | {"svg": thumbnail_svg(midday, request.site)}
        for _, midday, common in _days(request)
    ]
    return {"days": days}
