"""Adding, moving and tuning a place."""

import pytest
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import device_registry as dr

from tests import jpl
from tests.home import DOMAIN


def place(name="Cabin", latitude=60, longitude=10, height=0):
    location = {"latitude": latitude, "longitude": longitude}
    return {"name": name, "location": location, "height": height}


async def answer(home, *answers, entry=None):
    """Start to add a place, or to reconfigure an entry, and return the last step."""
    flow = home.hass.config_entries.flow
    context = {"source": "reconfigure", "entry_id": entry.entry_id} if entry else {"source": "user"}
    step = await flow.async_init(DOMAIN, context=context)
    for user_input in answers:
        step = await flow.async_configure(step["flow_id"], user_input)
    await home.settle()
    return step


def suggested(step):
    fields = step["data_schema"].schema
    return {str(key): key.description["suggested_value"] for key in fields if key.description}


def assert_rises_at(home, observer, key="next_rising"):
    crossings = jpl.rises_and_sets(observer, home.now_s, home.now_s + 2 * jpl.DAY_S)
    rise_s = next(utc_s for utc_s, kind in crossings if kind == "moonrise")
    assert home.instant_s(key) == pytest.approx(rise_s, abs=3)


async def test_one_click_follows_the_home(home):
    assert (await answer(home, {}))["title"] == "Moon"
    assert_rises_at(home, (52.5, -1.9))
    await home.move(-33.9, 151.2)
    assert_rises_at(home, (-33.9, 151.2))


async def test_a_place_on_the_map_stays_put(moon):
    assert (await answer(moon, {"where": "map"}, place(" Cabin ")))["title"] == "Cabin"
    await moon.move(0, 0)
    assert_rises_at(moon, (60, 10), "cabin_next_rising")
    devices = dr.async_get(moon.hass).devices
    names = {(device.name, device.entry_type) for device in devices}
    assert names == {("Moon", "service"), ("Moon Cabin", "service")}


async def test_the_map_opens_at_home(home):
    step = await answer(home, {"where": "map"})
    assert suggested(step) == {"location": {"latitude": 52.5, "longitude": -1.9}}


async def test_the_time_zone_comes_before_the_map(home):
    step = await answer(home, {"where": "map"})
    assert list(step["data_schema"].schema) == ["name", "time_zone", "location", "height"]


async def test_the_home_is_added_once(moon):
    assert (await answer(moon, {"where": "home"}))["reason"] == "already_configured"


async def test_a_second_place_goes_to_the_map(moon):
    assert (await answer(moon, {}))["step_id"] == "place"
    assert (await answer(moon, {}, place()))["title"] == "Cabin"


@pytest.mark.parametrize(
    ("typed", "errors"),
    [
        (place(" "), {"name": "empty_name"}),
        (place("POLE"), {"name": "name_taken"}),
        (place(latitude=90.1), {"location": "bad_coordinates"}),
        (place(longitude=-181), {"location": "bad_coordinates"}),
        (place(latitude=float("nan")), {"location": "bad_coordinates"}),
        (place(latitude=52.5, longitude=-1.9), {"location": "place_taken"}),
        (place(latitude=90, longitude=77), {"location": "place_taken"}),
        (place(height=12_000), {"height": "bad_height"}),
        (place("", height=-501), {"name": "empty_name", "height": "bad_height"}),
    ],
)
async def test_a_mistake_is_named_and_nothing_is_lost(moon, typed, errors):
    await moon.add("Pole", 90, 0)
    step = await answer(moon, {"where": "map"}, typed)
    assert step["errors"] == errors
    assert suggested(step)["name"] == typed["name"]
    assert suggested(step)["height"] == typed["height"]
    step = await moon.hass.config_entries.flow.async_configure(step["flow_id"], place())
    assert step["type"] is FlowResultType.CREATE_ENTRY


async def test_reconfiguring_keeps_the_entity_ids(moon):
    before = set(moon.hass.states.async_entity_ids())
    step = await answer(moon, {"where": "map"}, place(height=900), entry=moon.entry)
    assert step["reason"] == "reconfigure_successful"
    assert_rises_at(moon, (60, 10, 900))

    step = await answer(moon, {}, entry=moon.entry)
    assert suggested(step) == place(height=900)
    step = await answer(moon, {}, place(height=5), entry=moon.entry)
    assert step["reason"] == "reconfigure_successful"

    await answer(moon, {"where": "home"}, entry=moon.entry)
    assert_rises_at(moon, (52.5, -1.9))
    assert set(moon.hass.states.async_entity_ids()) == before


async def test_options_keep_what_the_form_did_not_change(moon):
    await moon.set_options(zodiac="sidereal", classic={"classic_methods": ["avr"]})
    await moon.set_options(update_interval=10)
    assert moon.entry.options["zodiac"] == "sidereal"
    assert moon.entry.options["classic_methods"] == ["avr"]


@pytest.mark.parametrize("seconds", [9, 3601, float("nan")])
async def test_the_interval_has_limits(moon, seconds):
    step = await moon.set_options(update_interval=seconds, zodiac="sidereal")
    assert step["errors"] == {"update_interval": "bad_interval"}
    assert step["data_schema"]({})["zodiac"] == "sidereal"
    assert moon.entry.options == {}
