"""The debug log says why a trigger did or did not fire."""

import logging
import re

import pytest

from tests import jpl
from tests.automations import automate, passes
from tests.home import moment

LOGGER = "custom_components.moon_tracker"


@pytest.fixture
def log(caplog):
    """Return a function that returns our log lines since its last call."""
    caplog.set_level(logging.DEBUG, LOGGER)

    def read():
        lines = [r.getMessage() for r in caplog.records if r.name.startswith(LOGGER)]
        caplog.clear()
        return "\n".join(lines)

    return read


def planned_s(text):
    (time,) = re.findall(r"will fire at (\S+)", text)
    return moment(time).timestamp()


def rises_s(home):
    found = jpl.rises_and_sets((52.5, -1.9), home.now_s, home.now_s + 2 * jpl.DAY_S)
    return [utc_s for utc_s, kind in found if kind == "moonrise"]


async def test_a_trigger_says_when_it_will_fire_and_that_it_did(moon, log):
    first_s, second_s = rises_s(moon)
    await automate(moon, rise=("moonrise", {"offset": -60}))
    assert planned_s(log()) == pytest.approx(first_s - 60, abs=3)
    await moon.run_until(first_s)
    text = log()
    assert "Trigger moonrise (offset: -60 s) at Moon: firing for moonrise at 2025-03-10" in text
    assert planned_s(text) == pytest.approx(second_s - 60, abs=3)
    assert "dropping" not in text


async def test_a_trigger_that_has_nothing_to_wait_for(moon, log):
    await automate(moon, never=("elevation_crossed", {"elevation": 80}))
    assert "elevation_crossed (elevation: 80.0) at Moon: will not fire within a year" in log()


async def test_turning_the_log_on_later_still_gives_the_next_firing(moon, caplog):
    caplog.set_level(logging.INFO, LOGGER)
    await automate(moon, full=("phase", {"phase": "full_moon"}))
    caplog.set_level(logging.DEBUG, LOGGER)
    await moon.run_for(601)
    assert "will fire at 2025-03-14T06:54" in caplog.text


async def test_a_firing_that_is_too_late(moon, log):
    rise_s = rises_s(moon)[0]
    fired = await automate(moon, rise=("moonrise", {}))
    await moon.set_clock(rise_s + 600)
    await moon.run_for(31)
    start, end = re.search(r"dropping any event from (\S+) to (\S+), as more", log()).groups()
    assert moment(start).timestamp() < rise_s < moment(end).timestamp()
    assert not fired["rise"]


async def test_a_place_that_is_not_loaded(moon, log):
    await automate(moon, rise=("moonrise", {}))
    await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    assert re.search("Trigger moonrise: waiting. .*Moon.* not loaded", log())


async def test_an_automation_that_is_turned_off(moon, log):
    await automate(moon, rise=("moonrise", {}))
    await moon.hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    assert "Trigger moonrise: stopped" in log()


async def test_moves_across_an_event_are_logged_without_coordinates(home, log):
    """The Moon rises at 15:01:29, and at 14:59:56 after the first move."""
    await home.jump("2026-01-03T15:01Z")
    await home.move(52.0123, 10.0123)
    await home.add()
    await automate(home, rise=("moonrise", {}))
    await home.move(52.0123, 10.3654)
    await home.move(52.0123, 9.0123)
    text = log()
    assert text.index("has skipped moonrise; firing now") < text.index("repeats moonrise; not")
    assert "Moon has changed; its entities follow now" in text
    assert not re.search(r"52\.01|10\.36|9\.01", text)


async def test_a_condition_gives_its_result(moon, log):
    await passes(moon, {"condition": "moon_tracker.is_up"})
    await passes(moon, {"condition": "moon_tracker.illumination", "options": {"above": 50}})
    assert log().splitlines()[-2:] == [
        "Condition is_up at Moon: False",
        "Condition illumination (above: 50.0) at Moon: True",
    ]
