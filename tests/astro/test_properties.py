"""What must hold at any place and date. Hypothesis is seeded: see conftest.py."""

from itertools import groupby, pairwise

from hypothesis import assume, example, given
from hypothesis import strategies as st

from custom_components.moon_tracker.astro.events import (
    DEFAULT_EVENT_KINDS,
    events,
    next_event,
    previous_event,
)
from custom_components.moon_tracker.astro.horizon import is_up
from custom_components.moon_tracker.astro.moment import moment
from custom_components.moon_tracker.astro.phases import PHASES, phase, phase_changes
from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.timescale import END_S, FIRST_S
from custom_components.moon_tracker.astro.zodiac import SIGNS, sign
from tests.jpl import DAY_S, seconds

latitudes = st.floats(-90, 90) | st.floats(60, 90) | st.floats(-90, -60)
observers = st.builds(Observer, latitudes, st.floats(-180, 180), st.floats(-430, 9000))
instants = st.integers(int(seconds("1900-01-01")), int(seconds("2150-11-01")))
namings = st.sampled_from(["exact", "equal_parts"])
zodiacs = st.sampled_from(["tropical", "sidereal"])
HORIZON = ("moonrise", "moonset")


@given(observers, instants)
@example(Observer(90, 0), 0)
@example(Observer(-90, 180, 9000), 0)
def test_rise_and_set_alternate_and_agree_with_above_horizon(observer, start_s):
    found = list(events(Site(observer), HORIZON, start_s, start_s + 30 * DAY_S))
    assert len(found) >= 2
    for event, following in pairwise(found):
        rose = event.kind == "moonrise"
        assert following.kind != event.kind
        assert is_up(observer, event.utc_s - 0.001) != rose
        hours_s = range(event.utc_s, following.utc_s, 3600)
        assert {is_up(observer, utc_s) for utc_s in hours_s} == {rose}


@given(observers, instants, st.floats(0, 10 * DAY_S))
def test_events_do_not_depend_on_where_a_search_begins(observer, start_s, cut_s):
    site, end_s = Site(observer), start_s + 10 * DAY_S
    whole = list(events(site, DEFAULT_EVENT_KINDS, start_s, end_s))
    assert [event.utc_s for event in whole] == sorted(event.utc_s for event in whole)
    for middle_s in (start_s + cut_s, whole[len(whole) // 2].utc_s):
        halves = (start_s, middle_s), (middle_s, end_s)
        assert [
            event for half in halves for event in events(site, DEFAULT_EVENT_KINDS, *half)
        ] == whole


@given(observers, instants, st.sampled_from(DEFAULT_EVENT_KINDS))
def test_next_and_previous_are_neighbours(observer, utc_s, kind):
    site = Site(observer)
    before, after = previous_event(site, kind, utc_s), next_event(site, kind, utc_s)
    assert before.utc_s <= utc_s < after.utc_s
    # An event outside the supported years can be a result, but not an argument.
    assume(before.utc_s >= FIRST_S and after.utc_s < END_S)
    assert next_event(site, kind, before.utc_s) == after
    assert previous_event(site, kind, after.utc_s) == after


@given(instants, namings)
def test_phases_come_in_order_and_none_is_skipped(start_s, naming):
    twice_a_day_s = range(start_s, start_s + 60 * DAY_S, DAY_S // 2)
    seen = [name for name, _ in groupby(phase(utc_s, naming) for utc_s in twice_a_day_s)]
    assert len(seen) >= 16
    assert all(PHASES[PHASES.index(new) - 1] == old for old, new in pairwise(seen))
    changes = list(phase_changes(start_s + 1, twice_a_day_s[-1] + 1, naming))
    assert [name for _, name in changes] == seen[1:]
    for (utc_s, new), old in zip(changes, seen, strict=False):
        assert (phase(utc_s - 0.001, naming), phase(utc_s, naming)) == (old, new)


@given(instants, zodiacs)
def test_signs_come_in_order(start_s, zodiac):
    site = Site(Observer(0, 0), zodiac=zodiac)
    changes = list(events(site, ("sign_change",), start_s, start_s + 28 * DAY_S))
    assert {event.sign for event in changes} == set(SIGNS)
    for event in changes:
        assert sign(event.utc_s - 0.001, zodiac) == SIGNS[SIGNS.index(event.sign) - 1]
        assert moment(site, event.utc_s).degree_in_sign < 0.001


@given(observers, instants)
def test_quantities_stay_in_range(observer, utc_s):
    now = moment(Site(observer), utc_s)
    assert 0 <= now.age_days < 29.9
    assert 0 <= now.illumination_percent <= 100
    assert 356_300 < now.distance_km < 406_800
    assert -90 <= now.direction.elevation_deg <= 90
    assert 0 <= now.direction.azimuth_deg <= 360
    assert 0 <= now.moonlight_lux < 0.4
    assert now.waxing == (now.elongation_deg < 180) or now.elongation_deg % 180 > 179.999
