"""`find_windows`, against the same question put to JPL."""

import pytest

from tests import jpl
from tests.home import moment

BIRMINGHAM, TROMSO = (52.5, -1.9), (69.65, 18.96)


def dark(observer, t, sun_deg):
    return jpl.seen(observer, t, jpl.SUN).altaz()[0].degrees < sun_deg


def facing(observer, t, left_deg, right_deg):
    return (jpl.seen(observer, t).altaz()[1].degrees - left_deg) % 360 < (
        right_deg - left_deg
    ) % 360


def bedroom(observer):
    return [
        lambda t: abs(jpl.refracted_deg(observer, t) - 27.5) < 17.5,
        lambda t: facing(observer, t, 100, 200),
        lambda t: jpl.illumination_percent(t) > 60,
        lambda t: dark(observer, t, -6),
    ]


def telescope(observer):
    return [lambda t: jpl.limb_deg(observer, t) < 0, lambda t: dark(observer, t, -18)]


def north(observer):
    return [lambda t: facing(observer, t, 300, 60)]


def edges_of_all(tests, start_s, end_s):
    """Search for each test's changes alone, since all may hold together for only seconds."""
    return sorted(
        (utc_s, value)
        for test in tests
        for utc_s, value in jpl.changes(test, start_s, end_s, 1200)
        if all(other(jpl.time(utc_s)) for other in tests if other is not test)
    )


BEDROOM = {"min_elevation": 10, "max_elevation": 45, "min_azimuth": 100, "max_azimuth": 200}


@pytest.mark.parametrize("observer", [BIRMINGHAM, TROMSO])
@pytest.mark.parametrize(
    ("limits", "holds"),
    [
        (BEDROOM | {"min_illumination": 60, "twilight": "civil"}, bedroom),
        ({"above_horizon": False, "dark": True}, telescope),
        ({"min_azimuth": 300, "max_azimuth": 60}, north),
    ],
)
async def test_windows(moon, observer, limits, holds):
    await moon.move(*observer)
    start_s, end_s = jpl.seconds("2025-02-04T12:00"), jpl.seconds("2025-02-22T12:00")
    found = await moon.call("find_windows", start=moment(start_s), end=moment(end_s), **limits)
    edges = [
        (utc_s, key == "start")
        for window in found["windows"]
        for key in ("start", "end")
        if start_s < (utc_s := moment(window[key]).timestamp()) < end_s
    ]
    assert jpl.worst_lag_s(edges, edges_of_all(holds(observer), start_s, end_s)) < 5


async def test_a_window_is_cut_to_the_range(moon):
    (window,) = (await moon.call("find_windows", start="2025-03-30", end="2025-03-31"))["windows"]
    assert window == {
        "start": "2025-03-30T00:00:00+00:00",
        "end": "2025-03-31T00:00:00+01:00",
        "duration": 23 * 3600,
    }
    assert await moon.call("find_windows", min_elevation=80) == {"windows": []}
