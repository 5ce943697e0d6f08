"""Runs searches off the event loop."""

import asyncio
from collections.abc import Iterator
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..astro.timescale import DAY_S
from ..const import DOMAIN

MAX_RANGE_S: Final = 3653 * DAY_S

_LONG_RANGE_S = 62 * DAY_S
_LONG_SEARCH_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_long_search")


async def async_search[T](hass: HomeAssistant, range_s: float, search: Iterator[T]) -> list[T]:
    """Return all that a generator yields."""
    if range_s <= _LONG_RANGE_S:
        return await hass.async_add_executor_job(list, search)
    # Side by side they would finish no sooner, and each would make the loop wait for the GIL.
    async with hass.data.setdefault(_LONG_SEARCH_LOCK, asyncio.Lock()):
        return await hass.async_add_executor_job(list, search)
