"""Searches stop with their caller, take turns and have a limit. Work is counted, never timed."""

import asyncio
from random import Random

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component

from custom_components.moon_tracker.astro import ephemeris
from custom_components.moon_tracker.astro.events import ALL_EVENT_KINDS, events
from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.skyline import Skyline
from custom_components.moon_tracker.queries import batches
from tests import jpl
from tests.home import moment
from tests.skylines import mountains
from tests.test_actions import instants
from tests.test_calendar import listed

DECADE = {"start": "2030-01-01", "end": "2040-01-01"}
# Ten years have over 7,000 rises and sets, and each takes several positions to find.
DECADE_POSITIONS = 20_000
_random = Random(1)
JAGGED = [[n / 10, round(_random.uniform(5, 25), 1)] for n in range(3600)]
SKYLINE_SEARCHES = [
    ("get_events", {"events": "appears"}),
    ("find_windows", {"above_horizon": True}),
]
LONG_SEARCHES = {
    "events": lambda home: home.call("get_events", **DECADE),
    "calendar": lambda home: listed(home, *DECADE.values()),
    "no results": lambda home: home.call(
        "find_windows", **DECADE, min_elevation=80, skyline=JAGGED
    ),
}


class Work:
    """Counts the positions that the engine calculates."""

    def __init__(self, monkeypatch, loop):
        self.positions, locate = 0, ephemeris._locate
        self._goal, self._reached = 0, asyncio.Event()

        def counted(utc_s):
            self.positions += 1
            if self._goal and self.positions >= self._goal:
                self._goal = 0
                loop.call_soon_threadsafe(self._reached.set)
            return locate(utc_s)

        monkeypatch.setattr(ephemeris, "_locate", counted)

    async def wait_for_more(self, positions):
        self._reached.clear()
        self._goal = self.positions + positions
        await self._reached.wait()


@pytest.fixture
async def work(moon, monkeypatch):
    await moon.set_options(calendar_extras=["rise_and_set"])
    await moon.call("get_events")
    return Work(monkeypatch, moon.hass.loop)


async def drain(home):
    """Give any search that is left the chance to go on, and wait for it."""
    await home.call("get_events", events="full_moon")
    await home.settle()


async def test_a_script_that_is_restarted_and_stopped_leaves_no_work(moon, work):
    step = {"action": "moon_tracker.get_events", "data": DECADE, "response_variable": "found"}
    config = {"script": {"decade": {"mode": "restart", "sequence": step}}}
    assert await async_setup_component(moon.hass, "script", config)
    for action in ["turn_on"] * 10 + ["turn_off"]:
        await moon.hass.services.async_call("script", action, {"entity_id": "script.decade"}, True)
        if action == "turn_on":
            await work.wait_for_more(1)
    before = work.positions
    await drain(moon)
    assert work.positions - before < DECADE_POSITIONS / 2


@pytest.mark.parametrize("search", LONG_SEARCHES.values(), ids=LONG_SEARCHES)
async def test_a_small_search_passes_large_ones_and_they_stop_with_their_callers(
    moon, work, search
):
    large = [asyncio.create_task(search(moon)) for _ in range(10)]
    await work.wait_for_more(DECADE_POSITIONS // 2)
    found = await moon.call("get_events", start="2027-01-01", end="2027-04-01", events="full_moon")
    assert len(found["events"]) == 3
    assert not any(task.done() for task in large)
    for task in large:
        task.cancel()
    await asyncio.wait(large)
    await drain(moon)
    # To finish, they would need more than ten times DECADE_POSITIONS.
    assert work.positions < 4 * DECADE_POSITIONS


@pytest.mark.parametrize(("action", "fields"), SKYLINE_SEARCHES)
async def test_far_too_many_results_are_refused_early(moon, work, action, fields):
    with pytest.raises(ServiceValidationError, match="more than 100,000 results"):
        await moon.call(action, **DECADE, **fields, skyline=JAGGED)
    # Finding 100,000 of them takes more than a million.
    assert work.positions < 150_000
    assert (await moon.call("get_events"))["events"]


@pytest.mark.parametrize(("action", "fields"), SKYLINE_SEARCHES)
async def test_the_limit_is_exact_and_no_estimate_refuses_less(moon, monkeypatch, action, fields):
    """The Moon reaches this skyline only in the north-east, so its results come in bursts."""
    skyline = [[0, 0], [39, 0], *([40 + n / 10, 2 + n % 2 * 8] for n in range(200)), [61, 0]]
    query = {"start": "2025-01-08", "end": "2025-05-01", "skyline": skyline, **fields}
    (whole,) = (await moon.call(action, **query)).values()
    monkeypatch.setattr(batches, "MAX_RESULTS", len(whole))
    assert list((await moon.call(action, **query)).values()) == [whole]
    monkeypatch.setattr(batches, "MAX_RESULTS", len(whole) - 1)
    with pytest.raises(ServiceValidationError, match="results"):
        await moon.call(action, **query)


async def test_steps_lose_and_repeat_no_event(moon):
    points = mountains(1)
    found = await moon.call(
        "get_events", start="2025-02-20", end="2025-03-30", events=ALL_EVENT_KINDS, skyline=points
    )
    site = Site(Observer(52.5, -1.9), skyline=Skyline.of(points))
    whole = events(site, ALL_EVENT_KINDS, jpl.seconds("2025-02-20"), jpl.seconds("2025-03-30"))
    assert instants(found) == [(event.utc_s, event.kind) for event in whole]


async def test_a_window_that_spans_many_steps_is_one(moon):
    query = {"start": "2025-01-01", "end": "2025-03-01", "skyline": mountains(1)}
    (window,) = (await moon.call("find_windows", **query))["windows"]
    assert (moment(window["start"]), moment(window["end"])) == tuple(
        moment(query[key]) for key in ("start", "end")
    )
