"""Small helpers for angles and frames."""

from math import atan2, cos, degrees, hypot, radians, sin

type Vector = tuple[float, float, float]


def sin_deg(angle_deg: float) -> float:
    """Return the sine of an angle in degrees."""
    return sin(radians(angle_deg))


def cos_deg(angle_deg: float) -> float:
    """Return the cosine of an angle in degrees."""
    return cos(radians(angle_deg))


def signed_deg(angle_deg: float) -> float:
    """Reduce an angle to −180…180°."""
    return (angle_deg + 180) % 360 - 180


def compass_point(azimuth_deg: float) -> str:
    """Return the nearest of eight points, such as "ne"."""
    return ("n", "ne", "e", "se", "s", "sw", "w", "nw")[round(azimuth_deg / 45) % 8]


def to_vector(longitude_deg: float, latitude_deg: float, length: float = 1.0) -> Vector:
    """Convert spherical coordinates to rectangular ones."""
    longitude, latitude = radians(longitude_deg), radians(latitude_deg)
    across = length * cos(latitude)
    return across * cos(longitude), across * sin(longitude), length * sin(latitude)


def to_angles(vector: Vector) -> tuple[float, float]:
    """Return a vector's longitude (0…360°) and latitude."""
    x, y, z = vector
    return degrees(atan2(y, x)) % 360, degrees(atan2(z, hypot(x, y)))


def to_equator(ecliptic: Vector, obliquity_deg: float) -> Vector:
    """Turn an ecliptic vector into an equatorial one."""
    x, y, z = ecliptic
    obliquity = radians(obliquity_deg)
    sine, cosine = sin(obliquity), cos(obliquity)
    return x, y * cosine - z * sine, y * sine + z * cosine


def to_horizon(
    hour_angle_deg: float, declination_deg: float, latitude_deg: float
) -> tuple[float, float]:
    """Return azimuth (from north through east) and elevation, without refraction."""
    meridian, west, pole = to_vector(hour_angle_deg, declination_deg)
    sine, cosine = sin_deg(latitude_deg), cos_deg(latitude_deg)
    return to_angles((pole * cosine - meridian * sine, -west, meridian * cosine + pole * sine))


def position_angle_deg(origin: tuple[float, float], target: tuple[float, float]) -> float:
    """Return the bearing of `target` from `origin`, from north through east on the sky.

    Both are (right ascension, declination) in degrees.
    """
    x, east, z = to_vector(target[0] - origin[0], target[1])
    return degrees(atan2(east, z * cos_deg(origin[1]) - x * sin_deg(origin[1]))) % 360
