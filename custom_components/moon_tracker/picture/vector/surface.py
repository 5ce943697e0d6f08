"""The ground's own shades, as a dark veil to lay over the light.

A veil multiplies the light beneath it, be that sunshine, earthshine or the copper of an eclipse,
and unlike a blend mode it does so in every browser.
"""

from collections.abc import Iterable

from .. import markings
from ..globe import Globe, Rows
from ..surface import (
    GRAIN_CURVE,
    SHADES,
    SHORE_CURVE,
    SPLASH_COLOURS,
    SPLASH_HALO,
    laid_out,
    spindle,
    splash_corners,
)
from .markup import (
    blur,
    channel,
    combine,
    curve,
    effect,
    noise,
    numbers,
    paint,
    polygon,
    roughen,
    stamp,
    stops,
)

_SHORE = effect(
    "shore",
    noise(0.028, 5, seed=4),
    roughen(18),
    blur(4, "bent"),
    channel("0 0 1 0 0", "noise", "mottle"),
    combine("mottle", "blurred", (0, 0.66, 1, -0.33), "mottled"),
    curve(SHORE_CURVE, "shores"),
    blur(18),
    combine("blurred", "shores", (0, 0.12, 0.93, -0.035), "ground"),
)
_VEIL = effect(
    "veil",
    noise(0.09, 2, seed=7),
    channel("1 0 0 0 0", "noise", "even"),
    curve(GRAIN_CURVE, "grain"),
    blur(1.5),
    combine("blurred", "grain", (1, 0.5, -0.28, 0.14), "ground"),
    '<feColorMatrix values="0 0 0 0 .02 0 0 0 0 .03 0 0 0 0 .05 -1.1 0 0 0 1"/>',
)


_SPLASH = (
    '<radialGradient id="glow" gradientUnits="userSpaceOnUse" cx="0" cy="0" r="99">'
    f'{stops(SPLASH_COLOURS)}</radialGradient><g id="s" fill="url(#glow)" transform="scale(.01)">'
    f'<path d="M{numbers(100 * n for corner in splash_corners() for n in corner)}z"/>'
    f'<circle r="99" transform="scale({SPLASH_HALO})"/></g>'
)
_DEFINITIONS = f'{_SHORE}{_VEIL}{_SPLASH}<circle id="o" r="1"/>'
_FILL = {name: paint(shade) for name, shade in SHADES.items()}


def _ray(globe: Globe, ray: tuple[float, ...]) -> str:
    start, left, end, right = spindle(globe, ray)
    # A quadratic curve goes half way to its control point.
    out, back = ([2 * side[n] - (start[n] + end[n]) / 2 for n in (0, 1)] for side in (left, right))
    return f"M{numbers(start)}Q{numbers((*out, *end, *back, *start))}"


def _outlines(globe: Globe, shores: Iterable[Rows]) -> str:
    return "".join(polygon(globe.outline(shore)) for shore in shores)


def _stamps(globe: Globe, shape: str, places: Rows) -> str:
    return "".join(stamp(shape, *placed) for placed in laid_out(globe, places))


def definitions(globe: Globe) -> str:
    """Return what `veil` refers to, with the shapes `maria` and `pale` for other layers too."""
    maria = _outlines(globe, markings.GREAT_MARIA.values())
    pale = _outlines(globe, markings.PALE_MARIA.values())
    return f'{_DEFINITIONS}<path id="maria" d="{maria}"/><path id="pale" d="{pale}"/>'


def veil(globe: Globe) -> str:
    """Return the veil in full detail."""
    long_rays, rays = (
        "".join(_ray(globe, ray) for ray in table) for table in (markings.TYCHO_RAYS, markings.RAYS)
    )
    specks = "".join(f"M{numbers(point)}h1" for point in globe.outline(markings.SPECKS))
    return (
        f'<g filter="url(#veil)"><g filter="url(#shore)"><circle r="540" {_FILL["highland"]}/>'
        f'<path d="{_outlines(globe, [markings.APRON])}" {_FILL["apron"]}/>'
        f'<use href="#pale" {_FILL["pale"]}/><use href="#maria" {_FILL["maria"]}/>'
        f'<path d="{_outlines(globe, markings.DARK_LAVA)}" {_FILL["dark_lava"]}/>'
        f'<path d="{_outlines(globe, markings.ISLANDS)}" {_FILL["islands"]}/></g>'
        f"<g {_FILL['dark_floors']}>{_stamps(globe, 'o', markings.DARK_FLOORS)}</g>"
        f'<g filter="url(#soft)"><path d="{long_rays}" {_FILL["tycho_rays"]}/>'
        f'<path d="{rays}" {_FILL["rays"]}/></g>'
        f"{_stamps(globe, 's', markings.SPLASHES)}"
        f"<g {_FILL['collars']}>{_stamps(globe, 'o', markings.COLLARS)}</g>"
        f'<path d="{specks}" stroke-width="6" stroke-linecap="round" '
        f"{paint(SHADES['specks'], 'stroke')}/>"
        f"<g {_FILL['bright_craters']}>{_stamps(globe, 'o', markings.BRIGHT_CRATERS)}</g></g>"
    )


def plain_veil(globe: Globe) -> str:
    """Return the great maria alone, to be blurred."""
    maria = _outlines(globe, (shore[::2] for shore in markings.GREAT_MARIA.values()))
    frigoris, lava = markings.PALE_MARIA["Mare Frigoris"], markings.DARK_LAVA
    lesser = _outlines(globe, (frigoris[::3], lava[0][::2], lava[3][::2]))
    return (
        f'<circle r="540" opacity=".15"/><g fill="#05080d"><path d="{maria}" opacity=".33"/>'
        f'<path d="{lesser}" opacity=".18"/></g>'
    )
