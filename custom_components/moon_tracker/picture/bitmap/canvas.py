"""Pillow's tools, in the picture's own units."""

from bisect import bisect
from collections.abc import Iterable, Sequence
from math import ceil, cos, hypot, pi, sin
from random import Random
from typing import Final

from PIL import Image, ImageDraw, ImageFilter

from ...astro.angles import cos_deg, sin_deg
from ..globe import Matrix, Point, Shade
from ..lighting import Colour, mix

type Stops = Sequence[tuple[float, Colour]]

UNMOVED: Final[Matrix] = (1, 0, 0, 1, 0, 0)

_SPAN = 1008
# Pillow does not smooth edges, so shapes are drawn this many times too large and then reduced.
_FINENESS = 2
# `Image.radial_gradient` grows by √2 a pixel from its middle, and so is 180 at this radius.
_GRADIENT_RADIUS_PX, _GRADIENT_EDGE = 127, 180


def arc(count: int, turns: float = 1) -> list[Point]:
    """Return points on the unit circle, from its bottom round by its right."""
    angles = (2 * pi * turns * n / count for n in range(count + 1))
    return [(sin(angle), cos(angle)) for angle in angles]


def circle(centre: Point, radius: float) -> Matrix:
    """Return the matrix that takes the unit circle to another."""
    return radius, 0, 0, radius, *centre


def turned(angle_deg: float, x_scale: float = 1, y_scale: float = 1) -> Matrix:
    """Return the matrix that stretches a shape and then turns it anticlockwise."""
    cosine, sine = cos_deg(angle_deg), sin_deg(angle_deg)
    return x_scale * cosine, -x_scale * sine, y_scale * sine, y_scale * cosine, 0, 0


def colour_at(stops: Stops, offset: float) -> Colour:
    """Return a gradient's colour."""
    after = min(max(bisect([at for at, _ in stops], offset), 1), len(stops) - 1)
    (low, first), (high, second) = stops[after - 1 : after + 1]
    return mix(first, second, min(max((offset - low) / (high - low), 0), 1))


def gradient(stops: Stops) -> Image.Image:
    """Return a round gradient, as a tile for `Frame.lay` and `Frame.whiten`."""
    tile = Image.radial_gradient("L")
    # Opaque unless the colour says otherwise.
    colours = ((*colour_at(stops, n / _GRADIENT_EDGE), 255)[:4] for n in range(256))
    tile.putpalette([channel for colour in colours for channel in colour], "RGBA")
    return tile.convert("RGBA")


def tile_point(point: Point) -> Point:
    """Return the pixel of a tile that has a point of the unit circle."""
    return 128 + _GRADIENT_RADIUS_PX * point[0], 128 + _GRADIENT_RADIUS_PX * point[1]


class Frame:
    """A square of pixels in which the picture is turned anticlockwise."""

    def __init__(self, size_px: int, turn_deg: float) -> None:
        self.size_px, self.turn_deg = size_px, turn_deg
        self.box = size_px, size_px
        self.px_per_unit = size_px / _SPAN
        self._turn = turned(turn_deg, self.px_per_unit, self.px_per_unit)

    def to_pixels(self, matrix: Matrix) -> Matrix:
        """Return the matrix that goes on from the picture's units to pixels."""
        a, b, c, d, _, _ = self._turn
        xx, xy, yx, yy, x, y = matrix
        middle = self.size_px / 2
        axes = a * xx + c * xy, b * xx + d * xy, a * yx + c * yy, b * yx + d * yy
        return *axes, middle + a * x + c * y, middle + b * x + d * y

    def blur(self, image: Image.Image, deviation: float) -> Image.Image:
        """Blur by some of the picture's units."""
        return image.filter(ImageFilter.GaussianBlur(deviation * self.px_per_unit))

    def noise(self, frequency: float, octaves: int, seed: int) -> Image.Image:
        """Return clouds round a middle grey, about as coarse and as strong as SVG's noise."""
        random, clouds = Random(seed), Image.new("L", self.box, 128)
        # From the finest on, each octave halves those before it. Any finer than a pixel is lost.
        for octave in reversed(range(octaves)):
            cells = round(1.7 * _SPAN * frequency * 2**octave)
            if cells <= self.size_px:
                dots = Image.frombytes("L", (cells, cells), random.randbytes(cells**2))
                clouds = Image.blend(clouds, dots.resize(self.box, Image.Resampling.BICUBIC), 0.5)
        return clouds

    def _placed(self, tile: Image.Image, matrix: Matrix) -> tuple[Image.Image, tuple[int, int]]:
        """Return a tile where a matrix takes the unit circle, and its top left corner."""
        xx, xy, yx, yy, x, y = self.to_pixels(matrix)
        reach = max(hypot(xx, yx), hypot(xy, yy))
        left, top = max(int(x - reach), 0), max(int(y - reach), 0)
        right, bottom = min(ceil(x + reach), self.size_px), min(ceil(y + reach), self.size_px)
        # Pillow wants the way back, from each pixel to the tile.
        scale = _GRADIENT_RADIUS_PX / (xx * yy - xy * yx)
        back = []
        for across, down in ((yy * scale, -yx * scale), (-xy * scale, xx * scale)):
            back += [across, down, 128.5 + across * (left - x) + down * (top - y)]
        box = right - left, bottom - top
        part = tile.transform(box, Image.Transform.AFFINE, back, Image.Resampling.BILINEAR)
        return part, (left, top)

    def lay(
        self, image: Image.Image, tile: Image.Image, matrix: Matrix, opacity: float = 1
    ) -> None:
        """Paint a tile."""
        part, corner = self._placed(tile, matrix)
        image.paste(part, corner, _faded(part.getchannel("A"), opacity))

    def whiten(self, image: Image.Image, mask: Image.Image, matrix: Matrix, opacity: float) -> None:
        """Paint white through a tile's alpha channel, which is much quicker than `lay`."""
        part, corner = self._placed(mask, matrix)
        image.paste(255, corner, _faded(part, opacity))


def _faded(mask: Image.Image, opacity: float) -> Image.Image:
    return Image.blend(Image.new("L", mask.size), mask, opacity)


class Canvas:
    """A grey surface for shapes with smooth edges."""

    def __init__(self, frame: Frame, under: int | Image.Image, *, opaque: bool = False) -> None:
        self.fine = Frame(_FINENESS * frame.size_px, frame.turn_deg)
        # Pillow paints with opacity only in colour, and ten times as slowly.
        self._opaque, mode = opaque, "L" if opaque else "RGB"
        ground = Image.new("L", (1, 1), under) if isinstance(under, int) else under
        self._image = ground.convert(mode).resize(self.fine.box, Image.Resampling.NEAREST)
        self._draw = ImageDraw.Draw(self._image, None if opaque else "RGBA")

    def fill(self, corners: Iterable[Sequence[float]], shade: Shade, at: Matrix = UNMOVED) -> None:
        """Paint a polygon."""
        xx, xy, yx, yy, x, y = self.fine.to_pixels(at)
        points = [(x + xx * u + yx * v, y + xy * u + yy * v) for u, v in corners]
        grey, alpha = shade.grey, round(255 * shade.opacity)
        self._draw.polygon(points, grey if self._opaque else (grey, grey, grey, alpha))

    def image(self) -> Image.Image:
        """Return what has been painted."""
        return self._image.getchannel(0).reduce(_FINENESS)


def disc(frame: Frame, at: Matrix) -> Image.Image:
    """Return a mask of where a matrix takes the unit circle."""
    canvas = Canvas(frame, 0, opaque=True)
    canvas.fill(arc(frame.size_px // 8 + 40), Shade(255), at)
    return canvas.image()
