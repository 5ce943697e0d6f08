"""Tells a card when the responses that it has cached are out of date."""

from array import array
from collections.abc import Iterable

from ..astro.site import Site


def revision(site: Site, calendars: Iterable[str]) -> str:
    """Return a text that changes with the site and with the calendars that are shown."""
    # Numbers are hashed as text or bytes, because Python gives −1 and −2 the same hash.
    skyline = site.skyline
    corners = array("d", skyline.azimuths_deg + skyline.heights_deg).tobytes() if skyline else b""
    return str(hash((repr(site._replace(skyline=None)), corners, *calendars)))
