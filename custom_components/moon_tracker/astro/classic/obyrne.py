"""The lit fraction in up to six terms, by Deirdre O'Byrne (github.com/deirdreobyrne).

Its constants take UTC seconds directly. It is good to 0.3 percentage points in 1900–2149.
"""

from math import cos, degrees, pi, radians, sin, tau
from typing import Final, NamedTuple

MAX_TERMS: Final = 6

_ELONGATION_1970_RAD = 4.847408287988257
_ELONGATION_S_PER_RAD = 406074.7465115577


class Reading(NamedTuple):
    """What the method gives."""

    illumination_percent: float
    waxing: bool


def mean_elongation_deg(utc_s: float) -> float:
    """Return the mean Moon's angle east of the Sun, counting on past 360°."""
    return degrees(_ELONGATION_1970_RAD + utc_s / _ELONGATION_S_PER_RAD)


def mean_elongation_reached_s(angle_deg: float) -> float:
    """Return when the mean elongation reaches an angle."""
    return (radians(angle_deg) - _ELONGATION_1970_RAD) * _ELONGATION_S_PER_RAD


def compute(utc_s: float, terms: int = MAX_TERMS) -> Reading:
    """Run the method with its first `terms` corrections."""
    elongation = radians(mean_elongation_deg(utc_s))
    sun_anomaly = 6.245333801867877 + utc_s / 5022682.784840698
    moon_anomaly = 4.456038755040014 + utc_s / 378902.2499653011
    corrections = (
        1.089809730923715e-01 * sin(moon_anomaly),
        -3.614132757006379e-02 * sin(sun_anomaly),
        2.228248661252023e-02 * sin(2 * elongation - moon_anomaly),
        1.353592753655652e-02 * sin(2 * elongation),
        4.238560208195022e-03 * sin(2 * moon_anomaly),
        1.961408105275610e-03 * sin(elongation),
    )
    # Unlike C's fmod, % is never negative, which keeps `waxing` right before 1970.
    angle = (elongation + sum(corrections[:terms])) % tau
    return Reading(50 * (1 - cos(angle)), angle <= pi)
