"""Keeps the result of a search for as long as it holds."""

import logging
from collections.abc import Callable

from homeassistant.core import HomeAssistant

from .astro.site import Site
from .astro.timed import TimedResult, holds
from .time_text import iso

_LOGGER = logging.getLogger(__name__)


class CachedSearch[T: TimedResult]:
    """Runs a search in the executor, but only when its last result no longer holds."""

    def __init__(self, hass: HomeAssistant, name: str, search: Callable[[Site, float], T]) -> None:
        self._hass, self._name, self._search = hass, name, search
        self.result: T | None = None
        """The last result, which may have expired."""

    def valid_result(self, site: Site, utc_s: float) -> T | None:
        """Return the last result if it holds for a site and an instant."""
        return self.result if self.result and holds(self.result, site, utc_s) else None

    async def async_result(self, site: Site, utc_s: float) -> T:
        """Return the result for a site and an instant."""
        if result := self.valid_result(site, utc_s):
            return result
        self.result = result = await self._hass.async_add_executor_job(self._search, site, utc_s)
        _LOGGER.debug("Searched %s; it holds until %s", self._name, iso(result.until_s, site))
        return result
