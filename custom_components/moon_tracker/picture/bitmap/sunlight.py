"""The sunlight on a strip of the disc, with the slopes and the shadows of the real ground.

The Sun is to the right, so each ray stays in one row of pixels. Lengths are in radii of the Moon.
"""

from collections.abc import Sequence
from typing import Any, Final

from PIL import Image, ImageMath

from ...astro.angles import cos_deg, sin_deg
from ..lighting import Light
from .canvas import repeat_column, repeat_row

# Pillow's type for an image in a formula is private.
type _Field = Any

LONGEST_SHADOW: Final = 0.1
"""A peak of 8 km casts a shadow of this length when the Sun is on its horizon."""

# A shadow deepens over the height that this slope gains in a pixel, so that its edge is smooth.
_SHADOW_EDGE_SLOPE = 0.1
# Slopes that face away from the Earth are hidden, so none is seen more obliquely than this.
_LEAST_EMISSION_COSINE = 0.05


def _shifted(field: _Field, by_px: int) -> _Field:
    """Return the values that lie some pixels nearer to the Sun, and 0 beyond the strip."""
    width, height = field.im.size
    return type(field)(field.im.crop((by_px, 0, width + by_px, height)))


def sunlight(
    heights: Image.Image,
    columns: Sequence[float],
    rows: Sequence[float],
    light: Light,
) -> Image.Image:
    """Return the brightness of white ground, which is 1 at full moon, as floating-point pixels.

    `columns` and `rows` are the x and y of the pixels' centres. `heights` are those at the pixels'
    left edges, with one more column at the right. Pixels outside the disc continue the limb.
    """
    step = columns[1] - columns[0]
    sine, cosine = sin_deg(light.phase_angle_deg), cos_deg(light.phase_angle_deg)
    # At full moon the disc is almost evenly bright. At the quarters it is more like a matt ball.
    matt_share = 0.25 + 0.3 * min(light.phase_angle_deg / 90, 1)
    # The outermost ground that is drawn is half a pixel inside the limb.
    squared_radii = [max(1 - y * y, step) for y in rows]
    limbs = [(squared_radius - step) ** 0.5 for squared_radius in squared_radii]

    def formula(given: dict[str, Any]) -> _Field:
        least, most, squared_radius = given["min"], given["max"], given["squared_radius"]
        x = most(least(given["x"], given["limb"]), -given["limb"])
        z = (squared_radius - x * x) ** 0.5
        towards_sun, across_rays = x * sine + z * cosine, z * sine - x * cosine

        # A row cuts the globe in a circle. On a small circle, the same hill counts for more.
        scale = light.relief / most(squared_radius, 0.04)
        height, next_height = given["heights"] * scale, _shifted(given["heights"], 1) * scale
        tilt = (next_height - height) * z * (1 / step)
        incidence = most(towards_sun - tilt * across_rays, 0)
        emission = most(z + tilt * x, _LEAST_EMISSION_COSINE)
        # This is the Lunar-Lambert law: a mix of Lommel–Seeliger's and Lambert's.
        brightness = incidence * ((2 - 2 * matt_share) / (incidence + emission) + matt_share)

        # Ground is in shadow if any ground nearer to the Sun reaches further across the rays.
        # Adding 2 keeps all of it above the zeros that `_shifted` brings in.
        reach = across_rays * ((height + next_height) * 0.5 + 1) + 2
        # What lies outside the disc is lowered, so that it casts no shadow.
        horizon, searched_px = reach - abs(given["x"] - x), 1
        while searched_px * step < LONGEST_SHADOW:
            horizon = most(horizon, _shifted(horizon, searched_px))
            searched_px *= 2
        depth = most(horizon - reach, 0) * most(z, 0.15) / (_SHADOW_EDGE_SLOPE * step)
        return brightness * most(1 - depth, 0)

    result: Image.Image = ImageMath.lambda_eval(
        formula,
        heights=heights,
        x=repeat_row(columns, len(rows)),
        squared_radius=repeat_column(squared_radii, len(columns)),
        limb=repeat_column(limbs, len(columns)),
    )
    return result
