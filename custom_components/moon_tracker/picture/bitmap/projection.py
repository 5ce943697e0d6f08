"""Where each pixel of the disc lies in the maps.

The maps show the near side from above longitude 0° and latitude 0°, with north up. Their
projection is close to what the Earth sees, so they spend few pixels on the foreshortened limb.
It reaches far enough past the limb for any libration.
"""

from math import acos, hypot, sqrt
from typing import Final

from ...astro.angles import cos_deg, sin_deg
from ..views import View

MAP_RADIUS: Final = 1.25
"""Half the width of a map, in radii of the Moon at the map's centre."""
EQUIDISTANT_SHARE: Final = 0.3
"""The projection is this much azimuthal equidistant, and for the rest orthographic."""

# The Moon's radius over its mean distance. Perspective enlarges the middle of the disc by this.
_PERSPECTIVE = 0.0045


class Projection:
    """Maps a disc of radius 1 to a map. On the disc, x points to the Sun and y points down."""

    def __init__(self, view: View, map_px: int) -> None:
        self._middle_px = map_px / 2
        turn_deg = view.sun_deg + 90
        self._turn, self._latitude, self._longitude = (
            (cos_deg(angle_deg), sin_deg(angle_deg))
            for angle_deg in (turn_deg, view.libration_latitude_deg, view.libration_longitude_deg)
        )

    def map_point(self, x: float, y: float) -> tuple[float, float]:
        """Return the position in the map. A point outside the disc gets that of the limb."""
        radius = hypot(x, y)
        scale = 1 / radius if radius >= 1 else 1 - _PERSPECTIVE * sqrt(1 - radius * radius)
        near = sqrt(max(1 - (radius * scale) ** 2, 0))
        cosine, sine = self._turn
        east, north = scale * (x * cosine + y * sine), scale * (x * sine - y * cosine)
        cosine, sine = self._latitude
        north, near = north * cosine + near * sine, near * cosine - north * sine
        cosine, sine = self._longitude
        east, near = east * cosine + near * sine, near * cosine - east * sine
        across = hypot(east, north)
        stretch = acos(near) / across if across > 1e-4 else 1
        scale = (1 + EQUIDISTANT_SHARE * (stretch - 1)) * self._middle_px / MAP_RADIUS
        return self._middle_px + scale * east, self._middle_px - scale * north
