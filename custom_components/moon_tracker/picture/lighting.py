"""How bright sunlight and earthshine are drawn, and the colours of the Earth's shadow."""

from math import acos, degrees, hypot
from typing import NamedTuple

from ..astro.angles import cos_deg
from .views import RADIUS, View

type Colour = tuple[int, ...]

# The colours of the Earth's shadow, by distance from its axis in radii of the umbra. The Earth's
# air bends red light into the umbra, and its ozone leaves a bluish edge.
_UMBRA = (0, (128, 46, 28)), (0.45, (172, 68, 34)), (0.75, (216, 110, 56)), (0.92, (206, 134, 92))
_PENUMBRA = (
    (1.01, (134, 130, 138)),
    (1.07, (182, 179, 180)),
    (1.2, (216, 214, 212)),
    (1.45, (243, 242, 241)),
)
# Nobody has seen a crescent within 6° of the Sun.
_THINNEST_DEG = 174
# On an icon a crescent is kept a seventh of the radius wide, from when it is about 0.6% lit.
_ICON_THINNEST_DEG, _ICON_EDGE = 171, 6 / 7
# A thin crescent is really under a pixel wide, and the eye too sees it wider than it is.
_LEAST_CRESCENT_RADII, _LEAST_CRESCENT_PX = 0.03, 2.5
# Below this radius, details matter less than a phase that can be read at a glance.
_ICON_RADIUS_PX = 64
# The night side is never quite black, so that the globe shows on a black background.
_LEAST_EARTHSHINE, _MOST_EARTHSHINE = 0.005, 0.075


class Light(NamedTuple):
    """The light to draw. A brightness of 1 is that of the full Moon."""

    phase_angle_deg: float
    """That of the view, except for a crescent that would be too thin to see."""
    sunlight: float
    """1, or less while the crescent fades into a new moon."""
    boost: float
    """How much dim sunlight is amplified. A photographer, too, exposes a crescent for longer."""
    earthshine: float
    relief: float
    """The factor for heights."""


def _relief(view: View, radius_px: float, lit_width_px: float) -> float:
    # Large pixels average the slopes, and so would lose the shadows that a photograph shows.
    exaggeration = (RADIUS / max(radius_px, _ICON_RADIUS_PX)) ** 0.2
    # Near full moon each hill hides its own shadow. On a thin crescent, shadows would leave dots.
    return float(exaggeration * min(max(view.phase_angle_deg - 5, 0) / 10, lit_width_px / 30, 1))


def light_for(view: View, radius_px: float, outline_px: float) -> Light:
    """Return the light for a disc of some radius, of which an outline will hide the edge."""
    dark_share = (1 - cos_deg(view.phase_angle_deg)) / 2
    earthshine = _LEAST_EARTHSHINE + (_MOST_EARTHSHINE - _LEAST_EARTHSHINE) * dark_share**6
    crescent_share = max(2 * dark_share - 1, 0)
    least_width = max(_LEAST_CRESCENT_RADII, (_LEAST_CRESCENT_PX + outline_px) / radius_px)
    smallness = max(1 - radius_px / _ICON_RADIUS_PX, 0)
    width = hypot(2 - 2 * dark_share, least_width * crescent_share)
    return Light(
        phase_angle_deg=degrees(acos(width - 1)),
        sunlight=min(max((_THINNEST_DEG + 1 - view.phase_angle_deg) / 4, 0), 1) ** 2,
        boost=(0.6 + 6 * smallness) * dark_share + 5 * crescent_share**6,
        earthshine=earthshine,
        relief=_relief(view, radius_px, width * radius_px),
    )


def mix(first: Colour, second: Colour, fraction: float) -> Colour:
    """Return the colour at a fraction of the way from `first` to `second`."""
    return tuple(round(a + fraction * (b - a)) for a, b in zip(first, second, strict=True))


def needs_widening(view: View) -> bool:
    """Return whether it is a crescent that would look like new moon at the size of an icon."""
    return degrees(acos(-_ICON_EDGE)) < view.phase_angle_deg <= _ICON_THINNEST_DEG


def terminator(view: View) -> float:
    """Return how far sunward the night reaches on an icon, from −1 at full to 1 at new."""
    return _ICON_EDGE if needs_widening(view) else -cos_deg(view.phase_angle_deg)


def shadow_colours(view: View) -> tuple[tuple[float, Colour], ...]:
    """Return the colours of the Earth's shadow, from 0 at its axis to 1 at the penumbra's edge."""
    # While a part of the Moon is still bright, the umbra looks dark beside it.
    bright_share = (view.shadow_offset_percent + 100 - view.umbra_percent) / 200
    dimming = min(max(1.6 * bright_share, 0), 0.5)
    stops = [(radius, mix(colour, (0, 0, 0), dimming)) for radius, colour in _UMBRA]
    scale = view.umbra_percent / view.penumbra_percent
    return (*((r * scale, colour) for r, colour in (*stops, *_PENUMBRA)), (1, (255, 255, 255)))
