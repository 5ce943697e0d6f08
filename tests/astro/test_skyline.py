"""Appearing and disappearing, against JPL and against a look at every second."""

from itertools import pairwise
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.moon_tracker.astro.appearances import appearances, is_clear
from custom_components.moon_tracker.astro.events import SKYLINE_EVENTS, events
from custom_components.moon_tracker.astro.horizon import direction
from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.skyline import Skyline
from tests import jpl
from tests.skylines import CHIMNEYS, VALLEY, mountains


def ours(observer, skyline, start_s, end_s, kinds=SKYLINE_EVENTS):
    found = events(Site(Observer(*observer), skyline=skyline), kinds, start_s, end_s)
    return [(event.utc_s, event.kind) for event in found]


@pytest.mark.parametrize(
    ("observer", "points", "start", "at_least"),
    [
        ((46.62, 8.04), VALLEY, "2025-03-10", 4),
        ((46.62, 8.04), mountains(1), "2025-03-19", 8),
        ((52.5, -1.9), CHIMNEYS, "2025-03-15", 12),
        ((-33.87, 151.21), mountains(2), "1988-07-02", 4),
        ((69.65, 18.96), mountains(3), "2025-03-15", 8),
        ((-90, 0), mountains(4), "2025-03-16", 8),
        # A wall across north, which the Moon passes from the south of the equator.
        ((-45, 170), [(350, 0), (351, 60), (9, 60), (10, 0)], "2025-03-10", 8),
        # A tower whose top the Moon passes near the zenith.
        ((27, 0), [(80, 0), (85, 88), (100, 88), (105, 0)], "2025-03-09", 6),
        ((52.5, -1.9), [(0, 12)], "2025-03-10", 4),
        ((52.5, -1.9), [(90, -2), (270, -0.5)], "2025-03-10", 4),
    ],
)
def test_against_jpl(observer, points, start, at_least):
    span_s = jpl.seconds(start), jpl.seconds(start) + 2.2 * jpl.DAY_S
    found = ours(observer, Skyline.of(points), *span_s)
    # At the pole the Moon skims the ridge, and shows in some notches for only seconds.
    step_s = 4 if observer[0] == -90 else 20
    lag_s = jpl.worst_lag_s(found, jpl.appearances(observer, points, *span_s, step_s))
    print(f"{len(found)} appearances and disappearances, within {lag_s:.1f} s")
    assert len(found) >= at_least
    assert lag_s < 5


@settings(max_examples=60)
@given(st.floats(-90, 90), st.integers(0, 4_000_000_000), st.integers(), st.sampled_from([3, 3600]))
def test_none_is_missed_among_spikes_around_the_path(latitude, start_s, seed, count):
    observer, random, end_s = Observer(latitude, 0), Random(seed), start_s + 6000
    azimuths = random.sample(range(36_000), count)
    height = direction(observer, start_s + 3000).elevation_deg
    skyline = Skyline.of((a / 100, min(height + random.uniform(-3, 3), 90)) for a in azimuths)
    states = [(s, is_clear(observer, skyline, s)) for s in range(start_s - 1, end_s)]
    changes = [now for before, now in pairwise(states) if before[1] != now[1]]
    assert list(appearances(observer, skyline, start_s, end_s)) == changes


def test_a_skyline_of_zero_gives_the_rises_and_sets():
    span_s = jpl.seconds("2025-03-01"), jpl.seconds("2025-04-01")
    names = {"moonrise": "appears", "moonset": "disappears"}
    level = [(s, names[kind]) for s, kind in ours((52.5, -1.9), None, *span_s, names)]
    assert ours((52.5, -1.9), None, *span_s) == level
    assert jpl.worst_lag_s(ours((52.5, -1.9), Skyline.of([]), *span_s), level) <= 1


def test_the_height_of_the_eye_lowers_only_the_level_horizon():
    skyline = Skyline.of([(0, 0), (90, 4), (180, -0.1)], eye_height_m=100)
    heights = [skyline.height_deg(azimuth) for azimuth in (0, 90, 180)]
    assert heights == pytest.approx([-17.6 / 60, 4, -0.1])
