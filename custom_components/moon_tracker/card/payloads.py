"""The parts that several responses share, as `frontend/types.js` describes them."""

from collections.abc import Collection
from datetime import date
from typing import Any, NamedTuple

from ..astro.ephemeris import sun_km
from ..astro.events import Event, events
from ..astro.horizon import direction
from ..astro.local_eclipses import ECLIPSES, local_eclipse
from ..astro.moment import Moment
from ..astro.search import Interval
from ..astro.site import Site
from ..event_descriptions import event_attributes
from ..localization import Translations

type Payload = dict[str, Any]

SAMPLE_STEP_S = 600


class Request(NamedTuple):
    """All that a response depends on."""

    site: Site
    """With the time zone whose days and hours are shown."""
    now_s: float
    date: date
    calendars: Collection[str]
    upright: bool
    """Whether the place's options keep the picture upright."""
    translations: Translations


def sun_elevation_deg(site: Site, utc_s: float) -> float:
    """Return the Sun's elevation without refraction, as twilights are defined."""
    return round(direction(site.observer, utc_s, sun_km).geometric_elevation_deg, 1)


def event_payload(event: Event, site: Site) -> Payload:
    """Return an event with its details."""
    payload = {"event": event.kind, "time_s": event.utc_s, **event_attributes(event, site)}
    if event.kind in ECLIPSES:
        eclipse = local_eclipse(event, site)
        payload |= {"visible_s": eclipse.visible, "best_s": eclipse.best_s}
    return payload


def events_payload(site: Site, kinds: Collection[str], span: Interval) -> list[Payload]:
    """Return the events of a span, in the order in which they are seen."""
    found = (event_payload(event, site) for event in events(site, kinds, *span))
    return sorted(found, key=lambda event: event.get("best_s", event["time_s"]))


def phase_payload(now: Moment) -> Payload:
    """Return the values that are the same everywhere on Earth."""
    return {
        "phase": now.phase,
        "illumination": now.illumination_percent,
        "age": now.age_days,
        "zodiac_sign": now.sign,
    }


def samples_payload(site: Site, span: Interval) -> list[Payload]:
    """Return the paths of the Moon and the Sun, and the skyline under the Moon."""
    samples = []
    for utc_s in range(span[0], span[1] + 1, SAMPLE_STEP_S):
        moon = direction(site.observer, utc_s)
        sample = {
            "time_s": utc_s,
            "elevation": round(moon.elevation_deg, 2),
            "azimuth": round(moon.azimuth_deg, 1),
            "sun_elevation": sun_elevation_deg(site, utc_s),
        }
        if site.skyline:
            sample["skyline"] = round(site.skyline.height_deg(moon.azimuth_deg), 1)
        samples.append(sample)
    return samples
