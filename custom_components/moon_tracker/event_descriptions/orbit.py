"""Describes the events of the Moon's daily and monthly path."""

from collections.abc import Iterator

from ..astro import zodiac
from ..astro.events import Event, PhaseDetails
from ..astro.horizon import Direction
from ..astro.site import Site
from ..localization import Translations
from ._interface import Attributes, NoteContext


def azimuth(event: Event, _site: Site) -> Attributes:
    """Return where on the horizon the Moon rises or sets."""
    return {"azimuth": event.details_as(Direction).azimuth_deg}


def position(event: Event, site: Site) -> Attributes:
    """Return where in the sky the Moon is."""
    return azimuth(event, site) | {"elevation": event.details_as(Direction).elevation_deg}


def phase(event: Event, site: Site) -> Attributes:
    """Return the distance and the sign at a principal phase, and the names of a full moon."""
    distance_km, full_moon = event.details_as(PhaseDetails)
    return {
        "distance": distance_km,
        "zodiac_sign": zodiac.sign(event.utc_s, site.zodiac),
        **(full_moon._asdict() if full_moon else {}),
    }


def full_moon_notes(event: Event, context: NoteContext) -> Iterator[str]:
    """Yield the names of a full moon, one on each line."""
    return full_moon_names(event, context.translations)


def full_moon_names(event: Event, translations: Translations) -> Iterator[str]:
    """Yield a name such as "Cold Moon", and whether it is a blue moon or a supermoon."""
    full_moon = event.details_as(PhaseDetails).full_moon
    assert full_moon
    yield translations.texts[f"entity.sensor.full_moon_name.state.{full_moon.name}"]
    if full_moon.blue_moon:
        yield translations.phrase("calendar_blue_moon")
    if full_moon.supermoon:
        yield translations.phrase("calendar_supermoon")


def distance(event: Event, _site: Site) -> Attributes:
    """Return the distance at perigee or apogee."""
    return {"distance": event.details_as(float)}


def distance_notes(event: Event, context: NoteContext) -> Iterator[str]:
    """Yield the distance at perigee or apogee."""
    yield context.translations.distance(event.details_as(float), context.length_unit)


def sign(event: Event, _site: Site) -> Attributes:
    """Return the sign that the Moon enters."""
    return {"zodiac_sign": event.details_as(str)}


def sign_name(event: Event, translations: Translations) -> str:
    """Return a name that says which sign the Moon enters."""
    entered = translations.texts[f"selector.sign.options.{event.details}"]
    return translations.phrase("calendar_sign_change", sign=entered)
