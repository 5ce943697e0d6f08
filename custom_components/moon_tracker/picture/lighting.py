"""Where sunlight, earthshine and the Earth's shadow fall, and their colours."""

from collections.abc import Iterator
from itertools import pairwise
from math import acos, atan2, degrees, sin
from typing import Final, NamedTuple

from ..astro.angles import cos_deg, sin_deg
from .globe import RADIUS
from .views import View

type Colour = tuple[int, ...]

DAY: Final = (255, 251, 244)
FULL_LIGHT: Final = 0.92
"""The `reach` of `dusk_bands` beyond which nothing is dimmed that the eye would notice."""

# The night side is never black, so that the globe shows on a dark card.
NIGHT: Final = (53, 57, 67)
_EARTHSHINE = (70, 77, 94)
# High ground and the width of the Sun carry a little light past the terminator.
_LAST_LIGHT = 0.02
# The colour of the shadow, by distance from its axis in radii of the umbra.
_SHADOW = (
    (0, (92, 36, 24)),
    (0.5, (146, 58, 32)),
    (0.82, (192, 104, 56)),
    (0.94, (173, 112, 80)),
    (1, (138, 118, 114)),
    (1.08, (196, 187, 180)),
    (1.25, (235, 229, 220)),
)
# Nobody has seen a crescent within 6° of the Sun.
_THINNEST_DEG = 174
# On an icon a crescent is kept a seventh of the radius wide, from when it is about 0.6% lit.
_ICON_THINNEST_DEG, _ICON_EDGE = 171, 6 / 7


def mix(first: Colour, second: Colour, fraction: float) -> Colour:
    """Return the colour at a fraction of the way from `first` to `second`."""
    return tuple(round(a + fraction * (b - a)) for a, b in zip(first, second, strict=True))


def night_colour(view: View) -> Colour:
    """Return the colour of the night side: the fuller the Earth in its sky, the brighter."""
    return mix(NIGHT, _EARTHSHINE, ((1 - cos_deg(view.phase_angle_deg)) / 2) ** 2)


def dusk_bands(view: View, count: int, reach: float) -> Iterator[tuple[int, float]]:
    """Yield how far sunward of the centre each band ends, and how much it dims all behind it.

    The Moon's brightness depends on the sine of the Sun's height over that of the Earth's
    (Lommel–Seeliger). Each value of this ratio lies on a half ellipse from cusp to cusp, and
    the last band ends where it is `reach`.
    """

    def brightness(ratio: float) -> float:
        ratio += _LAST_LIGHT
        return float((3 * ratio / (1 + 2 * ratio)) ** 0.6)

    ratios = [reach * (n / count) ** 2.2 - _LAST_LIGHT for n in range(count + 1)]
    cosine, sine = cos_deg(view.phase_angle_deg), sin_deg(view.phase_angle_deg)
    for low, high in pairwise(ratios):
        sunward = round(RADIUS * sin(atan2((low + high) / 2 - cosine, sine)))
        if sunward > -RADIUS:
            yield sunward, 1 - brightness(low) / brightness(high)


class Glare(NamedTuple):
    """Extra light along the bright limb, as far in as a half ellipse from cusp to cusp."""

    sunward: int
    opacity: float


def crescent_glare(view: View) -> Glare | None:
    """Return the glare that makes a thin crescent visible, which is really under a pixel wide.

    Against a dusk sky the eye also sees it wider and brighter than it is.
    """
    from_new_deg = _THINNEST_DEG - view.phase_angle_deg
    opacity = min(0.4 + from_new_deg / 6, (32 - from_new_deg) / 16, 0.95)
    if from_new_deg < 0 or opacity <= 0:
        return None
    return Glare(RADIUS - 18 - from_new_deg, opacity)


def needs_widening(view: View) -> bool:
    """Return whether it is a crescent that would look like new moon at the size of an icon."""
    return degrees(acos(-_ICON_EDGE)) < view.phase_angle_deg <= _ICON_THINNEST_DEG


def terminator(view: View) -> float:
    """Return how far sunward the night reaches on an icon, from −1 at full to 1 at new."""
    return _ICON_EDGE if needs_widening(view) else -cos_deg(view.phase_angle_deg)


def shadow_colours(view: View) -> list[tuple[float, Colour]]:
    """Return the colours of the Earth's shadow, from 0 at its axis to 1 at the penumbra's edge."""
    umbra = view.umbra_percent / view.penumbra_percent
    return [*((radius * umbra, colour) for radius, colour in _SHADOW), (1, DAY)]
