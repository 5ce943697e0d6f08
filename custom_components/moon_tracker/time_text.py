"""Instants as text, in the time zone of a site."""

from typing import Any

from homeassistant.util import dt as dt_util

from .astro.search import Interval
from .astro.site import Site


def iso(utc_s: float, site: Site) -> str:
    """Return local ISO 8601 text with its offset, to the second."""
    return site.local(utc_s // 1).isoformat()


def iso_interval(interval: Interval | None, site: Site, prefix: str = "") -> dict[str, Any]:
    """Return the keys `start` and `end`, which are None for no interval."""
    start, end = (iso(s, site) for s in interval) if interval else (None, None)
    return {f"{prefix}start": start, f"{prefix}end": end}


def clock_text(site: Site, utc_s: float, *, seconds: bool = False) -> str:
    """Return "06:54", or "06:54 AEDT" where the clocks differ from Home Assistant's."""
    time = site.local(utc_s)
    clock = f"{time:%H:%M:%S}" if seconds else f"{time:%H:%M}"
    if time.utcoffset() == dt_util.as_local(time).utcoffset():
        return clock
    # Many zones have only their offset for a name.
    zone = f"{time:%Z}" if f"{time:%Z}".isalpha() else f"UTC{time:%Z}"
    return f"{clock} {zone}"
