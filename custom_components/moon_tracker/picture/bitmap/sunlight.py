"""The sunlight on a strip of the disc, with the slopes and the shadows of the real ground.

The Sun is to the right, so each ray stays in one row of pixels. Lengths are in radii of the Moon.
"""

from collections.abc import Sequence
from typing import Any, Final

from PIL import Image

from ...astro.angles import cos_deg, sin_deg
from ..lighting import Light
from .pixel_math import calculate, repeat_column, repeat_row

LONGEST_SHADOW: Final = 0.1
"""A peak of 8 km casts a shadow of this length when the Sun is on its horizon."""

# A shadow deepens over the height that this slope gains in a pixel, so that its edge is smooth.
_SHADOW_EDGE_SLOPE = 0.1
# Slopes that face away from the Earth are hidden, so none is seen more obliquely than this.
_LEAST_EMISSION_COSINE = 0.05


def _shifted(image: Image.Image, by_px: int) -> Image.Image:
    """Return the values that lie some pixels nearer to the Sun, and 0 beyond the strip."""
    return image.crop((by_px, 0, image.width + by_px, image.height))


def _horizon(reach: Image.Image, longest_px: float) -> Image.Image:
    """Return the greatest value towards the Sun. Each pass doubles the distance searched."""
    searched_px = 1
    while searched_px < longest_px:
        reach = calculate(lambda p: p.max(p.a, p.b), a=reach, b=_shifted(reach, searched_px))
        searched_px *= 2
    return reach


def _lunar_lambert(incidence: Image.Image, emission: Image.Image, light: Light) -> Image.Image:
    """Return the brightness by a mix of Lommel–Seeliger's law and Lambert's, given two cosines."""
    # At full moon the disc is almost evenly bright. At the quarters it is more like a matt ball.
    matt_share = 0.25 + 0.3 * min(light.phase_angle_deg / 90, 1)

    def formula(p: Any) -> Any:
        sun, earth = p.max(p.incidence, 0), p.max(p.emission, _LEAST_EMISSION_COSINE)
        return sun * ((2 - 2 * matt_share) / (sun + earth) + matt_share)

    return calculate(formula, incidence=incidence, emission=emission)


def sunlight(
    heights: Image.Image | None, columns: Sequence[float], rows: Sequence[float], light: Light
) -> Image.Image:
    """Return the brightness of white ground, which is 1 at full moon, as floating-point pixels.

    `columns` and `rows` are the x and y of the pixels' centres. `heights` are those at the pixels'
    left edges, with one more column at the right, or None for a smooth globe. Pixels outside the
    disc continue the limb.
    """
    step, width_px = columns[1] - columns[0], len(columns)
    sine, cosine = sin_deg(light.phase_angle_deg), cos_deg(light.phase_angle_deg)
    # A row cuts the globe in a circle. It is drawn as far as half a pixel inside the limb.
    squared_radii = [max(1 - y * y, step) for y in rows]
    limb = repeat_column([(squared - step) ** 0.5 for squared in squared_radii], width_px)
    column = repeat_row(columns, len(rows))
    x = calculate(lambda p: p.max(p.min(p.column, p.limb), -p.limb), column=column, limb=limb)
    z = calculate(
        lambda p: (p.r2 - p.x * p.x) ** 0.5, x=x, r2=repeat_column(squared_radii, width_px)
    )
    along_rays = calculate(lambda p: p.x * sine + p.z * cosine, x=x, z=z)
    if heights is None:
        return _lunar_lambert(along_rays, z, light)

    # On a small circle, the same hill counts for more. This is limited at the poles.
    scale = repeat_column(
        [light.relief / max(squared, 0.04) for squared in squared_radii], width_px
    )
    across_rays = calculate(lambda p: p.z * sine - p.x * cosine, x=x, z=z)
    ground = {"left": heights, "right": _shifted(heights, 1), "scale": scale, "across": across_rays}
    tilt = calculate(lambda p: (p.right - p.left) * p.scale * p.z / step, z=z, **ground)
    brightness = _lunar_lambert(
        calculate(lambda p: p.along - p.tilt * p.across, along=along_rays, tilt=tilt, **ground),
        calculate(lambda p: p.z + p.tilt * p.x, x=x, z=z, tilt=tilt),
        light,
    )

    # Ground is in shadow if any ground nearer to the Sun reaches further across the rays.
    # Adding 2 keeps all of it above the zeros that `_shifted` brings in.
    reach = calculate(lambda p: p.across * ((p.left + p.right) * p.scale / 2 + 1) + 2, **ground)
    # What lies outside the disc is lowered, so that it casts no shadow.
    casting = calculate(lambda p: p.reach - abs(p.column - p.x), reach=reach, column=column, x=x)
    # Shadows are foreshortened while the terminator is near the limb.
    horizon = _horizon(casting, LONGEST_SHADOW * min(sine + LONGEST_SHADOW, 1) / step)

    def shadowed(p: Any) -> Any:
        depth = p.max(p.horizon - p.reach, 0) * p.max(p.z, 0.15) / (_SHADOW_EDGE_SLOPE * step)
        return p.brightness * p.max(1 - depth, 0)

    return calculate(shadowed, brightness=brightness, horizon=horizon, reach=reach, z=z)
