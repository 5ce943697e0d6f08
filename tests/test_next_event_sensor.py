"""One row in the table gives a sensor for any kind of event, as the architecture page says."""

import pytest
from homeassistant.helpers import entity_registry as er

from custom_components.moon_tracker import sensor
from custom_components.moon_tracker.astro.events import ALL_EVENT_KINDS
from custom_components.moon_tracker.entities.sensor_descriptions import next_event_sensor
from custom_components.moon_tracker.event_descriptions import EVENT_DESCRIPTIONS
from tests import jpl
from tests.home import DOMAIN


@pytest.fixture
def add_sensor(home, monkeypatch):
    """Return a function that sets the home up with one more row, and returns its entity's id."""

    async def add(kind):
        monkeypatch.setattr(sensor, "SENSORS", (*sensor.SENSORS, next_event_sensor("added", kind)))
        entry = await home.add()
        unique_id = f"{entry.entry_id}_added"
        return er.async_get(home.hass).async_get_entity_id("sensor", DOMAIN, unique_id)

    return add


def test_every_kind_has_a_description():
    assert EVENT_DESCRIPTIONS.keys() == set(ALL_EVENT_KINDS)


async def test_it_changes_at_the_second_of_its_event(home, add_sensor):
    entity_id = await add_sensor("solunar_period")
    await home.set_options(update_interval=3600)
    # The first is an hour long, and has the moonrise in its middle.
    rise_s = jpl.rises_and_sets((52.5, -1.9), home.now_s, home.now_s + jpl.DAY_S)[0][0]
    start_s = home.instant_s(entity_id)
    assert start_s == pytest.approx(rise_s - 1800, abs=3)
    assert home.entity(entity_id).attributes["around"] == "moonrise"
    await home.run_until(start_s - 0.01)
    assert home.instant_s(entity_id) == start_s
    await home.run_until(start_s + 0.01)
    assert home.entity(entity_id).attributes["around"] == "transit"


async def test_it_follows_the_clock_back_and_the_place(home, add_sensor):
    entity_id = await add_sensor("solar_eclipse")
    await home.set_clock("2015-01-01")
    await home.run_for(31)
    assert home.state(entity_id).startswith("2015-03-20")
    # Sydney had no solar eclipse in 2015.
    await home.move(-33.9, 151.2)
    assert home.state(entity_id) == "unknown"
