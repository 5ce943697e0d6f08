"""Reading the wall clock, and waking by it even if it jumps."""

from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.util import dt as dt_util

from .astro.timescale import END_S, FIRST_S
from .errors import invalid

MAX_SLEEP_S = 30


def now_s() -> float:
    """Return POSIX time."""
    return dt_util.utcnow().timestamp()


def is_supported(utc_s: float) -> bool:
    """Return whether the engine covers an instant."""
    return FIRST_S <= utc_s < END_S


def supported_now_s() -> float:
    """Return POSIX time, or raise a translated error if the engine does not cover it."""
    if not is_supported(utc_s := now_s()):
        raise invalid("clock_out_of_range")
    return utc_s


class Alarm:
    """One timer that never sleeps long.

    Timers count elapsed time, so they miss a jump of the wall clock. Waking at least twice a
    minute lets the owner look at the clock again.
    """

    def __init__(self, hass: HomeAssistant, wake: Callable[[], None]) -> None:
        self._hass = hass
        self._job = HassJob(callback(lambda _: wake()), cancel_on_shutdown=True)
        self._cancel: CALLBACK_TYPE | None = None

    @callback
    def set(self, utc_s: float | None = None) -> None:
        """Wake at an instant, or sooner. This replaces the last setting."""
        self.cancel()
        delay_s = MAX_SLEEP_S if utc_s is None else min(max(utc_s - now_s(), 0), MAX_SLEEP_S)
        self._cancel = async_call_later(self._hass, delay_s, self._job)

    @callback
    def cancel(self) -> None:
        """Do not wake."""
        if self._cancel:
            self._cancel()
            self._cancel = None
