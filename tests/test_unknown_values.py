"""What a newer release may have stored is ignored and kept, so that going back is safe."""

import json
from copy import deepcopy

import pytest
from homeassistant.config_entries import ConfigEntryState
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.moon_tracker.diagnostics import async_get_config_entry_diagnostics
from custom_components.moon_tracker.places.options import Options
from custom_components.moon_tracker.queries.classic import METHODS
from tests.home import DOMAIN
from tests.test_calendar import listed
from tests.test_config_flow import answer, assert_rises_at, place
from tests.test_moving_places import BOAT, report

POSITION_KEY = "moon_tracker.place"
FOLLOWING = {"follow_home": False, "latitude": 52, "longitude": 10, "height": 0, "entity_id": BOAT}
THERE = {"latitude": 20, "longitude": 30}


async def load(home, data=None, **more):
    data = data or {"follow_home": True}
    home.entry = MockConfigEntry(domain=DOMAIN, entry_id="place", title="Boat", data=data, **more)
    home.entry.add_to_hass(home.hass)
    await home.hass.config_entries.async_setup("place")
    await home.settle()
    assert home.entry.state is ConfigEntryState.LOADED
    assert "unavailable" not in {state.state for state in home.hass.states.async_all()}


@pytest.mark.parametrize("value", [None, -7, 1e9, ["new", ["nested"], 3], {"new": 1}, "new"])
async def test_any_option_with_an_unknown_value_has_its_default(home, value):
    options = dict.fromkeys((*Options._fields, "new_option"), value)
    if isinstance(value, str):
        del options["skyline"]
    await load(home, options=deepcopy(options))
    assert Options.of(home.entry).as_stored() == Options().as_stored()
    assert home.state("zodiac_sign") == "leo"
    assert len(await listed(home)) == 6
    assert home.entry.options == options


async def test_the_known_part_of_a_list_is_used(home):
    options = {
        "calendars": ["hebrew", "chinese"],
        "traditions": ["tides", "solunar"],
        "classic_methods": ["meeus", *METHODS],
        "calendar_extras": ["festivals", "apsides"],
        "zodiac": "sidereal",
    }
    await load(home, options=deepcopy(options))
    assert home.entity("chinese_date").attributes["day"] == 11
    assert home.entity("solunar_period")
    assert Options.of(home.entry).classic_methods == list(METHODS)
    assert "Perigee" in [event["summary"] for event in await listed(home)]
    assert home.entry.options == options
    diagnostics = await async_get_config_entry_diagnostics(home.hass, home.entry)
    assert set(diagnostics["ignored_options"]) == options.keys() - {"zodiac"}


async def test_unknown_data_and_a_higher_minor_version_outlast_reconfigure(home):
    await report(home, 52, 10)
    await load(home, {"follow_home": True, "address": "1 High Street"}, minor_version=7)
    for answers in (
        [{"where": "entity"}, {"entity_id": BOAT, "time_zone": "Europe/Oslo"}],
        [{"where": "map"}, place()],
        [{"where": "home"}],
    ):
        step = await answer(home, *answers, entry=home.entry)
        assert step["reason"] == "reconfigure_successful"
    assert home.entry.data == {"follow_home": True, "address": "1 High Street"}
    assert (home.entry.minor_version, home.entry.state) == (7, ConfigEntryState.LOADED)
    assert "High" not in json.dumps(await async_get_config_entry_diagnostics(home.hass, home.entry))


@pytest.mark.parametrize(
    ("file", "position"),
    [
        ({"version": 1, "minor_version": 2, "data": THERE}, (20, 30)),
        ({"version": 2, "data": THERE}, (52, 10)),
        ({"version": 0, "data": THERE}, (52, 10)),
        ({"version": "next", "data": THERE}, (52, 10)),
        ({"version": 1, "data": {"track": [THERE]}}, (52, 10)),
        ({"version": 1, "data": [20, 30]}, (52, 10)),
        ({"version": 1, "data": {"latitude": 2000, "longitude": 3000}}, (52, 10)),
    ],
)
async def test_an_unknown_position_file_is_not_written(home, hass_storage, file, position):
    hass_storage[POSITION_KEY] = deepcopy(file)
    await load(home, FOLLOWING)
    assert_rises_at(home, position, "boat_next_rising")
    await report(home, -30, 100)
    await home.jump(home.now_s + 601)
    assert_rises_at(home, (-30, 100), "boat_next_rising")
    await report(home, -31, 100)
    await home.reload()
    assert hass_storage[POSITION_KEY].items() >= file.items()


async def test_unknown_keys_in_the_position_file_are_kept(home, hass_storage):
    hass_storage[POSITION_KEY] = {"version": 1, "data": THERE | {"speed": 7}}
    await load(home, FOLLOWING)
    await report(home, -30, 100)
    await home.reload()
    assert hass_storage[POSITION_KEY]["data"] == {"latitude": -30, "longitude": 100, "speed": 7}
