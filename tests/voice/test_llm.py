"""The tools, called as an agent calls them: through the Assist API."""

from datetime import datetime

import pytest
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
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
    assert result.data["time"] == "2017-08-21T13:25-05:00"
    # The nearest point of the tools' grid.
    _, azimuth, _ = jpl.seen((36.9, -87.53), jpl.time(jpl.seconds("2017-08-21T18:25"))).altaz()
    assert result.data["azimuth"] == pytest.approx(azimuth.degrees, abs=0.02)
    assert result.data["distance"] == pytest.approx(miles, abs=2)
    assert result.data["units"]["distance"] == "mi"


async def test_events_at_a_named_place(moon):
    await moon.move(0, 0, "Pacific/Auckland")
    await moon.add("Auckland", -36.85, 174.76)
    result = await use(moon, "get_events", start="2023-01-27", events="moonrise", place="auckland")
    (rise,) = result.data["events"]
    assert rise["time"] == "2023-01-27T12:15+13:00"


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


async def follow(home, entity_id, name, latitude, longitude):
    position = {"latitude": latitude, "longitude": longitude, "friendly_name": name}
    home.hass.states.async_set(entity_id, "not_home", position)
    flow = home.hass.config_entries.flow
    step = await flow.async_init("moon_tracker", context={"source": "user"})
    for answer in ({"where": "entity"}, {"entity_id": entity_id}):
        step = await flow.async_configure(step["flow_id"], answer)
    await home.settle()


async def test_a_followed_entity_is_offered_only_while_it_is_exposed(home):
    assert await async_setup_component(home.hass, "homeassistant", {})
    await follow(home, "person.traveller", "Traveller", -33.87, 151.21)
    assert await our_tools(home) == []

    # The older place would be the default, where the Moon is up now.
    await home.add()
    assert not (await use(home, "get_moon")).data["above_horizon"]
    assert "Traveller" not in str([tool.parameters.schema for tool in await our_tools(home)])
    refusal = await use(home, "get_moon", place="Traveller")
    assert refusal.data["error"].endswith("is not one of: Moon.")

    async_expose_entity(home.hass, "conversation", "person.traveller", True)
    api, call = await assist(home), llm.ToolInput("moon_tracker__get_moon", {"place": "Traveller"})
    assert (await api.async_call_tool(call)).data["above_horizon"]
    async_expose_entity(home.hass, "conversation", "person.traveller", False)
    assert (await api.async_call_tool(call)).error


async def test_the_tools_can_be_switched_off(moon):
    api = await assist(moon)
    await moon.set_options(llm_tools=False)
    assert await our_tools(moon) == []
    assert (await api.async_call_tool(llm.ToolInput("moon_tracker__get_moon", {}))).error


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ((52.46, -1.90), (52.54, -2.04)),
        ((78.16, 15.45), (78.24, 15.85)),
        ((-16.76, 179.96), (-16.84, -179.96)),
        ((89.96, 10), (89.97, -120)),
    ],
)
async def test_no_reply_tells_two_ends_of_a_town_apart(moon, one, other):
    async def replies(position, elevation):
        await moon.move(*position, elevation=elevation)
        events = {"end": "2025-04-10", "events": ["moonrise", "transit", "solar_eclipse"]}
        calls = (("get_moon", {}), ("get_night", {}), ("get_events", events))
        results = [await use(moon, tool, **arguments) for tool, arguments in calls]
        assert not any(result.error for result in results)
        return [result.data for result in results]

    assert await replies(one, 60) == await replies(other, 140)
