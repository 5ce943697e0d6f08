"""Keeps one snapshot of the Moon up to date for each entry."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed

from . import picture
from .astro.moment import Moment, moment
from .astro.outlook import Outlook, outlook
from .astro.site import Site
from .clock import Alarm, is_supported, now_s
from .const import DOMAIN, SIGNAL_REFRESHED
from .places.entries import site_of
from .places.options import Options
from .queries.classic import METHODS, Values

_LOGGER = logging.getLogger(__name__)

type MoonConfigEntry = ConfigEntry[MoonCoordinator]


@dataclass(frozen=True, slots=True)
class Snapshot:
    """Everything that entities show."""

    site: Site
    now: Moment
    outlook: Outlook
    view: picture.View
    classic: Mapping[str, Values]


class MoonCoordinator(DataUpdateCoordinator[Snapshot]):
    """Recomputes at the interval, and at the instant of every event."""

    config_entry: MoonConfigEntry

    def __init__(self, hass: HomeAssistant, entry: MoonConfigEntry) -> None:
        self.options = Options.of(entry)
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=DOMAIN,
            update_interval=timedelta(seconds=self.options.update_interval),
        )
        self._outlook: Outlook | None = None
        self._alarm = Alarm(hass, self.async_catch_up)

    @property
    def site(self) -> Site:
        """The entry's place and conventions, as they are now."""
        return site_of(self.hass, self.config_entry)

    @override
    async def _async_update_data(self) -> Snapshot:
        site, utc_s = self.site, now_s()
        if not is_supported(utc_s):
            self._outlook = None
            raise UpdateFailed(translation_domain=DOMAIN, translation_key="clock_out_of_range")
        if self._outlook is None or not self._outlook.holds(site, utc_s):
            self._outlook = await self.hass.async_add_executor_job(outlook, site, utc_s)
        now = moment(site, utc_s)
        return Snapshot(
            site=site,
            now=now,
            outlook=self._outlook,
            view=picture.view(now, site.observer, upright=self.options.upright_picture),
            classic={
                name: METHODS[name](site.observer, utc_s) for name in self.options.classic_methods
            },
        )

    @callback
    def async_catch_up(self) -> None:
        """Refresh if an event has come, the site has changed or the clock has jumped."""
        if self._is_stale():
            self.config_entry.async_create_task(self.hass, self.async_refresh())
        else:
            self._set_alarm()

    def _is_stale(self) -> bool:
        utc_s = now_s()
        if self._outlook is None or not self.last_update_success:
            return is_supported(utc_s)
        return not self._outlook.holds(self.site, utc_s) or utc_s < self.data.now.utc_s

    def _set_alarm(self) -> None:
        if not self._shutdown_requested:
            due = self._outlook if self.last_update_success else None
            self._alarm.set(due.until_s if due else None)

    @callback
    @override
    def _async_refresh_finished(self) -> None:
        self._set_alarm()
        async_dispatcher_send(self.hass, SIGNAL_REFRESHED)

    @override
    async def async_shutdown(self) -> None:
        await super().async_shutdown()
        self._alarm.cancel()
