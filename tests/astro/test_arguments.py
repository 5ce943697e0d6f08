"""The entry points refuse what they cannot answer, and work up to the ends of their range."""

from datetime import UTC, date, datetime
from math import inf, nan

import pytest

from custom_components.moon_tracker.astro.ephemeris import ecliptic, moon_km
from custom_components.moon_tracker.astro.events import (
    ALL_EVENT_KINDS,
    events,
    next_event,
    previous_event,
)
from custom_components.moon_tracker.astro.local_eclipses import (
    ECLIPSES,
    local_eclipses,
    next_visible_eclipse,
)
from custom_components.moon_tracker.astro.lunar_dates import LocalCalendar
from custom_components.moon_tracker.astro.moment import moment
from custom_components.moon_tracker.astro.nights import next_dark_night, night_of, tonight
from custom_components.moon_tracker.astro.outlook import outlook
from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.situation import situation
from custom_components.moon_tracker.astro.skyline import Skyline
from custom_components.moon_tracker.astro.traditions import TRADITIONS, traditions
from custom_components.moon_tracker.astro.windows import Limits, windows
from tests.jpl import DAY_S

SITE = Site(Observer(52.5, -1.9), skyline=Skyline.of([(0, 3), (180, 8)]))


def seconds(text):
    return int(datetime.fromisoformat(text).replace(tzinfo=UTC).timestamp())


NOW_S = seconds("2025-03-13")
CALLS = {
    moment: lambda s: moment(SITE, s),
    events: lambda s: list(events(SITE, ALL_EVENT_KINDS, s, s + DAY_S)),
    next_event: lambda s: next_event(SITE, "lunar_eclipse", s),
    previous_event: lambda s: previous_event(SITE, "lunar_eclipse", s),
    outlook: lambda s: outlook(SITE, s),
    situation: lambda s: situation(SITE, s),
    traditions: lambda s: traditions(SITE, s, ["chinese", "umm_al_qura"], TRADITIONS),
    tonight: lambda s: tonight(SITE, s),
    night_of: lambda s: night_of(SITE, SITE.local(s).date()),
    next_dark_night: lambda s: next_dark_night(SITE, s),
    windows: lambda s: list(windows(Limits(min_elevation_deg=0), SITE.observer, s, s + DAY_S)),
    local_eclipses: lambda s: list(local_eclipses(SITE, ECLIPSES, s, s + DAY_S)),
    next_visible_eclipse: lambda s: next_visible_eclipse(SITE, "solar_eclipse", s),
    LocalCalendar: lambda s: LocalCalendar("korean", SITE).date_of(SITE.local(s).date()),
}


@pytest.mark.parametrize("entry_point", CALLS, ids=lambda function: function.__name__)
def test_only_the_supported_years_are_answered(entry_point):
    for inside in ("1900-01-01", "2150-12-31T23:59:59"):
        CALLS[entry_point](seconds(inside))
    for outside in ("1000-01-01", "1899-12-01", "2151-02-01", "3000-01-01"):
        with pytest.raises(ValueError, match="outside the years 1900 to 2150"):
            CALLS[entry_point](seconds(outside))


@pytest.mark.parametrize("utc_s", [NOW_S * 1000, inf, -inf, nan])
def test_milliseconds_and_what_is_no_time(utc_s):
    with pytest.raises(ValueError, match="outside the years"):
        moment(SITE, utc_s)


@pytest.mark.parametrize("function", [ecliptic, moon_km])
@pytest.mark.parametrize("when", ["1897-01-01", "2154-01-01"])
def test_the_series_are_not_extrapolated(function, when):
    with pytest.raises(ValueError, match="outside the years"):
        function(seconds(when))


def test_a_distant_end_raises_only_when_the_search_gets_there():
    found = events(SITE, ["full_moon"], seconds("2150-11-01"), inf)
    assert SITE.local(next(found).utc_s).year == 2150
    with pytest.raises(ValueError, match="outside the years"):
        list(found)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: events(SITE, ["moonrise", "rise"], NOW_S, NOW_S), "event 'rise'.*moonrise"),
        (lambda: next_event(SITE, "fullmoon", NOW_S), "event 'fullmoon'.*full_moon"),
        (lambda: previous_event(SITE, "", NOW_S), "event ''"),
        (lambda: outlook(SITE, NOW_S, ["sunrise"]), "event 'sunrise'"),
        (lambda: local_eclipses(SITE, ["moonrise"], NOW_S), "eclipse 'moonrise'"),
        (lambda: next_visible_eclipse(SITE, "total", NOW_S), "eclipse 'total'"),
        (lambda: traditions(SITE, NOW_S, [], ["tarot"]), "tradition 'tarot'"),
        (lambda: moment(SITE._replace(zodiac="Tropical"), NOW_S), "zodiac 'Tropical'"),
        (lambda: moment(SITE._replace(phase_naming="equal"), NOW_S), "naming 'equal'"),
        (lambda: moment(Site(Observer(151.2, -33.9)), NOW_S), "Latitude 151.2"),
        (lambda: LocalCalendar("chinese", SITE).month_dates(2025, 13, leap=False), "Month 13"),
    ],
)
def test_a_wrong_argument_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_plain_string_is_one_kind():
    # "transit" is a part of the text "lower_transit".
    found = events(SITE, "lower_transit", NOW_S, NOW_S + 3 * DAY_S)
    assert {event.kind for event in found} == {"lower_transit"}


@pytest.mark.parametrize("search", [next_event, previous_event])
def test_an_event_that_never_comes(search):
    behind_a_wall = SITE._replace(skyline=Skyline.of([(0, 89)]))
    with pytest.raises(LookupError, match="No appears within a year"):
        search(behind_a_wall, "appears", NOW_S)


def test_a_calendar_has_no_date_before_its_own_years():
    assert LocalCalendar("umm_al_qura", SITE).date_of(date(1950, 1, 1)) is None


def test_every_kind_has_details():
    found = list(events(SITE, ALL_EVENT_KINDS, NOW_S, NOW_S + 31 * DAY_S))
    assert {event.kind for event in found if event.details is not None} == set(ALL_EVENT_KINDS)
