"""The view: a few numbers that define a picture of the Moon."""

import re
from math import acos, degrees
from typing import Final, NamedTuple, Self

from ..astro.eclipses import NOTICED_PENUMBRAL_MAGNITUDE, shadow
from ..astro.ephemeris import illumination_percent
from ..astro.moment import Moment
from ..astro.orientation import orientation
from ..astro.phases import PHASES
from ..astro.site import Observer

type Point = tuple[float, float]

SPAN: Final = 1008
"""The width of the picture, in its own units. Their origin is the centre, and y points down."""
RADIUS: Final = 500
"""The radius of the disc, which leaves room for its smooth edge."""

# The view changes in steps, to limit how often the picture changes. In a day the tilt takes up to
# 72 steps, the phase and the libration together take 12, and an eclipse adds up to 32.
_TILT_STEP_DEG = 5
_PHASE_STEP_S = 7500
_ECLIPSE_STEP_S = 600

# Each number has one spelling, so that each picture has one address.
_INTEGER = re.compile(r"0|[1-9][0-9]{0,2}")
_ANGLE = re.compile(rf"(?!-0$)-?({_INTEGER.pattern})(\.[1-9])?")


def parse_key_numbers(key: str, *, angle_count: int = 0, integer_count: int) -> list[float]:
    """Return a key's angles, which may have tenths, and then its integers. Or raise ValueError."""
    parts, patterns = key.split("_"), [_ANGLE] * angle_count + [_INTEGER] * integer_count
    if len(parts) != len(patterns) or not all(map(re.fullmatch, patterns, parts)):
        raise ValueError("not the key of a view")
    return [float(part) if "." in part else int(part) for part in parts]


def _in_tenths(direction_deg: float) -> float:
    """Round a direction to a tenth of a degree, from 0° to 359.9°."""
    return round(10 * direction_deg) % 3600 / 10


class View(NamedTuple):
    """Everything that a picture of the Moon depends on. Angles are anticlockwise, as seen."""

    phase_angle_deg: float
    """0° at full, 180° at new."""
    north_deg: float
    """From the top of the picture to the Moon's north pole."""
    sun_deg: float
    """From the Moon's north pole to the middle of the bright limb."""
    libration_longitude_deg: float
    libration_latitude_deg: float
    shadow_offset_percent: int = 0
    """From the Moon's centre to the shadow's centre, in percent of the Moon's radius."""
    umbra_percent: int = 0
    """The umbra's radius in the same unit, or 0 if there is no noticeable eclipse."""
    penumbra_percent: int = 0
    """The penumbra's radius, likewise."""

    @property
    def lit_side_deg(self) -> float:
        """From the top of the picture to the middle of the bright limb."""
        return _in_tenths(self.north_deg + self.sun_deg)

    @property
    def key(self) -> str:
        """The view as text that is safe in a URL."""
        # Adding 0 turns −0.0 into 0.0.
        return "_".join(f"{number + 0:g}" for number in self)

    @classmethod
    def from_key(cls, key: str) -> Self:
        """Parse an untrusted key. Raise ValueError if it is not a view that can be drawn."""
        parsed = cls._make(parse_key_numbers(key, angle_count=5, integer_count=3))
        low, high = _ECLIPSE_LIMITS if parsed.umbra_percent else _LIMITS
        if not all(a <= value <= b for a, value, b in zip(low, parsed, high, strict=True)):
            raise ValueError("the Moon never looks like this")
        return parsed


_LIMITS = View(0, 0, 0, -9, -8), View(180, 359.9, 359.9, 9, 8)
_ECLIPSE_LIMITS = View(0, 0, 0, -9, -8, 0, 240, 440), View(2, 359.9, 359.9, 9, 8, 500, 300, 520)


def typical_view(phase: str, observer: Observer) -> View:
    """Return a fixed, upright view that represents a phase in the observer's hemisphere."""
    elongation_deg = 45 * PHASES.index(phase)
    # With north up, a waxing Moon is lit from the right.
    sun_deg = 270 if elongation_deg < 180 else 90
    return View(abs(180 - elongation_deg), _upright_north_deg(observer), sun_deg, 0, 0)


def _upright_north_deg(observer: Observer) -> int:
    return 180 if observer.southern else 0


def _middle_of_step_s(utc_s: float, step_s: int) -> float:
    return (utc_s // step_s + 0.5) * step_s


def moon_view(moment: Moment, observer: Observer, *, upright: bool) -> View:
    """Return the Moon's view with the zenith up, or with the hemisphere's pole up if `upright`."""
    at_s = _middle_of_step_s(moment.utc_s, _ECLIPSE_STEP_S)
    earth_shadow = shadow(at_s)
    eclipse: tuple[int, ...] = ()
    if earth_shadow.magnitude(earth_shadow.penumbra_deg) > NOTICED_PENUMBRAL_MAGNITUDE:
        sizes_deg = earth_shadow.separation_deg, earth_shadow.umbra_deg, earth_shadow.penumbra_deg
        eclipse = tuple(round(100 * size / earth_shadow.moon_radius_deg) for size in sizes_deg)
    else:
        at_s = _middle_of_step_s(moment.utc_s, _PHASE_STEP_S)
    angles = orientation(at_s)
    if upright:
        north_deg: float = _upright_north_deg(observer)
    else:
        zenith_deg = _TILT_STEP_DEG * round(moment.parallactic_angle_deg / _TILT_STEP_DEG)
        north_deg = angles.axis_position_angle_deg - zenith_deg
    return View(
        round(degrees(acos(min(max(illumination_percent(at_s) / 50 - 1, -1), 1))), 1),
        _in_tenths(north_deg),
        _in_tenths(angles.bright_limb_position_angle_deg - angles.axis_position_angle_deg),
        round(angles.libration_longitude_deg, 1),
        round(angles.libration_latitude_deg, 1),
        *eclipse,
    )
