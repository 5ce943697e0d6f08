"""The sunlight on a strip of the disc, with the slopes and the shadows of the real ground.

The Sun is to the right, so each ray stays in one row of pixels. Lengths are in radii of the Moon.
"""

from collections.abc import Callable, Sequence
from typing import Any, Final

from PIL import Image, ImageMath

from ...astro.angles import cos_deg, sin_deg
from ..lighting import Light
from .canvas import repeat_column, repeat_row

# Pillow's type for an image in a formula is private.
type _Field = Any
type _Maximum = Callable[[_Field, _Field | float], _Field]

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


def _unshadowed(
    most: _Maximum, reach: _Field, casting: _Field, longest_px: float, edge_scale: _Field
) -> _Field:
    """Return 1 in the Sun and 0 in shadow.

    `reach` is how far the ground rises across the rays. Ground is in shadow if `casting` is higher
    anywhere nearer to the Sun. Each pass doubles the distance that has been searched.
    """
    horizon, searched_px = casting, 1
    while searched_px < longest_px:
        horizon = most(horizon, _shifted(horizon, searched_px))
        searched_px *= 2
    return most(1 - most(horizon - reach, 0) * edge_scale, 0)


def sunlight(
    heights: Image.Image | None, columns: Sequence[float], rows: Sequence[float], light: Light
) -> Image.Image:
    """Return the brightness of white ground, which is 1 at full moon, as floating-point pixels.

    `columns` and `rows` are the x and y of the pixels' centres. `heights` are those at the pixels'
    left edges, with one more column at the right, or None for a smooth globe. Pixels outside the
    disc continue the limb.
    """
    step = columns[1] - columns[0]
    sine, cosine = sin_deg(light.phase_angle_deg), cos_deg(light.phase_angle_deg)
    # At full moon the disc is almost evenly bright. At the quarters it is more like a matt ball.
    matt_share = 0.25 + 0.3 * min(light.phase_angle_deg / 90, 1)
    # A row cuts the globe in a circle. It is drawn as far as half a pixel inside the limb.
    squared_radii = [max(1 - y * y, step) for y in rows]
    limbs = [(squared_radius - step) ** 0.5 for squared_radius in squared_radii]
    # On a small circle, the same hill counts for more. This is limited at the poles.
    height_scales = [light.relief / max(squared_radius, 0.04) for squared_radius in squared_radii]

    def lunar_lambert(most: _Maximum, incidence: _Field, emission: _Field) -> _Field:
        """Mix the laws of Lommel–Seeliger and Lambert. The arguments are cosines."""
        incidence, emission = most(incidence, 0), most(emission, _LEAST_EMISSION_COSINE)
        return incidence * ((2 - 2 * matt_share) / (incidence + emission) + matt_share)

    def formula(given: dict[str, Any]) -> _Field:
        least, most = given["min"], given["max"]
        x = most(least(given["x"], given["limb"]), -given["limb"])
        z = (given["squared_radius"] - x * x) ** 0.5
        towards_sun = x * sine + z * cosine
        if heights is None:
            return lunar_lambert(most, towards_sun, z)
        across_rays = z * sine - x * cosine
        left = given["heights"] * given["height_scale"]
        right = _shifted(given["heights"], 1) * given["height_scale"]
        tilt = (right - left) * z / step
        brightness = lunar_lambert(most, towards_sun - tilt * across_rays, z + tilt * x)
        # Adding 2 keeps all ground above the zeros that `_shifted` brings in.
        reach = across_rays * ((left + right) * 0.5 + 1) + 2
        return brightness * _unshadowed(
            most,
            reach,
            # What lies outside the disc is lowered, so that it casts no shadow.
            casting=reach - abs(given["x"] - x),
            # Shadows are foreshortened while the terminator is near the limb.
            longest_px=LONGEST_SHADOW * min(sine + LONGEST_SHADOW, 1) / step,
            edge_scale=most(z, 0.15) / (_SHADOW_EDGE_SLOPE * step),
        )

    result: Image.Image = ImageMath.lambda_eval(
        formula,
        heights=heights,
        x=repeat_row(columns, len(rows)),
        squared_radius=repeat_column(squared_radii, len(columns)),
        limb=repeat_column(limbs, len(columns)),
        height_scale=repeat_column(height_scales, len(columns)),
    )
    return result
