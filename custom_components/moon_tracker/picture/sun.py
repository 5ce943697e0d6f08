"""The view of a solar eclipse: the Moon's disc in front of the Sun, on a circle of sky."""

from typing import Final, NamedTuple, Self

from ..astro.angles import cos_deg, position_angle_deg, sin_deg
from ..astro.ephemeris import sun_km
from ..astro.horizon import direction
from ..astro.moment import Moment
from ..astro.site import Observer
from ..astro.solar_eclipses import Discs
from .lighting import Colour, mix
from .views import Point, parse_key_numbers

KEY_PREFIX: Final = "sun_"

SUN_RADIUS: Final = 300
"""In the picture's units, of which the sky's radius is 500. The rest is room for the corona."""
GLARE_RADIUS: Final = 420
STREAMERS: Final = (500, 330, 20), (480, 300, -25), (440, 310, 95)
"""The corona's ellipses: their half length, half width and clockwise turn in degrees."""

MOON_COLOUR: Final = (11, 14, 28)
# These gradients run from the centre outwards. A colour's fourth number is its opacity.
SUN_COLOURS: Final = (0, (255, 248, 216)), (0.7, (255, 230, 148)), (1, (255, 190, 74))
GLARE_COLOURS: Final = (0.55, (255, 233, 168, 255)), (1, (255, 233, 168, 0))
CORONA_COLOURS: Final = (
    (0.58, (255, 255, 255, 255)),
    (0.7, (228, 235, 255, 92)),
    (0.84, (200, 212, 255, 26)),
    (1, (200, 212, 255, 0)),
)
_DAY_SKY, _TOTAL_SKY = (46, 84, 150), (9, 12, 30)


class SunView(NamedTuple):
    """Everything that the picture depends on. Lengths are in percent of the Sun's radius."""

    offset_percent: int
    """From the Sun's centre to the Moon's."""
    moon_deg: int
    """From the top of the picture to the Moon's centre, anticlockwise."""
    moon_percent: int
    """The Moon's radius."""

    @property
    def key(self) -> str:
        """The view as text that is safe in a URL."""
        return KEY_PREFIX + "_".join(map(str, self))

    @classmethod
    def from_key(cls, key: str) -> Self:
        """Parse an untrusted key. Raise ValueError if it is not a view that can be drawn."""
        parsed = cls._make(parse_key_numbers(key.removeprefix(KEY_PREFIX), integer_count=3))
        offset, angle, moon = parsed
        if not (0 <= offset <= 215 and 0 <= angle < 360 and 88 <= moon <= 110):
            raise ValueError("the Sun never looks like this")
        return parsed

    @property
    def discs(self) -> Discs:
        """The two discs, with the Sun's radius as 100."""
        return Discs(self.offset_percent - 0.5, 100, self.moon_percent)

    @property
    def moon_disc(self) -> tuple[Point, int]:
        """The Moon's centre and radius in the picture."""
        offset = SUN_RADIUS * self.offset_percent / 100
        centre = -offset * sin_deg(self.moon_deg), -offset * cos_deg(self.moon_deg)
        return centre, SUN_RADIUS * self.moon_percent // 100

    @property
    def _daylight(self) -> float:
        # The eye hardly notices the loss of the first half of the light.
        return float((1 - self.discs.obscuration_percent / 100) ** 0.5)

    @property
    def sky_colour(self) -> Colour:
        """The colour of the sky, which darkens as the Sun is covered."""
        return mix(_TOTAL_SKY, _DAY_SKY, self._daylight)

    @property
    def glare_opacity(self) -> float:
        """The opacity of the glow around the Sun."""
        return 0.02 + 0.3 * self._daylight


def sun_view(moment: Moment, observer: Observer, discs: Discs, *, upright: bool) -> SunView:
    """Return the Sun's view with the zenith up, or with the hemisphere's pole up if `upright`."""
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
    # Rounding must not make a partial eclipse look total or annular, or the other way round.
    if discs.kind == "partial":
        offset = max(offset, abs(moon_percent - 100) + 1)
    else:
        moon_percent = max(moon_percent, 101) if discs.kind == "total" else min(moon_percent, 99)
        offset = min(offset, abs(moon_percent - 100) - 1)
    return SunView(offset, round(moon_deg) % 360, moon_percent)
