"""The engine's results under their public names. Keys may be added, but never renamed."""

from typing import Any

from ..astro.events import Event
from ..astro.lunar_dates import LunarDate
from ..astro.moment import Moment
from ..astro.panchang import nakshatra, tithi
from ..astro.site import Site
from ..event_descriptions import event_attributes
from ..event_descriptions.traditions import nakshatra_attributes
from ..time_text import iso


def event_response(event: Event, site: Site) -> dict[str, Any]:
    """Return an event as `get_events` gives it."""
    return {"event": event.kind, "time": iso(event.utc_s, site), **event_attributes(event, site)}


def lunar_date_response(calendar: str, day: LunarDate) -> dict[str, Any]:
    """Return a lunar date as the actions and the trigger give it."""
    return {"calendar": calendar, **day._asdict(), "date": day.date.isoformat()}


def moment_response(now: Moment, site: Site) -> dict[str, Any]:
    """Return a moment as `get_moon` gives it."""
    return {
        "time": iso(now.utc_s, site),
        "phase": now.phase,
        "age": now.age_days,
        "illumination": now.illumination_percent,
        "waxing": now.waxing,
        "elongation": now.elongation_deg,
        "phase_angle": now.phase_angle_deg,
        "zodiac_sign": now.sign,
        "degree_in_sign": now.degree_in_sign,
        "constellation": now.constellation,
        "tithi": tithi(now.utc_s),
        **nakshatra_attributes(nakshatra(now.utc_s)),
        "elevation": now.direction.elevation_deg,
        "geometric_elevation": now.direction.geometric_elevation_deg,
        "azimuth": now.direction.azimuth_deg,
        "above_horizon": now.above_horizon,
        "above_skyline": now.above_skyline,
        "moonlight": now.moonlight_lux,
        "distance": now.distance_km,
        "ecliptic_longitude": now.longitude_deg,
        "ecliptic_latitude": now.latitude_deg,
        "right_ascension": now.right_ascension_h,
        "declination": now.declination_deg,
        "parallax": now.parallax_deg,
        "angular_diameter": now.diameter_deg,
        "sidereal_time": now.sidereal_time_h,
        "hour_angle": now.hour_angle_deg,
        "topocentric_right_ascension": now.topocentric_right_ascension_h,
        "topocentric_declination": now.topocentric_declination_deg,
        "topocentric_distance": now.direction.distance_km,
        "parallactic_angle": now.parallactic_angle_deg,
        "libration_longitude": now.orientation.libration_longitude_deg,
        "libration_latitude": now.orientation.libration_latitude_deg,
        "axis_position_angle": now.orientation.axis_position_angle_j2000_deg,
        "bright_limb_position_angle": now.orientation.bright_limb_position_angle_deg,
    }
