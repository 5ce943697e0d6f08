"""Sunlight, earthshine and the Earth's shadow, on a globe that is white all over."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import atan2, sin

from ..astro.angles import cos_deg, sin_deg
from .globe import RADIUS
from .markup import blur, channel, combine, effect, fraction, noise, roughen
from .views import View

_DAY = (255, 251, 244)
# The night side is never black, so that the globe shows on a dark card.
_NIGHT = (53, 57, 67)
_EARTHSHINE = (70, 77, 94)
# High ground and the width of the Sun carry a little light past the terminator.
_LAST_LIGHT = 0.02
# The colour of the shadow, by distance from its axis in radii of the umbra.
_SHADOW = (
    (0, "#5c2418"),
    (0.5, "#923a20"),
    (0.82, "#c06838"),
    (0.94, "#ad7050"),
    (1, "#8a7672"),
    (1.08, "#c4bbb4"),
    (1.25, "#ebe5dc"),
)


def _night(view: View) -> list[int]:
    """Return the colour of the night side: the fuller the Earth in its sky, the brighter."""
    earth = ((1 - cos_deg(view.phase_angle_deg)) / 2) ** 2
    return [round(a + earth * (b - a)) for a, b in zip(_NIGHT, _EARTHSHINE, strict=True)]


def _hex(colour: Iterable[int]) -> str:
    return f"#{bytes(colour).hex()}"


def _bands(view: View, count: int, reach: float) -> Iterator[tuple[str, float]]:
    """Yield shapes that each cover the night and a little more, and how much they dim it.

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
            yield (
                f"M-500 0A500 {abs(sunward)} 0 0 {int(sunward > 0)} 500 0h40V540H-540V0",
                1 - brightness(low) / brightness(high),
            )


def _dusk(view: View, colour: str, *, count: int, reach: float) -> str:
    bands = "".join(
        f'<path d="{path}" opacity="{fraction(dim)}"/>' for path, dim in _bands(view, count, reach)
    )
    return bands and f'<g transform="rotate({-view.sun_deg})" fill="{colour}">{bands}</g>'


def definitions(view: View) -> str:
    """Return the filter for `sunlight`. Its input has light in red, and rough ground in blue."""
    tint = " ".join(
        f"{(day - night) / 255:.3f} 0 0 0 {night / 255:.3f}"
        for day, night in zip(_DAY, _night(view), strict=True)
    )
    return effect(
        "light",
        # Hills of noise, less the same hills a step away, are the slopes that face the Sun.
        noise(0.04, 3, seed=9),
        channel("1 0 0 0 0", "noise", "hills"),
        channel("-1 0 0 0 1", "noise", "hollows"),
        f'<feOffset dx="{3 * sin_deg(view.sun_deg):.1f}" dy="{3 * cos_deg(view.sun_deg):.1f}" '
        'result="beside"/>',
        combine("beside", "hills", (0, 2, 2, -1.5), "slope"),
        # Slopes count where the ground is rough and the light is neither full nor gone.
        roughen(6),
        blur(1.3, "bent"),
        channel("0 0 1 0 0", "blurred", "rough"),
        channel("-1 0 0 0 1", "blurred", "dim"),
        combine("rough", "dim", (2.9, 0, 0, 0), "weight"),
        combine("weight", "slope", (1, -0.5, 0, 0.5), "texture"),
        combine("texture", "blurred", (0, 1, 1, -0.5), "lit"),
        f'<feColorMatrix values="{tint} 0 0 0 0 1"/>',
    )


def sunlight(view: View, relief: str) -> str:
    """Return day and night on rough ground, with the given shadows and lit slopes."""
    return (
        '<g filter="url(#light)"><g filter="url(#soft)"><circle r="540" fill="#fff"/>'
        '<use href="#pale" fill="#ff7"/><use href="#maria" fill="#ff4"/>'
        f"{_dusk(view, '#000', count=14, reach=0.92)}</g>{relief}</g>"
    )


def plain_sunlight(view: View) -> str:
    """Return day and night in a few steps, to be blurred."""
    dusk = _dusk(view, _hex(_night(view)), count=7, reach=0.45)
    return f'<circle r="540" fill="{_hex(_DAY)}"/>{dusk}'


def eclipse(view: View) -> str:
    """Return the Earth's shadow, if it is on the Moon."""
    if not view.umbra_percent:
        return ""
    umbra = view.umbra_percent / view.penumbra_percent
    stops = "".join(
        f'<stop offset="{fraction(radius * umbra)}" stop-color="{colour}"/>'
        for radius, colour in _SHADOW
    )
    return (
        f'<radialGradient id="shadow">{stops}<stop offset="1" stop-color="{_hex(_DAY)}"/>'
        "</radialGradient>"
        f'<circle cy="{RADIUS * view.shadow_offset_percent // 100}" '
        f'r="{RADIUS * view.penumbra_percent // 100}" transform="rotate({-view.sun_deg})" '
        'fill="url(#shadow)"/>'
    )
