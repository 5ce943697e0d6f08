"""Moonlight on level ground under a clear sky.

The brightness, the extinction and the air mass are those of Krisciunas & Schaefer (1991), PASP
103, 1033. The scaling by distance and the dimming in an eclipse are our additions.
"""

from math import cos, exp, pi

from .angles import sin_deg
from .eclipses import Shadow
from .horizon import Direction

_LUX_PER_FOOTCANDLE = 10.764
_MEAN_DISTANCE_KM = 384_400
_EXTINCTION_MAG_PER_AIR_MASS = 0.172


def _sunlit_part(shadow: Shadow) -> float:
    """Ease from one at first contact with the penumbra to zero at the start of totality."""
    total_deg = shadow.umbra_deg - shadow.moon_radius_deg
    clear_deg = shadow.penumbra_deg + shadow.moon_radius_deg
    way_out = min(max((shadow.separation_deg - total_deg) / (clear_deg - total_deg), 0), 1)
    return (1 - cos(pi * way_out)) / 2


def moonlight_lux(moon: Direction, phase_angle_deg: float, shadow: Shadow) -> float:
    """Return the illuminance from the disc itself, without the glow of the sky."""
    height = sin_deg(moon.elevation_deg)
    if height <= 0:
        return 0.0
    air_mass = 1 / (height + 0.025 * exp(-11 * height))
    magnitude = 3.84 + 0.026 * phase_angle_deg + 4e-9 * phase_angle_deg**4
    magnitude += _EXTINCTION_MAG_PER_AIR_MASS * air_mass
    facing_lux = _LUX_PER_FOOTCANDLE * 10 ** (-0.4 * magnitude)
    return facing_lux * height * (_MEAN_DISTANCE_KM / moon.distance_km) ** 2 * _sunlit_part(shadow)
