"""Reads a map for each pixel of the picture, with Pillow's mesh transform."""

from itertools import product
from math import ceil, sqrt

from PIL import Image

from ..views import View
from .canvas import DISC_SHARE
from .projection import Projection


class Mesh:
    """Square cells that cover the picture. Pillow interpolates the projection within each cell."""

    def __init__(self, view: View, size_px: int, map_px: int) -> None:
        # Smaller cells are more exact at the limb, and slower.
        self.cell_px = min(ceil(sqrt(size_px)), 24)
        self.count = size_px // self.cell_px + 1
        self._middle_px, self._radius_px = size_px / 2, DISC_SHARE * size_px / 2
        projection = Projection(view, map_px)
        edges = [self.on_disc(n * self.cell_px) for n in range(self.count + 1)]
        self._corners = [[projection.map_point(x, y) for x in edges] for y in edges]

    def on_disc(self, position_px: float) -> float:
        """Return a position's distance from the centre along its axis, in radii of the disc."""
        return (position_px - self._middle_px) / self._radius_px

    def cells(self, start: float, end: float) -> range:
        """Return the cells that cover a span of one axis, which is given in radii of the disc."""
        first, last = (
            (at * self._radius_px + self._middle_px) // self.cell_px for at in (start, end)
        )
        return range(max(int(first), 0), min(int(last) + 1, self.count))

    def pixel_centres(self, cells: range) -> list[float]:
        """Return the centres of the pixels in some cells of one axis, in radii of the disc."""
        pixels = range(cells.start * self.cell_px, cells.stop * self.cell_px)
        return [self.on_disc(pixel + 0.5) for pixel in pixels]

    def sample(
        self, source: Image.Image, columns: range, rows: range, shift_px: float = 0
    ) -> Image.Image:
        """Return some cells of a map, read `shift_px` to the right of each pixel's centre."""
        quads, side_px, shift = [], self.cell_px, shift_px / self.cell_px
        for row, column in product(rows, columns):
            (x0, y0), (x3, y3) = self._corners[row][column : column + 2]
            (x1, y1), (x2, y2) = self._corners[row + 1][column : column + 2]
            dx, dy = shift * (x3 - x0), shift * (y3 - y0)
            quad = x0 + dx, y0 + dy, x1 + dx, y1 + dy, x2 + dx, y2 + dy, x3 + dx, y3 + dy
            left, top = (column - columns.start) * side_px, (row - rows.start) * side_px
            quads.append(((left, top, left + side_px, top + side_px), quad))
        size = len(columns) * side_px, len(rows) * side_px
        return source.transform(size, Image.Transform.MESH, quads, Image.Resampling.BICUBIC)
