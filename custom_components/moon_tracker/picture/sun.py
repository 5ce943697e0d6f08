"""The Moon's disc over the Sun, in a round piece of sky."""

from typing import Final, NamedTuple, Self

from ..astro.angles import cos_deg, position_angle_deg, sin_deg
from ..astro.ephemeris import sun_km
from ..astro.horizon import direction
from ..astro.moment import Moment
from ..astro.site import Observer
from ..astro.solar_eclipses import Discs
from .markup import fraction
from .views import key_numbers

KEY_PREFIX: Final = "sun_"

# In the picture's units, of which the sky's radius is 500. The rest is room for the corona.
_SUN_RADIUS = 300
_DAY_SKY, _TOTAL_SKY = (46, 84, 150), (9, 12, 30)


class SunView(NamedTuple):
    """All that the picture depends on. Lengths are in parts of the Sun's radius."""

    offset_percent: int
    """From the Sun's centre to the Moon's."""
    moon_deg: int
    """From the top of the picture to the Moon's centre, anticlockwise."""
    moon_percent: int

    @property
    def key(self) -> str:
        """The view as text that is safe in a URL."""
        return KEY_PREFIX + "_".join(map(str, self))

    @classmethod
    def from_key(cls, key: str) -> Self:
        """Read a key from a stranger; raise ValueError unless it can be drawn."""
        found = cls(*key_numbers(key.removeprefix(KEY_PREFIX), len(cls._fields)))
        offset, angle, moon = found
        if not (0 <= offset <= 215 and 0 <= angle < 360 and 88 <= moon <= 110):
            raise ValueError("the Sun never looks like this")
        return found

    @property
    def discs(self) -> Discs:
        """The two discs, with the Sun's radius as 100."""
        return Discs(self.offset_percent - 0.5, 100, self.moon_percent)


def sun_view(moment: Moment, observer: Observer, discs: Discs, *, upright: bool) -> SunView:
    """Return the eclipse with the zenith up, or, if upright, with the hemisphere's pole up."""
    sun, moon = (
        # Azimuth grows to the right, where right ascension grows to the left.
        (-seen.azimuth_deg, seen.geometric_elevation_deg)
        for seen in (direction(observer, moment.utc_s, sun_km), moment.direction)
    )
    moon_deg = position_angle_deg(sun, moon)
    if upright:
        moon_deg += moment.parallactic_angle_deg + 180 * observer.southern
    offset, moon_percent = (
        round(100 * angle_deg / discs.sun_radius_deg)
        for angle_deg in (discs.separation_deg, discs.moon_radius_deg)
    )
    # Rounding must not put out the last sliver of the Sun, nor light one in totality.
    if discs.kind == "partial":
        offset = max(offset, abs(moon_percent - 100) + 1)
    else:
        moon_percent = max(moon_percent, 101) if discs.kind == "total" else min(moon_percent, 99)
        offset = min(offset, abs(moon_percent - 100) - 1)
    return SunView(offset, round(moon_deg) % 360, moon_percent)


def _corona() -> str:
    """Return a pearly glow, drawn out into streamers."""
    streamers = "".join(
        f'<ellipse rx="{length}" ry="{width}" transform="rotate({turn_deg})"/>'
        for length, width, turn_deg in ((500, 330, 20), (480, 300, -25), (440, 310, 95))
    )
    return (
        '<radialGradient id="corona"><stop offset=".58" stop-color="#fff"/>'
        '<stop offset=".7" stop-color="#e4ebff" stop-opacity=".36"/>'
        '<stop offset=".84" stop-color="#c8d4ff" stop-opacity=".1"/>'
        '<stop offset="1" stop-color="#c8d4ff" stop-opacity="0"/></radialGradient>'
        f'<g fill="url(#corona)"><circle r="500"/><g opacity=".5">{streamers}</g></g>'
    )


def sun_layers(view: SunView) -> str:
    """Return the sky, the Sun and the Moon."""
    total = view.discs.kind == "total"
    # The eye hardly notices the first half of the light go.
    daylight = (1 - view.discs.obscuration_percent / 100) ** 0.5
    sky = bytes(round(a + daylight * (b - a)) for a, b in zip(_TOTAL_SKY, _DAY_SKY, strict=True))
    offset = _SUN_RADIUS * view.offset_percent / 100
    moon = (
        f'cx="{-offset * sin_deg(view.moon_deg):.0f}" cy="{-offset * cos_deg(view.moon_deg):.0f}" '
        f'r="{_SUN_RADIUS * view.moon_percent // 100}"'
    )
    sun = (
        '<radialGradient id="sun"><stop stop-color="#fff8d8"/>'
        '<stop offset=".7" stop-color="#ffe694"/><stop offset="1" stop-color="#ffbe4a"/>'
        '</radialGradient><radialGradient id="glare"><stop offset=".55" stop-color="#ffe9a8"/>'
        '<stop offset="1" stop-color="#ffe9a8" stop-opacity="0"/></radialGradient>'
        f'<circle r="420" fill="url(#glare)" opacity="{fraction(0.02 + 0.3 * daylight)}"/>'
        f'<circle r="{_SUN_RADIUS}" fill="url(#sun)"/>'
    )
    return (
        f'<circle r="540" fill="#{sky.hex()}"/>{_corona() if total else sun}'
        f'<circle {moon} fill="#0b0e1c"/>'
    )
