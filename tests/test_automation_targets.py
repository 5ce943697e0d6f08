"""Triggers and conditions that name their place by a target."""

import pytest
from homeassistant.components.automation import automations_with_device
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from tests.automations import automate, passes
from tests.test_triggers import next_rise_s, times

SYDNEY = (-33.9, 151.2)


@pytest.fixture
async def device_id(moon):
    """Add Sydney, where the Moon is up, and return its device."""
    await moon.add("Sydney", *SYDNEY)
    return er.async_get(moon.hass).async_get("sensor.moon_sydney_phase").device_id


async def test_each_kind_of_target_fires_once_for_each_place(moon, device_id):
    area = ar.async_get(moon.hass).async_create("Beach")
    here_s, there_s = next_rise_s(moon), next_rise_s(moon, SYDNEY)
    cases = {
        "device": ({}, {"device_id": device_id}, [there_s]),
        "entities": ({}, {"entity_id": ["sensor.moon_sydney_age", "image.moon_sydney"]}, [there_s]),
        "area": ({}, {"area_id": area.id}, [there_s]),
        "two": ({}, {"device_id": device_id, "entity_id": "calendar.moon"}, [here_s, there_s]),
        "and_id": (
            {"config_entry_id": moon.entry.entry_id},
            {"device_id": device_id},
            [here_s, there_s],
        ),
        "empty": ({}, {}, [here_s]),
    }
    firings = await automate(moon, **{n: ("moonrise", *case[:2]) for n, case in cases.items()})
    dr.async_get(moon.hass).async_update_device(device_id, area_id=area.id)
    await moon.stride_until(there_s + 100, [here_s, there_s])
    for name, (*_, due) in cases.items():
        assert times(firings[name]) == pytest.approx(due, abs=3, rel=0), name
    assert len({firing.variables["config_entry_id"] for firing in firings["two"]}) == 2
    assert "automation.device" in automations_with_device(moon.hass, device_id)


async def test_a_target_without_a_place_never_falls_back_to_the_home(moon, caplog):
    target, rise_s = {"entity_id": "sun.sun"}, next_rise_s(moon)
    firings = await automate(moon, rise=("moonrise", {}, target))
    await moon.stride_until(rise_s + 100, [rise_s])
    assert firings["rise"] == []
    assert caplog.text.count("cannot fire: The target holds no Moon Tracker place: sun.sun") == 1
    waxing = {"condition": "moon_tracker.is_waxing", "target": target}
    assert not await passes(moon, waxing)
    assert not await passes(moon, {"not": [waxing]})


async def test_a_condition_passes_if_it_holds_at_any_place(moon, device_id):
    up, home = {"condition": "moon_tracker.is_up"}, {"entity_id": "sensor.moon_phase"}
    assert not await passes(moon, up | {"target": home})
    assert await passes(moon, up | {"target": {"device_id": device_id}})
    assert await passes(moon, up | {"target": {"device_id": device_id} | home})
