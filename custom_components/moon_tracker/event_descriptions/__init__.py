"""What users are told about each kind of event: its attributes, name, duration and notes.

Sensors, triggers, actions, the card and the calendar all read this one table. Attributes are
public: they may be added, but never renamed.
"""

from collections.abc import Callable, Iterable
from typing import Final, NamedTuple

from ..astro.events import Event
from ..astro.search import Interval
from ..astro.site import Site
from ..localization import Translations
from . import eclipses, orbit, traditions
from ._interface import Attributes, NoteContext

__all__ = [
    "EVENT_DESCRIPTIONS",
    "Attributes",
    "NoteContext",
    "event_attributes",
    "event_extent",
    "event_name",
    "event_notes",
]


def _name_of_kind(event: Event, translations: Translations) -> str:
    return translations.texts[f"selector.event.options.{event.kind}"]


class EventDescription(NamedTuple):
    """How to describe one kind of event. Each function reads `Event.details`."""

    attributes: Callable[[Event, Site], Attributes]
    name: Callable[[Event, Translations], str] = _name_of_kind
    extent: Callable[[Event, Site], Interval] = lambda event, _: (event.utc_s, event.utc_s)
    notes: Callable[[Event, NoteContext], Iterable[str]] = lambda _event, _context: ()
    """The lines of its description in the calendar."""


EVENT_DESCRIPTIONS: Final = {
    "moonrise": EventDescription(orbit.azimuth),
    "moonset": EventDescription(orbit.azimuth),
    "transit": EventDescription(orbit.position),
    "lower_transit": EventDescription(orbit.position),
    "appears": EventDescription(orbit.position),
    "disappears": EventDescription(orbit.position),
    "new_moon": EventDescription(orbit.phase),
    "first_quarter": EventDescription(orbit.phase),
    "full_moon": EventDescription(orbit.phase, notes=orbit.full_moon_notes),
    "last_quarter": EventDescription(orbit.phase),
    "perigee": EventDescription(orbit.distance, notes=orbit.distance_notes),
    "apogee": EventDescription(orbit.distance, notes=orbit.distance_notes),
    "sign_change": EventDescription(orbit.sign, orbit.sign_name),
    "lunar_eclipse": EventDescription(
        eclipses.lunar, eclipses.lunar_name, eclipses.extent, eclipses.notes
    ),
    "solar_eclipse": EventDescription(
        eclipses.solar, eclipses.solar_name, eclipses.extent, eclipses.notes
    ),
    "first_crescent": EventDescription(
        traditions.first_crescent, extent=traditions.extent, notes=traditions.first_crescent_notes
    ),
    "tithi_change": EventDescription(traditions.tithi, traditions.tithi_name),
    "nakshatra_change": EventDescription(traditions.nakshatra, traditions.nakshatra_name),
    "solunar_period": EventDescription(
        traditions.solunar, traditions.solunar_name, traditions.extent, traditions.solunar_notes
    ),
}


def event_attributes(event: Event, site: Site) -> Attributes:
    """Return what is known of an event besides its kind and time, under the public names."""
    return EVENT_DESCRIPTIONS[event.kind].attributes(event, site)


def event_name(event: Event, translations: Translations) -> str:
    """Return what an event is called."""
    return EVENT_DESCRIPTIONS[event.kind].name(event, translations)


def event_extent(event: Event, site: Site) -> Interval:
    """Return when an event begins and ends. Most take no time."""
    return EVENT_DESCRIPTIONS[event.kind].extent(event, site)


def event_notes(event: Event, context: NoteContext) -> Iterable[str]:
    """Return the lines of an event's description in the calendar."""
    return EVENT_DESCRIPTIONS[event.kind].notes(event, context)
