"""Reading the wall clock, and waking by it even if it jumps."""

import logging
from collections.abc import Callable
from math import inf
from typing import Final

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from .astro.timescale import END_S, FIRST_S
from .const import DOMAIN
from .errors import invalid

ROUND_S: Final = 30

_LOGGER = logging.getLogger(__name__)
_WATCHMAN: HassKey[_Watchman] = HassKey(f"{DOMAIN}_watchman")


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


def _job(function: Callable[[], None]) -> HassJob[[object], None]:
    return HassJob(callback(lambda _: function()), cancel_on_shutdown=True)


class Alarm:
    """Wakes its owner at an instant, up to a round before it, and when the clock is set back.

    Timers count elapsed time, so they miss a jump of the wall clock. An alarm therefore has a timer
    only for its last seconds. Until then, one watchman compares all alarms with the clock.
    """

    def __init__(self, hass: HomeAssistant, wake: Callable[[], None]) -> None:
        self._hass, self._wake, self._job = hass, wake, _job(wake)
        self._watchman = _watchman(hass)
        self._due_s = inf
        self._cancel_timer: CALLBACK_TYPE | None = None
        self.quiet_s = now_s()
        """The last instant at which it was set, or found not to be due."""

    @callback
    def set(self, utc_s: float) -> None:
        """Replace the last setting."""
        self._stop_timer()
        self._due_s, self.quiet_s = utc_s, now_s()
        if (delay_s := utc_s - self.quiet_s) < ROUND_S:
            self._cancel_timer = async_call_later(self._hass, max(delay_s, 0), self._job)
        self._watchman.add(self)

    @callback
    def set_for_next_round(self) -> None:
        """Replace the last setting, for an owner that has no instant to wait for."""
        self.set(inf)
        self._due_s = self.quiet_s

    @callback
    def cancel(self) -> None:
        """Do not wake."""
        self._stop_timer()
        self._watchman.remove(self)

    def check(self, utc_s: float) -> None:
        """Wake the owner unless it can sleep for another round."""
        if self.quiet_s <= utc_s < self._due_s - ROUND_S:
            self.quiet_s = utc_s
        else:
            self._wake()

    def _stop_timer(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None


class _Watchman:
    """Goes round the alarms that are set, for the price of one timer."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass, self._job = hass, _job(self._go_round)
        self._alarms: dict[Alarm, None] = {}
        self._cancel_timer: CALLBACK_TYPE | None = None
        # When the next round was planned. Before that, there is none or the clock was set back.
        self._planned_s = inf

    def add(self, alarm: Alarm) -> None:
        self._alarms[alarm] = None
        if alarm.quiet_s < self._planned_s:
            self._plan_round()

    def remove(self, alarm: Alarm) -> None:
        self._alarms.pop(alarm, None)
        if not self._alarms:
            self._plan_round()

    def _plan_round(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
        self._cancel_timer, self._planned_s = None, inf
        if self._alarms:
            self._cancel_timer = async_call_later(self._hass, ROUND_S, self._job)
            self._planned_s = now_s()

    def _go_round(self) -> None:
        self._plan_round()
        for alarm in list(self._alarms):
            # One owner's action may cancel another's alarm.
            if alarm in self._alarms:
                try:
                    alarm.check(now_s())
                except Exception:
                    _LOGGER.exception("An alarm failed, and the others carry on")


@singleton(_WATCHMAN)
def _watchman(hass: HomeAssistant) -> _Watchman:
    return _Watchman(hass)
