"""Calls of `astro` that were written for release 1.0.0 work as they did."""

import inspect
import sys
from importlib import import_module
from operator import attrgetter

import pytest

from scripts.release import unpack_release
from tests import jpl
from tests.release import needs_release

pytestmark = needs_release

NOW = "custom_components.moon_tracker.astro"
THEN = "released_astro"
# The night of a total eclipse.
START_S = jpl.seconds("2025-03-13T20:00")


@pytest.fixture(scope="module")
def modules(tmp_path_factory):
    """Return the names of the release's modules, each of which can be imported under THEN."""
    root = tmp_path_factory.mktemp("release")
    package = (unpack_release(root) / "astro").rename(root / THEN)
    sys.path.append(str(root))
    yield [
        ".".join(p.relative_to(package).with_suffix("").parts) for p in package.rglob("[a-z]*.py")
    ]
    sys.path.remove(str(root))


def members(module):
    """Yield the dotted name of each public thing that a module defines, and the thing."""
    for name, value in vars(module).items():
        own = getattr(value, "__module__", None) == module.__name__ or name.isupper()
        if own and not name.startswith("_"):
            yield name, value
            if inspect.isclass(value):
                yield from ((f"{name}.{k}", getattr(value, k)) for k in vars(value) if k[0] != "_")


def test_every_name_is_there_and_takes_the_same_arguments(modules):
    count = 0
    for module in modules:
        for name, then in members(import_module(f"{THEN}.{module}")):
            found = attrgetter(name)(import_module(f"{NOW}.{module}"))
            if inspect.isclass(then) or inspect.isfunction(inspect.unwrap(then)):
                old, new = (list(inspect.signature(f).parameters.values()) for f in (then, found))
                assert [p.name for p in new[: len(old)]] == [p.name for p in old], name
                needed = [{p.name for p in some if p.default is p.empty} for some in (old, new)]
                assert needed[0] >= needed[1], name
                count += 1
    assert count > 60


def agrees(then, now):
    """Return whether a result holds all that it did. A named tuple may have gained fields."""
    if hasattr(then, "_fields"):
        return all(agrees(value, getattr(now, key)) for key, value in then._asdict().items())
    if isinstance(then, dict):
        return all(agrees(value, now[key]) for key, value in then.items())
    if isinstance(then, list | tuple):
        return len(then) == len(now) and all(map(agrees, then, now))
    return now == (pytest.approx(then, rel=1e-9, abs=1e-7) if isinstance(then, float) else then)


@pytest.mark.parametrize("place", [(52.5, -1.9, 140), (-33.9, 151.2, 0), (69.6, 19.0, 0)])
def test_results_are_the_same(modules, place):
    def results(package):
        site, events, moment, outlook, windows = (
            import_module(f"{package}.{name}")
            for name in ("site", "events", "moment", "outlook", "windows")
        )
        here, end_s = site.Site(site.Observer(*place)), int(START_S + 60 * jpl.DAY_S)
        limits = windows.Limits(min_elevation_deg=10, min_illumination_percent=50)
        return {
            "events": list(events.events(here, events.EVENT_KINDS, START_S, end_s)),
            "moment": moment.moment(here, START_S),
            "outlook": outlook.outlook(here, START_S),
            "windows": list(windows.windows(limits, here.observer, int(START_S), end_s)),
        }

    then, now = results(THEN), results(NOW)
    assert len(then["events"]) > 100
    assert [key for key in then if not agrees(then[key], now[key])] == []
