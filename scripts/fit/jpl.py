"""The quantities that the engine's series stand for, computed from JPL DE423."""

from dataclasses import dataclass

import de423
import erfa
import numpy as np
from jplephem import Ephemeris
from numpy.typing import NDArray

type Array = NDArray[np.float64]

J2000_JD = 2451545.0
LIGHT_KM_PER_DAY = 299792.458 * 86400


@dataclass(frozen=True)
class Samples:
    """Apparent geocentric coordinates, true equinox of date. Longitudes are not wrapped."""

    moon_longitude_deg: Array
    moon_latitude_deg: Array
    moon_distance_km: Array
    sun_longitude_deg: Array
    sun_distance_km: Array
    nutation_deg: Array
    obliquity_deg: Array


def sample(tt_days: Array) -> Samples:
    """Evaluate DE423 at ascending days of Terrestrial Time from J2000."""
    ephemeris = Ephemeris(de423)

    def moon_km(days: Array) -> Array:
        return ephemeris.position("moon", J2000_JD, days).T

    def sun_km(days: Array) -> Array:
        sun, barycentre = (ephemeris.position(b, J2000_JD, days).T for b in ("sun", "earthmoon"))
        return sun - barycentre + moon_km(days) * ephemeris.earth_share

    nutation, obliquity_nutation, mean_obliquity, *_, to_equator = erfa.pn06a(J2000_JD, tt_days)
    obliquity = mean_obliquity + obliquity_nutation
    to_ecliptic = erfa.rx(obliquity, to_equator)
    tdb_days = tt_days + 0.001657 / 86400 * np.sin(6.24 + 0.017202 * tt_days)

    coordinates = []
    for body_km in (moon_km, sun_km):
        distance_km = np.linalg.norm(body_km(tdb_days), axis=1)
        # Antedating the geocentric vector covers both light time and aberration.
        seen_km = body_km(tdb_days - distance_km / LIGHT_KM_PER_DAY)
        longitude, latitude = erfa.c2s(erfa.rxp(to_ecliptic, seen_km))
        coordinates.append((np.degrees(np.unwrap(longitude)), np.degrees(latitude), distance_km))
    moon, sun = coordinates
    return Samples(*moon, sun[0], sun[2], np.degrees(nutation), np.degrees(obliquity))
