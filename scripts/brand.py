"""Draws the brand icon: our own Moon, waxing, in a night sky.

scripts/run -m scripts.brand
"""

from io import BytesIO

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

if __name__ == "__main__":
    with chromium() as browser:
        for name, scale in (("icon.png", 1), ("icon@2x.png", 2)):
            page = browser.new_page(
                viewport={"width": 256, "height": 256}, device_scale_factor=scale
            )
            page.set_content(_PAGE)
            full = Image.open(BytesIO(page.screenshot(omit_background=True)))
            # Few colours keep the release zip small.
            icon = full.convert("RGB").quantize(48).convert("RGB")
            icon.putalpha(full.getchannel("A"))
            icon.save(INTEGRATION / "brand" / name, optimize=True)
