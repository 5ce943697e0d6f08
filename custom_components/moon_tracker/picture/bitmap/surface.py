"""The Moon's surface in grey, lit by the Sun from the right and by the Earth."""

from math import sqrt
from typing import Any, Final

from PIL import Image

from ...astro.angles import cos_deg
from ..lighting import Light
from ..views import View
from .canvas import DISC_SHARE
from .maps import maps_for
from .mesh import Mesh
from .pixel_math import calculate
from .sunlight import LONGEST_SHADOW, sunlight

GAMMA: Final = 1.8
"""Grey levels are this root of the light. It is under sRGB's 2.2, for a photograph's contrast."""

# Rotating and scaling read pixels beyond the limb, so the surface continues this far.
_BLEED_PX = 4
_ROWS_PER_STRIP = 2


def _exposed(albedo: Image.Image, direct: Image.Image, light: Light) -> Image.Image:
    """Return the grey levels of ground in `direct` sunlight and in earthshine."""

    def formula(p: Any) -> Any:
        sun = p.direct * light.sunlight
        sun = sun * (1 + light.boost) / (sun * (0.7 * light.boost) + 1)
        return (sun + light.earthshine) ** (1 / GAMMA) * p.albedo

    return calculate(formula, direct=direct, albedo=albedo.convert("F")).convert("L")


def surface(view: View, light: Light, size_px: int) -> Image.Image:
    """Return the disc, with black corners.

    It is drawn in strips, which need little memory and let other threads run in between.
    """
    radius_px = DISC_SHARE * size_px / 2
    maps = maps_for(radius_px)
    mesh = Mesh(view, size_px, maps.albedo.width)
    terminator = -cos_deg(light.phase_angle_deg)
    night_levels = [int(level * light.earthshine ** (1 / GAMMA)) for level in range(256)]
    image = Image.new("L", (size_px, size_px))
    for first_row in range(0, mesh.count, _ROWS_PER_STRIP):
        rows = range(first_row, min(first_row + _ROWS_PER_STRIP, mesh.count))
        ys, top_px = mesh.pixel_centres(rows), first_row * mesh.cell_px
        # These are half the width of the disc, in the strip's longest and shortest line.
        widest = sqrt(max((1 + _BLEED_PX / radius_px) ** 2 - min(map(abs, ys)) ** 2, 0))
        narrowest = sqrt(max(1 - max(map(abs, ys)) ** 2, 0))
        if not widest:
            continue
        columns = mesh.cells(-widest, widest)
        albedo = mesh.sample(maps.albedo, columns, rows)
        image.paste(albedo.point(night_levels), (columns.start * mesh.cell_px, top_px))

        # Peaks are lit beyond the terminator. Further into the night there is nothing to calculate.
        last_light = min(terminator * widest, terminator * narrowest) - LONGEST_SHADOW
        lit = mesh.cells(last_light, widest) if last_light > -narrowest else columns
        heights = mesh.sample(maps.heights, lit, rows, shift_px=-0.5) if light.relief else None
        direct = sunlight(heights, mesh.pixel_centres(lit)[:-1], ys, light)
        albedo = albedo.crop(((lit.start - columns.start) * mesh.cell_px, 0, *albedo.size))
        image.paste(_exposed(albedo, direct, light), (lit.start * mesh.cell_px, top_px))
    return image
