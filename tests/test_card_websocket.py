"""The card's WebSocket commands, for a user who may only read."""

import logging
from itertools import pairwise

import pytest

from custom_components.moon_tracker import coordinator
from tests import jpl
from tests.integration_files import skip_unless_translated

# A page from before an upgrade may ask for these. The installed ones then make it reload.
RELEASED_MODULES = [
    *("moon-tracker-card", "card", "editor", "row-definitions"),
    *("badge", "calendar", "compact", "full", "horizon", "moon"),
]


@pytest.fixture
async def client(moon, hass_ws_client, hass_read_only_access_token):
    return await hass_ws_client(moon.hass, hass_read_only_access_token)


async def send(client, command, **fields):
    await client.send_json_auto_id({"type": f"moon_tracker/{command}", **fields})
    return await client.receive_json()


async def news(client):
    return (await client.receive_json())["event"]


async def test_the_subscription_follows_updates_and_outlives_the_entry(moon, client):
    assert (await send(client, "subscribe"))["success"]
    sky = (await news(client))["sky"]
    assert (sky["phase"], sky["date"], sky["place"]) == ("waxing_gibbous", "2025-03-10", None)
    assert sky["upcoming"]["moonrise"]["time_s"] == moon.instant_s("next_rising")
    assert sky["entities"]["phase"] == "sensor.moon_phase"

    await moon.jump(moon.now_s + 20)
    await moon.move(0, 0)
    assert (await news(client))["sky"]["revision"] != sky["revision"]

    await moon.hass.config_entries.async_remove(moon.entry.entry_id)
    while (problem := (await news(client))["problem"])["key"] != "no_entry":
        assert problem["key"] == "entry_not_loaded"
    await moon.add("Cabin", 60, 10)
    while "problem" in (latest := await news(client)):
        pass
    assert latest["sky"]["place"] == "Cabin"


@pytest.mark.parametrize("from_the_start", [True, False])
async def test_a_failure_is_named_on_the_card_and_logged_once(
    moon, hass_ws_client, hass_read_only_user, monkeypatch, caplog, from_the_start
):
    def divide(_site, utc_s):
        raise ZeroDivisionError(f"nothing to divide by at {utc_s}")

    def time_out(_site, _utc_s):
        raise TimeoutError("too slow")

    async def problem():
        """Let ten minutes pass, and return what a card is then told."""
        await moon.run_for(600)
        # Neither a connection nor a token survives these jumps of the clock.
        auth = moon.hass.auth
        login = await auth.async_create_refresh_token(hass_read_only_user, "http://localhost/")
        client = await hass_ws_client(moon.hass, auth.async_create_access_token(login))
        await send(client, "subscribe")
        update = await news(client)
        await client.close()
        return update.get("problem")

    def logged():
        errors = [record for record in caplog.records if record.levelno >= logging.ERROR]
        return [record.exc_info and record.exc_info[0] for record in errors]

    monkeypatch.setattr(coordinator, "moment", divide)
    if from_the_start:
        await moon.reload()
    found = await problem()
    assert found["key"] == "update_failed"
    assert found["values"]["error"].startswith("ZeroDivisionError: nothing to divide by")
    assert (moon.state("phase"), logged()) == ("unavailable", [ZeroDivisionError])

    monkeypatch.setattr(coordinator, "moment", time_out)
    assert (await problem())["values"] == {"error": "TimeoutError: too slow"}
    await moon.set_clock("2200-01-01T00:00Z")
    assert (await problem())["key"] == "clock_out_of_range"
    assert logged() == [ZeroDivisionError, TimeoutError, None]

    monkeypatch.undo()
    await moon.set_clock("2025-03-10T13:00Z")
    assert (await problem(), moon.state("phase")) == (None, "waxing_gibbous")


@pytest.mark.parametrize(
    ("zone", "start", "hours"),
    [
        ("Europe/London", "2025-03-30T00:00Z", 23),
        ("Asia/Tokyo", "2025-03-30T00:00+09:00", 24),
        ("No/Such", "2025-03-30T00:00Z", 23),
        ("", "2025-03-30T00:00Z", 23),
    ],
)
async def test_a_day_is_the_viewers(client, zone, start, hours):
    day = (await send(client, "day", date="2025-03-30", time_zone=zone))["result"]
    start_s, end_s = day["samples"][0]["time_s"], day["samples"][-1]["time_s"]
    assert (start_s, end_s - start_s) == (jpl.seconds(start), hours * 3600)
    ours = [(event["time_s"], event["event"]) for event in day["events"]]
    assert jpl.worst_lag_s(ours, jpl.rises_and_sets((52.5, -1.9), start_s, end_s)) < 3
    top = max(day["samples"], key=lambda sample: sample["elevation"])
    true_deg = jpl.refracted_deg((52.5, -1.9), jpl.time(top["time_s"]))
    assert top["elevation"] == pytest.approx(true_deg, abs=0.01)


async def test_a_month(client):
    days = (await send(client, "month", date="2025-03-20"))["result"]["days"]
    assert [day["date"] for day in days] == [f"2025-03-{n:02}" for n in range(1, 32)]
    assert {"full_moon", "lunar_eclipse"} <= {event["event"] for event in days[13]["events"]}
    assert all(day["svg"].startswith("<svg") for day in days)


@pytest.mark.parametrize("hour", [0, 5, 7, 11, 13, 19, 23])
@pytest.mark.parametrize("place", [(52.5, -1.9), (60.2, 24.9), (-33.9, 151.2)])
async def test_the_path_holds_the_present_tonight_and_a_whole_pass(moon, client, place, hour):
    await moon.move(*place)
    await moon.jump(f"2025-03-10T{hour:02}:30Z")
    path = (await send(client, "path", time_zone="Asia/Kathmandu"))["result"]
    start_s, end_s = path["samples"][0]["time_s"], path["samples"][-1]["time_s"]
    night = await moon.call("get_night")
    crossings = jpl.rises_and_sets(place, moon.now_s - jpl.DAY_S, moon.now_s + 2 * jpl.DAY_S)
    (rise_s, _), (set_s, _) = next(
        pair for pair in pairwise(crossings) if pair[1][1] == "moonset" and pair[1][0] > moon.now_s
    )
    held_s = [moon.now_s, rise_s, set_s, jpl.seconds(night["start"]), jpl.seconds(night["end"])]
    assert start_s < min(held_s) < max(held_s) < end_s
    assert end_s - start_s <= max(25 * 3600, max(held_s) - min(held_s) + 4 * 3600)
    ours = [(e["time_s"], e["event"]) for e in path["events"] if e["event"] != "transit"]
    assert jpl.worst_lag_s(ours, jpl.rises_and_sets(place, start_s, end_s)) < 10
    # Nepal is 5 h 45 min ahead.
    assert all((h["time_s"] + 20700) % 86400 == 3600 * h["hour"] for h in path["hours"])
    assert len(path["hours"]) >= 25


async def test_the_path_of_a_moon_that_never_sets_is_one_day_long(moon, client):
    """Its declination is +28°."""
    await moon.move(78.2, 15.6)
    await moon.jump("2025-03-07T12:00Z")
    path = (await send(client, "path"))["result"]
    assert {event["event"] for event in path["events"]} == {"transit"}
    assert path["samples"][-1]["time_s"] - path["samples"][0]["time_s"] == 25 * 3600


async def test_the_path_has_the_stages_of_an_eclipse(moon, client):
    """By JPL, totality lasts from 11:04:31 to 12:02:53 UTC."""
    await moon.move(34, -118)
    await moon.jump("2026-03-03T05:00Z")
    path = (await send(client, "path"))["result"]
    (eclipse,) = path["eclipses"]
    _, _, total = eclipse["stages_s"]
    contacts_s = [jpl.seconds(f"2026-03-03T{at}Z") for at in ("11:04:31", "12:02:53")]
    assert total == pytest.approx(contacts_s, abs=5)
    kinds = {s["time_s"]: s.get("eclipse", {}).get("kind") for s in path["samples"]}
    times_s = [jpl.seconds(f"2026-03-03T{hour:02}:30Z") for hour in (7, 9, 10, 11, 15)]
    assert [kinds[s] for s in times_s] == [None, "penumbral", "partial", "total", None]


async def test_the_path_has_a_solar_eclipse_with_the_suns_picture(moon, client):
    await moon.jump("2025-03-29T08:00Z")
    path = (await send(client, "path"))["result"]
    assert [eclipse["event"] for eclipse in path["eclipses"]] == ["solar_eclipse"]
    eclipsed = [sample for sample in path["samples"] if "eclipse" in sample]
    assert len(eclipsed) > 9
    for sample in eclipsed:
        true_percent = jpl.obscuration_percent((52.5, -1.9), sample["time_s"])
        assert sample["solar_obscuration"] == pytest.approx(true_percent, abs=0.1)
        assert ("sun_" in sample["picture"], sample["north_deg"]) == (True, None)


@pytest.mark.parametrize("upright", [False, True])
async def test_a_drag_needs_few_pictures_and_follows_the_upright_option(moon, client, upright):
    await moon.set_options(upright_picture=upright)
    samples = (await send(client, "path"))["result"]["samples"]
    assert len({sample["picture"] for sample in samples}) <= 14
    assert ({sample["tilt_deg"] for sample in samples} == {0}) is upright
    for sample in samples[::20]:
        true_percent = jpl.illumination_percent(jpl.time(sample["time_s"]))
        assert sample["illumination"] == pytest.approx(true_percent, abs=0.02)


async def test_the_sky_has_the_sun_for_the_longest_update_interval(moon, client):
    await send(client, "subscribe")
    update = await news(client)
    sun_path = update["sky"]["sun_path"]
    assert (update["now_s"], sun_path[-1]["time_s"]) == (moon.now_s, moon.now_s + 3600)
    for point in sun_path:
        altitude = jpl.seen((52.5, -1.9), jpl.time(point["time_s"]), jpl.SUN).altaz()[0]
        assert point["sun_elevation"] == pytest.approx(altitude.degrees, abs=0.06)


async def test_the_path_has_the_skyline(moon, client):
    await moon.set_skyline("12")
    path = (await send(client, "path"))["result"]
    assert {sample["skyline"] for sample in path["samples"]} == {12}
    assert {"appears", "disappears"} < {event["event"] for event in path["events"]}


async def test_the_calendar(moon, client):
    await moon.set_options(lunar_calendars={"calendars": ["chinese"]})
    days = (await send(client, "calendar", date="2025-03-20", language="zh-Hans"))["result"]["days"]
    for day in days:
        lit_percent = jpl.illumination_percent(jpl.time(jpl.seconds(f"{day['date']}T12:00Z")))
        # A crescent of 1% is widened to 7%, but a Moon lost in the Sun's glare is not.
        wanted_percent = max(lit_percent, 7) if lit_percent > 0.5 else lit_percent
        assert 50 * (1 - day["terminator"]) == pytest.approx(wanted_percent, abs=1.5)
    assert days[6]["sun_deg"] == pytest.approx(270, abs=5)
    assert days[21]["sun_deg"] == pytest.approx(90, abs=5)
    # The third month began with the new moon of the 29th, which eclipsed the Sun.
    assert ["sun_" in day["picture"] for day in days] == [n == 29 for n in range(1, 32)]
    assert days[28]["moon_up_s"] == []
    skip_unless_translated(
        "zh-Hans", *(f"common.east_asian_{key}" for key in ("date", "months", "days"))
    )
    assert "三月初一" in days[28]["lunar_dates"]["chinese"]


async def test_the_next_solar_eclipse(client):
    eclipse = (await send(client, "solar_eclipse"))["result"]["eclipse"]
    assert eclipse["greatest"].startswith("2025-03-29T11:0")


@pytest.mark.parametrize("version", ["0123456789ab", "latest"])
async def test_other_versions_lead_to_this_one(moon, hass_client_no_auth, version):
    client = await hass_client_no_auth()
    for name in RELEASED_MODULES:
        reply = await client.get(f"/moon_tracker/{version}/{name}.js")
        assert (reply.status, reply.history[0].headers["Cache-Control"]) == (200, "no-store")
    for name in ("nothing.js", "..%2F__init__.py"):
        assert (await client.get(f"/moon_tracker/{version}/{name}")).status in (400, 404)


@pytest.mark.parametrize("command", ["day", "month", "calendar"])
async def test_the_commands_are_bounded(client, command):
    for date in ("1900-01-01", "2150-12-31"):
        assert (await send(client, command, date=date))["success"]
    for fields in ({"date": "2151-01-01"}, {"date": "soon"}, {"date": "2025-01-01", "days": 9999}):
        assert (await send(client, command, **fields))["error"]["code"] == "invalid_format"
    assert (await send(client, command))["error"]["code"] == "invalid_format"
    refused = await send(client, command, date="2025-01-01", config_entry_id="gone")
    assert refused["error"]["translation_key"] == "unknown_entry"
