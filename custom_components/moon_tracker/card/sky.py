"""The payload that a card is sent at each update of its place."""

from datetime import tzinfo

from ..astro.local_eclipses import LocalEclipse
from ..astro.panchang import tithi
from ..astro.site import Site
from ..astro.timescale import HOUR_S
from ..coordinator import Snapshot
from ..localization import Translations
from .path import path_span
from .payloads import SAMPLE_STEP_S, Payload, event_payload, phase_payload, sun_elevation_deg
from .pictures import picture_payload, sliver_deg
from .revision import revision

# These cover an hour, the longest update interval, so that twilight does not wait for an update.
_SUN_OFFSETS_S = range(0, HOUR_S + 1, SAMPLE_STEP_S)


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
    eclipse, phase = situation.eclipse, situation.principal_phase
    upcoming, last_rise = data.outlook.upcoming, data.outlook.previous["moonrise"]
    rise = last_rise if now.above_horizon else upcoming["moonrise"]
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
        **picture_payload(data.view),
        "sliver_deg": sliver_deg(data.view),
        "sun_path": [
            {"time_s": now.utc_s + s, "sun_elevation": sun_elevation_deg(site, now.utc_s + s)}
            for s in _SUN_OFFSETS_S
        ],
        "upcoming": {kind: event_payload(e, site) for kind, e in upcoming.items()},
        "last_rise": event_payload(last_rise, site),
        "eclipse": _eclipse_payload(eclipse, site, now.utc_s) if eclipse else None,
        "principal_phase": event_payload(phase, site) if phase else None,
        "full_moon": event_payload(situation.full_moon, site),
        "solar_obscuration": data.solar_obscuration_percent,
        "lunar_dates": {
            n: translations.lunar_date(n, day) for n, day in data.traditions.dates.items()
        },
        "tithi": tithi(now.utc_s) if data.traditions.panchang else None,
        "path_s": path_span(now.utc_s, situation.night, rise.utc_s, upcoming["moonset"].utc_s),
        "revision": revision(site, data.traditions.dates),
    }
