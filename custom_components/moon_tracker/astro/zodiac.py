"""The twelve signs of 30°, tropical or sidereal."""

from collections.abc import Iterator
from typing import Final

from .angles import sin_deg
from .ephemeris import ecliptic
from .search import Curve, crossings, middle_s
from .site import Zodiac
from .timescale import HOUR_S, precession_deg
from .validation import unknown_name

SIGNS: Final = (
    "aries",
    "taurus",
    "gemini",
    "cancer",
    "leo",
    "virgo",
    "libra",
    "scorpio",
    "sagittarius",
    "capricorn",
    "aquarius",
    "pisces",
)

# Lahiri's ayanamsa is 23°15′00.658″ on 1956-03-21, nutation included. This is its mean at J2000.
_LAHIRI_J2000_DEG = 23.857092
# The Moon moves at most 3.11e-6 rad/s, and the curve below turns six times as fast.
_CURVATURE = 4e-10


def sidereal_longitude_deg(utc_s: float) -> float:
    """Return the Moon's longitude from Lahiri's origin. It is not reduced to 0…360°."""
    at = ecliptic(utc_s)
    return at.moon_longitude_deg - (_LAHIRI_J2000_DEG + precession_deg(utc_s) + at.nutation_deg)


def zodiac_longitude_deg(utc_s: float, zodiac: Zodiac) -> float:
    """Return the Moon's longitude from the start of Aries."""
    if zodiac == "tropical":
        return ecliptic(utc_s).moon_longitude_deg % 360
    if zodiac == "sidereal":
        return sidereal_longitude_deg(utc_s) % 360
    raise unknown_name("zodiac", zodiac, ("tropical", "sidereal"))


def sign(utc_s: float, zodiac: Zodiac) -> str:
    """Return the one of SIGNS that the Moon is in at a POSIX instant.

    The "tropical" zodiac starts at the equinox of date, and the "sidereal" one at Lahiri's origin.
    Another zodiac raises ValueError.
    """
    return SIGNS[int(zodiac_longitude_deg(middle_s(utc_s), zodiac) // 30)]


def sign_changes(start_s: float, end_s: float, zodiac: Zodiac) -> Iterator[tuple[int, str]]:
    """Yield (second, new sign) for each change with start ≤ second < end."""
    curve = Curve(lambda s: sin_deg(6 * zodiac_longitude_deg(s, zodiac)), 18 * HOUR_S, _CURVATURE)
    for change_s, _ in crossings(curve, start_s, end_s):
        yield change_s, sign(change_s, zodiac)
