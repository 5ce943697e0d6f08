"""The classic methods under the keys and units of `get_moon`, and how far off they are."""

from collections.abc import Callable
from math import remainder
from typing import Any, Final

from ..astro.classic import almanac, avr, obyrne, schmitt
from ..astro.ephemeris import EARTH_RADIUS_KM
from ..astro.events import next_event, previous_event
from ..astro.moment import moment
from ..astro.site import Observer, Site
from ..time_text import iso
from .responses import moment_response

type Values = dict[str, Any]
"""Instants are POSIX seconds here, and None on a day without them."""

_INSTANTS = ("moonrise", "moonset")
# Where a quantity starts again, so that 359° is 2° short of 1°.
_PERIODS = {
    "age": 29.530589,
    **dict.fromkeys(("azimuth", "ecliptic_longitude", "elongation", "hour_angle"), 360),
    **dict.fromkeys(("right_ascension", "topocentric_right_ascension", "sidereal_time"), 24),
}


def _almanac(observer: Observer, utc_s: float) -> Values:
    reading = almanac.compute(observer, utc_s)
    return {
        "elevation": reading.elevation_deg,
        "azimuth": reading.azimuth_deg,
        "distance": reading.distance_earth_radii * EARTH_RADIUS_KM,
        "ecliptic_longitude": reading.longitude_deg,
        "ecliptic_latitude": reading.latitude_deg,
        "right_ascension": reading.right_ascension_h,
        "declination": reading.declination_deg,
        "parallax": reading.parallax_deg,
        "angular_diameter": reading.diameter_deg,
        "sidereal_time": reading.sidereal_time_h,
        "topocentric_right_ascension": reading.topocentric_right_ascension_h,
        "topocentric_declination": reading.topocentric_declination_deg,
        "topocentric_distance": reading.topocentric_distance_earth_radii * EARTH_RADIUS_KM,
    }


def _schmitt(_observer: Observer, utc_s: float) -> Values:
    reading = schmitt.compute(utc_s)
    return {
        "phase": reading.phase,
        "age": reading.age_days,
        "constellation": reading.constellation,
        "distance": reading.distance_earth_radii * EARTH_RADIUS_KM,
        "ecliptic_longitude": reading.longitude_deg,
        "ecliptic_latitude": reading.latitude_deg,
    }


def _obyrne(_observer: Observer, utc_s: float, terms: int = obyrne.MAX_TERMS) -> Values:
    reading = obyrne.compute(utc_s, terms)
    return {"illumination": reading.illumination_percent, "waxing": reading.waxing}


def _avr(observer: Observer, utc_s: float) -> Values:
    reading = avr.compute(observer, utc_s)
    return {
        "elongation": reading.elongation_deg,
        "moonrise": reading.moonrise_s,
        "moonset": reading.moonset_s,
        "hour_angle": reading.hour_angle_deg,
        "elevation": reading.elevation_deg,
        "azimuth": reading.azimuth_deg,
    }


METHODS: Final[dict[str, Callable[..., Values]]] = {
    "almanac": _almanac,
    "schmitt": _schmitt,
    "obyrne": _obyrne,
    "avr": _avr,
}


def differences(values: Values, site: Site, utc_s: float) -> dict[str, float | None]:
    """Return classic minus precise for each number, and seconds from the nearest true event."""
    precise = moment_response(moment(site, utc_s), site)
    found: dict[str, float | None] = {}
    for key, value in values.items():
        if value is None:
            found[key] = None
        elif key in _INSTANTS:
            around = previous_event(site, key, value), next_event(site, key, value)
            found[key] = min((round(value) - event.utc_s for event in around), key=abs)
        elif key in _PERIODS:
            found[key] = remainder(value - precise[key], _PERIODS[key])
        elif isinstance(value, float):
            found[key] = value - precise[key]
    return found


def classic_response(values: Values, site: Site, utc_s: float) -> dict[str, Any]:
    """Return a method's values as `get_moon` gives them."""
    instants = {key: iso(round(values[key]), site) for key in _INSTANTS if values.get(key)}
    error = differences(values, site, utc_s)
    return {"time": iso(utc_s, site), **values, **instants, "error": error}
