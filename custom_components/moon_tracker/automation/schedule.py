"""Runs an action once for each occurrence of something, on time."""

import logging
from collections.abc import Callable, Collection

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..astro.site import Site
from ..clock import ROUND_S, Alarm, is_supported, now_s
from ..const import SIGNAL_PLACES_CHANGED
from ..errors import error_text
from ..places.entries import loaded_entry, site_of
from .agenda import Agenda, Finder, Occurrence
from .targets import Places

_LOGGER = logging.getLogger(__name__)

# A place that is not loaded may be so in a moment. These errors last until the user acts.
_LASTING_ERRORS = ("unknown_entry", "no_place_in_target")
_LONGEST_SLEEP_S = 600


class Schedule:
    """Asks each place's agenda, whenever it wakes, what is due and when to wake next.

    The offset just shifts the agendas' clock, and may be longer than the gap between events.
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
        self._agendas: dict[str, Agenda] = {}
        self._watched: Collection[str] = ()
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

    def _sites(self, since_s: float) -> dict[str, Site]:
        """Return the site of each place that is loaded, by its entry's id."""
        sites, entry_ids = {}, []
        try:
            entry_ids = self._places.entry_ids()
        except ServiceValidationError as error:
            self._warn(error)
        # A place that joins the target owes nothing from before it did.
        self._agendas = {
            entry_id: self._agendas.get(entry_id) or Agenda(self._find, since_s)
            for entry_id in entry_ids
        }
        for entry_id in entry_ids:
            try:
                sites[entry_id] = site_of(self._hass, loaded_entry(self._hass, entry_id))
            except ServiceValidationError as error:
                self._warn(error)
        return sites

    @callback
    def _wake(self) -> None:
        utc_s, quiet_s = now_s(), self._alarm.quiet_s - self._offset_s
        self._alarm.set_for_next_round()
        for entry_id in self._watched:
            self._agendas[entry_id].skip_to(quiet_s)
        self._watched = ()
        if not is_supported(utc_s):
            return
        event_s = utc_s - self._offset_s
        wake_s = event_s + (ROUND_S if self._places.change_unannounced else _LONGEST_SLEEP_S)
        due: list[tuple[Occurrence, str, Site]] = []
        self._watched = sites = self._sites(quiet_s)
        for entry_id, site in sites.items():
            agenda = self._agendas[entry_id]
            due += ((occurrence, entry_id, site) for occurrence in agenda.take_due(site, event_s))
            wake_s = agenda.next_s(site, event_s, wake_s) or wake_s
        self._alarm.set(wake_s + self._offset_s)
        # Last, because an action may stop this schedule.
        for firing in due:
            self._fire(*firing)
