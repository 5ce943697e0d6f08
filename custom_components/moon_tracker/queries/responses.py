"""The engine's results under their public names. Keys may be added, but never renamed."""

from typing import Any

from ..astro.eclipses import ECLIPSE_KINDS, Eclipse, Visibility
from ..astro.events import Event
from ..astro.moment import Moment
from ..astro.site import Site


def iso(utc_s: float, site: Site) -> str:
    """Return local ISO 8601 text with its offset, to the second."""
    return site.local(utc_s // 1).isoformat()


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
        "elevation": now.direction.elevation_deg,
        "geometric_elevation": now.direction.geometric_elevation_deg,
        "azimuth": now.direction.azimuth_deg,
        "above_horizon": now.above_horizon,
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


def _eclipse_details(eclipse: Eclipse, seen: Visibility | None, site: Site) -> dict[str, Any]:
    details: dict[str, Any] = {
        "kind": eclipse.kind,
        "umbral_magnitude": eclipse.umbral_magnitude,
        "penumbral_magnitude": eclipse.penumbral_magnitude,
        "greatest": iso(eclipse.greatest_s, site),
        "visible": seen is not None,
        "visible_kind": seen.kind if seen else None,
    }
    intervals = dict(zip(ECLIPSE_KINDS, eclipse.stages, strict=False))
    if seen:
        intervals["visible"] = seen.start_s, seen.end_s
    for name in (*ECLIPSE_KINDS, "visible"):
        ends = [iso(s, site) for s in intervals[name]] if name in intervals else [None, None]
        details[f"{name}_start"], details[f"{name}_end"] = ends
    return details


def event_details(event: Event, site: Site) -> dict[str, Any]:
    """Return what is known of an event besides its kind and time."""
    details: dict[str, Any] = {}
    if event.direction:
        details["azimuth"] = event.direction.azimuth_deg
        if event.kind == "transit":
            details["elevation"] = event.direction.elevation_deg
    if event.distance_km:
        details["distance"] = event.distance_km
    if event.sign:
        details["zodiac_sign"] = event.sign
    if names := event.full_moon:
        details |= {"name": names.name, "blue_moon": names.blue_moon, "supermoon": names.supermoon}
    if event.eclipse:
        details |= _eclipse_details(event.eclipse, event.visibility, site)
    return details


def event_response(event: Event, site: Site) -> dict[str, Any]:
    """Return an event as `get_events` gives it."""
    return {"event": event.kind, "time": iso(event.utc_s, site), **event_details(event, site)}
