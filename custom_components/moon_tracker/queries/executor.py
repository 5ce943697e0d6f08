"""Runs searches off the event loop, one at a time and in short turns.

In parallel they would finish no sooner, and each would make the loop wait for the GIL.
"""

import asyncio
from collections.abc import Iterator, Sequence
from operator import attrgetter
from time import thread_time
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .batches import check_count

# This is also about the longest that the loop waits for the GIL.
_TURN_CPU_S = 0.004
_SEARCHES: HassKey[list[_Search[Any]]] = HassKey(f"{DOMAIN}_searches")


class _Search[T]:
    """A search that is under way, with its results so far."""

    def __init__(self, batches: Iterator[Sequence[T]]) -> None:
        self._batches = batches
        self.results: list[T] = []
        self.cpu_s = 0.0
        self.done = False
        self.has_turn = asyncio.Event()

    def run_turn(self) -> None:
        """Read batches until the turn is over. This blocks, so call it in the executor."""
        started_s = thread_time()
        for batch in self._batches:
            self.results += batch
            check_count(len(self.results))
            if (used_s := thread_time() - started_s) >= _TURN_CPU_S:
                self.cpu_s += used_s
                return
        self.done = True


def _give_turn(searches: list[_Search[Any]]) -> None:
    """Let the search run that has used the least time, so that a small one passes large ones."""
    if searches and not any(search.has_turn.is_set() for search in searches):
        min(searches, key=attrgetter("cpu_s")).has_turn.set()


async def async_search[T](hass: HomeAssistant, batches: Iterator[Sequence[T]]) -> list[T]:
    """Return the results of all batches, or raise a translated error if they are too many.

    A turn can end only between two batches, so each must be little work. If the caller is
    cancelled, the search gets no further turn.
    """
    searches = hass.data.setdefault(_SEARCHES, [])
    searches.append(search := _Search(batches))
    try:
        while not search.done:
            _give_turn(searches)
            await search.has_turn.wait()
            await hass.async_add_executor_job(search.run_turn)
            search.has_turn.clear()
    finally:
        searches.remove(search)
        _give_turn(searches)
    return search.results
