"""What the card draws, as described in `frontend/types.js`. Instants are POSIX seconds.

Days are those of the place's own time zone, or else of the viewer's.
"""

from calendar import monthrange
from collections.abc import Collection
from datetime import date, tzinfo
from typing import Any

from .. import picture
from ..astro.ephemeris import sun_km
from ..astro.events import EVENT_KINDS, Event, events
from ..astro.horizon import direction
from ..astro.moment import Moment, moment
from ..astro.site import Site
from ..astro.situation import Situation
from ..astro.watches import ECLIPSES, Watch, watch
from ..coordinator import Snapshot
from ..picture.route import picture_url
from ..queries.details import event_details

_SAMPLE_STEP_S = 600


def _event(event: Event, site: Site) -> dict[str, Any]:
    payload = {"event": event.kind, "time_s": event.utc_s, **event_details(event, site)}
    if event.kind in ECLIPSES:
        eclipse = watch(event, site)
        payload |= {"visible_s": eclipse.visible, "best_s": eclipse.best_s}
    return payload


def _watch(eclipse: Watch, site: Site, utc_s: float) -> dict[str, Any]:
    return _event(eclipse.event, site) | {
        "stage": eclipse.stage_at(utc_s),
        "stage_ahead": eclipse.stage_ahead(utc_s),
        "until_s": eclipse.in_sight_until_s(utc_s),
        "visible_s": eclipse.left_to_see(utc_s),
    }


def _going_on(now: Situation, utc_s: float) -> dict[str, Any]:
    site, phase = now.site, now.principal_phase
    return {
        "eclipse": _watch(now.eclipse, site, utc_s) if now.eclipse else None,
        "principal_phase": _event(phase, site) if phase else None,
    }


def _day_events(site: Site, kinds: Collection[str], day_s: tuple[int, int]) -> list[dict[str, Any]]:
    found = (_event(event, site) for event in events(site, kinds, *day_s))
    return sorted(found, key=lambda event: event.get("best_s", event["time_s"]))


def _look(now: Moment) -> dict[str, Any]:
    return {
        "phase": now.phase,
        "illumination": now.illumination_percent,
        "age": now.age_days,
        "zodiac_sign": now.sign,
    }


def sky(data: Snapshot, zone: tzinfo) -> dict[str, Any]:
    """Return the Moon now, what is going on, and what comes next."""
    site, now = data.site, data.now
    return {
        **_look(now),
        "time_s": now.utc_s,
        "date": site._replace(zone=zone).local(now.utc_s).date().isoformat(),
        "elevation": now.direction.elevation_deg,
        "azimuth": now.direction.azimuth_deg,
        "above_horizon": now.above_horizon,
        "above_skyline": now.above_skyline,
        "distance": now.distance_km,
        "picture": picture_url(data.view),
        "upcoming": {kind: _event(event, site) for kind, event in data.outlook.upcoming.items()},
        "last_rise": _event(data.outlook.previous["moonrise"], site),
        **_going_on(data.situation, now.utc_s),
        "solar_obscuration": data.solar_obscuration_percent,
        "revision": str(hash(site)),
    }


def day(site: Site, zone: tzinfo, when: date) -> dict[str, Any]:
    """Return a day's rises and sets, and the paths of the Moon and the Sun."""
    start_s, end_s = day_s = site._replace(zone=zone).day_s(when)
    samples = []
    for utc_s in range(start_s, end_s + 1, _SAMPLE_STEP_S):
        moon, sun = direction(site.observer, utc_s), direction(site.observer, utc_s, sun_km)
        samples.append(
            {
                "time_s": utc_s,
                "elevation": round(moon.elevation_deg, 2),
                "azimuth": round(moon.azimuth_deg, 1),
                "sun_elevation": round(sun.geometric_elevation_deg, 1),
            }
        )
    return {"samples": samples, "events": _day_events(site, ("moonrise", "moonset"), day_s)}


def month(site: Site, zone: tzinfo, within: date) -> dict[str, Any]:
    """Return each day of a month: the Moon at midday, upright, and the day's events."""
    days = []
    for number in range(1, monthrange(within.year, within.month)[1] + 1):
        when = within.replace(day=number)
        day_s = site._replace(zone=zone).day_s(when)
        midday = moment(site, sum(day_s) / 2)
        days.append(
            {
                **_look(midday),
                "date": when.isoformat(),
                "svg": picture.thumbnail(picture.view(midday, site.observer, upright=True)),
                "events": _day_events(site, {*EVENT_KINDS, *ECLIPSES} - {"transit"}, day_s),
            }
        )
    return {"days": days}
