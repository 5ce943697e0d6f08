"""What every layout is sent at each update."""

from datetime import tzinfo

from ..astro.local_eclipses import LocalEclipse
from ..astro.panchang import tithi
from ..astro.site import Site
from ..coordinator import Snapshot
from ..picture import View
from ..picture.lighting import needs_widening
from ..picture.route import picture_url
from ..words import Words
from .pages import path_span
from .parts import Payload, event_part, look_part


def _watch(eclipse: LocalEclipse, site: Site, utc_s: float) -> Payload:
    return event_part(eclipse.event, site) | {
        "stage": eclipse.stage_at(utc_s),
        "stage_ahead": eclipse.next_stage(utc_s),
        "until_s": eclipse.visible_until_s(utc_s),
        "visible_s": eclipse.still_visible(utc_s),
    }


def sky(data: Snapshot, zone: tzinfo, words: Words) -> Payload:
    """Return the Moon now, what is going on, and what comes next."""
    site, now, going_on = data.site, data.now, data.situation
    eclipse, phase, view = going_on.eclipse, going_on.principal_phase, data.view
    return {
        **look_part(now),
        "time_s": now.utc_s,
        "date": site._replace(zone=zone).local(now.utc_s).date().isoformat(),
        "elevation": now.direction.elevation_deg,
        "azimuth": now.direction.azimuth_deg,
        "above_horizon": now.above_horizon,
        "above_skyline": now.above_skyline,
        "distance": now.distance_km,
        "constellation": now.constellation,
        "moonlight": now.moonlight_lux,
        "picture": picture_url(view),
        "sliver_deg": view.lit_side_deg
        if isinstance(view, View) and needs_widening(view)
        else None,
        "upcoming": {kind: event_part(e, site) for kind, e in data.outlook.upcoming.items()},
        "last_rise": event_part(data.outlook.previous["moonrise"], site),
        "eclipse": _watch(eclipse, site, now.utc_s) if eclipse else None,
        "principal_phase": event_part(phase, site) if phase else None,
        "full_moon": event_part(going_on.full_moon, site),
        "solar_obscuration": data.solar_obscuration_percent,
        "lunar_dates": {n: words.lunar_date(n, day) for n, day in data.traditions.dates.items()},
        "tithi": tithi(now.utc_s) if data.traditions.panchang else None,
        "path_s": path_span(now.utc_s, going_on.night),
        "revision": str(hash((site, *data.traditions.dates))),
    }
