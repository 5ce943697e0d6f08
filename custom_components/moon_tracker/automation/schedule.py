"""Runs an action once for each occurrence of something, on time."""

import logging
from collections import deque
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..astro.site import Site
from ..astro.timescale import DAY_S, HOUR_S
from ..clock import MAX_SLEEP_S, Alarm, is_supported, now_s
from ..const import SIGNAL_PLACES_CHANGED
from ..places.entries import site_of, steady_entry

_LOGGER = logging.getLogger(__name__)

# Later than this, after a jump of the clock or a time without the entry, a firing is dropped.
_GRACE_S = 300
# Moving the place shifts an event that has fired. Two real ones of a name are never this close.
_SAME_EVENT_S = HOUR_S


class Occurrence(NamedTuple):
    """One reason to fire."""

    utc_s: int
    name: str
    variables: dict[str, Any]


type Finder = Callable[[Site, float, float], Iterable[Occurrence]]
"""Yields what occurs with start ≤ second < end, in time order."""


class Schedule:
    """Looks, each time it wakes, at the short stretch since it last did and the one ahead.

    No "next event" is stored, so none can go stale. The offset just moves that stretch, and may
    be longer than the gap between events.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry_id: str | None,
        find: Finder,
        offset_s: float,
        fire: Callable[[Occurrence, str, Site], None],
    ) -> None:
        self._hass, self._entry_id, self._find = hass, entry_id, find
        self._offset_s, self._fire = offset_s, fire
        self._alarm = Alarm(hass, self._wake)
        self._done_until_s = now_s()
        self._fired: deque[Occurrence] = deque(maxlen=32)
        self._warned = False

    @callback
    def start(self) -> CALLBACK_TYPE:
        """Begin, and return the function that stops it."""
        disconnect = async_dispatcher_connect(self._hass, SIGNAL_PLACES_CHANGED, self._wake)
        self._wake()

        @callback
        def stop() -> None:
            disconnect()
            self._alarm.cancel()

        return stop

    def _has_fired(self, new: Occurrence) -> bool:
        return any(
            old.name == new.name and abs(old.utc_s - new.utc_s) < _SAME_EVENT_S
            for old in self._fired
        )

    @callback
    def _wake(self) -> None:
        utc_s = now_s()
        self._alarm.set()
        try:
            entry = steady_entry(self._hass, self._entry_id)
        except ServiceValidationError as error:
            # A place that is not loaded may be so in a moment. One that is gone never comes back.
            if error.translation_key == "unknown_entry" and not self._warned:
                self._warned = True
                _LOGGER.warning("A trigger cannot fire: %s", error)
            return
        if not is_supported(utc_s):
            return
        since_s = min(max(self._done_until_s, utc_s - _GRACE_S), utc_s)
        self._done_until_s = utc_s
        # What fired under a clock that was days ahead must fire again when its time really comes.
        while self._fired and self._fired[-1].utc_s + self._offset_s > utc_s + DAY_S:
            self._fired.pop()
        stretch_s = since_s - self._offset_s, utc_s + MAX_SLEEP_S + 1 - self._offset_s
        site, due = site_of(self._hass, entry), []
        for occurrence in self._find(site, *stretch_s):
            if (fire_s := occurrence.utc_s + self._offset_s) > utc_s:
                self._alarm.set(fire_s)
                break
            if fire_s > since_s and not self._has_fired(occurrence):
                self._fired.append(occurrence)
                due.append(occurrence)
        # Last, because an action may stop this schedule.
        for occurrence in due:
            self._fire(occurrence, entry.entry_id, site)
