"""What the calendars and traditions that a place has chosen say at an instant."""

from collections.abc import Collection, Mapping
from datetime import timedelta
from typing import Final, NamedTuple

from . import timed
from .crescent import FirstCrescent
from .events import Event, search_events
from .lunar_dates import LocalCalendar, LunarDate
from .panchang import LONGEST_S, sunrise_day
from .search import Interval
from .site import Site
from .solunar import LENGTHS_S, Period
from .timescale import DAY_S
from .validation import check_instant, checked_names

TRADITIONS: Final = {
    "panchang": (),
    "first_crescent": ("first_crescent",),
    "solunar": ("solunar_period",),
}
"""Each with the kinds of event that it adds to the calendar."""

_CRESCENT_SEARCH_S = 62 * DAY_S


class Panchang(NamedTuple):
    """When the present tithi and nakshatra begin and end, and the day from sunrise to sunrise."""

    tithi: Interval
    nakshatra: Interval
    day: Interval


class Traditions(NamedTuple):
    """A `TimedResult`. The fields of what was not chosen are empty."""

    site: Site
    since_s: int
    until_s: int
    dates: Mapping[str, LunarDate]
    first_days: Mapping[str, LunarDate]
    """Of the month that begins today, or else of the next."""
    panchang: Panchang | None
    first_crescent: Event | None
    """The next, or this evening's until the Moon has set."""
    solunar: Event | None
    """The period under way, a major before a minor one, or else the next."""

    def holds(self, site: Site, utc_s: float) -> bool:
        """Call `timed.holds` by its released name."""
        return timed.holds(self, site, utc_s)


def _between_changes(site: Site, kind: str, utc_s: int) -> Interval:
    found = search_events(site, (kind,), utc_s - LONGEST_S, utc_s + LONGEST_S)
    changes_s = [event.utc_s for event in found]
    return max(s for s in changes_s if s <= utc_s), min(s for s in changes_s if s > utc_s)


def _panchang(site: Site, utc_s: int) -> Panchang:
    spans = (_between_changes(site, kind, utc_s) for kind in ("tithi_change", "nakshatra_change"))
    return Panchang(next(spans), next(spans), sunrise_day(site, utc_s))


def event_span(event: Event) -> Interval:
    """Return when a first crescent or a solunar period begins and ends."""
    if isinstance(event.details, Period):
        return event.details.start_s, event.details.end_s
    evening = event.details_as(FirstCrescent).evening
    return evening.sunset_s, evening.end_s


def _first_crescent(site: Site, utc_s: int) -> Event | None:
    found = search_events(site, ("first_crescent",), utc_s - DAY_S, utc_s + _CRESCENT_SEARCH_S)
    return next((event for event in found if event_span(event)[1] > utc_s), None)


def _solunar_periods(site: Site, utc_s: int) -> list[Event]:
    """Return the periods that are not over, earliest first, and a major before a minor one."""
    found = search_events(site, ("solunar_period",), utc_s - LENGTHS_S["major"], utc_s + DAY_S)
    return sorted(
        (event for event in found if event_span(event)[1] > utc_s),
        key=lambda event: (max(event.utc_s, utc_s), event.details_as(Period).kind != "major"),
    )


def traditions(
    site: Site, utc_s: float, calendars: Collection[str], chosen: Collection[str]
) -> Traditions:
    """Return the dates of some CALENDARS, and the state of some TRADITIONS, at a POSIX instant.

    A calendar has no date outside its own years. The result holds until anything in it changes.
    See `LocalCalendar` and `events` for sources and accuracy. Raises ValueError for an unknown
    tradition, or outside the years 1900 to 2150.
    """
    check_instant(utc_s)
    chosen = checked_names("tradition", chosen, TRADITIONS)
    since_s, today = int(utc_s // 1), site.local(utc_s).date()
    changes_s = [since_s + DAY_S, site.day_s(today)[1]]
    dates, first_days = {}, {}
    for name in calendars:
        calendar = LocalCalendar(name, site)
        day = calendar.day_at(utc_s)
        changes_s.append(calendar.start_s(day + timedelta(1)))
        if found := calendar.date_of(day):
            dates[name] = found
        if first := next(calendar.first_days(today, today + timedelta(30)), None):
            first_days[name] = first

    panchang = _panchang(site, since_s) if "panchang" in chosen else None
    crescent = _first_crescent(site, since_s) if "first_crescent" in chosen else None
    periods = _solunar_periods(site, since_s) if "solunar" in chosen else []
    spans = [*(panchang or ()), *(event_span(event) for event in (crescent, *periods) if event)]
    changes_s += (edge_s for span in spans for edge_s in span)
    return Traditions(
        site=site,
        since_s=since_s,
        until_s=min(change_s for change_s in changes_s if change_s > since_s),
        dates=dates,
        first_days=first_days,
        panchang=panchang,
        first_crescent=crescent,
        solunar=periods[0] if periods else None,
    )
