"""Describes lunar and solar eclipses."""

from collections.abc import Iterator
from itertools import zip_longest

from ..astro.eclipses import ECLIPSE_KINDS
from ..astro.events import Event, LunarEclipseDetails
from ..astro.local_eclipses import LocalEclipse, local_eclipse
from ..astro.search import Interval
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..localization import Translations
from ..time_text import clock_text, iso, iso_interval
from ._interface import Attributes, NoteContext


def lunar(event: Event, site: Site) -> Attributes:
    """Return a lunar eclipse's depth and contacts, and how much of it can be seen."""
    eclipse, seen = event.details_as(LunarEclipseDetails)
    attributes: Attributes = {
        "kind": eclipse.kind,
        "umbral_magnitude": eclipse.umbral_magnitude,
        "penumbral_magnitude": eclipse.penumbral_magnitude,
        "greatest": iso(eclipse.greatest_s, site),
        "visible": seen is not None,
        "visible_kind": seen.kind if seen else None,
    }
    for stage, contacts in zip_longest(ECLIPSE_KINDS, eclipse.stages):
        attributes |= iso_interval(contacts, site, f"{stage}_")
    return attributes | iso_interval(seen and (seen.start_s, seen.end_s), site, "visible_")


def solar(event: Event, site: Site) -> Attributes:
    """Return a solar eclipse's depth and contacts, and how much of it can be seen."""
    eclipse = event.details_as(SolarEclipse)
    return {
        "kind": eclipse.greatest.kind,
        "obscuration": eclipse.greatest.obscuration_percent,
        "magnitude": eclipse.greatest.magnitude,
        "greatest": iso(eclipse.greatest_s, site),
        "visible_kind": eclipse.deepest_seen.kind,
        "visible_obscuration": eclipse.deepest_seen.obscuration_percent,
        **iso_interval(eclipse.partial, site, "partial_"),
        **iso_interval(eclipse.central, site, "central_"),
        **iso_interval((eclipse.sun_up[0][0], eclipse.sun_up[-1][1]), site, "visible_"),
    }


def lunar_name(event: Event, translations: Translations) -> str:
    """Return a name such as "Total lunar eclipse"."""
    kind = event.details_as(LunarEclipseDetails).eclipse.kind
    return translations.phrase(f"calendar_eclipse_{kind}")


def solar_name(event: Event, translations: Translations) -> str:
    """Return a name such as "Partial solar eclipse"."""
    return translations.phrase(f"calendar_solar_{event.details_as(SolarEclipse).greatest.kind}")


def extent(event: Event, site: Site) -> Interval:
    """Return when an eclipse is under way."""
    return local_eclipse(event, site).extent


def central_stage_notes(
    eclipse: LocalEclipse, site: Site, translations: Translations
) -> Iterator[str]:
    """Yield the start, end and length of totality or annularity, if any of it can be seen."""
    if eclipse.seen_kind not in ("total", "annular"):
        return
    start_s, end_s = eclipse.stages[eclipse.seen_kind]
    start, end = (clock_text(site, utc_s, seconds=eclipse.solar) for utc_s in (start_s, end_s))
    if eclipse.solar:
        minutes, seconds = divmod(end_s - start_s, 60)
        key = "duration_minutes_seconds" if minutes else "duration_seconds"
        length = translations.phrase(key, minutes=minutes, seconds=seconds)
    else:
        # The length must agree with the two times, which have no seconds.
        length = translations.phrase("duration_minutes", minutes=end_s // 60 - start_s // 60)
    yield translations.phrase(f"calendar_{eclipse.seen_kind}", start=start, end=end, length=length)
    if not any(from_s <= start_s and end_s <= to_s for from_s, to_s in eclipse.seen):
        yield translations.phrase("calendar_stage_partly_visible")


def notes(event: Event, context: NoteContext) -> Iterator[str]:
    """Yield when an eclipse can be seen. Its greatest moment is left out if only that is hidden."""
    site, translations, _ = context
    eclipse = local_eclipse(event, site)
    if eclipse.best_s == event.utc_s:
        yield translations.phrase("calendar_greatest", time=clock_text(site, event.utc_s))
    if not eclipse.visible:
        yield translations.phrase("calendar_not_visible")
        return
    start, end = (clock_text(site, utc_s) for utc_s in eclipse.visible)
    key = "calendar_visible" if eclipse.seen_kind == eclipse.kind else "calendar_partly_visible"
    yield translations.phrase(key, start=start, end=end)
    yield from central_stage_notes(eclipse, site, translations)
    if eclipse.solar:
        yield translations.sun_covered(event.details_as(SolarEclipse).deepest_seen)
        yield translations.phrase("notice_filter")
