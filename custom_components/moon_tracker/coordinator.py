"""Keeps one snapshot of the Moon up to date for each entry."""

import logging
from collections.abc import Mapping
from datetime import timedelta
from typing import NamedTuple, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed

from . import picture
from .astro.moment import Moment, moment
from .astro.outlook import RECENT_KINDS, Outlook, outlook
from .astro.search import middle_s
from .astro.site import Site
from .astro.situation import Situation, situation
from .astro.solar_eclipses import discs
from .astro.traditions import Traditions, traditions
from .clock import ROUND_S, Alarm, is_supported, now_s
from .const import CONF_FOLLOW_HOME, DOMAIN, SIGNAL_REFRESHED
from .places.options import Options
from .places.pace import Pace
from .places.place import Place
from .queries.classic import METHODS, Values
from .words import async_words

_LOGGER = logging.getLogger(__name__)

_MINUTE_S = 60
# This long before an event, a place that moves is followed closely.
_APPROACH_S = 180

type MoonConfigEntry = ConfigEntry[MoonCoordinator]
type _Searched = tuple[Outlook, Situation, Traditions]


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
    def searched(self) -> _Searched:
        """The parts that stay the same objects from one event to the next."""
        return self.outlook, self.situation, self.traditions

    @property
    def until_s(self) -> float:
        """When it is out of date, whatever the update interval."""
        until_s = min(part.until_s for part in self.searched)
        if isinstance(self.view, picture.SunView):
            return min(until_s, (self.now.utc_s // _MINUTE_S + 1) * _MINUTE_S)
        return until_s


def _search(site: Site, utc_s: float, options: Options) -> _Searched:
    kept = traditions(site, utc_s, options.calendars, options.traditions)
    return outlook(site, utc_s, RECENT_KINDS), situation(site, utc_s), kept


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


class MoonCoordinator(DataUpdateCoordinator[Snapshot]):
    """Recomputes at the interval, and at the instant of every event."""

    config_entry: MoonConfigEntry

    def __init__(self, hass: HomeAssistant, entry: MoonConfigEntry, place: Place) -> None:
        self.place, self.options = place, place.options
        self._pace = Pace(place.site)
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=DOMAIN,
            update_interval=timedelta(seconds=self.options.update_interval),
        )
        self.device = _register_device(hass, entry)
        self._searched: _Searched | None = None
        self._alarm = Alarm(hass, self.async_catch_up)

    @property
    def site(self) -> Site:
        """The entry's place and conventions, as the entities show them."""
        return self._pace.site

    def _follow(self, utc_s: float) -> None:
        urgent = self._searched is None or self._searched[0].until_s - utc_s < _APPROACH_S
        self._pace.follow(self.place.site, utc_s, urgent=urgent)

    @override
    async def _async_update_data(self) -> Snapshot:
        self._follow(utc_s := now_s())
        site = self.site
        if not is_supported(utc_s):
            raise UpdateFailed(translation_domain=DOMAIN, translation_key="clock_out_of_range")
        if not (self._searched and all(part.holds(site, utc_s) for part in self._searched)):
            self._searched = await self.hass.async_add_executor_job(
                _search, site, utc_s, self.options
            )
        now, upright = moment(site, utc_s), self.options.upright_picture
        coming, going_on, kept = self._searched
        view = picture.shown(now, site, going_on.eclipse, upright=upright)
        obscuration_percent = 0.0
        if isinstance(view, picture.SunView):
            obscuration_percent = discs(site.observer, middle_s(utc_s)).obscuration_percent
        return Snapshot(
            site=site,
            now=now,
            outlook=coming,
            situation=going_on,
            traditions=kept,
            date_texts=await self._async_date_texts(kept),
            view=view,
            solar_obscuration_percent=obscuration_percent,
            classic={
                name: METHODS[name](site.observer, utc_s) for name in self.options.classic_methods
            },
        )

    async def _async_date_texts(self, kept: Traditions) -> dict[str, str]:
        if not kept.dates:
            return {}
        words = await async_words(self.hass)
        return {name: words.lunar_date(name, day) for name, day in kept.dates.items()}

    @callback
    def async_catch_up(self) -> None:
        """Refresh if an event has come, the site has changed or the clock has jumped."""
        if self._is_stale():
            self.config_entry.async_create_task(self.hass, self.async_refresh())
        else:
            self._set_alarm()

    def _is_stale(self) -> bool:
        self._follow(utc_s := now_s())
        if not self.last_update_success:
            return is_supported(utc_s)
        return self.site != self.data.site or not self.data.now.utc_s <= utc_s < self.data.until_s

    def _set_alarm(self) -> None:
        if self._shutdown_requested:
            return
        if not self.last_update_success:
            self._alarm.set_for_next_round()
        elif self.site == self.place.site:
            self._alarm.set(self.data.until_s)
        else:
            # A move is waiting for its turn.
            self._alarm.set(min(self.data.until_s, now_s() + ROUND_S))

    @callback
    @override
    def _async_refresh_finished(self) -> None:
        self._set_alarm()
        async_dispatcher_send(self.hass, SIGNAL_REFRESHED)

    @override
    async def async_shutdown(self) -> None:
        await super().async_shutdown()
        self._alarm.cancel()
