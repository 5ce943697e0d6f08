"""Sunlight, earthshine and the Earth's shadow, on a globe that is white all over."""

from PIL import Image, ImageChops, ImageOps

from ...astro.angles import cos_deg, sin_deg
from .. import markings, relief
from ..globe import RADIUS, Globe, Point, Shade
from ..lighting import DAY, FULL_LIGHT, crescent_glare, dusk_bands, night_colour, shadow_colours
from ..views import View
from .canvas import Canvas, Frame, arc, circle, gradient, turned

_HALF_RIM, _HALF_LIMB = arc(6, 0.5), arc(32, 0.5)


def _lune(half: list[Point], from_x: float, to_x: float) -> list[Point]:
    return [(from_x * x, y) for x, y in half] + [(to_x * x, y) for x, y in reversed(half)]


_CRATERS = {
    name: [(_lune(_HALF_RIM, lune.from_x, lune.to_x), lune.shade) for lune in lunes]
    for name, lunes in relief.CRATER_SHAPES.items()
}
_PIT = arc(8)


def _daylight(frame: Frame, view: View) -> Image.Image:
    canvas, light = Canvas(frame, 255, opaque=True), 1.0
    sunward_x = turned(view.sun_deg + 90, RADIUS, RADIUS)
    # From the Sun's side on, each band is darker, and covers all that lies behind it.
    for sunward, dim in reversed(list(dusk_bands(view, 28, FULL_LIGHT))):
        light *= 1 - dim
        edge = [(sunward / RADIUS * x, y) for x, y in _HALF_LIMB]
        behind = [(0, -1.1), (-1.1, -1.1), (-1.1, 1.1), (0, 1.1)]
        canvas.fill(edge + behind, Shade(round(255 * light)), sunward_x)
    return frame.blur(canvas.image(), 4)


def _with_relief(frame: Frame, globe: Globe, light: Image.Image) -> Image.Image:
    canvas = Canvas(frame, light)
    for matrix in relief.mountains(globe):
        for corners, shade in relief.MOUNTAIN_SHAPE:
            canvas.fill(corners, shade, matrix)
    for name, matrix in relief.craters(globe):
        for outline, shade in _CRATERS[name]:
            canvas.fill(outline, shade, matrix)
    for pen, strokes in relief.pits(globe).items():
        # Pillow fills every pixel that a shape touches, which makes a small one too large.
        radius = pen.width / 2 - 0.4 / canvas.fine.px_per_unit
        for grey, (shift_x, shift_y) in ((255, pen.shift), (0, (0, 0))):
            for (x, y), _ in strokes:
                at = circle((x + shift_x, y + shift_y), radius)
                canvas.fill(_PIT, Shade(grey, pen.opacity), at)
    return frame.blur(canvas.image(), 1.3)


def _with_slopes(frame: Frame, view: View, globe: Globe, light: Image.Image) -> Image.Image:
    """Add the slopes of small hills, where the ground is rough and the light is low."""
    rough = Canvas(frame, 255, opaque=True)
    for name, shores in (("pale", markings.PALE_MARIA), ("maria", markings.GREAT_MARIA)):
        for shore in shores.values():
            rough.fill(globe.outline(shore), Shade(relief.ROUGHNESS[name]))
    # Hills of noise, less the same hills a step away, are the slopes that face the Sun.
    hills, step_px = frame.noise(0.04, 3, seed=9), 3 * frame.px_per_unit
    sun_deg = view.sun_deg + frame.turn_deg
    shift = 1, 0, -step_px * sin_deg(sun_deg), 0, 1, -step_px * cos_deg(sun_deg)
    beside = hills.transform(frame.box, Image.Transform.AFFINE, shift, Image.Resampling.BILINEAR)
    slope = ImageChops.subtract(hills, beside, scale=0.5, offset=128)
    return Image.composite(ImageChops.overlay(light, slope), light, rough.image())


def light(frame: Frame, view: View, globe: Globe) -> Image.Image:
    """Return the colour of the light at each pixel."""
    if view.umbra_percent:
        image = Image.new("RGB", frame.box, DAY)
        offset = RADIUS * view.shadow_offset_percent / 100
        axis = offset * sin_deg(view.sun_deg), offset * cos_deg(view.sun_deg)
        shadow = circle(axis, RADIUS * view.penumbra_percent / 100)
        frame.lay(image, gradient(shadow_colours(view)), shadow)
        return image
    lit = _with_slopes(frame, view, globe, _with_relief(frame, globe, _daylight(frame, view)))
    return ImageOps.colorize(lit, night_colour(view), DAY)


def add_glare(image: Image.Image, frame: Frame, view: View) -> None:
    """Paint the extra light of a thin crescent."""
    if glare := crescent_glare(view):
        canvas, crescent = Canvas(frame, 0), _lune(_HALF_LIMB, glare.sunward / RADIUS, 1.02)
        canvas.fill(crescent, Shade(255, glare.opacity), turned(view.sun_deg + 90, RADIUS, RADIUS))
        image.paste(DAY, mask=frame.blur(canvas.image(), 4))
