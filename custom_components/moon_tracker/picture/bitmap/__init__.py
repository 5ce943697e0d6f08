"""The picture as PNG, painted with Pillow."""

from io import BytesIO
from zlib import Z_RLE

from PIL import Image, ImageChops

from ..globe import RADIUS, Globe
from ..lighting import NIGHT
from ..sun import SunView
from ..views import View
from .canvas import Frame, circle, disc
from .light import add_glare, light
from .sun import eclipsed_sun
from .surface import brightness

# A smaller picture is reduced from this size, at which a crater still has some pixels.
_LEAST_PX = 128
# In one bit, the night side is all but black and the highlands are all but white.
_CONTRAST = [min(max(round((n - 45) * 1.6), 0), 255) for n in range(256)]
# Without a line round it, a white Moon is lost on white and a black one on black.
_RIM_PX = 1.2


def _moon(frame: Frame, view: View) -> Image.Image:
    globe = Globe(view)
    image = ImageChops.multiply(light(frame, view, globe), brightness(frame, globe).convert("RGB"))
    add_glare(image, frame, view)
    return image


def _disc(size_px: int, inset_px: float = 0) -> Image.Image:
    frame = Frame(size_px, 0)
    return disc(frame, circle((0, 0), RADIUS - inset_px / frame.px_per_unit))


def _dithered(image: Image.Image, background: str) -> Image.Image:
    """Return black and white dots. Red counts most, so that an eclipsed Moon does not vanish."""
    grey = image.convert("L", (0.6, 0.4, 0, 0)).point(_CONTRAST)
    outer, inner = (
        _disc(image.width, inset_px).convert("1", dither=Image.Dither.NONE)
        for inset_px in (0, _RIM_PX)
    )
    rim = ImageChops.logical_xor(outer, inner)
    if background == "black":
        grey.paste(ImageChops.lighter(grey, Image.new("L", grey.size, 70)), mask=rim)
    else:
        grey.paste(0, mask=rim)
    dots = Image.composite(
        grey.convert("1"), Image.new("1", grey.size, background != "black"), outer
    )
    if background == "transparent":
        return Image.merge("LA", (dots.convert("L"), outer.convert("L")))
    return dots


def png(view: View | SunView, size_px: int, background: str, *, dither: bool) -> bytes:
    """Return a square picture on a `transparent`, `black` or `white` background."""
    frame = Frame(max(size_px, _LEAST_PX), view.north_deg if isinstance(view, View) else 0)
    image = _moon(frame, view) if isinstance(view, View) else eclipsed_sun(frame, view)
    image = image.resize((size_px, size_px), Image.Resampling.LANCZOS)
    if dither:
        image = _dithered(image, background)
    else:
        mask = _disc(frame.size_px).resize(image.size, Image.Resampling.BOX)
        if background == "white":
            image.paste(NIGHT, mask=ImageChops.invert(_disc(size_px, _RIM_PX)))
        ground = Image.new("RGB", image.size, "white" if background == "white" else "black")
        if background == "transparent":
            # What cannot be seen is cleared, so that it takes no room in the file.
            image = Image.composite(image, ground, mask.point([0, *[255] * 255]))
            image.putalpha(mask)
        else:
            image = Image.composite(image, ground, mask)
    file = BytesIO()
    # Grain hardly repeats, so a longer search for repeats would only cost time.
    image.save(file, "PNG", compress_type=Z_RLE)
    return file.getvalue()
