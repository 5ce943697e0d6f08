"""Home Assistant's core in this process. It is never started, so it opens no port."""

import asyncio
from collections.abc import AsyncIterator, Awaitable
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from homeassistant import auth, bootstrap, config_entries, loader
from homeassistant.core import HomeAssistant

LATITUDE_DEG, LONGITUDE_DEG = 52.5, -1.9


@asynccontextmanager
async def core(folder: Path | None = None) -> AsyncIterator[HomeAssistant]:
    """Run a core with no integration, in a config folder or else a new one."""
    with TemporaryDirectory() as empty:
        hass = HomeAssistant(str(folder or empty))
        hass.config.skip_pip = True
        hass.config.latitude, hass.config.longitude = LATITUDE_DEG, LONGITUDE_DEG
        await hass.config.async_set_time_zone("Europe/London")
        loader.async_setup(hass)
        hass.config_entries = config_entries.ConfigEntries(hass, {})
        await bootstrap.async_load_base_functionality(hass)
        hass.auth = await auth.auth_manager_from_config(hass, [], [])
        yield hass
        await hass.async_stop(force=True)


async def add_home(hass: HomeAssistant) -> None:
    """Add the home as a place."""
    data = {"where": "home"}
    await hass.config_entries.flow.async_init("moon_tracker", context={"source": "user"}, data=data)
    await hass.async_block_till_done()


async def longest_stall_ms(work: Awaitable[object]) -> float:
    """Return how late a task that sleeps for a millisecond wakes, at worst, during some work."""
    task, stall_s = asyncio.ensure_future(work), 0.0
    while not task.done():
        begun = perf_counter()
        await asyncio.sleep(0.001)
        stall_s = max(stall_s, perf_counter() - begun - 0.001)
    await task
    return 1000 * stall_s
