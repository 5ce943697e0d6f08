"""The Moon's disc over the Sun."""

from .. import sun
from .markup import fraction, hexadecimal, stops

_STREAMERS = "".join(
    f'<ellipse rx="{length}" ry="{width}" transform="rotate({turn_deg})"/>'
    for length, width, turn_deg in sun.STREAMERS
)
_CORONA = (
    f'<radialGradient id="corona">{stops(sun.CORONA_COLOURS)}</radialGradient>'
    f'<g fill="url(#corona)"><circle r="500"/><g opacity=".5">{_STREAMERS}</g></g>'
)


def _sun(view: sun.SunView) -> str:
    return (
        f'<radialGradient id="sun">{stops(sun.SUN_COLOURS)}</radialGradient>'
        f'<radialGradient id="glare">{stops(sun.GLARE_COLOURS)}</radialGradient>'
        f'<circle r="{sun.GLARE_RADIUS}" fill="url(#glare)" '
        f'opacity="{fraction(view.glare_opacity)}"/>'
        f'<circle r="{sun.SUN_RADIUS}" fill="url(#sun)"/>'
    )


def sun_layers(view: sun.SunView) -> str:
    """Return the sky, the Sun and the Moon."""
    (x, y), radius = view.moon_disc
    return (
        f'<circle r="540" fill="{hexadecimal(view.sky_colour)}"/>'
        f"{_CORONA if view.discs.kind == 'total' else _sun(view)}"
        f'<circle cx="{x:.0f}" cy="{y:.0f}" r="{radius}" fill="{hexadecimal(sun.MOON_COLOUR)}"/>'
    )
