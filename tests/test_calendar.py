"""`calendar.moon`."""

from collections import Counter

import pytest
from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import CLIENT_ID, async_capture_events

from tests import jpl
from tests.home import moment
from tests.integration_files import skip_unless_translated


async def listed(home, start="2025-03-01", end="2025-04-01"):
    data = {"entity_id": "calendar.moon", "start_date_time": start, "end_date_time": end}
    found = await home.hass.services.async_call(
        "calendar", "get_events", data, blocking=True, return_response=True
    )
    return found["calendar.moon"]["events"]


async def test_phases_and_eclipses(moon):
    first, eclipse, full, last, solar, new = await listed(moon)
    ours = [
        (moment(event["start"]).timestamp(), event["summary"].lower().replace(" ", "_"))
        for event in (first, full, last, new)
    ]
    assert jpl.worst_lag_s(ours, jpl.phases(1.7408e9, 1.7434e9)) <= 5
    assert full["description"] == "Worm Moon"
    assert eclipse["summary"] == "Total lunar eclipse"
    # Its greatest, at 06:58, is after moonset.
    assert eclipse["description"].startswith("Visible here from 03:57 to 06:30\nTotality")
    assert (eclipse["start"][:16], eclipse["end"][:16]) == ("2025-03-14T03:57", "2025-03-14T10:00")
    sun = jpl.solar_eclipse((52.5, -1.9), ours[-1][0])
    assert [moment(solar[key]).timestamp() for key in ("start", "end")] == pytest.approx(
        sun.contacts_s, abs=5, rel=0
    )
    assert solar["summary"] == "Partial solar eclipse"
    assert solar["description"].splitlines()[2:] == [
        f"{sun.percent:.0f}% of the Sun is covered",
        "Never look at the Sun without a solar filter.",
    ]


async def test_an_eclipse_is_listed_in_any_range_that_it_touches(moon):
    await moon.move(28.6, 77.2)
    (eclipse,) = await listed(moon, "2025-03-14 09:00", "2025-03-14 09:30")
    assert eclipse["description"].endswith("Not visible here")


async def test_extras(moon):
    await moon.set_options(calendar_extras=["rise_and_set", "apsides", "sign_changes"])
    counts = Counter(event["summary"] for event in await listed(moon))
    span_s = jpl.seconds("2025-03-01"), jpl.seconds("2025-03-31T23:00")
    for _, kind in (theirs := jpl.rises_and_sets((52.5, -1.9), *span_s) + jpl.apsides(*span_s)):
        assert counts[kind.title()] == [name for _, name in theirs].count(kind)
    assert counts["Moon enters Leo"] == 1


async def test_the_hour_that_repeats_is_in_time_order(moon):
    # By JPL the quarter is at 01:26 summer time, and the Moon sets at 01:07 winter time.
    await moon.move(52.5, -160)
    await moon.set_options(calendar_extras=["rise_and_set"])
    found = await listed(moon, "2040-10-28 00:00", "2040-10-28 03:00")
    assert [event["summary"] for event in found] == ["Last quarter", "Moonset"]


async def test_it_is_on_during_an_eclipse(moon):
    assert moon.entity("calendar.moon").attributes["message"] == "Total lunar eclipse"
    for clock, state in (("03:50", "off"), ("04:00", "on"), ("09:55", "on"), ("10:05", "off")):
        await moon.jump(f"2025-03-14T{clock}Z")
        assert moon.state("calendar.moon") == state
    assert moon.entity("calendar.moon").attributes["message"] == "Last quarter"


async def test_a_calendar_trigger_fires_once_for_an_instant(moon):
    await moon.jump("2025-03-22T11:00Z")
    trigger = {"trigger": "calendar", "entity_id": "calendar.moon", "event": "start"}
    automation = {"triggers": trigger, "actions": {"event": "fired"}}
    assert await async_setup_component(moon.hass, "automation", {"automation": automation})
    fired = async_capture_events(moon.hass, "fired")
    await moon.run_for(3600)
    ((quarter_s, _),) = jpl.phases(moon.now_s - 3600, moon.now_s)
    assert [event.time_fired_timestamp for event in fired] == [pytest.approx(quarter_s, abs=5)]
    await moon.hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)


async def test_it_speaks_the_servers_language(moon):
    skip_unless_translated("de", "selector.event.options.full_moon")
    await moon.hass.config.async_update(language="de")
    assert "Vollmond" in [event["summary"] for event in await listed(moon)]


async def test_its_state_and_an_open_calendar_follow_a_change_of_language(moon, hass_ws_client):
    skip_unless_translated("de", "selector.event.options.last_quarter")
    await moon.jump("2025-03-20T12:00Z")
    user = await moon.hass.auth.async_create_user("Viewer", group_ids=[GROUP_ID_ADMIN])
    token = await moon.hass.auth.async_create_refresh_token(user, CLIENT_ID)
    client = await hass_ws_client(moon.hass, moon.hass.auth.async_create_access_token(token))
    week = {"start": "2025-03-20T00:00Z", "end": "2025-03-27T00:00Z"}
    await client.send_json_auto_id(
        {"type": "calendar/event/subscribe", "entity_id": "calendar.moon", **week}
    )
    assert (await client.receive_json())["success"]
    assert (await client.receive_json())["event"]["events"][0]["summary"] == "Last quarter"
    await moon.hass.config.async_update(language="de")
    await moon.settle()
    assert moon.entity("calendar.moon").attributes["message"] == "Abnehmender Halbmond"
    assert (await client.receive_json())["event"]["events"][0]["summary"] == "Abnehmender Halbmond"


async def test_a_lunar_date_follows_a_change_of_language(moon):
    skip_unless_translated("zh-Hans", "common.east_asian_date", "common.east_asian_months")
    await moon.set_options(lunar_calendars={"calendars": ["chinese"]})
    await moon.hass.config.async_update(language="zh-Hans")
    await moon.settle()
    assert "二月十一" in moon.state("chinese_date")


@pytest.mark.parametrize(
    ("units", "language", "text"),
    [
        ("metric", "en", "Distance: 368\u202f461 km"),
        ("us_customary", "en", "Distance: 228,951 mi"),
        ("us_customary", "de", "Entfernung: 228\u202f951 mi"),
    ],
)
async def test_distances_follow_the_units_but_attributes_stay_in_km(moon, units, language, text):
    skip_unless_translated(language, "common.calendar_distance_miles")
    await moon.jump("2021-09-11T00:00Z")
    await moon.set_options(calendar_extras=["apsides"])
    await moon.enable_all_entities()
    await moon.hass.config.async_update(unit_system=units, language=language)
    (perigee,) = await listed(moon, "2021-09-11", "2021-09-12")
    await moon.run_for(121)
    assert perigee["description"] == moon.entity("calendar.moon").attributes["description"] == text
    assert moon.entity("next_perigee").attributes["distance"] == pytest.approx(368_461, abs=2)


async def test_ranges_beyond_the_engine(moon):
    assert await listed(moon, "2200-01-01", "2200-02-01") == []
    with pytest.raises(ServiceValidationError, match="longer than ten years"):
        await listed(moon, "2000-01-01", "2100-01-01")
