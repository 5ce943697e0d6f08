"""What is told of each kind of event. Keys may be added, but never renamed."""

from collections.abc import Callable
from itertools import zip_longest
from typing import Any

from ..astro.crescent import FirstCrescent
from ..astro.eclipses import ECLIPSE_KINDS
from ..astro.events import Event
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..astro.solunar import Period
from ..astro.timescale import DAY_S
from .responses import interval_response, iso, nakshatra_response

type Details = dict[str, Any]


def _bearing(event: Event, _site: Site) -> Details:
    assert event.direction
    return {"azimuth": event.direction.azimuth_deg}


def _position(event: Event, site: Site) -> Details:
    assert event.direction
    return _bearing(event, site) | {"elevation": event.direction.elevation_deg}


def _distance(event: Event, _site: Site) -> Details:
    return {"distance": event.distance_km}


def _full_moon(event: Event, site: Site) -> Details:
    assert event.full_moon
    return _distance(event, site) | event.full_moon._asdict()


def _sign(event: Event, _site: Site) -> Details:
    return {"zodiac_sign": event.sign}


def _lunar_eclipse(event: Event, site: Site) -> Details:
    eclipse, seen = event.eclipse, event.visibility
    assert eclipse
    details: Details = {
        "kind": eclipse.kind,
        "umbral_magnitude": eclipse.umbral_magnitude,
        "penumbral_magnitude": eclipse.penumbral_magnitude,
        "greatest": iso(eclipse.greatest_s, site),
        "visible": seen is not None,
        "visible_kind": seen.kind if seen else None,
    }
    for stage, contacts in zip_longest(ECLIPSE_KINDS, eclipse.stages):
        details |= interval_response(contacts, site, f"{stage}_")
    return details | interval_response(seen and (seen.start_s, seen.end_s), site, "visible_")


def _solar_eclipse(event: Event, site: Site) -> Details:
    eclipse = event.details_as(SolarEclipse)
    return {
        "kind": eclipse.greatest.kind,
        "obscuration": eclipse.greatest.obscuration_percent,
        "magnitude": eclipse.greatest.magnitude,
        "greatest": iso(eclipse.greatest_s, site),
        "visible_kind": eclipse.deepest_seen.kind,
        "visible_obscuration": eclipse.deepest_seen.obscuration_percent,
        **interval_response(eclipse.partial, site, "partial_"),
        **interval_response(eclipse.central, site, "central_"),
        **interval_response((eclipse.sun_up[0][0], eclipse.sun_up[-1][1]), site, "visible_"),
    }


def _tithi(event: Event, _site: Site) -> Details:
    return {"tithi": event.details}


def _nakshatra(event: Event, _site: Site) -> Details:
    return nakshatra_response(event.details_as(str))


def _first_crescent(event: Event, site: Site) -> Details:
    evening, eve = event.details_as(FirstCrescent)
    return {
        # Far north the Sun can set after midnight.
        "date": site.local(evening.sunset_s - DAY_S // 4).date().isoformat(),
        **interval_response((evening.sunset_s, evening.end_s), site),
        **_position(event, site),
        "q": evening.q,
        "zone": evening.zone,
        "visibility": evening.visibility,
        "eve_q": eve and eve.q,
        "eve_zone": eve and eve.zone,
    }


def _solunar_period(event: Event, site: Site) -> Details:
    period = event.details_as(Period)
    span = interval_response((period.start_s, period.end_s), site)
    return {"kind": period.kind, "around": period.around, **span}


_DETAILS: dict[str, Callable[[Event, Site], Details]] = {
    "moonrise": _bearing,
    "moonset": _bearing,
    "transit": _position,
    "lower_transit": _position,
    "appears": _position,
    "disappears": _position,
    "new_moon": _distance,
    "first_quarter": _distance,
    "full_moon": _full_moon,
    "last_quarter": _distance,
    "perigee": _distance,
    "apogee": _distance,
    "sign_change": _sign,
    "lunar_eclipse": _lunar_eclipse,
    "solar_eclipse": _solar_eclipse,
    "first_crescent": _first_crescent,
    "tithi_change": _tithi,
    "nakshatra_change": _nakshatra,
    "solunar_period": _solunar_period,
}


def event_details(event: Event, site: Site) -> Details:
    """Return what is known of an event besides its kind and time."""
    return _DETAILS[event.kind](event, site)


def event_response(event: Event, site: Site) -> Details:
    """Return an event as `get_events` gives it."""
    return {"event": event.kind, "time": iso(event.utc_s, site), **event_details(event, site)}
