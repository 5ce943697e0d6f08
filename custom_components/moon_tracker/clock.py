"""The wall clock, and alarms that stay on time when it jumps."""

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

POLL_INTERVAL_S: Final = 30

_LOGGER = logging.getLogger(__name__)
_POLLER: HassKey[_ClockPoller] = HassKey(f"{DOMAIN}_clock_poller")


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
    """Calls `wake` at an instant, and when the clock is set back.

    Timers count elapsed time, so they miss a jump of the wall clock. An alarm therefore has a timer
    only for its last seconds. Until then, a shared poller compares it with the clock. The poller
    calls `wake` up to POLL_INTERVAL_S early, so `wake` must check the time and set the alarm again.
    """

    def __init__(self, hass: HomeAssistant, wake: Callable[[], None]) -> None:
        self._hass, self._wake, self._job = hass, wake, _job(wake)
        self._poller = _poller(hass)
        self._due_s = inf
        self._cancel_timer: CALLBACK_TYPE | None = None
        self.last_check_s = now_s()
        """The last instant at which it was set, or found not to be due."""

    @callback
    def set(self, utc_s: float) -> None:
        """Wake at an instant. This replaces the last setting."""
        self._stop_timer()
        self._due_s, self.last_check_s = utc_s, now_s()
        if (delay_s := utc_s - self.last_check_s) < POLL_INTERVAL_S:
            self._cancel_timer = async_call_later(self._hass, max(delay_s, 0), self._job)
        self._poller.add(self)

    @callback
    def set_for_next_poll(self) -> None:
        """Wake at the next poll of the clock. This replaces the last setting."""
        self.set(inf)
        self._due_s = self.last_check_s

    @callback
    def cancel(self) -> None:
        """Do not wake."""
        self._stop_timer()
        self._poller.remove(self)

    def check(self, utc_s: float) -> None:
        """Wake if it is due before the next poll, or if the clock was set back."""
        if self.last_check_s <= utc_s < self._due_s - POLL_INTERVAL_S:
            self.last_check_s = utc_s
        else:
            self._wake()

    def _stop_timer(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None


class _ClockPoller:
    """Checks all alarms that are set against the wall clock, with one timer for all of them."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass, self._job = hass, _job(self._poll)
        self._alarms: dict[Alarm, None] = {}
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._timer_started_s = inf

    def add(self, alarm: Alarm) -> None:
        self._alarms[alarm] = None
        # Either no timer is running, or the clock was set back since it started.
        if alarm.last_check_s < self._timer_started_s:
            self._restart_timer()

    def remove(self, alarm: Alarm) -> None:
        self._alarms.pop(alarm, None)
        if not self._alarms:
            self._restart_timer()

    def _restart_timer(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
        self._cancel_timer, self._timer_started_s = None, inf
        if self._alarms:
            self._cancel_timer = async_call_later(self._hass, POLL_INTERVAL_S, self._job)
            self._timer_started_s = now_s()

    def _poll(self) -> None:
        self._restart_timer()
        for alarm in list(self._alarms):
            # Waking one alarm may cancel another.
            if alarm in self._alarms:
                try:
                    alarm.check(now_s())
                except Exception:
                    _LOGGER.exception("An alarm failed, and the others carry on")


@singleton(_POLLER)
def _poller(hass: HomeAssistant) -> _ClockPoller:
    return _ClockPoller(hass)
