"""An event loop on which a day passes as fast as its work can be done."""

import asyncio
from collections.abc import Callable
from selectors import DefaultSelector
from time import monotonic
from typing import Any


class SkippingLoop(asyncio.SelectorEventLoop):
    """While it lives through some time, it puts the clocks forward instead of sleeping."""

    def __init__(self) -> None:
        self._skipped_s, self._jobs = 0.0, set()
        self._shift_wall_clock: Callable[[float], None] | None = None
        selector = DefaultSelector()
        self._wait, selector.select = selector.select, self._wait_or_skip
        super().__init__(selector)

    def _wait_or_skip(self, timeout_s: float | None) -> Any:
        if not (self._shift_wall_clock and timeout_s) or self._jobs:
            return self._wait(timeout_s)
        self._skipped_s += timeout_s
        self._shift_wall_clock(timeout_s)
        return []

    def time(self) -> float:
        """Return the elapsed time, with all that was skipped."""
        return monotonic() + self._skipped_s

    def run_in_executor(self, executor: Any, func: Any, *args: Any) -> asyncio.Future[Any]:
        """Keep track of jobs, since their time cannot be skipped."""
        self._jobs.add(job := super().run_in_executor(executor, func, *args))
        job.add_done_callback(self._jobs.discard)
        return job

    async def live_through(self, span_s: float, shift_wall_clock: Callable[[float], None]) -> None:
        """Run every timer of a span of time."""
        self._shift_wall_clock = shift_wall_clock
        await asyncio.sleep(span_s)
        self._shift_wall_clock = None
