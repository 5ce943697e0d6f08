"""Many places, many reloads, and what earlier releases stored."""

import gc
import json
import weakref
from pathlib import Path

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import DATA_DISPATCHER
from homeassistant.setup import async_setup_component
from homeassistant.util.async_ import get_scheduled_timer_handles
from pytest_homeassistant_custom_component.common import MockConfigEntry, RegistryEntryWithDefaults

from tests import jpl
from tests.automations import automate
from tests.home import DOMAIN
from tests.test_config_flow import assert_rises_at


async def test_twenty_places(home):
    places = {f"p{n}": (-85 + 9 * n, -170 + 18 * n) for n in range(20)}
    for name, observer in places.items():
        await home.add(name, *observer)
    await home.run_for(3600)
    await home.jump(home.now_s + 121)
    for name, observer in places.items():
        azimuth = jpl.seen(observer, jpl.time(home.now_s)).altaz()[1].degrees
        assert float(home.state(f"{name}_azimuth")) == pytest.approx(azimuth, abs=0.06)


async def test_a_hundred_reloads_leave_nothing_behind(moon):
    hass = moon.hass
    assert await async_setup_component(hass, "conversation", {})
    await automate(moon, rise=("moonrise", {}))

    async def census():
        # Long enough for delayed saves to finish, and for Assist to forget the self-test.
        await moon.run_for(400)
        return {
            "timers": sum(
                not timer.cancelled() for timer in get_scheduled_timer_handles(hass.loop)
            ),
            "listeners": hass.bus.async_listeners(),
            "signals": sum(map(len, hass.data[DATA_DISPATCHER].values())),
        }

    await moon.reload()
    before, coordinators = await census(), weakref.WeakSet()
    for _ in range(100):
        coordinators.add(moon.entry.runtime_data)
        await moon.reload()
    assert await census() == before
    gc.collect()
    assert len(coordinators) <= 1


@pytest.mark.parametrize(
    "path", Path(__file__).with_name("stored").glob("*.json"), ids=lambda p: p.stem
)
async def test_what_a_release_stored_still_loads(home, hass_storage, path):
    """The files in stored/ are never edited. A release that stores more adds its own."""
    stored, registry = json.loads(path.read_text()), er.async_get(home.hass)
    for key, data in stored.get("storage", {}).items():
        hass_storage[key] = {"version": 1, "key": key, "data": data}
    for row in stored.get("followed_entities", ()):
        registry.entities[row["entity_id"]] = RegistryEntryWithDefaults(**row)
    entries = [MockConfigEntry(domain=DOMAIN, **entry) for entry in stored["entries"]]
    for entry in entries:
        entry.add_to_hass(home.hass)
    assert await async_setup_component(home.hass, DOMAIN, {})
    await home.settle()
    ids = {row.entity_id: row.unique_id for row in registry.entities.values()}
    assert ids.items() >= stored["entities"].items()
    assert [dict(e.options) for e in entries] == [e["options"] for e in stored["entries"]]
    assert [dict(e.data) for e in entries] == [e["data"] for e in stored["entries"]]
    assert "unavailable" not in {state.state for state in home.hass.states.async_all()}
    # Tropically it is in Leo.
    assert home.state("cabin_zodiac_sign") == "cancer"
    if "storage" in stored:
        assert_rises_at(home, (57.7, 11.9), "boat_next_rising")
        assert (await home.call("get_moon"))["time"].endswith("+11:00")
    for row in stored.get("followed_entities", ()):
        await home.hass.config_entries.async_unload(entries[1].entry_id)
        registry.async_update_entity(row["entity_id"], new_entity_id="sensor.renamed")
        home.hass.states.async_set("sensor.renamed", "fix", {"latitude": 20, "longitude": 30})
        await home.hass.config_entries.async_setup(entries[1].entry_id)
        assert_rises_at(home, (20, 30), "boat_next_rising")
