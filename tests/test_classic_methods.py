"""The classic methods as sensors and through `get_moon`."""

import pytest
from homeassistant.helpers import entity_registry as er

from tests import jpl
from tests.home import moment

METHODS = ["almanac", "schmitt", "obyrne", "avr"]


async def test_the_option_adds_and_removes_the_sensors(moon):
    registry = er.async_get(moon.hass)
    before, precise = set(registry.entities), moon.state("illumination")
    await moon.jump("1998-08-09T11:56Z")
    await moon.set_options(classic={"classic_methods": METHODS})
    added = set(registry.entities) - before
    assert len(added) == 19
    assert not {moon.state(entity_id) for entity_id in added} & {"unknown", "unavailable"}
    assert moon.entity("illumination_o_byrne").name == "Moon Illumination (O'Byrne)"
    # The figures that the Almanac's page prints for this instant.
    assert float(moon.state("right_ascension_almanac")) == pytest.approx(22.475, abs=0.001)
    assert float(moon.state("declination_almanac")) == pytest.approx(-9.83, abs=0.01)

    await moon.jump("2025-03-10T12:00Z")
    assert moon.state("illumination") == precise
    assert float(moon.state("illumination_o_byrne")) == pytest.approx(float(precise), abs=0.4)
    await moon.set_options(classic={"classic_methods": []})
    assert set(registry.entities) == before
    assert moon.entity("illumination_o_byrne") is None


@pytest.mark.parametrize("method", METHODS)
async def test_error_is_the_difference_from_the_precise_value(moon, method):
    precise, classic = await moon.call("get_moon"), await moon.call("get_moon", method=method)
    shared = classic["error"].keys() & precise.keys()
    assert shared
    for key in shared:
        assert classic["error"][key] == pytest.approx(classic[key] - precise[key])


async def test_error_wraps_at_the_start_of_aries(moon):
    crossing_s = next(s for s, sign in jpl.signs(1.74e9, 1.743e9) if sign == "aries")
    for lag_s in (-5, 5):
        found = await moon.call("get_moon", method="schmitt", time=moment(crossing_s + lag_s))
        assert abs(found["error"]["ecliptic_longitude"]) < 1.5


async def test_terms(moon):
    true = jpl.illumination_percent(jpl.time(moon.now_s))
    rough, fine = [await moon.call("get_moon", method="obyrne", terms=n) for n in (0, 6)]
    assert abs(fine["illumination"] - true) < 0.29 < abs(rough["illumination"] - true) < 8.6
    assert fine == await moon.call("get_moon", method="obyrne")


async def test_avr_times(moon):
    found = await moon.call("get_moon", method="avr")
    _, (true_s, _), *_ = jpl.rises_and_sets((52.5, -1.9), moon.now_s - 43200, moon.now_s + 43200)
    lag_s = moment(found["moonrise"]).timestamp() - true_s
    assert found["error"]["moonrise"] == pytest.approx(lag_s, abs=3)

    await moon.jump("2025-06-21")
    await moon.move(80, 0)
    await moon.set_options(classic={"classic_methods": ["avr"]})
    found = await moon.call("get_moon", method="avr")
    assert found["moonrise"] is found["error"]["moonrise"] is None
    assert moon.state("moonrise_avr") == "unknown"
