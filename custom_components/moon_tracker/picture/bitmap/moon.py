"""The Moon in colour, turned as the view says, with the Earth's shadow."""

from collections.abc import Iterator

from PIL import Image, ImageChops

from ...astro.angles import cos_deg, sin_deg
from ..lighting import Light, light_for, shadow_colours
from ..views import RADIUS, View
from .canvas import gradient
from .surface import GAMMA, surface

# A smaller picture is reduced from twice its size, so that its limb and terminator are smooth.
_SUPERSAMPLED_PX = 96
_HIGHLAND_GREY = 230
_SUNLIT_TINT, _EARTHLIT_TINT = (1.025, 1, 0.975), (0.93, 1, 1.15)


def _tinted(grey: Image.Image, light: Light) -> Iterator[Image.Image]:
    """Yield red, green and blue. Earthshine is bluish, and sunlit ground is slightly brown."""
    earthlit_shares = [
        min(light.earthshine * (_HIGHLAND_GREY / max(level, 1)) ** GAMMA, 1) for level in range(256)
    ]
    for sunlit, earthlit in zip(_SUNLIT_TINT, _EARTHLIT_TINT, strict=True):
        tints = (sunlit + share * (earthlit - sunlit) for share in earthlit_shares)
        yield grey.point([min(round(level * tint), 255) for level, tint in enumerate(tints)])


def _earths_shadow(view: View, size_px: int) -> Iterator[Image.Image]:
    """Yield the red, green and blue of the light that reaches the Moon."""
    offset, radius = (RADIUS * n / 100 for n in (view.shadow_offset_percent, view.penumbra_percent))
    axis = offset * sin_deg(view.lit_side_deg), offset * cos_deg(view.lit_side_deg)
    return gradient(size_px, shadow_colours(view), (radius, radius), axis)


def moon(view: View, size_px: int, outline_px: float) -> Image.Image:
    """Return the Moon in RGB. Its surface continues a little beyond the limb."""
    factor = 2 if size_px <= _SUPERSAMPLED_PX else 1
    light = light_for(view, size_px / 2, outline_px)
    grey = surface(view, light, factor * size_px)
    grey = grey.rotate(view.lit_side_deg + 90, Image.Resampling.BICUBIC).reduce(factor)
    channels = _tinted(grey, light)
    if view.umbra_percent:
        channels = map(ImageChops.multiply, channels, _earths_shadow(view, size_px))
    return Image.merge("RGB", list(channels))
