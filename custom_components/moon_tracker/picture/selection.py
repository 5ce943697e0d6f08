"""Selects what the picture shows: the Moon, or the Moon in front of the Sun."""

from ..astro.local_eclipses import LocalEclipse, local_eclipses
from ..astro.moment import Moment
from ..astro.search import middle_s
from ..astro.site import Site
from ..astro.solar_eclipses import discs
from .sun import SunView, sun_view
from .views import View, moon_view


def select_view(
    now: Moment, site: Site, eclipse: LocalEclipse | None, *, upright: bool
) -> View | SunView:
    """Return the Sun's view if `eclipse` is a solar eclipse visible now, or else the Moon's."""
    observer = site.observer
    if eclipse and eclipse.solar and eclipse.visible_until_s(now.utc_s):
        return sun_view(now, observer, discs(observer, middle_s(now.utc_s)), upright=upright)
    return moon_view(now, observer, upright=upright)


def find_view(now: Moment, site: Site, *, upright: bool) -> View | SunView:
    """Search for a solar eclipse, and return the view. This blocks, so call it in the executor."""
    eclipse = next(local_eclipses(site, ("solar_eclipse",), now.utc_s, now.utc_s + 1), None)
    return select_view(now, site, eclipse, upright=upright)
