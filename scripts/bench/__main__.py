"""Times the integration inside Home Assistant's core, and the peers beside it.

Each round uses other dates, so that our cache of the ephemeris is cold.
"""

import asyncio
import gc
import inspect
import logging
import tracemalloc
from collections.abc import Callable
from datetime import UTC, datetime
from random import Random
from time import perf_counter
from typing import Any

import time_machine
from homeassistant.core import HomeAssistant

from custom_components.moon_tracker.astro.angles import sin_deg
from custom_components.moon_tracker.astro.ephemeris import illumination_percent
from custom_components.moon_tracker.astro.horizon import direction
from custom_components.moon_tracker.astro.site import Observer
from custom_components.moon_tracker.astro.timescale import DAY_S
from custom_components.moon_tracker.const import DOMAIN
from custom_components.moon_tracker.coordinator import MoonCoordinator

from .card import report_month_change
from .commands import report_commands
from .core import LATITUDE_DEG, LONGITUDE_DEG, add_home, core
from .home_load import report_home_load
from .peers import PEERS, ephem_next_rise_and_set
from .pictures import report_pictures

_YEAR_S = 365 * DAY_S
_STARTS_S = range(2 * _YEAR_S, 58 * _YEAR_S, 3 * _YEAR_S)
_RISE_AND_SET = ["moonrise", "moonset"]


async def _time(**runners: Callable[[int], Any]) -> dict[str, float]:
    """Return each runner's best seconds. They take turns, so a busy spell hits all alike."""
    best_s = dict.fromkeys(runners, float("inf"))
    for start_s in _STARTS_S:
        counts = set()
        for name, run in runners.items():
            begun = perf_counter()
            result = await found if inspect.isawaitable(found := run(start_s)) else found
            best_s[name] = min(best_s[name], perf_counter() - begun)
            if isinstance(result, int):
                counts.add(result)
        if counts and max(counts) - min(counts) > 1:
            raise RuntimeError(f"The runners found different numbers of events: {counts}")
    return best_s


def _report(work: str, times_s: dict[str, float], per: int = 1) -> None:
    ours_s = times_s.pop("ours")
    ratios = ", ".join(f"{theirs_s / ours_s:.2g}× {name}" for name, theirs_s in times_s.items())
    print(f"{work}: {1000 * ours_s / per:.3g} ms, speed {ratios}", flush=True)


async def _count_events(hass: HomeAssistant, start_s: int, years: int, **data: Any) -> int:
    ends = (datetime.fromtimestamp(start_s + n * _YEAR_S, UTC) for n in (0, years))
    data |= dict(zip(("start", "end"), ends, strict=True))
    found = await hass.services.async_call(DOMAIN, "get_events", data, True, return_response=True)
    return len(found["events"])


async def _rises_and_sets(hass: HomeAssistant) -> None:
    peers = {
        name: lambda s, peer=peer: peer.count_rises_and_sets(s, s + _YEAR_S)
        for name, peer in PEERS.items()
    }
    times_s = await _time(ours=lambda s: _count_events(hass, s, 1, events=_RISE_AND_SET), **peers)
    _report("A year of rise and set through get_events", times_s)


async def _solar_eclipses(hass: HomeAssistant) -> None:
    async def decade(start_s: int) -> None:
        await _count_events(hass, start_s + _YEAR_S, 10, events=["solar_eclipse"])

    year = {"a year of rise and set": lambda s: _count_events(hass, s, 1, events=_RISE_AND_SET)}
    _report("Ten years of solar eclipses", await _time(ours=decade, **year))


async def _skyline(hass: HomeAssistant) -> None:
    """Mountains of 5° to 21°, with a degree of roughness from point to point."""
    random = Random(1)
    heights_deg = [
        13 + 5 * sin_deg(2 * azimuth) + 2 * sin_deg(11 * azimuth) + random.uniform(-1, 1)
        for azimuth in range(360)
    ]

    async def passes(start_s: int) -> None:
        kinds = ["appears", "disappears"]
        await _count_events(hass, start_s + _YEAR_S, 1, events=kinds, skyline=heights_deg)

    year = {"a year of rise and set": lambda s: _count_events(hass, s, 1, events=_RISE_AND_SET)}
    _report("A year behind a skyline of 360 points", await _time(ours=passes, **year))


async def _positions(work: str, count: int, step_s: int) -> None:
    observer = Observer(LATITUDE_DEG, LONGITUDE_DEG)

    def ours(instants_s: range) -> object:
        return [(direction(observer, s), illumination_percent(s)) for s in instants_s]

    looks = {"ours": ours} | {name: peer.look for name, peer in PEERS.items()}
    runners = {
        name: lambda s, look=look: look(range(s, s + count * step_s, step_s))
        for name, look in looks.items()
    }
    _report(f"Elevation, azimuth and illumination {work}", await _time(**runners), count)


async def _updates(coordinator: MoonCoordinator) -> None:
    count = 200

    async def ours(_start_s: int) -> None:
        for _ in range(count):
            await coordinator._async_update_data()

    def theirs(start_s: int) -> object:
        return [ephem_next_rise_and_set(start_s + 9000 * n) for n in range(count)]

    peer = {"PyEphem's search for one rise and one set": theirs}
    _report("A routine update", await _time(ours=ours, **peer), count)


async def _decade(hass: HomeAssistant) -> None:
    """Ten years are timed against the mean of the same years, asked for one by one."""
    years_s = decades_s = 0.0
    for start_s in (starts_s := _STARTS_S[::4]):
        begun = perf_counter()
        for year in range(10):
            await _count_events(hass, start_s + year * _YEAR_S, 1)
        years_s += (perf_counter() - begun) / 10
        begun = perf_counter()
        await _count_events(hass, start_s, 10)
        decades_s += perf_counter() - begun
    mean_s = decades_s / len(starts_s)
    print(f"Ten years of the default events: {mean_s:.2f} s, {decades_s / years_s:.1f}× one year")


async def _memory(coordinator: MoonCoordinator) -> None:
    """Update each hour, entities included, for two years that fill the caches and one more."""
    sizes_kb = []
    tracemalloc.start()
    with time_machine.travel(_STARTS_S[-1], tick=False) as clock:
        for step_s in (DAY_S, DAY_S, 3600):
            for _ in range(_YEAR_S // step_s):
                clock.shift(step_s)
                await coordinator.async_refresh()
                await asyncio.sleep(0)
            gc.collect()
            sizes_kb.append(tracemalloc.get_traced_memory()[0] / 1000)
    tracemalloc.stop()
    print(f"Memory over a simulated year of updates: {sizes_kb[-1] - sizes_kb[-2]:+.0f} kB")


async def _main() -> None:
    logging.basicConfig(level=logging.ERROR)
    await report_commands()
    async with core() as hass:
        await add_home(hass)
        coordinator = hass.config_entries.async_entries(DOMAIN)[0].runtime_data
        await _rises_and_sets(hass)
        await _solar_eclipses(hass)
        await _skyline(hass)
        await _positions("at successive minutes", 1440, 60)
        await _positions("at instants 20 days apart, each one cold", 50, 20 * DAY_S)
        await _updates(coordinator)
        await _decade(hass)
        await _memory(coordinator)


if __name__ == "__main__":
    report_home_load()
    asyncio.run(_main())
    report_pictures()
    report_month_change()
