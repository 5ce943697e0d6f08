"""Inputs on which other Moon software failed. The right values are from JPL DE421."""

import time

import pytest

from tests import jpl
from tests.home import moment

AUCKLAND = (-36.85, 174.76, "Pacific/Auckland")


@pytest.mark.parametrize(
    ("place", "day", "rise", "set_", "next_rise"),
    [
        (AUCKLAND, "2023-01-27", "12:15:17", "23:58:26", None),
        (AUCKLAND, "2023-01-13", None, "11:37:08", "2023-01-14T00:14:08"),
        ((51.5, -0.12, "Europe/London"), "2024-02-01", None, "09:53:58", "2024-02-02T00:20:29"),
        ((39, -104, "America/Denver"), "2015-11-04", None, "13:25:39", "2015-11-05T00:47:42"),
        ((45, -92.1, "America/Chicago"), "2015-10-28", "19:18:32", "08:52:16", None),
        ((65.1, 25.5, "Europe/Helsinki"), "2024-10-09", None, None, "2024-10-12T18:43:10"),
        ((70, 7, "UTC"), "2020-05-10", None, None, "2020-05-14T04:15:28"),
        ((72, 0, "UTC"), "2020-06-25", "03:52:55", "03:22:41", None),
        ((33.75, -84.39, "UTC"), "2009-09-06", "00:16:30", "13:05:11", None),
    ],
)
async def test_rise_and_set(home, place, day, rise, set_, next_rise):
    await home.move(*place)
    await home.jump(f"{day}T12:00")
    await home.add()
    for key, clock in (("rising_today", rise), ("setting_today", set_)):
        if clock:
            assert home.instant_s(key) == pytest.approx(moment(f"{day}T{clock}").timestamp(), abs=3)
        else:
            assert home.state(key) == "unknown"
    if next_rise:
        assert home.instant_s("next_rising") == pytest.approx(moment(next_rise).timestamp(), abs=3)
        assert home.state("binary_sensor.moon_above_horizon") == (
            "on" if set_ and set_ > "12" else "off"
        )
    found = await home.call("get_events", start=day, events=["moonrise", "moonset"])
    in_order = sorted((at, kind) for at, kind in ((rise, "moonrise"), (set_, "moonset")) if at)
    assert [event["event"] for event in found["events"]] == [kind for _, kind in in_order]


async def test_position(moon):
    found = await moon.call("get_moon", time="2017-08-21T18:25Z", latitude=36.87, longitude=-87.49)
    assert (found["elevation"], found["azimuth"]) == pytest.approx((63.985, 198.117), abs=0.005)


@pytest.mark.parametrize(
    ("exact", "before", "phase", "after"),
    [
        ("2021-08-22T12:01:58", "waxing_gibbous", "full_moon", "waning_gibbous"),
        ("2024-02-09T22:59:11", "waning_crescent", "new_moon", "waxing_crescent"),
        ("2025-11-05T13:19:18", "waxing_gibbous", "full_moon", "waning_gibbous"),
    ],
)
async def test_no_phase_is_skipped_or_late(moon, exact, before, phase, after):
    exact_s = jpl.seconds(exact)
    await moon.jump(exact_s - 2 * jpl.DAY_S)
    await moon.reload()
    assert moon.instant_s(f"next_{phase}") == pytest.approx(exact_s, abs=5)
    for lag_s, state in ((-43205, before), (-43195, phase), (43195, phase), (43205, after)):
        await moon.jump(exact_s + lag_s)
        assert moon.state("phase") == state


async def test_waxing_just_after_new(moon):
    assert (await moon.call("get_moon", time="2024-12-02T12:00Z"))["phase"] == "waxing_crescent"


async def test_the_transit_is_the_highest_moon(moon):
    (transit_s, _), *_ = jpl.transits((52.5, -1.9), moon.now_s, moon.now_s + 2 * jpl.DAY_S)
    assert moon.instant_s("next_transit") == pytest.approx(transit_s, abs=3)
    assert moon.entity("next_transit").attributes["elevation"] > 50


async def test_the_time_zone_of_the_system_is_not_used(moon, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "Asia/Tokyo")
        time.tzset()
        await moon.move(39, -104, "America/Denver")
        found = await moon.call("get_events", start="2015-11-04", events="moonset")
    time.tzset()
    assert found["events"][0]["time"].startswith("2015-11-04T13:25:")
