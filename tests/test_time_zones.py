"""A place in Sydney with its own time zone, for a home in Berlin."""

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.exceptions import ServiceValidationError

from tests import jpl
from tests.test_config_flow import answer, place, suggested

SYDNEY = (-33.87, 151.21)


@pytest.fixture
async def far(home):
    await home.jump("2026-01-11T12:00+11:00")
    await home.move(52.52, 13.4, "Europe/Berlin")
    await home.add("Far", *SYDNEY, time_zone="Australia/Sydney")
    return home


async def test_today_is_the_day_there(far):
    expected_s = jpl.seconds("2026-01-11T00:12:24+11:00")
    assert far.instant_s("far_rising_today") == pytest.approx(expected_s, abs=2)
    await far.jump("2026-01-11T23:59:50+11:00")
    await far.run_for(11)
    ((rise_s, _), *_) = jpl.rises_and_sets(SYDNEY, far.now_s, far.now_s + jpl.DAY_S)
    assert far.instant_s("far_rising_today") == pytest.approx(rise_s, abs=2)


async def test_times_in_actions_are_those_there(far):
    span = {"start": "2028-12-01", "end": "2029-03-01", "events": "full_moon"}
    blue = [e["time"] for e in (await far.call("get_events", **span))["events"] if e["blue_moon"]]
    assert [(time[:10], time[-6:]) for time in blue] == [("2029-01-30", "+11:00")]
    assert (await far.call("get_moon", time="20:00"))["time"] == "2026-01-11T20:00:00+11:00"
    night = await far.call("get_night")
    assert (night["date"], night["dusk"][:13]) == ("2026-01-11", "2026-01-11T20")


async def test_an_action_takes_a_time_zone(far):
    moon = await far.call("get_moon", time="2026-01-11 20:00", time_zone=" america/new york")
    assert moon["time"] == "2026-01-11T20:00:00-05:00"
    for wrong in ("Mars/Olympus", "Europe", "../UTC"):
        with pytest.raises(ServiceValidationError, match="is not a time zone"):
            await far.call("get_moon", time_zone=wrong)


@pytest.mark.parametrize(
    ("zone", "ending"),
    [("", "at 09:09 AEDT."), ("Asia/Dubai", "at 02:09 UTC+04."), ("Europe/Paris", "at 23:09.")],
)
async def test_a_notice_names_a_clock_that_is_not_the_homes(far, zone, ending):
    """The full moon of 2026-02-01 is at 22:09 UTC."""
    fields = {"end": "2026-02-10", "events": "full_moon", "with_text": True, "time_zone": zone}
    assert ending in (await far.call("get_events", **fields))["events"][0]["text"]


async def test_the_card_gets_the_day_there_whoever_looks(far, hass_ws_client):
    client = await hass_ws_client()
    viewer = {"time_zone": "America/Chicago"}
    await client.send_json_auto_id({"type": "moon_tracker/day", "date": "2026-01-11", **viewer})
    samples = (await client.receive_json())["result"]["samples"]
    assert samples[0]["time_s"] == jpl.seconds("2026-01-11T00:00+11:00")
    await client.send_json_auto_id({"type": "moon_tracker/subscribe", **viewer})
    await client.receive_json()
    sky = (await client.receive_json())["event"]["sky"]
    assert (sky["date"], sky["time_zone"]) == ("2026-01-11", "Australia/Sydney")


async def test_the_zone_is_shown_again_and_can_be_emptied(far):
    assert suggested(await answer(far, {}, entry=far.entry))["time_zone"] == "Australia/Sydney"
    await answer(far, {}, place("Far", *SYDNEY), entry=far.entry)
    assert (await far.call("get_moon"))["time"] == "2026-01-11T02:00:00+01:00"


async def test_a_zone_that_the_system_has_lost_is_named(far):
    entries = far.hass.config_entries
    entries.async_update_entry(far.entry, data={**far.entry.data, "time_zone": "Old/Town"})
    await entries.async_reload(far.entry.entry_id)
    assert far.entry.state is ConfigEntryState.SETUP_ERROR
    assert "“Old/Town” is not a time zone" in far.entry.reason
