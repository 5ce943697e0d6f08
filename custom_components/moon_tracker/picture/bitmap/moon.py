"""The Moon in colour, turned as the view says, with the Earth's shadow."""

from PIL import Image, ImageChops

from ...astro.angles import cos_deg, sin_deg
from ..lighting import Light, light_for, shadow_colours
from ..views import RADIUS, View
from .canvas import gradient
from .surface import GAMMA, surface

# A smaller picture is reduced from twice its size, so that its limb and terminator are smooth.
_SUPERSAMPLED_PX = 96
_SUNLIT_TINT, _EARTHLIT_TINT = (1.025, 1, 0.975), (0.93, 1, 1.15)


def _palette(light: Light) -> list[int]:
    """Return a colour for each grey. Earthshine is bluish, and sunlit ground is slightly brown."""
    palette = []
    for level in range(256):
        share = min(light.earthshine * (170 / max(level, 1)) ** GAMMA, 1)
        for sunlit, earthlit in zip(_SUNLIT_TINT, _EARTHLIT_TINT, strict=True):
            palette.append(min(round(level * (sunlit + share * (earthlit - sunlit))), 255))
    return palette


def moon(view: View, size_px: int, outline_px: float) -> Image.Image:
    """Return the Moon in RGB. Its surface continues a little beyond the limb."""
    factor = 2 if size_px <= _SUPERSAMPLED_PX else 1
    light = light_for(view, size_px / 2, outline_px)
    grey = surface(view, light, factor * size_px)
    grey = grey.rotate(view.lit_side_deg + 90, Image.Resampling.BICUBIC).reduce(factor)
    grey.putpalette(_palette(light))
    image = grey.convert("RGB")
    if not view.umbra_percent:
        return image
    offset, radius = (RADIUS * n / 100 for n in (view.shadow_offset_percent, view.penumbra_percent))
    axis = offset * sin_deg(view.lit_side_deg), offset * cos_deg(view.lit_side_deg)
    shadow = gradient(size_px, shadow_colours(view), (radius, radius), axis).convert("RGB")
    return ImageChops.multiply(image, shadow)
