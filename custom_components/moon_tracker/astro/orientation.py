"""How the Moon's globe is turned towards the Earth's centre, and where its light comes from.

The libration is the optical one, from Cassini's laws; the physical one adds under 0.05°.
"""

from typing import NamedTuple

from .angles import position_angle_deg, signed_deg, to_angles, to_equator, to_vector
from .ephemeris import ecliptic
from .timescale import CENTURY_S, tt_s

_EQUATOR_TILT_DEG = 1.54242


class Orientation(NamedTuple):
    """Position angles run from celestial north through east: anticlockwise, as seen."""

    libration_longitude_deg: float
    """Selenographic longitude of the middle of the disc, positive towards Mare Crisium."""
    libration_latitude_deg: float
    axis_position_angle_deg: float
    """Towards the Moon's north pole."""
    bright_limb_position_angle_deg: float
    """Towards the Sun. The Earth's shadow lies the opposite way."""
    axis_position_angle_j2000_deg: float
    """The axis again, from the north of J2000 instead of the date's, as NASA tabulates it."""


def orientation(utc_s: float) -> Orientation:
    """Return the libration and the position angles."""
    at = ecliptic(utc_s)
    centuries = tt_s(utc_s) / CENTURY_S
    node_deg = 125.0445479 - (1934.1362891 - 0.0020754 * centuries) * centuries + at.nutation_deg
    from_node_deg = 93.2720950 + (483202.0175233 - 0.0036539 * centuries) * centuries

    def on_sky(longitude_deg: float, latitude_deg: float) -> tuple[float, float]:
        return to_angles(to_equator(to_vector(longitude_deg, latitude_deg), at.obliquity_deg))

    to_earth = to_vector(at.moon_longitude_deg - node_deg + 180, -at.moon_latitude_deg)
    longitude_deg, latitude_deg = to_angles(to_equator(to_earth, _EQUATOR_TILT_DEG))
    moon = on_sky(at.moon_longitude_deg, at.moon_latitude_deg)
    axis_deg = position_angle_deg(moon, on_sky(node_deg + 90, 90 - _EQUATOR_TILT_DEG))
    pole_j2000 = 180 + 0.6406 * centuries, 90 - 0.55675 * centuries
    return Orientation(
        signed_deg(longitude_deg - from_node_deg - 180),
        latitude_deg,
        axis_deg,
        position_angle_deg(moon, on_sky(at.sun_longitude_deg, 0)),
        (axis_deg - position_angle_deg(moon, pole_j2000)) % 360,
    )
