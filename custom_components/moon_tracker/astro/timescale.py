"""Time scales. An instant is POSIX time: seconds of UTC from 1970, named `…_s`."""

from bisect import bisect
from datetime import UTC, datetime
from math import tau

from .tables.clock import DELTA_T_FIRST_YEAR, DELTA_T_S, LEAP_TT_MINUS_UTC_S, LEAP_UTC_S

HOUR_S = 3600
DAY_S = 86_400
CENTURY_S = 36_525 * DAY_S
J2000_S = 946_728_000
FIRST_YEAR, LAST_YEAR = 1900, 2150
FIRST_S = datetime(FIRST_YEAR, 1, 1, tzinfo=UTC).timestamp()
END_S = datetime(LAST_YEAR + 1, 1, 1, tzinfo=UTC).timestamp()

EARTH_RAD_PER_S = tau * 1.00273781191135448 / DAY_S
_EARTH_AT_J2000_RAD = tau * 0.7790572732640
# As floats, which compare with an instant several times as fast.
_LEAPS_S = tuple(map(float, LEAP_UTC_S))
_TT_ORIGINS_S = tuple(J2000_S - ahead_s for ahead_s in LEAP_TT_MINUS_UTC_S)


def tt_s(utc_s: float) -> float:
    """Return seconds of Terrestrial Time from J2000. No future leap second is assumed."""
    if leaps := bisect(_LEAPS_S, utc_s):
        return utc_s - _TT_ORIGINS_S[leaps - 1]
    years = 1970 - DELTA_T_FIRST_YEAR + utc_s / (365.2425 * DAY_S)
    index = min(max(int(years), 0), len(DELTA_T_S) - 2)
    before_s, after_s = DELTA_T_S[index : index + 2]
    return utc_s - J2000_S + before_s + (after_s - before_s) * (years - index)


def earth_rotation_rad(utc_s: float) -> float:
    """Return the Earth rotation angle (IAU 2000), taking UTC for UT1: up to 14″ off."""
    return _EARTH_AT_J2000_RAD + EARTH_RAD_PER_S * (utc_s - J2000_S)


def precession_deg(utc_s: float) -> float:
    """Return the general precession in longitude since J2000 (IAU 2006)."""
    centuries = tt_s(utc_s) / CENTURY_S
    return (5028.796195 + 1.1054348 * centuries) * centuries / 3600
