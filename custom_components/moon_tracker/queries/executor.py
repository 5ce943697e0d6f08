"""Runs searches off the event loop."""

import asyncio
import time
from collections.abc import Iterator
from itertools import batched
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..astro.timescale import DAY_S
from ..const import DOMAIN

MAX_RANGE_S: Final = 3653 * DAY_S

_LONG_RANGE_S = 62 * DAY_S
_YEARS_S = 400 * DAY_S
_BATCH_SIZE = 32
# With a pause of zero, the loop would lose the race for the GIL and start its wait again.
_PAUSE_S = 0.0002
_LONG_SEARCH_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_long_search")


def _list_with_pauses[T](search: Iterator[T]) -> list[T]:
    """Release the GIL between batches. Otherwise each iteration of the loop waits 5 ms for it."""
    found: list[T] = []
    for batch in batched(search, _BATCH_SIZE, strict=False):
        found += batch
        time.sleep(_PAUSE_S)
    return found


async def async_search[T](hass: HomeAssistant, range_s: float, search: Iterator[T]) -> list[T]:
    """Return all that a generator yields."""
    if range_s <= _LONG_RANGE_S:
        return await hass.async_add_executor_job(list, search)
    collect = _list_with_pauses if range_s > _YEARS_S else list
    # In parallel they would finish no sooner, and each would make the loop wait for the GIL.
    async with hass.data.setdefault(_LONG_SEARCH_LOCK, asyncio.Lock()):
        return await hass.async_add_executor_job(collect, search)
