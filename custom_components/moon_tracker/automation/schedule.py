"""Runs an action once for each occurrence of something, on time."""

import logging
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..astro.site import Site
from ..astro.timescale import DAY_S, HOUR_S
from ..clock import MAX_SLEEP_S, Alarm, is_supported, now_s
from ..const import SIGNAL_PLACES_CHANGED
from ..errors import error_text
from ..places.entries import loaded_entry, site_of
from .targets import Places

_LOGGER = logging.getLogger(__name__)

# Later than this, after a jump of the clock or a time without the entry, a firing is dropped.
_GRACE_S = 300
# Moving the place shifts an event that has fired. Two real ones of a name are never this close.
_SAME_EVENT_S = HOUR_S
# A place that is not loaded may be so in a moment. These errors last until the user acts.
_LASTING_ERRORS = ("unknown_entry", "no_place_in_target")


class Occurrence(NamedTuple):
    """One reason to fire."""

    utc_s: int
    name: str
    variables: dict[str, Any]


type Finder = Callable[[Site, float, float], Iterable[Occurrence]]
"""Yields what occurs with start ≤ second < end, in time order."""


@dataclass(slots=True)
class _Progress:
    """How far a schedule has come at one place."""

    done_until_s: float
    fired: deque[Occurrence] = field(default_factory=lambda: deque(maxlen=32))

    def has_fired(self, new: Occurrence) -> bool:
        return any(
            old.name == new.name and abs(old.utc_s - new.utc_s) < _SAME_EVENT_S
            for old in self.fired
        )


class Schedule:
    """Looks, each time it wakes, at the short stretch since it last did and the one ahead.

    No "next event" is stored, so none can go stale. The offset just moves that stretch, and may
    be longer than the gap between events.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        places: Places,
        find: Finder,
        offset_s: float,
        fire: Callable[[Occurrence, str, Site], None],
    ) -> None:
        self._hass, self._places, self._find = hass, places, find
        self._offset_s, self._fire = offset_s, fire
        self._alarm = Alarm(hass, self._wake)
        self._woke_s = self._next_wake_s = now_s()
        self._progress: dict[str, _Progress] = {}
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

    def _warn(self, error: ServiceValidationError) -> None:
        if error.translation_key in _LASTING_ERRORS and not self._warned:
            self._warned = True
            _LOGGER.warning("A trigger cannot fire: %s", error_text(self._hass, error, "en"))

    def _sites(self) -> dict[str, Site]:
        """Return the site of each place that is loaded, by its entry's id."""
        sites, entry_ids = {}, []
        try:
            entry_ids = self._places.entry_ids()
        except ServiceValidationError as error:
            self._warn(error)
        # A place that joins the target owes nothing from before it did.
        self._progress = {
            entry_id: self._progress.get(entry_id) or _Progress(self._woke_s)
            for entry_id in entry_ids
        }
        for entry_id in entry_ids:
            try:
                sites[entry_id] = site_of(self._hass, loaded_entry(self._hass, entry_id))
            except ServiceValidationError as error:
                self._warn(error)
        return sites

    def _advance(self, progress: _Progress, site: Site, utc_s: float) -> list[Occurrence]:
        """Return what is due at a place, and bring the alarm forward to what comes next."""
        since_s = min(max(progress.done_until_s, utc_s - _GRACE_S), utc_s)
        progress.done_until_s = utc_s
        # What fired under a clock that was days ahead must fire again when its time really comes.
        while progress.fired and progress.fired[-1].utc_s + self._offset_s > utc_s + DAY_S:
            progress.fired.pop()
        stretch_s = since_s - self._offset_s, utc_s + MAX_SLEEP_S + 1 - self._offset_s
        due = []
        for occurrence in self._find(site, *stretch_s):
            if (fire_s := occurrence.utc_s + self._offset_s) > utc_s:
                if fire_s < self._next_wake_s:
                    self._next_wake_s = fire_s
                    self._alarm.set(fire_s)
                break
            if fire_s > since_s and not progress.has_fired(occurrence):
                progress.fired.append(occurrence)
                due.append(occurrence)
        return due

    @callback
    def _wake(self) -> None:
        utc_s = now_s()
        self._next_wake_s = utc_s + MAX_SLEEP_S
        self._alarm.set()
        if not is_supported(utc_s):
            return
        due = [
            (occurrence, entry_id, site)
            for entry_id, site in self._sites().items()
            for occurrence in self._advance(self._progress[entry_id], site, utc_s)
        ]
        self._woke_s = utc_s
        # Last, because an action may stop this schedule.
        for firing in due:
            self._fire(*firing)
