"""The IAU constellation behind the Moon's centre, seen from the Earth's centre."""

from bisect import bisect
from operator import itemgetter
from typing import Final

from .angles import to_angles, to_equator, to_vector
from .ephemeris import ecliptic
from .tables.boundaries import BANDS
from .timescale import CENTURY_S, tt_s

CONSTELLATIONS: Final = tuple(sorted({name for *_, names in BANDS for name in names}))

_B1875_CENTURIES = -1.2499860
_OBLIQUITY_B1875_DEG = 23.455533


def constellation(utc_s: float) -> str:
    """Return the constellation's Latin name, in lower case."""
    at = ecliptic(utc_s)
    # The boundaries follow the grid of 1875: precess the ecliptic place there (Lieske 1977).
    start = tt_s(utc_s) / CENTURY_S
    lapse = _B1875_CENTURIES - start
    tilt_deg = (47.0029 - 0.06603 * start - 0.03302 * lapse) * lapse / 3600
    node_deg = 174.876384 + (3289.4789 * start - 869.8089 * lapse) / 3600
    slide_deg = (5028.7962 + 2.21087 * start + 1.10543 * lapse) * lapse / 3600
    from_node = to_vector(at.moon_longitude_deg - at.nutation_deg - node_deg, at.moon_latitude_deg)
    longitude_deg, latitude_deg = to_angles(to_equator(from_node, -tilt_deg))
    in_1875 = to_vector(longitude_deg + node_deg + slide_deg, latitude_deg)
    ascension_deg, declination_deg = to_angles(to_equator(in_1875, _OBLIQUITY_B1875_DEG))

    _, edges_h, names = BANDS[bisect(BANDS, declination_deg, key=itemgetter(0)) - 1]
    return names[bisect(edges_h, ascension_deg / 15) - 1]
