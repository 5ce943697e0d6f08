"""The tithi and the nakshatra: the Moon's two parts of the Indian almanac."""

from collections.abc import Iterator
from datetime import timedelta
from math import floor
from typing import Final

from .angles import sin_deg
from .days import morning_s
from .phases import elongation_deg, elongation_reached_s
from .search import Curve, Interval, crossings, middle_s
from .site import Site
from .timescale import HOUR_S
from .zodiac import sidereal_longitude_deg

TITHIS: Final = range(1, 31)
NAKSHATRAS: Final = (
    *("ashwini", "bharani", "krittika", "rohini", "mrigashira", "ardra", "punarvasu"),
    *("pushya", "ashlesha", "magha", "purva_phalguni", "uttara_phalguni", "hasta", "chitra"),
    *("swati", "vishakha", "anuradha", "jyeshtha", "mula", "purva_ashadha", "uttara_ashadha"),
    *("shravana", "dhanishta", "shatabhisha", "purva_bhadrapada", "uttara_bhadrapada", "revati"),
)
LONGEST_S: Final = 28 * HOUR_S
"""No tithi or nakshatra lasts so long."""

_TITHI_DEG = 360 / len(TITHIS)
_NAKSHATRA_DEG = 360 / len(NAKSHATRAS)
# The Moon moves at most 3.11e-6 rad/s, and the curve below turns 13.5 times as fast.
_CURVATURE = 2e-9


def _tithis_past(utc_s: float) -> int:
    return floor(elongation_deg(middle_s(utc_s)) / _TITHI_DEG)


def tithi(utc_s: float) -> int:
    """Return the tithi: 1 begins at new moon, and 15 ends at full moon."""
    return TITHIS[_tithis_past(utc_s) % len(TITHIS)]


def tithi_changes(start_s: float, end_s: float) -> Iterator[tuple[int, int]]:
    """Yield (second, new tithi) for each change with start ≤ second < end."""
    for count in range(_tithis_past(start_s - 1) + 1, _tithis_past(end_s) + 1):
        if start_s <= (change_s := elongation_reached_s(_TITHI_DEG * count)) < end_s:
            yield change_s, TITHIS[count % len(TITHIS)]


def nakshatra(utc_s: float) -> str:
    """Return the nakshatra that the Moon is in."""
    count = floor(sidereal_longitude_deg(middle_s(utc_s)) / _NAKSHATRA_DEG)
    return NAKSHATRAS[count % len(NAKSHATRAS)]


def nakshatra_changes(start_s: float, end_s: float) -> Iterator[tuple[int, str]]:
    """Yield (second, new nakshatra) for each change with start ≤ second < end."""

    def zero_at_each_change(utc_s: float) -> float:
        return sin_deg(180 * sidereal_longitude_deg(utc_s) / _NAKSHATRA_DEG)

    for change_s, _ in crossings(
        Curve(zero_at_each_change, 8 * HOUR_S, _CURVATURE), start_s, end_s
    ):
        yield change_s, nakshatra(change_s)


def sunrise_day(site: Site, utc_s: float) -> Interval:
    """Return the sunrise whose tithi and nakshatra name the day, and the one that ends it."""
    today = site.local(utc_s).date()
    mornings_s = [morning_s(site, today + timedelta(days)) for days in range(-1, 3)]
    return max(s for s in mornings_s if s <= utc_s), min(s for s in mornings_s if s > utc_s)
