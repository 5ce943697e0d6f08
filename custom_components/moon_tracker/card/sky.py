"""The payload that a card is sent at each update of its place."""

from datetime import tzinfo

from ..astro.local_eclipses import LocalEclipse
from ..astro.panchang import tithi
from ..astro.site import Site
from ..coordinator import Snapshot
from ..localization import Translations
from ..picture import View
from ..picture.lighting import needs_widening
from ..picture.route import picture_url
from .payloads import Payload, event_payload, phase_payload
from .responses import path_span
from .revision import revision


def _eclipse_payload(eclipse: LocalEclipse, site: Site, utc_s: float) -> Payload:
    return event_payload(eclipse.event, site) | {
        "stage": eclipse.stage_at(utc_s),
        "stage_ahead": eclipse.next_stage(utc_s),
        "until_s": eclipse.visible_until_s(utc_s),
        "visible_s": eclipse.still_visible(utc_s),
    }


def sky(data: Snapshot, zone: tzinfo, translations: Translations) -> Payload:
    """Return the Moon now, what is going on, and what comes next."""
    site, now, situation = data.site, data.now, data.situation
    eclipse, phase, view = situation.eclipse, situation.principal_phase, data.view
    sliver_deg = view.lit_side_deg if isinstance(view, View) and needs_widening(view) else None
    return {
        **phase_payload(now),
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
        "sliver_deg": sliver_deg,
        "upcoming": {kind: event_payload(e, site) for kind, e in data.outlook.upcoming.items()},
        "last_rise": event_payload(data.outlook.previous["moonrise"], site),
        "eclipse": _eclipse_payload(eclipse, site, now.utc_s) if eclipse else None,
        "principal_phase": event_payload(phase, site) if phase else None,
        "full_moon": event_payload(situation.full_moon, site),
        "solar_obscuration": data.solar_obscuration_percent,
        "lunar_dates": {
            n: translations.lunar_date(n, day) for n, day in data.traditions.dates.items()
        },
        "tithi": tithi(now.utc_s) if data.traditions.panchang else None,
        "path_s": path_span(now.utc_s, situation.night),
        "revision": revision(site, data.traditions.dates),
    }
