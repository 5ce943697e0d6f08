"""Sunlight, earthshine and the Earth's shadow, on a globe that is white all over."""

from ...astro.angles import cos_deg, sin_deg
from ..globe import RADIUS
from ..lighting import DAY, FULL_LIGHT, crescent_glare, dusk_bands, night_colour, shadow_colours
from ..relief import ROUGHNESS
from ..views import View
from .markup import blur, channel, combine, effect, fraction, hexadecimal, noise, roughen, stops


def _from_cusp_to_cusp(sunward: int) -> str:
    return f"M-500 0A500 {abs(sunward)} 0 0 {int(sunward > 0)} 500 0"


def _dusk(view: View, colour: str, *, count: int, reach: float) -> str:
    bands = "".join(
        f'<path d="{_from_cusp_to_cusp(sunward)}h40V540H-540V0" opacity="{fraction(dim)}"/>'
        for sunward, dim in dusk_bands(view, count, reach)
    )
    return bands and f'<g transform="rotate({-view.sun_deg})" fill="{colour}">{bands}</g>'


def definitions(view: View) -> str:
    """Return the filter for `sunlight`. Its input has light in red, and rough ground in blue."""
    tint = " ".join(
        f"{(day - night) / 255:.3f} 0 0 0 {night / 255:.3f}"
        for day, night in zip(DAY, night_colour(view), strict=True)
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
    pale, maria = (hexadecimal((255, 255, ROUGHNESS[name])) for name in ("pale", "maria"))
    return (
        '<g filter="url(#light)"><g filter="url(#soft)"><circle r="540" fill="#fff"/>'
        f'<use href="#pale" fill="{pale}"/><use href="#maria" fill="{maria}"/>'
        f"{_dusk(view, '#000', count=14, reach=FULL_LIGHT)}</g>{relief}</g>"
    )


def plain_sunlight(view: View) -> str:
    """Return day and night in a few steps, to be blurred."""
    dusk = _dusk(view, hexadecimal(night_colour(view)), count=7, reach=0.45)
    return f'<circle r="540" fill="{hexadecimal(DAY)}"/>{dusk}'


def eclipse(view: View) -> str:
    """Return the Earth's shadow, if it is on the Moon."""
    if not view.umbra_percent:
        return ""
    return (
        f'<radialGradient id="shadow">{stops(shadow_colours(view))}</radialGradient>'
        f'<circle cy="{RADIUS * view.shadow_offset_percent // 100}" '
        f'r="{RADIUS * view.penumbra_percent // 100}" transform="rotate({-view.sun_deg})" '
        'fill="url(#shadow)"/>'
    )


def glare(view: View) -> str:
    """Return the extra light of a thin crescent."""
    if not (found := crescent_glare(view)):
        return ""
    return (
        f'<path d="{_from_cusp_to_cusp(found.sunward)}A500 510 0 0 0-500 0" '
        f'transform="rotate({-view.sun_deg})" fill="{hexadecimal(DAY)}" '
        f'opacity="{fraction(found.opacity)}" filter="url(#soft)"/>'
    )
