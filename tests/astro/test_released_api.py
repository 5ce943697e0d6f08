"""Calls of `astro` that were written for an earlier release work as they did."""

import ast
import inspect
import sys
from importlib import import_module
from operator import attrgetter

import pytest

from scripts.release import RELEASES, unpack_release
from tests import jpl
from tests.release import needs_release

pytestmark = needs_release

NOW = "custom_components.moon_tracker.astro"
# The night of a total eclipse.
START_S = jpl.seconds("2025-03-13T20:00")


@pytest.fixture(scope="module", params=RELEASES)
def released(request, tmp_path_factory):
    """Return the folder of a release's `astro`, which can be imported by the folder's name."""
    root = tmp_path_factory.mktemp("release")
    name = f"astro_{request.param.replace('.', '_')}"
    sys.path.append(str(root))
    yield (unpack_release(root, request.param) / "astro").rename(root / name)
    sys.path.remove(str(root))


def members(module):
    """Yield the dotted name of each public thing that a module defines, and the thing."""
    imports = (n for n in ast.parse(inspect.getsource(module)).body if type(n) is ast.ImportFrom)
    imported = {alias.asname or alias.name for node in imports for alias in node.names}
    for name, value in vars(module).items():
        if not (name in imported or name.startswith("_") or inspect.ismodule(value)):
            yield name, value
            if inspect.isclass(value):
                yield from ((f"{name}.{k}", getattr(value, k)) for k in vars(value) if k[0] != "_")


def test_every_name_is_there_and_takes_the_same_arguments(released):
    count = 0
    for path in released.rglob("[a-z]*.py"):
        module = ".".join(path.relative_to(released).with_suffix("").parts)
        for name, then in members(import_module(f"{released.name}.{module}")):
            found = attrgetter(name)(import_module(f"{NOW}.{module}"))
            if inspect.isclass(then) or inspect.isfunction(inspect.unwrap(then)):
                old, new = (list(inspect.signature(f).parameters.values()) for f in (then, found))
                assert [p.name for p in new[: len(old)]] == [p.name for p in old], name
                needed = [{p.name for p in some if p.default is p.empty} for some in (old, new)]
                assert needed[0] >= needed[1], name
                count += 1
    assert count > 60


def agrees(then, now):
    """Return whether a result holds all that it did. It may have gained fields, or `details`."""
    if hasattr(then, "_fields"):
        fields = {k: v for k, v in then._asdict().items() if (k, v) != ("details", None)}
        return all(agrees(value, getattr(now, key)) for key, value in fields.items())
    if isinstance(then, dict):
        return all(agrees(value, now[key]) for key, value in then.items())
    if isinstance(then, list | tuple):
        return len(then) == len(now) and all(map(agrees, then, now))
    return now == (pytest.approx(then, rel=1e-9, abs=1e-7) if isinstance(then, float) else then)


def results_of_1_0(module, here, end_s):
    events, windows, outlook = map(module, ("events", "windows", "outlook"))
    limits = windows.Limits(min_elevation_deg=10, min_illumination_percent=50)
    return {
        "events": list(events.events(here, events.EVENT_KINDS, START_S, end_s)),
        "moment": module("moment").moment(here, START_S),
        "outlook": outlook.outlook(here, START_S),
        "holds": [outlook.outlook(here, START_S).holds(here, s) for s in (START_S, end_s)],
        "windows": list(windows.windows(limits, here.observer, int(START_S), end_s)),
    }


def results_of_1_1(module, here, end_s):
    watches, dates = module("watches"), module("lunar_dates")
    eclipse = next(watches.watches(here, watches.ECLIPSES, START_S))
    during_s = eclipse.extent[0] + 60
    calendar, day = dates.Reckoning("chinese", here), here.local(START_S).date()
    kinds = ("solar_eclipse", "appears", "first_crescent", "tithi_change", "solunar_period")
    traditions = module("traditions")
    return {
        "more events": list(module("events").events(here, kinds, START_S, end_s)),
        "situation": module("situation").situation(here, START_S),
        "traditions": traditions.traditions(here, START_S, ["korean"], traditions.TRADITIONS),
        "in sight": [eclipse.in_sight_until_s(during_s), eclipse.left_to_see(during_s)],
        "stage": eclipse.stage_ahead(during_s),
        "solar": watches.next_visible(here, "solar_eclipse", START_S),
        "next date": calendar.next_kept(dates.Recurrence([15], 8), day),
        "dark night": module("nights").next_dark_night(here, START_S),
    }


@pytest.mark.parametrize("place", [(52.5, -1.9, 140), (-33.9, 151.2, 0), (69.6, 19.0, 0)])
def test_results_are_the_same(released, place):
    def results(package):
        def module(name):
            return import_module(f"{package}.{name}")

        here = module("site").Site(module("site").Observer(*place))
        arguments = module, here, int(START_S + 60 * jpl.DAY_S)
        later = {} if released.name == "astro_1_0_0" else results_of_1_1(*arguments)
        return results_of_1_0(*arguments) | later

    then, now = results(released.name), results(NOW)
    assert len(then["events"]) > 100
    assert [key for key in then if not agrees(then[key], now[key])] == []
