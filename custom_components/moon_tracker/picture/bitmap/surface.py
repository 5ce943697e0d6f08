"""The Moon's surface in grey, lit by the Sun from the right and by the Earth."""

from itertools import pairwise
from math import ceil, floor, sqrt
from typing import Any, Final, NamedTuple

from PIL import Image, ImageMath

from ...astro.angles import cos_deg
from ..lighting import Light
from ..views import Point, View
from .canvas import DISC_SHARE
from .maps import maps_for
from .projection import Projection
from .sunlight import LONGEST_SHADOW, sunlight

GAMMA: Final = 1.8
"""Grey levels are this root of the light. It is under sRGB's 2.2, for a photograph's contrast."""

# Rotating and scaling read pixels beyond the limb, so the surface continues this far.
_BLEED_PX = 4


class _Strip(NamedTuple):
    """A row of square cells, with the points of the map at their corners."""

    upper: list[Point]
    lower: list[Point]
    cell_px: int

    def sample(self, source: Image.Image, cells: range, shift_px: float = 0) -> Image.Image:
        """Return some cells of a map, read `shift_px` to the right of each pixel's centre."""
        mesh, side_px, shift = [], self.cell_px, shift_px / self.cell_px
        for position, cell in enumerate(cells):
            (x0, y0), (x3, y3) = self.upper[cell : cell + 2]
            (x1, y1), (x2, y2) = self.lower[cell : cell + 2]
            dx, dy = shift * (x3 - x0), shift * (y3 - y0)
            quad = x0 + dx, y0 + dy, x1 + dx, y1 + dy, x2 + dx, y2 + dy, x3 + dx, y3 + dy
            mesh.append(((position * side_px, 0, (position + 1) * side_px, side_px), quad))
        size = len(cells) * side_px, side_px
        return source.transform(size, Image.Transform.MESH, mesh, Image.Resampling.BICUBIC)


def _exposed(albedo: Image.Image, direct: Image.Image, light: Light) -> Image.Image:
    """Return the grey levels of ground in `direct` sunlight and in earthshine."""

    def formula(given: dict[str, Any]) -> Any:
        sun = given["direct"] * light.sunlight
        sun = sun * (1 + light.boost) / (sun * (0.7 * light.boost) + 1)
        return (sun + light.earthshine) ** (1 / GAMMA) * given["albedo"]

    grey: Image.Image = ImageMath.lambda_eval(formula, direct=direct, albedo=albedo.convert("F"))
    return grey.convert("L")


def surface(view: View, light: Light, size_px: int) -> Image.Image:
    """Return the disc, with black corners.

    It is drawn in strips, which need little memory and let other threads run in between.
    """
    radius_px = DISC_SHARE * size_px / 2
    maps = maps_for(radius_px)
    projection = Projection(view, maps.albedo.width)
    # Pillow interpolates within a cell. Smaller cells are more exact at the limb, and slower.
    cell_px = min(ceil(sqrt(size_px)), 24)
    count = size_px // cell_px + 1
    centres = [(n + 0.5 - size_px / 2) / radius_px for n in range(count * cell_px)]
    edges = [(n * cell_px - size_px / 2) / radius_px for n in range(count + 1)]
    corners = [[projection.map_point(x, y) for x in edges] for y in edges]
    terminator = -cos_deg(light.phase_angle_deg)
    night_levels = [int(level * light.earthshine ** (1 / GAMMA)) for level in range(256)]

    def cell_at(x: float) -> int:
        return min(max(floor((x * radius_px + size_px / 2) / cell_px), 0), count - 1)

    image = Image.new("L", (size_px, size_px))
    for row, (top, bottom) in enumerate(pairwise(edges)):
        strip, top_px = _Strip(corners[row], corners[row + 1], cell_px), row * cell_px
        widest = sqrt(max((1 + _BLEED_PX / radius_px) ** 2 - max(top, -bottom, 0) ** 2, 0))
        narrowest = sqrt(max(1 - max(-top, bottom) ** 2, 0))
        cells = range(cell_at(-widest), cell_at(widest) + 1)
        albedo = strip.sample(maps.albedo, cells)
        image.paste(albedo.point(night_levels), (cells.start * cell_px, top_px))

        # Peaks are lit beyond the terminator. Further into the night there is nothing to calculate.
        last_light = min(terminator * widest, terminator * narrowest) - LONGEST_SHADOW
        lit = range(cell_at(last_light), cells.stop) if last_light > -narrowest else cells
        direct = sunlight(
            strip.sample(maps.heights, lit, shift_px=-0.5),
            centres[lit.start * cell_px : lit.stop * cell_px - 1],
            centres[top_px : top_px + cell_px],
            light,
        )
        albedo = albedo.crop(((lit.start - cells.start) * cell_px, 0, *albedo.size))
        image.paste(_exposed(albedo, direct, light), (lit.start * cell_px, top_px))
    return image
