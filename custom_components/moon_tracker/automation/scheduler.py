"""Fires a trigger once for each occurrence, on time."""

import asyncio
import logging
from collections.abc import Callable
from functools import partial

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..astro.site import Site
from ..astro.timescale import DAY_S, END_S
from ..clock import POLL_INTERVAL_S, Alarm, is_supported, now_s
from ..const import SIGNAL_PLACES_CHANGED
from ..errors import error_text
from ..places.entries import loaded_entry, site_of
from ..queries.batches import in_batches, until_count
from ..queries.executor import async_search
from ..time_text import iso
from .event_tracker import EventTracker, Finder, Occurrence
from .targets import PlaceSelection

_LOGGER = logging.getLogger(__name__)

# These errors last until the user acts. A place that is not loaded may be loaded in a moment.
_LASTING_ERRORS = ("unknown_entry", "no_place_in_target")
_LONGEST_SLEEP_S = 600
_LOG_AHEAD_S = 366 * DAY_S


class Scheduler:
    """Whenever it wakes, it asks each place's tracker what is due, and when to wake next.

    The offset only shifts the trackers' clock, so it may be longer than the gap between events.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        places: PlaceSelection,
        find: Finder,
        fire: Callable[[Occurrence, str, Site], None],
        *,
        offset_s: float,
        log_name: str,
    ) -> None:
        self._hass, self._places, self._find, self._fire = hass, places, find, fire
        self._offset_s, self._log_name = offset_s, log_name
        self._alarm = Alarm(hass, self._wake)
        self._trackers: dict[str, EventTracker] = {}
        self._up_to_date_ids: set[str] = set()
        self._failing_ids: set[str] = set()
        self._log_tasks: set[asyncio.Task[None]] = set()
        self._ids_with_next_logged: set[str] = set()
        self._warned = False

    @callback
    def start(self) -> CALLBACK_TYPE:
        """Start, and return the function that stops it."""
        _LOGGER.debug("%s: started", self._log_name)
        disconnect = async_dispatcher_connect(self._hass, SIGNAL_PLACES_CHANGED, self._wake)
        self._wake()

        @callback
        def stop() -> None:
            _LOGGER.debug("%s: stopped", self._log_name)
            disconnect()
            self._alarm.cancel()
            for task in self._log_tasks:
                task.cancel()

        return stop

    def _log_name_at(self, entry_id: str) -> str:
        entry = self._hass.config_entries.async_get_entry(entry_id)
        return f"{self._log_name} at {entry.title if entry else entry_id}"

    def _log_error(self, error: ServiceValidationError) -> None:
        if error.translation_key in _LASTING_ERRORS and not self._warned:
            self._warned = True
            _LOGGER.warning("A trigger cannot fire: %s", error_text(self._hass, error, "en"))
        elif _LOGGER.isEnabledFor(logging.DEBUG):
            _LOGGER.debug("%s: waiting. %s", self._log_name, error_text(self._hass, error, "en"))

    async def _async_log_next(self, entry_id: str, site: Site, event_s: float) -> None:
        """Search much farther ahead than the tracker does, which only the debug log needs."""
        range_s = int(event_s // 1) + 1, int(min(event_s + _LOG_AHEAD_S, END_S))
        batches = in_batches(partial(self._find, site), site, *range_s)
        name = self._log_name_at(entry_id)
        if found := await async_search(self._hass, until_count(batches, 1)):
            _LOGGER.debug("%s: will fire at %s", name, iso(found[0].utc_s + self._offset_s, site))
        else:
            _LOGGER.debug("%s: will not fire within a year", name)

    def _loaded_sites(self, since_s: float) -> dict[str, Site]:
        """Return the site of each place that is loaded, by its entry's id."""
        sites, entry_ids = {}, []
        try:
            entry_ids = self._places.entry_ids()
        except ServiceValidationError as error:
            self._log_error(error)
        # A place that joins the target does not fire for events from before it joined.
        self._trackers = {
            entry_id: self._trackers.get(entry_id)
            or EventTracker(self._log_name_at(entry_id), self._find, since_s)
            for entry_id in entry_ids
        }
        for entry_id in entry_ids:
            try:
                sites[entry_id] = site_of(self._hass, loaded_entry(self._hass, entry_id))
            except ServiceValidationError as error:
                self._log_error(error)
        return sites

    @callback
    def _wake(self) -> None:
        utc_s, last_check_s = now_s(), self._alarm.last_check_s - self._offset_s
        self._alarm.set_for_next_poll()
        for entry_id in self._up_to_date_ids:
            self._trackers[entry_id].skip_to(last_check_s)
        self._up_to_date_ids = set()
        if not is_supported(utc_s):
            _LOGGER.debug("%s: waiting. The clock is outside the supported years", self._log_name)
            return
        event_s = utc_s - self._offset_s
        wake_s = event_s + (POLL_INTERVAL_S if self._places.needs_polling else _LONGEST_SLEEP_S)
        due: list[tuple[Occurrence, str, Site]] = []
        sites = self._loaded_sites(last_check_s)
        for entry_id, site in sites.items():
            tracker = self._trackers[entry_id]
            try:
                due += ((found, entry_id, site) for found in tracker.take_due(site, event_s))
                wake_s = tracker.next_s(site, event_s, wake_s) or wake_s
            except Exception:
                wake_s = min(wake_s, event_s + POLL_INTERVAL_S)
                if entry_id not in self._failing_ids:
                    name = self._log_name_at(entry_id)
                    _LOGGER.exception("%s: the search failed, and is repeated until it works", name)
            else:
                self._up_to_date_ids.add(entry_id)
        self._failing_ids = sites.keys() - self._up_to_date_ids
        self._alarm.set(wake_s + self._offset_s)
        if _LOGGER.isEnabledFor(logging.DEBUG):
            self._log_firings(sites, due, event_s)
        # This comes last, because an action may stop this scheduler.
        for firing in due:
            self._fire(*firing)

    def _log_firings(
        self, sites: dict[str, Site], due: list[tuple[Occurrence, str, Site]], event_s: float
    ) -> None:
        """Log what fires now, and what fires next at each place that has loaded or fired."""
        for occurrence, entry_id, site in due:
            name, time = self._log_name_at(entry_id), iso(occurrence.utc_s, site)
            _LOGGER.debug("%s: firing for %s at %s", name, occurrence.name, time)
            self._ids_with_next_logged.discard(entry_id)
        for entry_id in self._up_to_date_ids - self._ids_with_next_logged:
            search = self._async_log_next(entry_id, sites[entry_id], event_s)
            task = self._hass.async_create_background_task(search, f"Log next: {self._log_name}")
            self._log_tasks.add(task)
            task.add_done_callback(self._log_tasks.discard)
        self._ids_with_next_logged = set(self._up_to_date_ids)
