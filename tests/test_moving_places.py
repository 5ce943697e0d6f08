"""Places that move: a home that is set anew, and a place that follows an entity."""

import json

import pytest
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er

from custom_components.moon_tracker.diagnostics import async_get_config_entry_diagnostics
from tests import jpl
from tests.automations import automate, passes
from tests.test_config_flow import answer, assert_rises_at, place, suggested

BOAT = "device_tracker.boat"
FOLLOW = {"where": "entity"}


async def report(home, latitude, longitude, entity_id=BOAT):
    attributes = {"latitude": latitude, "longitude": longitude, "friendly_name": "Boat"}
    home.hass.states.async_set(entity_id, "not_home", attributes)
    await home.settle()


@pytest.fixture
async def boat(home):
    await report(home, 52, 10)
    home.entry = (await answer(home, FOLLOW, {"entity_id": BOAT}))["result"]
    return home


@pytest.fixture(params=["home", "entity"])
async def mover(request, home):
    """Return the home, and a function that moves its only place."""
    await home.jump("2026-01-03T15:00Z")
    await home.move(52, 10)
    if request.param == "home":
        await home.add()
        return home, home.move
    await report(home, 52, 10)
    await answer(home, FOLLOW, {"entity_id": BOAT})
    return home, lambda latitude, longitude: report(home, latitude, longitude)


async def test_a_move_over_the_event_fires_once(mover):
    """The rise moves from 15:01:29 to 14:59:56."""
    home, move = mover
    fired = await automate(home, rise=("moonrise", {}), late=("moonrise", {"offset": 600}))
    await home.run_until("2026-01-03T15:01:09Z")
    assert not fired["rise"]
    await move(52, 10.365)
    assert len(fired["rise"]) == 1
    assert await passes(home, {"condition": "moon_tracker.is_up"})
    await home.run_for(1200)
    assert len(fired["rise"]) == 1
    (late,) = fired["late"]
    assert late.utc_s == pytest.approx(jpl.seconds("2026-01-03T15:09:56"), abs=2)


@pytest.mark.parametrize("longitudes", [[9], [0], [9, 11, 8, 12, 5], [-30, 10.01]])
async def test_a_move_back_before_the_event_does_not_fire_again(mover, longitudes):
    home, move = mover
    fired = await automate(home, rise=("moonrise", {}))
    await home.run_until("2026-01-03T15:02Z")
    for longitude in longitudes:
        await move(52, longitude)
        await home.run_for(40)
    await home.stride_until(home.now_s + 3 * 3600)
    assert len(fired["rise"]) == 1


async def test_a_jump_of_hours_is_not_swallowed(mover):
    home, move = mover
    fired = await automate(home, rise=("moonrise", {}))
    await move(52, 50)
    await home.run_for(300)
    assert len(fired["rise"]) == 1


async def test_a_day_at_seven_knots(mover):
    home, move = mover
    fired = await automate(home, rise=("moonrise", {}), set=("moonset", {}))
    ours = {row.entity_id for row in er.async_get(home.hass).entities.values()}
    ours, changes = {entity_id for entity_id in ours if ".moon" in entity_id}, []
    home.hass.bus.async_listen(EVENT_STATE_CHANGED, callback(lambda e: changes.append(e.data)))
    start_s, deg_per_s = home.now_s, 7 * 1.852 / 3600 / 68.68
    for minute in range(1, 1441):
        await home.jump(start_s + 60 * minute)
        await move(52, 10 + deg_per_s * 60 * minute)
    count = sum(change["entity_id"] in ours for change in changes)
    print(f"{count} state changes")
    assert 1500 < count <= 3000
    for name, kind in (("rise", "moonrise"), ("set", "moonset")):
        (firing,) = fired[name]
        utc_s = jpl.seconds(firing.variables["time"])
        there = 52, 10 + deg_per_s * (utc_s - start_s)
        assert jpl.rises_and_sets(there, utc_s - 900, utc_s + 900, 60) == [
            (pytest.approx(utc_s, abs=3), kind)
        ]


async def test_the_sensors_catch_up_with_small_moves(boat):
    for step in range(1, 7):
        await report(boat, 52, 10 + step / 50)
    await boat.stride_until(boat.now_s + 1830)
    assert_rises_at(boat, (52, 10.12), "boat_next_rising")


@pytest.mark.parametrize(
    "attributes",
    [{}, {"latitude": None, "longitude": None}, {"latitude": 0, "longitude": 0}]
    + [{"latitude": value, "longitude": 5} for value in ("unknown", 91, float("nan"))],
)
async def test_it_keeps_its_last_position_also_over_a_reload(boat, attributes):
    await report(boat, -33.9, 151.2)
    boat.hass.states.async_set(BOAT, "unknown", attributes)
    await boat.settle()
    assert_rises_at(boat, (-33.9, 151.2), "boat_next_rising")
    boat.hass.states.async_remove(BOAT)
    await boat.reload()
    assert_rises_at(boat, (-33.9, 151.2), "boat_next_rising")


async def test_the_position_is_saved_under_way_and_removed_with_the_place(boat, hass_storage):
    key = f"moon_tracker.{boat.entry.entry_id}"
    for minute in range(12):
        await report(boat, 40, minute + 1)
        await boat.run_for(60)
    assert hass_storage[key]["data"]["latitude"] == 40
    await boat.hass.config_entries.async_remove(boat.entry.entry_id)
    assert key not in hass_storage


async def test_a_place_that_is_pinned_forgets_where_it_was(boat, hass_storage):
    await report(boat, 40, 5)
    await boat.reload()
    await answer(boat, {"where": "map"}, place("Boat"), entry=boat.entry)
    await report(boat, 30, 5)
    assert_rises_at(boat, (60, 10), "boat_next_rising")
    assert f"moon_tracker.{boat.entry.entry_id}" not in hass_storage


@pytest.mark.parametrize(
    ("state", "attributes"), [("home", {}), ("Hut", {"in_zones": ["zone.hut"]})]
)
async def test_a_tracker_without_coordinates_is_at_its_zone(boat, state, attributes):
    await report(boat, 61, 8, "zone.home" if state == "home" else "zone.hut")
    boat.hass.states.async_set(BOAT, state, attributes)
    await boat.settle()
    assert_rises_at(boat, (61, 8), "boat_next_rising")


async def test_it_follows_an_entity_that_is_renamed(home):
    registry = er.async_get(home.hass)
    registry.async_get_or_create("device_tracker", "gps", "1", suggested_object_id="boat")
    await report(home, 52, 10)
    await answer(home, FOLLOW, {"entity_id": BOAT, "name": " Ship "})
    registry.async_update_entity(BOAT, new_entity_id="device_tracker.ship")
    await home.settle()
    await report(home, 20, 30, "device_tracker.ship")
    assert_rises_at(home, (20, 30), "ship_next_rising")


async def test_the_form_names_what_cannot_be_followed(boat):
    step = await answer(boat, FOLLOW, {"entity_id": "person.nobody"})
    assert step["errors"] == {"entity_id": "no_position"}
    step = await answer(boat, FOLLOW, {"entity_id": BOAT, "time_zone": "Atlantis"})
    expected = {"entity_id": "entity_taken", "name": "name_taken", "time_zone": "bad_time_zone"}
    assert step["errors"] == expected


async def test_it_can_be_renamed_while_it_has_no_position(boat):
    await report(boat, 20, 30)
    boat.hass.states.async_remove(BOAT)
    assert suggested(await answer(boat, {}, entry=boat.entry)) == {
        "entity_id": BOAT,
        "name": "Boat",
    }
    await answer(boat, {}, {"entity_id": BOAT, "name": "Ship"}, entry=boat.entry)
    assert boat.entry.title == "Ship"
    assert_rises_at(boat, (20, 30), "boat_next_rising")


async def test_diagnostics_do_not_say_who_is_followed(boat):
    assert BOAT not in json.dumps(await async_get_config_entry_diagnostics(boat.hass, boat.entry))


async def test_the_sensors_keep_close_before_an_event(mover):
    home, move = mover
    for step in range(1, 6):
        await move(52, 10 - step / 1000)
    for step in range(1, 5):
        await move(52, 10 + step / 32)
    await home.run_for(31)
    assert_rises_at(home, (52, 10.125), "next_rising" if home.entry else "boat_next_rising")
