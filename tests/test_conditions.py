"""Conditions, as a script tests them."""

import probatio
import pytest
from homeassistant.setup import async_setup_component

from tests.automations import passes

# By JPL, at Birmingham: waxing gibbous in Leo, 87% lit.
NIGHT = "2025-03-10T21:00Z"  # 58° high at azimuth 158°
NOON = "2025-03-10T12:00Z"  # 10° below the horizon at azimuth 29°


def ours(kind, options=None):
    return {"condition": f"moon_tracker.{kind}", **({"options": options} if options else {})}


@pytest.mark.parametrize(
    ("when", "kind", "options", "result"),
    [
        (NIGHT, "is_up", {}, True),
        (NOON, "is_up", {}, False),
        (NOON, "is_waxing", {}, True),
        ("2025-03-14T07:00Z", "is_waxing", {}, False),
        (NOON, "is_phase", {"phase": "waxing_gibbous"}, True),
        (NOON, "is_phase", {"phase": ["new_moon", "full_moon"]}, False),
        (NOON, "in_sign", {"sign": ["Aries", "Leo"]}, True),
        (NOON, "in_sign", {"sign": "cancer"}, False),
        (NOON, "illumination", {"above": 80, "below": "90"}, True),
        (NOON, "illumination", {"above": 90}, False),
        (NOON, "illumination", {"below": 80}, False),
        (NIGHT, "in_view", {"min_azimuth": 150, "max_azimuth": 170}, True),
        (NIGHT, "in_view", {"min_azimuth": 170, "max_azimuth": 150}, False),
        (NIGHT, "in_view", {"max_elevation": 50}, False),
        (NOON, "in_view", {"min_azimuth": 300, "max_azimuth": 60}, False),
        (NOON, "in_view", {"min_azimuth": 300, "max_azimuth": 60, "min_elevation": -15}, True),
    ],
)
async def test_condition(moon, when, kind, options, result):
    await moon.jump(when)
    assert await passes(moon, ours(kind, options)) is result


async def test_a_chosen_place(moon):
    sydney = await moon.add("Sydney", -33.9, 151.2)
    assert await passes(moon, ours("is_up", {"config_entry_id": sydney.entry_id}))


async def test_without_a_place_neither_it_nor_its_opposite_passes(moon):
    opposite = {"not": [ours("is_up")]}
    assert await passes(moon, opposite)
    await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    assert not await passes(moon, opposite)
    assert not await passes(moon, ours("is_waxing"))


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        (ours("illumination"), "needs a percentage in “Above”, in “Below” or in both"),
        (ours("illumination", {"above": 60, "below": 40}), "both above 60% and below 40%"),
        (ours("in_view", {"min_elevation": 9, "max_elevation": 8}), "min_elevation is greater"),
        (ours("is_up") | {"options": ["sun.sun"]}, "Settings go under “options”"),
    ],
)
async def test_a_mistake_is_named(moon, condition, message):
    with pytest.raises(probatio.Invalid, match=message):
        await passes(moon, condition)


@pytest.mark.parametrize(
    "mistake",
    [
        {"conditions": ours("is_phase", {"phase": "full"})},
        {"triggers": {"trigger": "moon_tracker.phase", "options": {"phase": "full"}}},
    ],
)
async def test_a_mistake_fails_only_its_own_template_section(home, caplog, mistake):
    bad = {"triggers": {"trigger": "time", "at": "20:00"}, "sensor": {"name": "Bad", "state": "1"}}
    sections = [bad | mistake, {"sensor": {"name": "Good", "state": "{{ 6 * 7 }}"}}]
    assert await async_setup_component(home.hass, "template", {"template": sections})
    await home.settle()
    assert home.state("sensor.good") == "42"
    assert home.entity("sensor.bad") is None
    assert "phase: “full” is not one of: new_moon" in caplog.text
