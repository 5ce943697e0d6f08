"""The elongation shortcut for AVR microcontrollers, after the time functions of avr-libc.

The Moon is taken for a Sun that runs late by the elongation. That includes the Sun's
declination, which has the wrong sign at full moon, so rise and set can be hours off.
"""

from math import acos, degrees
from typing import NamedTuple

from ..angles import cos_deg, signed_deg, sin_deg, to_angles, to_equator, to_horizon, to_vector
from ..site import Observer
from ..timescale import DAY_S, J2000_S

_LUNATION_S = 2_551_443
_FULL_MOON_S = 948_429_600  # 2000-01-21 04:40 UTC
_S_PER_PHASE_UNIT = 432
_S_PER_DEG = 240
_SUNRISE_DEG = -50 / 60


class Reading(NamedTuple):
    """What the method gives. Rise and set belong to the solar day that holds the instant."""

    elongation_deg: float
    moonrise_s: float | None
    moonset_s: float | None
    hour_angle_deg: float
    elevation_deg: float
    azimuth_deg: float


def moon_phase(utc_s: float) -> float:
    """Return the place in the mean lunation: 0 at new, up to +100 at full, then −100 to 0."""
    return (utc_s - _FULL_MOON_S) % _LUNATION_S / _LUNATION_S * 200 - 100


def _sun(utc_s: float) -> tuple[float, float]:
    """Return the Sun's declination in degrees, and the equation of time in seconds.

    These are the Astronomical Almanac's low-precision formulas, good to 0.01°.
    """
    days = (utc_s - J2000_S) / DAY_S
    mean_deg, anomaly_deg = 280.460 + 0.9856474 * days, 357.528 + 0.9856003 * days
    longitude_deg = mean_deg + 1.915 * sin_deg(anomaly_deg) + 0.020 * sin_deg(2 * anomaly_deg)
    ascension_deg, declination_deg = to_angles(
        to_equator(to_vector(longitude_deg, 0), 23.439 - 4e-7 * days)
    )
    return declination_deg, signed_deg(mean_deg - ascension_deg) * _S_PER_DEG


def solar_declination_deg(utc_s: float) -> float:
    """Return the Sun's declination."""
    return _sun(utc_s)[0]


def solar_noon_s(observer: Observer, utc_s: float) -> float:
    """Return the Sun's transit on the day, in local mean time, that holds an instant."""
    ahead_s = observer.longitude_deg * _S_PER_DEG
    mean_noon_s = (utc_s + ahead_s) // DAY_S * DAY_S + DAY_S / 2 - ahead_s
    return mean_noon_s - _sun(mean_noon_s)[1]


def sunrise_and_sunset_s(observer: Observer, utc_s: float) -> tuple[float, float] | None:
    """Return that day's sunrise and sunset, or None in polar day and polar night."""
    noon_s = solar_noon_s(observer, utc_s)
    declination_deg = solar_declination_deg(noon_s)
    above = sin_deg(_SUNRISE_DEG) - sin_deg(observer.latitude_deg) * sin_deg(declination_deg)
    swing = cos_deg(observer.latitude_deg) * cos_deg(declination_deg)
    if abs(above) >= swing:
        return None
    half_day_s = degrees(acos(above / swing)) * _S_PER_DEG
    return noon_s - half_day_s, noon_s + half_day_s


def _lag_s(utc_s: float) -> float:
    """Return the elongation as time: how long the Moon trails the Sun."""
    return moon_phase(utc_s) * _S_PER_PHASE_UNIT


def compute(observer: Observer, utc_s: float) -> Reading:
    """Run the method."""
    sun_events_s = sunrise_and_sunset_s(observer, utc_s)
    rise_s, set_s = [s + _lag_s(s) for s in sun_events_s] if sun_events_s else [None, None]
    lag_s = _lag_s(utc_s)
    hour_angle_deg = signed_deg((utc_s - solar_noon_s(observer, utc_s) - lag_s) / _S_PER_DEG)
    azimuth_deg, elevation_deg = to_horizon(
        hour_angle_deg, solar_declination_deg(utc_s), observer.latitude_deg
    )
    elongation_deg = lag_s / _S_PER_DEG % 360
    return Reading(elongation_deg, rise_s, set_s, hour_angle_deg, elevation_deg, azimuth_deg)
