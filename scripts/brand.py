"""Draws the brand icon: our own Moon, waxing, in a night sky.

scripts/run -m scripts.brand
"""

from io import BytesIO
from itertools import batched

from PIL import Image, ImageChops, ImageDraw

from custom_components.moon_tracker.picture import View
from custom_components.moon_tracker.picture.bitmap import png

from .server import INTEGRATION

_MOON = View(
    phase_angle_deg=52,
    north_deg=338,
    sun_deg=270,
    libration_longitude_deg=3,
    libration_latitude_deg=-2,
)
_SKY, _COLOURS, _OPACITIES = (0x0E, 0x13, 0x28), 48, 16
_SUPERSAMPLING = 4


def _icon(size_px: int) -> Image.Image:
    """Return the Moon on a square of sky with rounded corners."""
    large_px = _SUPERSAMPLING * size_px
    outline = Image.new("L", (large_px, large_px))
    box = 0, 0, large_px - 1, large_px - 1
    ImageDraw.Draw(outline).rounded_rectangle(box, radius=0.22 * large_px, fill=255)
    icon = Image.new("RGB", (size_px, size_px), _SKY)
    margin_px = size_px // 10
    moon = Image.open(BytesIO(png(_MOON, size_px - 2 * margin_px, "transparent", dither=False)))
    # The sky is in front of the Moon, so the night side is not darker than the sky.
    behind_sky = ImageChops.screen(moon.convert("RGB"), icon.crop((0, 0, *moon.size)))
    icon.paste(behind_sky, (margin_px, margin_px), moon)
    icon.putalpha(outline.reduce(_SUPERSAMPLING))
    return icon


def _with_palette(full: Image.Image) -> Image.Image:
    """Keep the release zip small. Only the rounded corners of the sky are not opaque."""
    icon, alpha = full.convert("RGB").quantize(_COLOURS), full.getchannel("A")
    colours = [(*colour, 255) for colour in batched(icon.getpalette(), 3, strict=True)]
    corners = [(*_SKY, 256 * n // _OPACITIES) for n in range(_OPACITIES)]
    numbers = alpha.point(lambda a: len(colours) + a * _OPACITIES // 256)
    icon.paste(numbers.convert("P"), mask=alpha.point(lambda a: 255 * (a < 255)))
    icon.putpalette([part for colour in colours + corners for part in colour], "RGBA")
    return icon


if __name__ == "__main__":
    for name, size_px in (("icon.png", 256), ("icon@2x.png", 512)):
        _with_palette(_icon(size_px)).save(INTEGRATION / "brand" / name, optimize=True)
