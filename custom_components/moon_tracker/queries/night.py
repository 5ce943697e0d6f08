"""A night, as `get_night` gives it."""

from datetime import date
from typing import Any

from ..astro.events import Event
from ..astro.moment import moment
from ..astro.nights import Night, highest, moon_visible_intervals, night_of
from ..astro.site import Site
from ..astro.situation import night_events, night_highlight, situation
from ..time_text import iso, iso_interval
from .responses import event_response


def _highest(site: Site, night: Night) -> dict[str, Any] | None:
    if not (found := highest(site, night)):
        return None
    utc_s, at = found
    return {"time": iso(utc_s, site), "elevation": at.elevation_deg, "azimuth": at.azimuth_deg}


def _response(site: Site, night: Night, highlight: Event | None) -> dict[str, Any]:
    moon = moment(site, night.middle_s)
    return {
        "date": night.date.isoformat(),
        "dusk": None if night.dusk_s is None else iso(night.dusk_s, site),
        "dawn": None if night.dawn_s is None else iso(night.dawn_s, site),
        **iso_interval((night.start_s, night.end_s), site),
        "phase": moon.phase,
        "illumination": moon.illumination_percent,
        "highest": _highest(site, night),
        "moon_up": [iso_interval(interval, site) for interval in night.moon_up],
        "moonless": [iso_interval(interval, site) for interval in night.moonless],
        "moon_visible": [iso_interval(seen, site) for seen in moon_visible_intervals(site, night)],
        "events": [event_response(event, site) for event in night_events(site, night)],
        "highlight": event_response(highlight, site) if highlight else None,
    }


def night_response(site: Site, day: date) -> dict[str, Any]:
    """Return the night of a date."""
    night = night_of(site, day)
    return _response(site, night, night_highlight(site, night))


def tonight_response(site: Site, utc_s: float) -> dict[str, Any]:
    """Return tonight. Its highlight is what matters most at this instant."""
    now = situation(site, utc_s)
    response = _response(site, now.night, now.highlight)
    if now.eclipse:
        response["highlight"]["stage"] = now.eclipse.stage_at(utc_s)
    return response
