"""A trigger whose search raises."""

import pytest

from custom_components.moon_tracker.astro import events
from tests import jpl
from tests.automations import automate
from tests.home import moment

HOME = (52.5, -1.9)


class Fault:
    """Makes the search for a lower transit raise. No entity runs that search."""

    def __init__(self, monkeypatch):
        self.failures_left = self.failures = 0
        self.latitude = HOME[0]
        kinds = ("transit", "lower_transit")
        source = events._SOURCES[kinds]

        def failing(site, start_s, end_s):
            if self.failures_left and site.observer.latitude_deg == self.latitude:
                self.failures_left -= 1
                self.failures += 1
                raise ArithmeticError
            return source(site, start_s, end_s)

        monkeypatch.delitem(events._SOURCES, kinds)
        monkeypatch.setitem(events._SOURCES, ("transit",), source)
        monkeypatch.setitem(events._SOURCES, ("lower_transit",), failing)


@pytest.fixture
def fault(monkeypatch):
    monkeypatch.setattr(events, "_SOURCES", dict(events._SOURCES))
    return Fault(monkeypatch)


@pytest.fixture
async def event_s(moon):
    """Return the time of the next lower transit, and set the clock to a minute before it."""
    (event,) = (await moon.call("get_events", events="lower_transit"))["events"]
    utc_s = moment(event["time"]).timestamp()
    _, azimuth, _ = jpl.seen(HOME, jpl.time(utc_s)).altaz()
    assert abs(azimuth.degrees - 180) == pytest.approx(180, abs=0.02)
    await moon.jump(utc_s - 60)
    return utc_s


async def test_it_is_searched_again(moon, fault, event_s):
    fault.failures_left = 1
    fired = await automate(moon, low=("lower_transit", {}))
    await moon.run_for(120)
    assert fault.failures == 1
    assert [firing.utc_s for firing in fired["low"]] == [pytest.approx(event_s, abs=1)]


async def test_an_event_that_passes_during_a_failure_fires_late(moon, fault, event_s):
    fired = await automate(moon, low=("lower_transit", {}))
    fault.failures_left, fault.latitude = 1000, 52.6
    await moon.move(52.6, -1.9)
    await moon.run_for(180)
    assert not fired["low"]
    fault.failures_left = 0
    await moon.run_for(120)
    assert [firing.utc_s for firing in fired["low"]] == [pytest.approx(event_s + 135, abs=16)]


async def test_a_lasting_failure_is_logged_once_and_spares_other_places(
    moon, fault, event_s, caplog
):
    cabin = await moon.add("Cabin", 60, -1.9)
    fault.failures_left = 1000
    target = {"entity_id": ["sensor.moon_phase", "sensor.moon_cabin_phase"]}
    fired = await automate(moon, low=("lower_transit", {}, target))
    await moon.run_for(600)
    assert [firing.variables["config_entry_id"] for firing in fired["low"]] == [cabin.entry_id]
    assert 10 < fault.failures < 50
    assert caplog.text.count("the search failed") == 1
