"""Everything about the Moon at one instant."""

from math import acos, asin, degrees
from typing import NamedTuple

from . import phases, zodiac
from .angles import position_angle_deg, signed_deg, to_angles, to_equator, to_horizon, to_vector
from .appearances import is_clear
from .constellations import constellation
from .eclipses import Shadow, shadow
from .ephemeris import EARTH_RADIUS_KM, MOON_RADIUS_KM, ecliptic, illumination_percent, moon_km
from .horizon import Direction, direction, is_up
from .moonlight import moonlight_lux
from .orientation import Orientation, orientation
from .site import Site
from .timescale import earth_rotation_rad
from .validation import check_instant


class Moment(NamedTuple):
    """The Moon at an instant: geocentric, unless a field's note says otherwise."""

    utc_s: float
    phase: str
    age_days: float
    illumination_percent: float
    waxing: bool
    elongation_deg: float
    """Ecliptic longitude east of the Sun, 0…360°."""
    phase_angle_deg: float
    """Sun–Moon–Earth: 0° at full, 180° at new."""
    sign: str
    degree_in_sign: float
    constellation: str
    distance_km: float
    longitude_deg: float
    latitude_deg: float
    right_ascension_h: float
    declination_deg: float
    parallax_deg: float
    diameter_deg: float
    orientation: Orientation
    shadow: Shadow
    direction: Direction
    """This field and those below are for the observer."""
    above_horizon: bool
    sidereal_time_h: float
    hour_angle_deg: float
    topocentric_right_ascension_h: float
    topocentric_declination_deg: float
    parallactic_angle_deg: float
    """Position angle of the zenith; positive west of the meridian."""
    moonlight_lux: float
    above_skyline: bool = False
    """The same as `above_horizon`, where there is no skyline."""


def moment(site: Site, utc_s: float) -> Moment:
    """Return the Moon's phase, position and light at a POSIX instant.

    Positions are apparent, for the true equinox of date. Azimuth runs from north through east, and
    elevation includes standard refraction. The series are fitted to JPL DE423. Against DE421 the
    largest errors are 0.5″ for the geocentric position, 0.7 km for the distance, 0.005 percentage
    points for the illumination, and 11″ for elevation and azimuth before refraction. Those two are
    less exact because UTC stands in for the Earth's true rotation.

    Raises ValueError outside the years 1900 to 2150, and for a latitude beyond a pole.
    """
    check_instant(utc_s)
    observer, at = site.observer, ecliptic(utc_s)
    ascension_deg, declination_deg = to_angles(
        to_equator(to_vector(at.moon_longitude_deg, at.moon_latitude_deg), at.obliquity_deg)
    )
    zenith = degrees(earth_rotation_rad(utc_s)) + observer.longitude_deg, observer.latitude_deg
    lit_percent = illumination_percent(utc_s)
    phase_angle_deg = degrees(acos(min(max(lit_percent / 50 - 1, -1), 1)))
    seen, earth_shadow = direction(observer, utc_s), shadow(utc_s)
    hour_angle_deg = signed_deg(zenith[0] - to_angles(moon_km(utc_s))[0])
    sidereal_deg = ascension_deg + hour_angle_deg
    # The turn from the equator to the horizon is its own inverse.
    seen_hour_angle_deg, seen_declination_deg = to_horizon(
        seen.azimuth_deg, seen.geometric_elevation_deg, observer.latitude_deg
    )
    seen_place = zenith[0] - seen_hour_angle_deg, seen_declination_deg
    sign = zodiac.sign(utc_s, site.zodiac)
    # A sign begins on a whole second, up to half a second before the Moon gets there.
    in_sign_deg = zodiac.zodiac_longitude_deg(utc_s, site.zodiac) - 30 * zodiac.SIGNS.index(sign)
    up = is_up(observer, utc_s)
    clear = is_clear(observer, site.skyline, utc_s) if site.skyline else up
    return Moment(
        utc_s=utc_s,
        phase=phases.phase(utc_s, site.phase_naming),
        age_days=phases.age_days(utc_s),
        illumination_percent=lit_percent,
        waxing=phases.is_waxing(utc_s),
        elongation_deg=(at.moon_longitude_deg - at.sun_longitude_deg) % 360,
        phase_angle_deg=phase_angle_deg,
        sign=sign,
        degree_in_sign=min(max(signed_deg(in_sign_deg), 0.0), 30.0),
        constellation=constellation(utc_s),
        distance_km=at.moon_distance_km,
        longitude_deg=at.moon_longitude_deg % 360,
        latitude_deg=at.moon_latitude_deg,
        right_ascension_h=ascension_deg / 15,
        declination_deg=declination_deg,
        parallax_deg=degrees(asin(EARTH_RADIUS_KM / at.moon_distance_km)),
        diameter_deg=2 * degrees(asin(MOON_RADIUS_KM / at.moon_distance_km)),
        orientation=orientation(utc_s),
        shadow=earth_shadow,
        direction=seen,
        above_horizon=up,
        sidereal_time_h=sidereal_deg % 360 / 15,
        hour_angle_deg=hour_angle_deg,
        topocentric_right_ascension_h=(sidereal_deg - seen_hour_angle_deg) % 360 / 15,
        topocentric_declination_deg=seen_declination_deg,
        parallactic_angle_deg=signed_deg(position_angle_deg(seen_place, zenith)),
        moonlight_lux=moonlight_lux(seen, phase_angle_deg, earth_shadow) if clear else 0.0,
        above_skyline=clear,
    )
