"""The Moon's disc over the Sun."""

from PIL import Image

from .. import sun
from ..globe import RADIUS
from .canvas import Frame, circle, disc, gradient, turned

_MIDDLE = 0, 0


def eclipsed_sun(frame: Frame, view: sun.SunView) -> Image.Image:
    """Return the sky, the Sun and the Moon."""
    image = Image.new("RGB", frame.box, view.sky_colour)
    if view.discs.kind == "total":
        corona = gradient(sun.CORONA_COLOURS)
        frame.lay(image, corona, circle(_MIDDLE, RADIUS))
        for length, width, turn_deg in sun.STREAMERS:
            frame.lay(image, corona, turned(-turn_deg, length, width), 0.4)
    else:
        glare = circle(_MIDDLE, sun.GLARE_RADIUS)
        frame.lay(image, gradient(sun.GLARE_COLOURS), glare, view.glare_opacity)
        face = Image.new("RGB", frame.box, sun.SUN_COLOURS[-1][1])
        frame.lay(face, gradient(sun.SUN_COLOURS), circle(_MIDDLE, sun.SUN_RADIUS))
        image.paste(face, mask=disc(frame, circle(_MIDDLE, sun.SUN_RADIUS)))
    image.paste(sun.MOON_COLOUR, mask=disc(frame, circle(*view.moon_disc)))
    return image
