"""When states change."""

import logging
from collections import Counter

import pytest
from homeassistant.core import callback
from pytest_homeassistant_custom_component.common import async_capture_events

from tests import jpl
from tests.home import moment

UP = "binary_sensor.moon_above_horizon"


@pytest.mark.parametrize("interval_s", [None, 10, 600])
async def test_the_interval(moon, interval_s):
    if interval_s:
        await moon.set_options(update_interval=interval_s)
    written = moon.entity("azimuth").last_reported
    await moon.run_for((interval_s or 120) - 2)
    assert moon.entity("azimuth").last_reported == written
    await moon.run_for(3)
    assert moon.entity("azimuth").last_reported > written


@pytest.mark.parametrize(
    ("instant", "lag_s", "key"),
    [
        ("next_rising", 0, UP),
        ("next_setting", 0, UP),
        ("next_transit", 0, "next_transit"),
        ("next_sign_change", 0, "zodiac_sign"),
        ("next_full_moon", -43200, "phase"),
        ("next_full_moon", 0, "binary_sensor.moon_waxing"),
        ("next_full_moon", 43200, "phase"),
    ],
)
async def test_a_state_flips_at_the_very_second(moon, instant, lag_s, key):
    await moon.set_options(update_interval=3600)
    await moon.enable_all_entities()
    event_s = moon.instant_s(instant) + lag_s
    await moon.jump(event_s - 200)
    before = moon.state(key)
    await moon.run_until(event_s - 0.01)
    assert moon.state(key) == before
    await moon.run_until(event_s + 0.01)
    assert moon.state(key) != before


@pytest.mark.parametrize(
    ("latitude", "longitude", "zone", "start", "hours"),
    [
        (52.5, -1.9, "Europe/London", "2025-03-30T00:00+00:00", 23),
        (52.5, -1.9, "Europe/London", "2025-10-26T00:00+01:00", 25),
        (-31.55, 159.08, "Australia/Lord_Howe", "2025-10-05T00:00+10:30", 23.5),
        (-33.45, -70.67, "America/Santiago", "2025-09-07T01:00-03:00", 23),
        (23.1, -82.4, "America/Havana", "2025-11-02T00:00-04:00", 25),
        (1.87, -157.4, "Pacific/Kiritimati", "2025-06-01T00:00+14:00", 24),
    ],
)
async def test_today_is_the_local_day(moon, latitude, longitude, zone, start, hours):
    start_s = jpl.seconds(start)
    end_s = start_s + hours * 3600
    crossings = jpl.rises_and_sets((latitude, longitude), start_s, end_s)
    assert len(crossings) == 2
    await moon.move(latitude, longitude, zone)
    await moon.set_options(update_interval=3600)

    def shows_the_day():
        keys = {"moonrise": "rising_today", "moonset": "setting_today"}
        return all(
            moon.state(keys[kind]) != "unknown" and abs(moon.instant_s(keys[kind]) - utc_s) < 3
            for utc_s, kind in crossings
        )

    for edge_s, inside in ((start_s, True), (end_s, False)):
        await moon.jump(edge_s - 100)
        await moon.run_until(edge_s - 0.01)
        assert shows_the_day() is not inside
        await moon.run_until(edge_s + 0.01)
        assert shows_the_day() is inside


@pytest.mark.parametrize(
    ("latitude", "start"),
    [(52.5, "2025-03-14"), (0, "2025-03-06"), (-34, "2025-05-02"), (20, "2025-03-07")],
)
async def test_a_day_has_few_changes_and_no_jitter(moon, latitude, start):
    await moon.move(latitude, -1.9)
    await moon.jump(start)
    await moon.reload()
    changes = async_capture_events(moon.hass, "state_changed")
    await moon.run_for(jpl.DAY_S)
    counts = Counter(change.data["entity_id"] for change in changes)
    print(f"\n{counts.total()} state changes")
    assert counts.total() <= 2100
    assert counts["sensor.moon_age"] >= 99
    assert counts["sensor.moon_illumination"] >= 3
    for change in changes:
        old = change.data["old_state"]
        if old.entity_id.startswith("sensor.moon_next_"):
            assert change.time_fired_timestamp == pytest.approx(
                moment(old.state).timestamp(), abs=1
            )


async def test_only_what_has_changed_is_written(moon):
    reported = []
    moon.hass.bus.async_listen(
        "state_reported",
        reported.append,
        callback(lambda data: "elevation" not in data["entity_id"]),
    )
    await moon.run_for(130)
    reported.clear()
    azimuth = moon.state("azimuth")
    await moon.run_for(600)
    assert moon.state("azimuth") != azimuth
    assert reported == []


async def test_the_distance_is_half_an_hour_old_at_most(moon):
    await moon.jump("2025-03-24")
    for _ in range(30):
        await moon.run_for(130)
        ago_s = (moon.now_s, moon.now_s - 1800 - 120)
        low_km, high_km = sorted(jpl.distance_km(jpl.time(utc_s)) for utc_s in ago_s)
        assert low_km - 11 <= float(moon.state("distance")) <= high_km + 11


@pytest.mark.parametrize("when", ["1970-01-01T00:00:30Z", "2025-03-09T23:00Z", "2040-07-01T03:00Z"])
async def test_a_clock_that_jumps_is_followed(moon, when):
    await moon.set_options(update_interval=3600)
    await moon.set_clock(when)
    await moon.run_for(31)
    lit = jpl.illumination_percent(jpl.time(moon.now_s))
    assert float(moon.state("illumination")) == pytest.approx(lit, abs=0.1)
    assert 0 < moon.instant_s("next_rising") - moon.now_s < 26 * 3600


@pytest.mark.parametrize("from_the_start", [True, False])
async def test_a_clock_out_of_range_is_waited_out(home, caplog, from_the_start):
    if not from_the_start:
        await home.add()
    await home.set_clock("2200-01-01T00:00Z")
    if from_the_start:
        await home.add()
    await home.run_for(600)
    ours = [state for state in home.hass.states.async_all() if ".moon" in state.entity_id]
    assert {state.state for state in ours} == {"unavailable"}
    (error,) = [record for record in caplog.records if record.levelno >= logging.ERROR]
    assert "outside the years 1900–2150" in error.getMessage()

    await home.set_clock("2025-03-10T12:00Z")
    await home.run_for(31)
    assert home.state("phase") == "waxing_gibbous"
    assert "unavailable" not in {home.state(state.entity_id) for state in ours}


async def test_a_change_of_time_zone_is_followed(moon):
    (first_s, _), _, (second_s, _) = jpl.rises_and_sets(
        (52.5, -1.9), moon.now_s - 43200, moon.now_s + 80000
    )
    assert moon.instant_s("setting_today") == pytest.approx(first_s, abs=3)
    await moon.move(52.5, -1.9, "Pacific/Auckland")
    assert moon.instant_s("setting_today") == pytest.approx(second_s, abs=3)
