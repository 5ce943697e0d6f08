"""Draws the brand icon: our own Moon, waxing, in a night sky.

scripts/run -m scripts.brand
"""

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
  background: linear-gradient(160deg, #080b1c, #111838 50%, #2b3a78)">{svg(_MOON)}</div>
"""

if __name__ == "__main__":
    with chromium() as browser:
        for name, scale in (("icon.png", 1), ("icon@2x.png", 2)):
            page = browser.new_page(
                viewport={"width": 256, "height": 256}, device_scale_factor=scale
            )
            page.set_content(_PAGE)
            page.screenshot(path=INTEGRATION / "brand" / name, omit_background=True)
