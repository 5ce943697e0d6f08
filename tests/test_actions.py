"""`get_moon` and `get_events`."""

import asyncio
from collections import Counter

import pytest
from homeassistant.exceptions import ServiceValidationError
from skyfield.framelib import ecliptic_frame

from tests import jpl
from tests.home import moment


def instants(response):
    return [(moment(event["time"]).timestamp(), event["event"]) for event in response["events"]]


async def test_get_moon(moon):
    found = await moon.call("get_moon", time="2025-07-04T22:30:00")
    t = jpl.time(jpl.seconds("2025-07-04T21:30"))
    ascension, declination, _ = jpl.geocentric(t).radec("date")
    assert found["time"] == "2025-07-04T22:30:00+01:00"
    assert (found["phase"], found["zodiac_sign"]) == ("waxing_gibbous", "scorpio")
    assert found["waxing"] is found["above_horizon"] is True
    for key, value, limit in (
        ("illumination", jpl.illumination_percent(t), 0.01),
        ("distance", jpl.distance_km(t), 2),
        ("ecliptic_longitude", jpl.longitude_deg(t), 1 / 3600),
        ("ecliptic_latitude", jpl.geocentric(t).frame_latlon(ecliptic_frame)[0].degrees, 1 / 3600),
        ("right_ascension", ascension.hours, 1 / 54000),
        ("declination", declination.degrees, 1 / 3600),
        ("elevation", jpl.refracted_deg((52.5, -1.9), t), 20 / 3600),
    ):
        assert found[key] == pytest.approx(value, abs=limit), key


async def test_the_default_kinds_of_get_events_are_those_of_the_first_release(moon):
    await moon.set_skyline("5")
    found = await moon.call("get_events", start="2025-03-01", end="2025-04-01")
    assert {kind for _, kind in instants(found)} == {
        *("moonrise", "moonset", "transit", "perigee", "apogee", "sign_change", "lunar_eclipse"),
        *("new_moon", "first_quarter", "full_moon", "last_quarter"),
    }


async def test_get_events_gives_every_kind_in_time_order(moon):
    span_s = jpl.seconds("2025-03-01"), jpl.seconds("2025-03-29")
    ours = instants(await moon.call("get_events", start="2025-03-01", end="2025-03-29"))
    assert ours == sorted(ours, key=lambda event: event[0])
    for theirs, limit_s in (
        (jpl.rises_and_sets((52.5, -1.9), *span_s), 3),
        (jpl.transits((52.5, -1.9), *span_s), 3),
        (jpl.phases(*span_s), 5),
        (jpl.apsides(*span_s), 300),
        ([(utc_s, "sign_change") for utc_s, _ in jpl.signs(*span_s)], 5),
        ([(jpl.seconds("2025-03-14T06:58:47"), "lunar_eclipse")], 10),
    ):
        kinds = {kind for _, kind in theirs}
        assert jpl.worst_lag_s([e for e in ours if e[1] in kinds], theirs) <= limit_s


@pytest.mark.parametrize(
    ("latitude", "longitude", "seen"),
    [(39, -104, "total"), (52.5, -1.9, "total"), (52.5, 13.4, "partial"), (28.6, 77.2, None)],
)
async def test_the_visible_part_of_an_eclipse(moon, latitude, longitude, seen):
    place = {"latitude": latitude, "longitude": longitude}
    found = await moon.call("get_events", start="2025-03-14", events="lunar_eclipse", **place)
    (eclipse,) = found["events"]
    start_s, end_s = (moment(eclipse[f"penumbral_{end}"]).timestamp() for end in ("start", "end"))
    assert (eclipse["kind"], eclipse["visible_kind"]) == ("total", seen)
    assert eclipse["visible"] is bool(seen)
    if seen:
        sets = jpl.rises_and_sets((latitude, longitude), start_s, end_s)
        assert eclipse["visible_start"] == eclipse["penumbral_start"]
        until_s = sets[0][0] if sets else end_s
        assert moment(eclipse["visible_end"]).timestamp() == pytest.approx(until_s, abs=3)


@pytest.mark.parametrize(
    "observer",
    [
        (90, 0, 0),
        (-90, 0, 2835),
        (-16.8, 180, 0),
        (-16.8, -180, 0),
        (65.8, 179.99, 0),
        (31.5, 35.5, -430),
        (28, 86.9, 9000),
    ],
)
async def test_the_ends_of_the_earth(home, observer):
    await home.add("Far", *observer)
    end_s = home.now_s + 30 * jpl.DAY_S
    theirs = jpl.rises_and_sets(observer, home.now_s, end_s)
    found = await home.call("get_events", end=moment(end_s), events=["moonrise", "moonset"])
    limit_s = 3 if abs(observer[0]) <= 60 else 10
    assert jpl.worst_lag_s(instants(found), theirs) <= limit_s
    rise_s = next(utc_s for utc_s, kind in theirs if kind == "moonrise")
    assert home.instant_s("far_next_rising") == pytest.approx(rise_s, abs=limit_s)


async def test_the_default_is_the_oldest_loaded_place(moon):
    cabin = await moon.add("Cabin", 60, 10)
    at_home = await moon.call("get_moon")
    at_cabin = await moon.call("get_moon", config_entry_id=cabin.entry_id)
    assert at_home != at_cabin == await moon.call("get_moon", latitude=60, longitude=10)
    await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    assert await moon.call("get_moon") == at_cabin

    with pytest.raises(ServiceValidationError, match="“Moon” is not loaded"):
        await moon.call("get_moon", config_entry_id=moon.entry.entry_id)
    await moon.hass.config_entries.async_unload(cabin.entry_id)
    with pytest.raises(ServiceValidationError, match="No Moon Tracker place is loaded"):
        await moon.call("get_events")


@pytest.mark.parametrize(
    ("start", "end"), [("1900-01-01", "1900-02-01"), ("2150-12-01", "2151-01-01")]
)
async def test_the_ends_of_the_range(moon, start, end):
    kinds = Counter(
        kind for _, kind in instants(await moon.call("get_events", start=start, end=end))
    )
    assert kinds["moonrise"] in (29, 30, 31)
    assert kinds["full_moon"] in (1, 2)


async def test_unloading_during_a_long_action(moon):
    decade = {"start": "2020-01-01", "end": "2030-01-01", "events": ["moonrise", "full_moon"]}
    action = moon.hass.async_create_task(moon.call("get_events", **decade))
    assert not action.done()
    assert await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    full = [event for event in instants(await action) if event[1] == "full_moon"]
    phases = jpl.phases(jpl.seconds("2020-01-01"), jpl.seconds("2030-01-01"))
    assert len(full) == sum(name == "full_moon" for _, name in phases)


async def test_actions_in_parallel_share_the_cache_safely(moon):
    # Together they need more spans than the cache holds.
    queries = [
        {"start": f"{year}-03-01", "end": f"{year}-04-20", "latitude": year % 80, "longitude": 0}
        for year in range(1910, 2150, 10)
    ]
    together = await asyncio.gather(*(moon.call("get_events", **query) for query in queries))
    assert together == [await moon.call("get_events", **query) for query in queries]


async def test_a_wrong_clock_matters_only_without_a_time(moon):
    await moon.jump("2200-01-01")
    assert (await moon.call("get_moon", time="2024-12-02T12:00Z"))["phase"] == "waxing_crescent"
    with pytest.raises(ServiceValidationError, match="system clock"):
        await moon.call("get_moon")
