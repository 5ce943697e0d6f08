"""One start of a home with one integration, in an interpreter of its own. Prints JSON.

python -m scripts.bench.single_start WORK DOMAIN CONFIG_FOLDER
"""

import asyncio
import gc
import json
import logging
import sys
from collections.abc import Awaitable
from datetime import UTC, datetime, timedelta
from importlib import import_module
from pathlib import Path
from time import process_time

import time_machine
from homeassistant.bootstrap import DEFAULT_INTEGRATIONS
from homeassistant.components import conversation
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Context, CoreState, Event, HomeAssistant, callback
from homeassistant.setup import async_setup_component

from .core import add_home, core, longest_stall_ms
from .fast_forward import SkippingLoop

_START = datetime(2026, 11, 20, tzinfo=UTC)
_DAY_S = 86_400
# What a home has whether or not it has us. The rest of that needs a port, and is only imported.
_ALREADY_SET_UP = (
    *("homeassistant", "http", "websocket_api", "file_upload", "conversation"),
    *("sensor", "binary_sensor", "image", "diagnostics", "repairs"),
)
_TRIGGERS = {
    "moon_tracker": [
        {"trigger": "moon_tracker.moonrise", "options": {"offset": "-00:30:00"}},
        {"trigger": "moon_tracker.moonset"},
        {"trigger": "moon_tracker.phase", "options": {"phase": "full_moon"}},
        {"trigger": "moon_tracker.lunar_eclipse"},
        {"trigger": "moon_tracker.elevation_crossed", "options": {"elevation": 10}},
    ],
    "sun": [
        {"trigger": "sun", "event": "sunrise"},
        {"trigger": "sun", "event": "sunrise", "offset": "-00:30:00"},
        {"trigger": "sun", "event": "sunset"},
        {"trigger": "sun", "event": "sunset", "offset": "00:30:00"},
        {"trigger": "numeric_state", "entity_id": "sun.sun", "attribute": "elevation", "above": 10},
    ],
}


async def _cpu_ms(work: Awaitable[object]) -> float:
    """Return the processor time of all threads."""
    begun_s = process_time()
    await work
    return 1000 * (process_time() - begun_s)


async def _set_up(hass: HomeAssistant, domain: str) -> None:
    """Load the stored entry, or add the first."""
    if hass.config_entries.async_entries(domain) or domain == "sun":
        await async_setup_component(hass, domain, {})
    else:
        await add_home(hass)
    await hass.async_block_till_done()
    if not hass.states.async_entity_ids("sensor"):
        raise RuntimeError(f"{domain} was not set up")


async def start(hass: HomeAssistant, domain: str) -> dict[str, float]:
    """Import and set up."""
    return {"cpu_ms": await _cpu_ms(_set_up(hass, domain))}


async def day(hass: HomeAssistant, domain: str) -> dict[str, float]:
    """Live through a day with five triggers."""
    counts = {EVENT_STATE_CHANGED: 0, "fired": 0}

    @callback
    def count(event: Event) -> None:
        counts[event.event_type] += 1

    with time_machine.travel(_START) as clock:
        await _set_up(hass, domain)
        automation = {"triggers": _TRIGGERS[domain], "actions": {"event": "fired"}}
        hass.set_state(CoreState.running)
        await async_setup_component(hass, "automation", {"automation": automation})
        await hass.async_block_till_done()
        for kind in counts:
            hass.bus.async_listen(kind, count)
        cpu_ms = await _cpu_ms(hass.loop.live_through(_DAY_S, clock.shift))
    if counts["fired"] < 3:
        raise RuntimeError(f"The triggers of {domain} fired {counts['fired']} times")
    # The automation's own state changes twice at each firing.
    return {"cpu_ms": cpu_ms, "changes": counts[EVENT_STATE_CHANGED] - 2 * counts["fired"]}


async def stalls(hass: HomeAssistant, domain: str) -> dict[str, float]:
    """Do each thing that might hold up the event loop, for the first time."""

    async def ask(text: str) -> None:
        result = await conversation.async_converse(hass, text, None, Context(), "en")
        if result.response.error_code:
            raise RuntimeError(f"Assist did not understand: {text}")

    decade = {"start": _START, "end": _START + timedelta(3650)}
    # Assist's own first sentence is slow in any home.
    await ask("what time is it")
    found = {"set-up": await longest_stall_ms(_set_up(hass, domain))}
    found["first question"] = await longest_stall_ms(ask("when does the moon rise"))
    query = hass.services.async_call(domain, "get_events", decade, True, return_response=True)
    found["ten-year query"] = await longest_stall_ms(query)
    return found


async def _main(work: str, domain: str, folder: str) -> None:
    logging.basicConfig(level=logging.ERROR)
    logging.getLogger("homeassistant.components.camera").setLevel(logging.CRITICAL)
    # Or else the repository's integration would be found before the folder's.
    del sys.path[0]
    async with core(Path(folder)) as hass:
        for name in DEFAULT_INTEGRATIONS:
            import_module(f"homeassistant.components.{name}")
        for name in _ALREADY_SET_UP:
            await async_setup_component(hass, name, {})
        await hass.async_block_till_done()
        # So that no round pays for collecting what the core has made.
        gc.collect()
        print(json.dumps(await globals()[work](hass, domain)))


if __name__ == "__main__":
    asyncio.run(_main(*sys.argv[1:]), loop_factory=SkippingLoop)
