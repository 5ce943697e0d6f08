"""Which entities a place can follow, and what happens when one is renamed or lost."""

import pytest
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_capture_events

from tests import jpl
from tests.home import DOMAIN
from tests.test_config_flow import answer, assert_rises_at, suggested
from tests.test_moving_places import BOAT, FOLLOW, report

SHIP = "device_tracker.ship"


def repairs(home):
    issues = ir.async_get(home.hass).issues.values()
    return [issue.translation_placeholders for issue in issues if issue.domain == DOMAIN]


async def wait(home, minutes):
    for _ in range(minutes):
        await home.jump(home.now_s + 60)


async def disable(home, disabled_by=ConfigEntryDisabler.USER):
    await home.hass.config_entries.async_set_disabled_by(home.entry.entry_id, disabled_by)
    await home.settle()


def register(home, owner):
    return er.async_get(home.hass).async_get_or_create(
        "device_tracker", "gps", "1", suggested_object_id="boat", config_entry=owner
    )


async def rename(home):
    er.async_get(home.hass).async_update_entity(BOAT, new_entity_id=SHIP)
    home.hass.states.async_remove(BOAT)
    await report(home, 20, 30, SHIP)


async def delete(home):
    er.async_get(home.hass).async_remove(BOAT)
    home.hass.states.async_remove(BOAT)
    await home.settle()


@pytest.fixture
def owner(home):
    """Return the config entry of the tracker's integration."""
    entry = MockConfigEntry(domain="gps", state=ConfigEntryState.LOADED)
    entry.add_to_hass(home.hass)
    return entry


@pytest.fixture
async def boat(home, owner):
    register(home, owner)
    await report(home, 52, 10)
    home.entry = (await answer(home, FOLLOW, {"entity_id": BOAT}))["result"]
    yield home
    owner.mock_state(home.hass, ConfigEntryState.NOT_LOADED)


async def test_a_sensor_with_coordinates_can_be_followed(home):
    await home.jump("2026-05-15T08:00Z")
    await report(home, 57.4, -6.2, "sensor.gps")
    await answer(home, FOLLOW, {"entity_id": "sensor.gps"})
    rise_s = jpl.seconds("2026-05-16T03:09:44")
    assert home.instant_s("boat_next_rising") == pytest.approx(rise_s, abs=1, rel=0)


async def test_the_picker_offers_trackers_and_whatever_has_a_position(home):
    for entity_id in ("zone.home", "sensor.gps"):
        await report(home, 57.4, -6.2, entity_id)
    home.hass.states.async_set("person.guest", "unknown")
    home.hass.states.async_set("select.mode", "home")
    picker = (await answer(home, FOLLOW))["data_schema"].schema["entity_id"]
    assert picker.config["include_entities"] == ["person.guest", "sensor.gps", "zone.home"]
    step = await answer(home, FOLLOW, {"entity_id": "select.mode"})
    assert step["errors"] == {"entity_id": "no_position"}


async def test_a_rename_raises_no_repair(boat):
    changes = async_capture_events(boat.hass, ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED)
    await rename(boat)
    await wait(boat, 11)
    assert_rises_at(boat, (20, 30), "boat_next_rising")
    assert (boat.entry.data["entity_id"], changes) == (SHIP, [])


@pytest.mark.parametrize("stored_by_1_1", [False, True])
async def test_a_rename_while_the_place_is_disabled(boat, stored_by_1_1):
    if stored_by_1_1:
        data = {k: v for k, v in boat.entry.data.items() if k != "entity_registry_id"}
        boat.hass.config_entries.async_update_entry(boat.entry, data=data)
        await boat.reload()
    await disable(boat)
    await rename(boat)
    await report(boat, -40, 100)
    step = await answer(boat, FOLLOW, {"entity_id": SHIP, "name": "Other"})
    assert step["errors"] == {"entity_id": "entity_taken"}
    assert suggested(await answer(boat, {}, entry=boat.entry))["entity_id"] == SHIP
    await disable(boat, None)
    assert_rises_at(boat, (20, 30), "boat_next_rising")
    assert not repairs(boat)


async def test_a_deleted_entity_raises_a_repair_until_it_is_back(boat, owner):
    await delete(boat)
    assert repairs(boat) == [{"place": "Boat", "entity_id": BOAT}]
    await boat.reload()
    assert repairs(boat)
    register(boat, owner)
    await report(boat, 20, 30)
    assert not repairs(boat)
    assert_rises_at(boat, (20, 30), "boat_next_rising")


async def test_a_disabled_entity_raises_the_repair(boat):
    er.async_get(boat.hass).async_update_entity(BOAT, disabled_by=er.RegistryEntryDisabler.USER)
    boat.hass.states.async_remove(BOAT)
    await boat.settle()
    assert repairs(boat)


@pytest.mark.parametrize("remedy", ["another entity", "home", "disable", "remove"])
async def test_the_repair_goes_when_the_place_no_longer_needs_the_entity(boat, remedy):
    await delete(boat)
    if remedy == "another entity":
        await report(boat, 20, 30, SHIP)
        await answer(boat, FOLLOW, {"entity_id": SHIP}, entry=boat.entry)
        assert "entity_registry_id" not in boat.entry.data
    elif remedy == "home":
        await answer(boat, {"where": "home"}, entry=boat.entry)
    elif remedy == "disable":
        await disable(boat)
    else:
        await boat.hass.config_entries.async_remove(boat.entry.entry_id)
    await wait(boat, 11)
    assert not repairs(boat)


async def test_an_entity_that_is_unavailable_is_not_lost(boat):
    boat.hass.states.async_set(BOAT, "unavailable")
    await wait(boat, 11)
    assert not repairs(boat)


async def test_no_repair_until_the_integration_has_loaded_without_the_entity(boat, owner):
    owner.mock_state(boat.hass, ConfigEntryState.SETUP_RETRY)
    er.async_get(boat.hass).async_get(BOAT).write_unavailable_state(boat.hass)
    await wait(boat, 25)
    assert not repairs(boat)
    owner.mock_state(boat.hass, ConfigEntryState.LOADED)
    await wait(boat, 11)
    assert repairs(boat)


async def test_an_entity_without_a_registry_entry_gets_ten_minutes_after_the_start(home):
    await report(home, 52, 10)
    home.entry = (await answer(home, FOLLOW, {"entity_id": BOAT}))["result"]
    await disable(home)
    home.hass.states.async_remove(BOAT)
    home.hass.set_state(CoreState.starting)
    await disable(home, None)
    await wait(home, 15)
    home.hass.set_state(CoreState.running)
    home.hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await wait(home, 9)
    assert not repairs(home)
    await wait(home, 2)
    assert repairs(home)
    await report(home, 52, 10)
    assert not repairs(home)
