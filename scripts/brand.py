"""Draws the brand icon: our own Moon, waxing, in a night sky.

scripts/run -m scripts.brand
"""

from io import BytesIO
from itertools import batched

from PIL import Image

from custom_components.moon_tracker.picture import View, svg

from .browser import chromium
from .server import INTEGRATION

_MOON = View(
    phase_angle_deg=78,
    north_deg=338,
    sun_deg=270,
    libration_longitude_deg=3,
    libration_latitude_deg=-2,
)
_PAGE = f"""
<body style="margin: 0">
<div style="box-sizing: border-box; width: 256px; height: 256px; padding: 30px; border-radius: 56px;
  background: #141c44">{svg(_MOON)}</div>
"""
_SKY, _COLOURS, _OPACITIES = (0x14, 0x1C, 0x44), 48, 16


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
    with chromium() as browser:
        for name, scale in (("icon.png", 1), ("icon@2x.png", 2)):
            page = browser.new_page(
                viewport={"width": 256, "height": 256}, device_scale_factor=scale
            )
            page.set_content(_PAGE)
            full = Image.open(BytesIO(page.screenshot(omit_background=True)))
            _with_palette(full).save(INTEGRATION / "brand" / name, optimize=True)
