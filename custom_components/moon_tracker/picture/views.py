"""The few whole numbers that decide what the Moon looks like."""

import re
from math import acos, degrees
from typing import NamedTuple, Self

from ..astro.eclipses import NOTICED_PENUMBRAL_MAGNITUDE, shadow
from ..astro.ephemeris import illumination_percent
from ..astro.moment import Moment
from ..astro.orientation import orientation
from ..astro.phases import PHASES
from ..astro.site import Observer

# Three clocks drive the picture. In a day the sky turns it by up to 360° (72 steps), the phase
# and the libration move together (12 steps), and an eclipse adds up to 32.
_TILT_STEP_DEG = 5
_PHASE_STEP_S = 7200
_ECLIPSE_STEP_S = 600

_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,2}")


def key_numbers(key: str, count: int) -> list[int]:
    """Return the numbers of a key; raise ValueError unless it has them in their one spelling."""
    parts = key.split("_")
    if len(parts) != count or not all(map(_NUMBER.fullmatch, parts)):
        raise ValueError("not the key of a view")
    return list(map(int, parts))


class View(NamedTuple):
    """All that a picture depends on. Directions run anticlockwise, as seen."""

    phase_angle_deg: int
    """0° at full, 180° at new."""
    north_deg: int
    """From the top of the picture to the Moon's north pole."""
    sun_deg: int
    """From the Moon's north pole to the middle of the bright limb."""
    libration_longitude_deg: int
    libration_latitude_deg: int
    shadow_offset_percent: int = 0
    """From the Moon's centre to the shadow's. This and the radii are in parts of its radius."""
    umbra_percent: int = 0
    """0 unless there is an eclipse to be seen."""
    penumbra_percent: int = 0

    @property
    def lit_side_deg(self) -> int:
        """From the top of the picture to the middle of the bright limb."""
        return (self.north_deg + self.sun_deg) % 360

    @property
    def key(self) -> str:
        """The view as text that is safe in a URL."""
        return "_".join(map(str, self))

    @classmethod
    def from_key(cls, key: str) -> Self:
        """Read a key from a stranger; raise ValueError unless it can be drawn."""
        found = cls(*key_numbers(key, len(cls._fields)))
        low, high = _ECLIPSE_LIMITS if found.umbra_percent else _LIMITS
        if not all(a <= value <= b for a, value, b in zip(low, found, high, strict=True)):
            raise ValueError("the Moon never looks like this")
        return found


_LIMITS = View(0, 0, 0, -9, -8), View(180, 359, 359, 9, 8)
_ECLIPSE_LIMITS = View(0, 0, 0, -9, -8, 0, 240, 440), View(2, 359, 359, 9, 8, 500, 300, 520)


def typical_view(phase: str, observer: Observer) -> View:
    """Return the one upright view that stands for a phase in the observer's hemisphere."""
    elongation_deg = 45 * PHASES.index(phase)
    # With north up, a waxing Moon is lit from the right.
    sun_deg = 270 if elongation_deg < 180 else 90
    return View(abs(180 - elongation_deg), _upright_north_deg(observer), sun_deg, 0, 0)


def _upright_north_deg(observer: Observer) -> int:
    return 180 if observer.southern else 0


def _middle_s(utc_s: float, step_s: int) -> float:
    return (utc_s // step_s + 0.5) * step_s


def view(moment: Moment, observer: Observer, *, upright: bool) -> View:
    """Return the Moon with the zenith up, or, if upright, with the hemisphere's pole up."""
    at_s = _middle_s(moment.utc_s, _ECLIPSE_STEP_S)
    earth = shadow(at_s)
    eclipse: tuple[int, ...] = ()
    if earth.magnitude(earth.penumbra_deg) > NOTICED_PENUMBRAL_MAGNITUDE:
        sizes_deg = earth.separation_deg, earth.umbra_deg, earth.penumbra_deg
        eclipse = tuple(round(100 * size / earth.moon_radius_deg) for size in sizes_deg)
    else:
        at_s = _middle_s(moment.utc_s, _PHASE_STEP_S)
    globe = orientation(at_s)
    if upright:
        north_deg = _upright_north_deg(observer)
    else:
        zenith_deg = _TILT_STEP_DEG * round(moment.parallactic_angle_deg / _TILT_STEP_DEG)
        north_deg = round(globe.axis_position_angle_deg) - zenith_deg
    return View(
        round(degrees(acos(min(max(illumination_percent(at_s) / 50 - 1, -1), 1)))),
        north_deg % 360,
        round(globe.bright_limb_position_angle_deg - globe.axis_position_angle_deg) % 360,
        round(globe.libration_longitude_deg),
        round(globe.libration_latitude_deg),
        *eclipse,
    )
