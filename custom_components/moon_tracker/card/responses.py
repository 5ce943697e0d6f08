"""Responses to the card's requests. Each is a fixed amount of work, for the executor."""

from calendar import monthrange
from collections.abc import Collection, Iterator
from datetime import date
from typing import NamedTuple

from .. import picture
from ..astro.events import DEFAULT_EVENT_KINDS, SKYLINE_EVENTS
from ..astro.local_eclipses import ECLIPSES, next_visible_eclipse
from ..astro.lunar_dates import LocalCalendar
from ..astro.moment import Moment, moment
from ..astro.nights import Night, night_of, tonight
from ..astro.search import Interval
from ..astro.site import Site
from ..astro.timescale import HOUR_S
from ..localization import Translations
from ..picture.lighting import terminator
from ..picture.route import bitmap_url, picture_url
from .payloads import Payload, event_payload, events_payload, phase_payload, samples_payload

_DAY_EVENTS = {*DEFAULT_EVENT_KINDS, *ECLIPSES} - {"transit"}
# Every time zone is a whole number of these from UTC.
_QUARTER_HOUR_S = 900


class Request(NamedTuple):
    """All that a response depends on."""

    site: Site
    """With the time zone whose days and hours are shown."""
    now_s: float
    date: date
    calendars: Collection[str]
    translations: Translations


def path_span(utc_s: float, night: Night) -> Interval:
    """Return whole hours that hold the present, all of tonight, and one daily path of the Moon."""
    start_s = (int(min(utc_s, night.noons[0])) // HOUR_S - 1) * HOUR_S
    return start_s, max(start_s + 25 * HOUR_S, (night.end_s // HOUR_S + 2) * HOUR_S)


def path(request: Request) -> Payload:
    """Return the Moon's path through today and tonight."""
    site = request.site
    span = path_span(request.now_s, tonight(site, request.now_s))
    kinds = ("moonrise", "moonset", "transit", *(SKYLINE_EVENTS if site.skyline else ()))
    quarters = ((s, site.local(s)) for s in range(*span, _QUARTER_HOUR_S))
    return {
        "samples": samples_payload(site, span),
        "events": events_payload(site, kinds, span),
        "hours": [{"time_s": s, "hour": time.hour} for s, time in quarters if not time.minute],
    }


def _days(request: Request) -> Iterator[tuple[date, Moment, Payload]]:
    """Yield each day of a month, the Moon at its midday, and that Moon with the day's events."""
    site, within = request.site, request.date
    for number in range(1, monthrange(within.year, within.month)[1] + 1):
        day_s = site.day_s(when := within.replace(day=number))
        midday, found = moment(site, sum(day_s) / 2), events_payload(site, _DAY_EVENTS, day_s)
        yield when, midday, {**phase_payload(midday), "date": when.isoformat(), "events": found}


def _large_picture(site: Site, upright: picture.View, found: list[Payload]) -> str:
    """Return the Moon at midday, or an eclipse at its best if the day has one to be seen."""
    for event in found:
        if event.get("visible_s"):
            return picture_url(picture.find_view(moment(site, event["best_s"]), site, upright=True))
    return picture_url(upright)


def calendar(request: Request) -> Payload:
    """Return a month. The card makes each small Moon by shading the one full `face`."""
    site, days = request.site, []
    calendars = [LocalCalendar(name, site) for name in request.calendars]
    for when, midday, common in _days(request):
        view, night = picture.moon_view(midday, site.observer, upright=True), night_of(site, when)
        dates = {local.name: local.date_of(when) for local in calendars}
        own = {
            "above_horizon": midday.above_horizon,
            "sun_deg": view.lit_side_deg,
            "terminator": round(terminator(view), 2),
            "picture": _large_picture(site, view, common["events"]),
            "night_s": (night.start_s, night.end_s),
            "moon_up_s": night.moon_up,
            "lunar_dates": {
                name: request.translations.lunar_date(name, found)
                for name, found in dates.items()
                if found
            },
        }
        days.append(common | own)
    face = picture.typical_view("full_moon", site.observer)
    return {"days": days, "face": bitmap_url(face)}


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
    observer = request.site.observer
    days = [
        common | {"svg": picture.thumbnail(picture.moon_view(midday, observer, upright=True))}
        for _, midday, common in _days(request)
    ]
    return {"days": days}
