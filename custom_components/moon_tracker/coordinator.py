"""Keeps one snapshot of the Moon up to date for each entry."""

import logging
from collections.abc import Mapping
from datetime import timedelta
from functools import partial
from traceback import walk_tb
from typing import NamedTuple, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed

from . import picture
from .astro.lunar_dates import LunarDate
from .astro.moment import Moment, moment
from .astro.outlook import RECENT_KINDS, Outlook, outlook
from .astro.search import middle_s
from .astro.site import Site
from .astro.situation import Situation, situation
from .astro.solar_eclipses import discs
from .astro.timed import TimedResult
from .astro.traditions import Traditions, traditions
from .cached_search import CachedSearch
from .clock import POLL_INTERVAL_S, Alarm, is_supported, now_s
from .const import CONF_FOLLOW_HOME, DOMAIN, SIGNAL_REFRESHED
from .localization import async_load_translations
from .places.place import Place
from .places.throttle import MoveThrottle
from .queries.classic import METHODS, Values

_LOGGER = logging.getLogger(__name__)

_MINUTE_S = 60
# This long before an event, a place that moves is followed closely.
_URGENT_BEFORE_EVENT_S = 180

type MoonConfigEntry = ConfigEntry[MoonCoordinator]


class Snapshot(NamedTuple):
    """Everything that entities show."""

    site: Site
    now: Moment
    outlook: Outlook
    situation: Situation
    traditions: Traditions
    date_texts: Mapping[str, str]
    """The lunar dates in the server's language."""
    view: picture.View | picture.SunView
    solar_obscuration_percent: float
    classic: Mapping[str, Values]

    @property
    def timed_results(self) -> tuple[TimedResult, ...]:
        """The parts that are searched again only when they expire."""
        return self.outlook, self.situation, self.traditions

    @property
    def until_s(self) -> float:
        """When it is out of date, whatever the update interval."""
        until_s = min(part.until_s for part in self.timed_results)
        if isinstance(self.view, picture.SunView):
            return min(until_s, (self.now.utc_s // _MINUTE_S + 1) * _MINUTE_S)
        return until_s


def _register_device(hass: HomeAssistant, entry: ConfigEntry) -> dr.DeviceEntry:
    """Return the place's device. As `device_info`, it would be registered for each entity anew."""
    return dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        entry_type=dr.DeviceEntryType.SERVICE,
        manufacturer="Moon Tracker",
        translation_key="home" if entry.data[CONF_FOLLOW_HOME] else "place",
        translation_placeholders={"place": entry.title},
    )


def _origin(error: Exception) -> object:
    """Return what tells one fault from another. The message cannot, as it may hold the time."""
    lines = [(frame.f_code, line) for frame, line in walk_tb(error.__traceback__)]
    return type(error), lines[-1]


class MoonCoordinator(DataUpdateCoordinator[Snapshot]):
    """Recomputes at the interval, and at the instant of every event."""

    config_entry: MoonConfigEntry
    _logged_origin: object = None

    def __init__(self, hass: HomeAssistant, entry: MoonConfigEntry, place: Place) -> None:
        self.place = place
        self.options = options = place.options
        self._throttle = MoveThrottle(place.site)
        self._language = hass.config.language
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=DOMAIN,
            update_interval=timedelta(seconds=self.options.update_interval),
        )
        self.device = _register_device(hass, entry)
        self._alarm = Alarm(hass, self.async_refresh_if_stale)
        self._outlook = CachedSearch(
            hass, f"the outlook of {entry.title}", partial(outlook, past_kinds=RECENT_KINDS)
        )
        self._situation = CachedSearch(hass, f"the situation of {entry.title}", situation)
        self._traditions = CachedSearch(
            hass,
            f"the traditions of {entry.title}",
            partial(traditions, calendars=options.calendars, chosen=options.traditions),
        )

    @property
    def site(self) -> Site:
        """The entry's place and conventions, as the entities show them."""
        return self._throttle.site

    def _update_site(self, utc_s: float) -> None:
        last = self._outlook.result
        urgent = last is None or last.until_s - utc_s < _URGENT_BEFORE_EVENT_S
        before, site = self.site, self.place.site
        self._throttle.offer(site, utc_s, urgent=urgent)
        if site != before:
            outcome = "follow now" if self.site == site else "follow later, to limit writes"
            _LOGGER.debug("%s has changed; its entities %s", self.config_entry.title, outcome)

    @override
    async def _async_update_data(self) -> Snapshot:
        try:
            return await self._async_snapshot()
        except Exception as error:
            self._log_once(error)
            if isinstance(error, UpdateFailed):
                raise
            # Home Assistant would log the traceback of any other type at every attempt.
            raise UpdateFailed(f"{type(error).__name__}: {error}") from error

    def _log_once(self, error: Exception) -> None:
        """Log the first failure, and a later one only if it has another cause."""
        if self.last_update_success or _origin(error) != self._logged_origin:
            traceback = None if isinstance(error, UpdateFailed) else error
            title = self.config_entry.title
            _LOGGER.error("Cannot update %s: %s", title, error, exc_info=traceback)
        self._logged_origin = _origin(error)
        # This keeps Home Assistant from logging the same failure again.
        self.last_update_success = False

    async def _async_snapshot(self) -> Snapshot:
        self._update_site(utc_s := now_s())
        site = self.site
        if not is_supported(utc_s):
            raise UpdateFailed(translation_domain=DOMAIN, translation_key="clock_out_of_range")
        new_outlook = await self._outlook.async_result(site, utc_s)
        new_situation = await self._situation.async_result(site, utc_s)
        new_traditions = await self._traditions.async_result(site, utc_s)
        now, upright = moment(site, utc_s), self.options.upright_picture
        view = picture.select_view(now, site, new_situation.eclipse, upright=upright)
        obscuration_percent = 0.0
        if isinstance(view, picture.SunView):
            obscuration_percent = discs(site.observer, middle_s(utc_s)).obscuration_percent
        return Snapshot(
            site=site,
            now=now,
            outlook=new_outlook,
            situation=new_situation,
            traditions=new_traditions,
            date_texts=await self._async_date_texts(new_traditions.dates),
            view=view,
            solar_obscuration_percent=obscuration_percent,
            classic={
                name: METHODS[name](site.observer, utc_s) for name in self.options.classic_methods
            },
        )

    async def _async_date_texts(self, dates: Mapping[str, LunarDate]) -> dict[str, str]:
        self._language = self.hass.config.language
        if not dates:
            return {}
        translations = await async_load_translations(self.hass)
        return {name: translations.lunar_date(name, day) for name, day in dates.items()}

    @callback
    def async_refresh_if_stale(self) -> None:
        """Refresh after a failure, an event, a change of the site or a jump of the clock."""
        if self._is_stale():
            self.config_entry.async_create_task(self.hass, self.async_refresh())
        else:
            self._set_alarm()

    def _is_stale(self) -> bool:
        if not self.last_update_success or self._language != self.hass.config.language:
            return True
        self._update_site(utc_s := now_s())
        return self.site != self.data.site or not self.data.now.utc_s <= utc_s < self.data.until_s

    def _set_alarm(self) -> None:
        if self._shutdown_requested:
            return
        if not self.last_update_success:
            self._alarm.set_for_next_poll()
        elif self.site == self.place.site:
            self._alarm.set(self.data.until_s)
        else:
            # The throttle has held back a move, so offer it again soon.
            self._alarm.set(min(self.data.until_s, now_s() + POLL_INTERVAL_S))

    @callback
    @override
    def _async_refresh_finished(self) -> None:
        self._set_alarm()
        async_dispatcher_send(self.hass, SIGNAL_REFRESHED)

    @override
    async def async_shutdown(self) -> None:
        await super().async_shutdown()
        self._alarm.cancel()
