"""The card's WebSocket commands, for a user who may only read."""

import pytest

from tests import jpl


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


@pytest.mark.parametrize("command", ["day", "month"])
async def test_the_commands_are_bounded(client, command):
    for date in ("1900-01-01", "2150-12-31"):
        assert (await send(client, command, date=date))["success"]
    for fields in ({"date": "2151-01-01"}, {"date": "soon"}, {"date": "2025-01-01", "days": 9999}):
        assert (await send(client, command, **fields))["error"]["code"] == "invalid_format"
    refused = await send(client, command, date="2025-01-01", config_entry_id="gone")
    assert refused["error"]["translation_key"] == "unknown_entry"
