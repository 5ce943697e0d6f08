"""The renderer, which draws a view with Pillow and writes it as PNG or JPEG."""

from io import BytesIO
from zlib import Z_RLE

from PIL import Image, ImageChops

from ..sun import SunView
from ..views import RADIUS, SPAN, View
from .canvas import disc
from .moon import moon
from .sun import eclipsed_sun

# In one bit, the night side is all but black and the highlands are all but white.
_CONTRAST = [min(max(round((n - 56) * 2), 0), 255) for n in range(256)]
# Without a line round it, a white Moon is lost on white and a black one on black.
_OUTLINE_PX = 1.2
_OUTLINE_COLOUR = (53, 57, 67)
_JPEG_QUALITY = 88


def _draw(view: View | SunView, size_px: int, outline_px: float = 0) -> Image.Image:
    if isinstance(view, SunView):
        return eclipsed_sun(view, size_px)
    return moon(view, size_px, outline_px)


def _inside_outline(size_px: int) -> Image.Image:
    return disc(size_px, RADIUS - _OUTLINE_PX * SPAN / size_px)


def _dithered(image: Image.Image, background: str) -> Image.Image:
    """Return black and white dots. Red counts most, so that an eclipsed Moon does not vanish."""
    grey = image.convert("L", (0.6, 0.4, 0, 0)).point(_CONTRAST)
    outer, inner = (
        mask.convert("1", dither=Image.Dither.NONE)
        for mask in (disc(image.width), _inside_outline(image.width))
    )
    outline = ImageChops.logical_xor(outer, inner)
    if background == "black":
        grey.paste(ImageChops.lighter(grey, Image.new("L", grey.size, 70)), mask=outline)
    else:
        grey.paste(0, mask=outline)
    dots = Image.composite(
        grey.convert("1"), Image.new("1", grey.size, background != "black"), outer
    )
    if background == "transparent":
        return Image.merge("LA", (dots.convert("L"), outer.convert("L")))
    return dots


def png(view: View | SunView, size_px: int, background: str, *, dither: bool) -> bytes:
    """Return a square picture on a `transparent`, `black` or `white` background."""
    image = _draw(view, size_px, _OUTLINE_PX if dither or background == "white" else 0)
    if dither:
        image = _dithered(image, background)
    elif background == "transparent":
        # What cannot be seen is cleared, so that it takes no room in the file.
        alpha = disc(size_px)
        image.paste("black", mask=alpha.point([255, *[0] * 255]))
        image.putalpha(alpha)
    else:
        if background == "white":
            image.paste(_OUTLINE_COLOUR, mask=ImageChops.invert(_inside_outline(size_px)))
        image.paste(background, mask=ImageChops.invert(disc(size_px)))
    file = BytesIO()
    # A photograph hardly repeats, so a longer search for repeats would only cost time.
    image.save(file, "PNG", compress_type=Z_RLE)
    return file.getvalue()


def jpeg(view: View | SunView, size_px: int) -> bytes:
    """Return a square picture that must still be clipped to its disc."""
    file = BytesIO()
    _draw(view, size_px).save(file, "JPEG", quality=_JPEG_QUALITY, subsampling=0)
    return file.getvalue()
