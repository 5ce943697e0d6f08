"""The ground's own shades, as a dark veil to lay over the light.

A veil multiplies the light beneath it, be that sunshine, earthshine or the copper of an eclipse,
and unlike a blend mode it does so in every browser.
"""

from math import degrees
from random import Random

from ..astro.angles import cos_deg, sin_deg
from . import markings
from .globe import Globe, Rows, lay_flat, travel
from .markup import blur, channel, combine, curve, effect, fraction, noise, numbers, roughen

# Noise added to a blurred outline and then steepened gives a shore with bays and islands.
_SHORE = effect(
    "shore",
    noise(0.028, 5, seed=4),
    roughen(18),
    blur(4, "bent"),
    channel("0 0 1 0 0", "noise", "mottle"),
    combine("mottle", "blurred", (0, 0.66, 1, -0.33), "mottled"),
    curve(".41 .44 .47 .5 .535 .61 .675 .71 .745 .78 .83", "shores"),
    blur(18),
    combine("blurred", "shores", (0, 0.12, 0.93, -0.035), "ground"),
)
# The peaks of the grain stand for the countless small bright craters.
_VEIL = effect(
    "veil",
    noise(0.09, 2, seed=7),
    channel("1 0 0 0 0", "noise", "even"),
    curve(".3 .35 .4 .44 .47 .5 .53 .57 .78 1 1", "grain"),
    blur(1.5),
    combine("blurred", "grain", (1, 0.5, -0.28, 0.14), "ground"),
    '<feColorMatrix values="0 0 0 0 .02 0 0 0 0 .03 0 0 0 0 .05 -1.1 0 0 0 1"/>',
)


def _splash() -> str:
    """Return a ray system of radius 1: uneven streaks that fade outwards."""
    chance = Random(5).random
    corners: list[float] = []
    angle_deg, tip = 0.0, False
    while angle_deg < 358:
        reach = 35 + 64 * chance() if tip else 12 + 26 * chance()
        corners += reach * cos_deg(angle_deg), reach * sin_deg(angle_deg)
        angle_deg, tip = angle_deg + 2 + 13 * chance() ** 2, not tip
    return (
        '<radialGradient id="glow" gradientUnits="userSpaceOnUse" cx="0" cy="0" r="99">'
        '<stop stop-color="#fff" stop-opacity=".55"/>'
        '<stop offset=".3" stop-color="#fff" stop-opacity=".32"/>'
        '<stop offset="1" stop-color="#fff" stop-opacity="0"/></radialGradient>'
        '<g id="s" fill="url(#glow)" transform="scale(.01)">'
        f'<path d="M{numbers(corners)}z"/><circle r="99" transform="scale(.55)"/></g>'
    )


_DEFINITIONS = f'{_SHORE}{_VEIL}{_splash()}<circle id="o" r="1"/>'


def _ray(globe: Globe, ray: tuple[float, ...]) -> str:
    """Return path data for a spindle along a great circle."""
    longitude_deg, latitude_deg, bearing_deg, start_km, end_km, width_km = ray
    middle_km = (start_km + end_km) / 2
    spread_deg = degrees(width_km / 2 / middle_km)
    start, left, end, right = (
        globe.point(*travel(longitude_deg, latitude_deg, bearing_deg + aside_deg, km))
        for aside_deg, km in (
            (0, start_km),
            (-spread_deg, middle_km),
            (0, end_km),
            (spread_deg, middle_km),
        )
    )
    # A quadratic curve goes half way to its control point.
    out, back = ([2 * side[n] - (start[n] + end[n]) / 2 for n in (0, 1)] for side in (left, right))
    return f"M{numbers(start)}Q{numbers((*out, *end, *back, *start))}"


def _stamps(globe: Globe, shape: str, places: Rows) -> str:
    """Lay a shape at each place that faces us."""
    stamps = []
    for longitude_deg, latitude_deg, size_km, *strength in places:
        normal = globe.normal(longitude_deg, latitude_deg)
        if normal[2] > 0:
            # Any bearing will do that is fixed to the ground and differs from place to place.
            towards = globe.normal(*travel(longitude_deg, latitude_deg, size_km, 500))
            faded = f' opacity="{fraction(strength[0])}"' if strength else ""
            stamps.append(
                f'<use href="#{shape}" transform="{lay_flat(normal, size_km, towards)}"{faded}/>'
            )
    return "".join(stamps)


def _dots(globe: Globe, places: Rows) -> str:
    return "".join(f"M{numbers(globe.point(*place))}h1" for place in places)


def definitions(globe: Globe) -> str:
    """Return what `veil` refers to, with the shapes `maria` and `pale` for other layers too."""
    maria = "".join(map(globe.outline, markings.GREAT_MARIA.values()))
    pale = "".join(map(globe.outline, markings.PALE_MARIA.values()))
    return f'{_DEFINITIONS}<path id="maria" d="{maria}"/><path id="pale" d="{pale}"/>'


def veil(globe: Globe) -> str:
    """Return the veil in full detail."""
    dark = "".join(map(globe.outline, markings.DARK_LAVA))
    islands = "".join(map(globe.outline, markings.ISLANDS))
    long_rays, rays = (
        "".join(_ray(globe, ray) for ray in table) for table in (markings.TYCHO_RAYS, markings.RAYS)
    )
    return (
        '<g filter="url(#veil)"><g filter="url(#shore)"><circle r="540" fill="#bbb"/>'
        f'<path d="{globe.outline(markings.APRON)}" fill="#9e9e9e"/>'
        '<use href="#pale" fill="#666"/><use href="#maria" fill="#444"/>'
        f'<path d="{dark}" opacity=".85"/><path d="{islands}" fill="#888" opacity=".8"/></g>'
        f'<g fill="#707070" opacity=".85">{_stamps(globe, "o", markings.DARK_FLOORS)}</g>'
        f'<g fill="#fff" filter="url(#soft)"><path d="{long_rays}" opacity=".3"/>'
        f'<path d="{rays}" opacity=".17"/></g>'
        f"{_stamps(globe, 's', markings.SPLASHES)}"
        f'<g opacity=".13">{_stamps(globe, "o", markings.COLLARS)}</g>'
        f'<path d="{_dots(globe, markings.SPECKS)}" stroke="#fff" stroke-width="6" '
        'stroke-linecap="round" opacity=".33"/>'
        f'<g fill="#fff" opacity=".55">{_stamps(globe, "o", markings.BRIGHT_CRATERS)}</g></g>'
    )


def plain_veil(globe: Globe) -> str:
    """Return the great maria alone, to be blurred."""
    maria = "".join(globe.outline(shore[::2]) for shore in markings.GREAT_MARIA.values())
    frigoris = globe.outline(markings.PALE_MARIA["Mare Frigoris"][::3])
    dark = globe.outline(markings.DARK_LAVA[0][::2]) + globe.outline(markings.DARK_LAVA[3][::2])
    return (
        f'<circle r="540" opacity=".15"/><g fill="#05080d"><path d="{maria}" opacity=".33"/>'
        f'<path d="{frigoris}{dark}" opacity=".18"/></g>'
    )
