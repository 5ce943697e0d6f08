"""Stephen R. Schmitt's Lunar Phase Computation, after Sky & Telescope, April 1994.

The original works on whole Julian days (12:00 UT); a fractional day extends it to any instant.
"""

from bisect import bisect
from math import cos, sin, tau
from typing import NamedTuple

from ..phases import PHASES
from ..timescale import DAY_S

_JULIAN_DAY_1970 = 2440587.5
_PHASE_ENDS_DAYS = (1.84566, 5.53699, 9.22831, 12.91963, 16.61096, 20.30228, 23.99361, 27.68493)
# The longitude at which each ends. These are neither the 30° signs nor the IAU's boundaries.
_CONSTELLATION_ENDS_DEG = {
    "pisces": 33.18,
    "aries": 51.16,
    "taurus": 93.44,
    "gemini": 119.48,
    "cancer": 135.30,
    "leo": 173.34,
    "virgo": 224.17,
    "libra": 242.57,
    "scorpius": 271.26,
    "sagittarius": 302.49,
    "capricornus": 311.72,
    "aquarius": 348.58,
}


class Reading(NamedTuple):
    """What the method gives."""

    age_days: float
    phase: str
    distance_earth_radii: float
    longitude_deg: float
    latitude_deg: float
    constellation: str


def compute(utc_s: float) -> Reading:
    """Run the method."""
    julian_day = _JULIAN_DAY_1970 + utc_s / DAY_S

    def turns(epoch_day: float, period_days: float) -> float:
        return (julian_day - epoch_day) / period_days % 1

    lunation = turns(2451550.1, 29.530588853)
    anomaly = tau * turns(2451562.2, 27.55454988)
    variation = 2 * tau * lunation
    evection = variation - anomaly
    age_days = 29.53 * lunation
    longitude_deg = 360 * turns(2451555.8, 27.321582241)
    longitude_deg += 6.3 * sin(anomaly) + 1.3 * sin(evection) + 0.7 * sin(variation)
    longitude_deg %= 360
    return Reading(
        age_days=age_days,
        phase=PHASES[bisect(_PHASE_ENDS_DAYS, age_days) % 8],
        distance_earth_radii=60.4 - 3.3 * cos(anomaly) - 0.6 * cos(evection) - 0.5 * cos(variation),
        longitude_deg=longitude_deg,
        latitude_deg=5.1 * sin(tau * turns(2451565.2, 27.212220817)),
        constellation=next(
            (name for name, end_deg in _CONSTELLATION_ENDS_DEG.items() if longitude_deg < end_deg),
            "pisces",
        ),
    )
