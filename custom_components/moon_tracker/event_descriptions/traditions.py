"""Describes changes of tithi and nakshatra, first crescents and solunar periods."""

from collections.abc import Iterator

from ..astro.angles import compass_point
from ..astro.crescent import FirstCrescent
from ..astro.events import Event
from ..astro.horizon import direction
from ..astro.panchang import NAKSHATRAS
from ..astro.search import Interval
from ..astro.site import Site
from ..astro.solunar import Period
from ..astro.timescale import DAY_S
from ..astro.traditions import event_span
from ..localization import Translations
from ..time_text import clock_text, iso_interval
from ._interface import Attributes, NoteContext

_VISIBILITY_TEXTS = "entity.sensor.first_crescent.state_attributes.visibility.state"


def tithi(event: Event, _site: Site) -> Attributes:
    """Return the tithi that begins."""
    return {"tithi": event.details_as(int)}


def tithi_name(event: Event, translations: Translations) -> str:
    """Return a name that says which tithi begins."""
    name = translations.texts[f"selector.tithi.options.{event.details}"]
    return translations.phrase("calendar_begins", name=name)


def nakshatra_attributes(name: str) -> Attributes:
    """Return a nakshatra by name and by number."""
    return {"nakshatra": name, "nakshatra_number": NAKSHATRAS.index(name) + 1}


def nakshatra(event: Event, _site: Site) -> Attributes:
    """Return the nakshatra that the Moon enters."""
    return nakshatra_attributes(event.details_as(str))


def nakshatra_name(event: Event, translations: Translations) -> str:
    """Return a name that says which nakshatra begins."""
    name = translations.texts[f"selector.nakshatra.options.{event.details}"]
    return translations.phrase("calendar_begins", name=name)


def extent(event: Event, _site: Site) -> Interval:
    """Return when a first crescent or a solunar period begins and ends."""
    return event_span(event)


def first_crescent(event: Event, site: Site) -> Attributes:
    """Return when and where to look for a first crescent, and how hard it is to see."""
    evening, eve = event.details_as(FirstCrescent)
    moon = direction(site.observer, evening.best_s)
    return {
        # Far north the Sun can set after midnight.
        "date": site.local(evening.sunset_s - DAY_S // 4).date().isoformat(),
        **iso_interval((evening.sunset_s, evening.end_s), site),
        "azimuth": moon.azimuth_deg,
        "elevation": moon.elevation_deg,
        "q": evening.q,
        "zone": evening.zone,
        "visibility": evening.visibility,
        "eve_q": eve and eve.q,
        "eve_zone": eve and eve.zone,
    }


def first_crescent_notes(event: Event, context: NoteContext) -> Iterator[str]:
    """Yield where to look, how hard it is to see, and whether the evening before has a chance."""
    site, translations, _ = context
    evening, eve = event.details_as(FirstCrescent)
    moon = direction(site.observer, evening.best_s)
    yield translations.phrase(
        "calendar_crescent_look",
        time=clock_text(site, evening.best_s),
        direction=translations.phrase(f"compass_{compass_point(moon.azimuth_deg)}"),
        elevation=translations.degrees(round(moon.elevation_deg)),
    )
    yield translations.texts[f"{_VISIBILITY_TEXTS}.{evening.visibility}"]
    if eve and eve.visibility != "not_visible":
        yield translations.phrase(f"calendar_eve_{eve.visibility}")


def solunar(event: Event, site: Site) -> Attributes:
    """Return a solunar period's kind, its middle event, and its start and end."""
    period = event.details_as(Period)
    return {"kind": period.kind, "around": period.around, **iso_interval(event_span(event), site)}


def solunar_name(event: Event, translations: Translations) -> str:
    """Return a name that says whether a period is major or minor."""
    return translations.phrase(f"calendar_solunar_{event.details_as(Period).kind}")


def solunar_notes(event: Event, context: NoteContext) -> Iterator[str]:
    """Yield the event in the middle of a solunar period."""
    site, translations, _ = context
    name = translations.texts[f"selector.event.options.{event.details_as(Period).around}"]
    time = clock_text(site, sum(event_span(event)) / 2)
    yield translations.phrase("calendar_event_at", event=name, time=time)
