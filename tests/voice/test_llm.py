"""The tools, called as an agent calls them: through the Assist API."""

from datetime import datetime

import pytest
from homeassistant.core import Context
from homeassistant.helpers import llm
from homeassistant.setup import async_setup_component

from tests import jpl


async def assist(home):
    assert await async_setup_component(home.hass, "llm", {})
    context = llm.LLMContext(
        platform="test", context=Context(), language="en", assistant="conversation", device_id=None
    )
    return await llm.async_get_api(home.hass, llm.LLM_API_ASSIST, context)


async def use(home, tool, **arguments):
    api = await assist(home)
    return await api.async_call_tool(llm.ToolInput(f"moon_tracker__{tool}", arguments))


async def our_tools(home):
    return [tool for tool in (await assist(home)).tools if tool.integration == "moon_tracker"]


async def test_tools_are_read_only_and_go_with_the_last_place(moon):
    tools = await our_tools(moon)
    assert [tool.name for tool in tools] == [
        f"moon_tracker__get_{n}" for n in ("moon", "events", "night")
    ]
    assert all(tool.annotations.read_only for tool in tools)
    await moon.hass.config_entries.async_remove(moon.entry.entry_id)
    assert await our_tools(moon) == []


async def test_moon_in_local_time_and_units(moon):
    await moon.move(36.87, -87.49, "America/Chicago", unit_system="us_customary")
    result = await use(moon, "get_moon", time="2017-08-21 13:25")
    miles = jpl.distance_km(jpl.time(jpl.seconds("2017-08-21T18:25"))) / 1.609344
    assert not result.error
    assert result.data["time"] == "2017-08-21T13:25:00-05:00"
    assert result.data["azimuth"] == pytest.approx(198.117, abs=0.02)
    assert result.data["distance"] == pytest.approx(miles, abs=2)
    assert result.data["units"]["distance"] == "mi"


async def test_events_at_a_named_place(moon):
    await moon.move(0, 0, "Pacific/Auckland")
    await moon.add("Auckland", -36.85, 174.76)
    result = await use(moon, "get_events", start="2023-01-27", events="moonrise", place="auckland")
    (rise,) = result.data["events"]
    assert rise["time"].startswith("2023-01-27T12:15:1")
    assert rise["time"].endswith("+13:00")


async def test_tonight_has_the_eclipse_under_way(moon):
    await moon.move(34.05, -118.24, "America/Los_Angeles")
    await moon.jump("2026-03-03T11:44Z")
    night = (await use(moon, "get_night")).data
    assert (night["date"], night["highlight"]["stage"]) == ("2026-03-02", "total")
    assert night["highlight"]["total_end"].startswith("2026-03-03T04:02")
    assert "highlight" not in (await use(moon, "get_night", date="2026-03-07")).data


async def test_a_long_list_says_where_it_goes_on(moon):
    data = (await use(moon, "get_events", start="2025-01-01", end="2025-06-01")).data
    assert len(data["events"]) == 100
    last, more = data["events"][-1]["time"], data["more_events_from"]
    assert 0 < (datetime.fromisoformat(more) - datetime.fromisoformat(last)).total_seconds() < 86400


@pytest.mark.parametrize(
    ("tool", "arguments", "message"),
    [
        ("get_moon", {"time": "next Tuesday"}, "time: “next Tuesday” is not a date or time."),
        ("get_moon", {"when": "2025-01-01"}, "There is no field “when”."),
        ("get_moon", {"place": "Paris"}, "place: “Paris” is not one of: Moon."),
        ("get_events", {"events": ["sunrise"]}, "events: “sunrise” is not one of: moonrise, "),
        (
            "get_events",
            {"start": "2025-02-01", "end": "2025-01-01"},
            "The end is before the start.",
        ),
    ],
)
async def test_bad_arguments(moon, tool, arguments, message):
    result = await use(moon, tool, **arguments)
    assert result.error
    assert result.data["error"].startswith(message)
