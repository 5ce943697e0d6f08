"""The observer's sky: where the Moon stands, and curves that are zero at an angle."""

from collections.abc import Callable
from functools import lru_cache
from math import atan2, cos, degrees, hypot, radians, sin, sqrt, tan
from typing import NamedTuple

from .angles import Vector, cos_deg, sin_deg
from .ephemeris import EARTH_RADIUS_KM, MOON_RADIUS_KM, SUN_RADIUS_KM, moon_km, sun_km
from .search import Curve, middle_s
from .site import Observer
from .timescale import EARTH_RAD_PER_S, HOUR_S, earth_rotation_rad

type Body = Callable[[float], Vector]

_WGS84_ECCENTRICITY_SQUARED = 0.00669437999014
HORIZON_DEG = -34 / 60
_STEP_S = 5 * HOUR_S
# Bounds on how fast a direction bends: by the Earth's turning (with room for parallax), and by
# the Moon's own motion, which is all that is left at a pole.
DAILY_CURVATURE = 1.05 * EARTH_RAD_PER_S**2
_MONTHLY_CURVATURE = 2e-11


class Direction(NamedTuple):
    """The centre of a body, seen by the observer."""

    elevation_deg: float
    """With standard refraction."""
    azimuth_deg: float
    geometric_elevation_deg: float
    distance_km: float


def refraction_deg(geometric_elevation_deg: float) -> float:
    """Return the lift by air at 10 °C and 1010 hPa (Sæmundsson 1986).

    The formula fails below −1°, so from there the lift fades out by −3°.
    """
    if (angle_deg := geometric_elevation_deg) < -1.0:
        return refraction_deg(-1.0) * max((angle_deg + 3) / 2, 0.0)
    return max(1.02 / 60 / tan(radians(angle_deg + 10.3 / (angle_deg + 5.11))), 0.0)


@lru_cache(maxsize=128)
def topocentric_function(observer: Observer, body: Body) -> Body:
    """Return the function that gives a body's (north, east, up) from the observer, in km."""
    if not abs(observer.latitude_deg) <= 90:
        message = f"Latitude {observer.latitude_deg} is not between -90 and 90 degrees"
        raise ValueError(message)
    sine, cosine = sin_deg(observer.latitude_deg), cos_deg(observer.latitude_deg)
    longitude = radians(observer.longitude_deg)
    normal_km = EARTH_RADIUS_KM / sqrt(1 - _WGS84_ECCENTRICITY_SQUARED * sine * sine)
    height_km = observer.height_m / 1000
    from_axis_km = (normal_km + height_km) * cosine
    from_equator_km = (normal_km * (1 - _WGS84_ECCENTRICITY_SQUARED) + height_km) * sine

    def north_east_up_km(utc_s: float) -> Vector:
        x, y, z = body(utc_s)
        turn = earth_rotation_rad(utc_s) + longitude
        sin_turn, cos_turn = sin(turn), cos(turn)
        out = x * cos_turn + y * sin_turn - from_axis_km
        z -= from_equator_km
        return z * cosine - out * sine, y * cos_turn - x * sin_turn, out * cosine + z * sine

    return north_east_up_km


def direction(observer: Observer, utc_s: float, body: Body = moon_km) -> Direction:
    """Return where the Moon, or another body, stands for an observer at a POSIX instant.

    Before refraction it is within 11″ of JPL DE421. Raises ValueError for a latitude beyond a pole.
    """
    north, east, up = topocentric_function(observer, body)(utc_s)
    geometric_deg = degrees(atan2(up, hypot(north, east)))
    return Direction(
        geometric_deg + refraction_deg(geometric_deg),
        degrees(atan2(east, north)) % 360,
        geometric_deg,
        hypot(north, east, up),
    )


def _height_curve(observer: Observer, body: Body, limit_deg: float, limb_km: float = 0) -> Curve:
    """Positive while a point `limb_km` above the body's centre is over a geometric elevation."""
    topocentric_km, sine = topocentric_function(observer, body), sin_deg(limit_deg)

    def height(utc_s: float) -> float:
        north, east, up = topocentric_km(utc_s)
        return (up + limb_km) / hypot(north, east, up) - sine

    curvature = DAILY_CURVATURE * cos_deg(observer.latitude_deg) + _MONTHLY_CURVATURE
    return Curve(height, _STEP_S, curvature)


def horizon_curve(observer: Observer) -> Curve:
    """Positive while the upper limb is above −34′: the US Naval Observatory's rule."""
    return _height_curve(observer, moon_km, HORIZON_DEG, MOON_RADIUS_KM)


def sunrise_curve(observer: Observer) -> Curve:
    """Positive from sunrise to sunset, by the same rule."""
    return _height_curve(observer, sun_km, HORIZON_DEG, SUN_RADIUS_KM)


def is_up(observer: Observer, utc_s: float) -> bool:
    """Return whether the last horizon event, this second included, was a rise."""
    return horizon_curve(observer).function(middle_s(utc_s)) > 0


def elevation_curve(observer: Observer, elevation_deg: float) -> Curve:
    """Positive while the Moon's refracted centre is above an elevation."""
    geometric_deg = elevation_deg
    for _ in range(16):
        geometric_deg = elevation_deg - refraction_deg(geometric_deg)
    return _height_curve(observer, moon_km, geometric_deg)


def sun_curve(observer: Observer, geometric_elevation_deg: float) -> Curve:
    """Positive while the Sun's centre is above an elevation, as twilights are defined."""
    return _height_curve(observer, sun_km, geometric_elevation_deg)


def azimuth_curve(observer: Observer, azimuth_deg: float) -> Curve:
    """Change sign as the Moon passes an azimuth, or the opposite one."""
    topocentric_km = topocentric_function(observer, moon_km)
    sine, cosine = sin_deg(azimuth_deg), cos_deg(azimuth_deg)

    def sideways(utc_s: float) -> float:
        north, east, up = topocentric_km(utc_s)
        return (east * cosine - north * sine) / hypot(north, east, up)

    return Curve(sideways, _STEP_S, DAILY_CURVATURE + _MONTHLY_CURVATURE)


def meridian_curve(observer: Observer) -> Curve:
    """Positive west of the meridian, so it rises at the upper transit."""
    return azimuth_curve(observer, 180)


# The released name.
sight_of = topocentric_function
