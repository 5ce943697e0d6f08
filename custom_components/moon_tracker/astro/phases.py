"""Phases. Quarters are numbered through time: quarter n is principal phase n % 4."""

from collections.abc import Iterator
from functools import lru_cache
from math import floor
from typing import Final

from .angles import signed_deg
from .classic import obyrne
from .ephemeris import ecliptic
from .search import middle_s, solve
from .site import PhaseNaming
from .timescale import DAY_S, HOUR_S
from .validation import unknown_name

PHASES: Final = (
    "new_moon",
    "waxing_crescent",
    "first_quarter",
    "waxing_gibbous",
    "full_moon",
    "waning_gibbous",
    "last_quarter",
    "waning_crescent",
)
PRINCIPAL_PHASES: Final = PHASES[::2]
NEW: Final = 0
FULL: Final = 2

_PRINCIPAL_HOLDS_S = 12 * HOUR_S


def elongation_deg(utc_s: float) -> float:
    """Return the Moon's longitude minus the Sun's. It is not reduced to 0…360°."""
    at, mean_deg = ecliptic(utc_s), obyrne.mean_elongation_deg(utc_s)
    return mean_deg + signed_deg(at.moon_longitude_deg - at.sun_longitude_deg - mean_deg)


@lru_cache(maxsize=128)
def elongation_reached_s(angle_deg: float) -> int:
    """Return when the elongation reaches an angle: within a day of the mean Moon."""
    guess_s = obyrne.mean_elongation_reached_s(angle_deg)
    return solve(lambda s: elongation_deg(s) - angle_deg, guess_s - DAY_S, guess_s + DAY_S)


def quarter_s(quarter: int) -> int:
    """Return the instant of a quarter."""
    return elongation_reached_s(90 * quarter)


def latest_quarter(utc_s: float) -> int:
    """Return the number of the latest quarter, this second included."""
    return floor(elongation_deg(middle_s(utc_s)) / 90)


def quarters(start_s: float, end_s: float) -> Iterator[int]:
    """Yield the numbers of the quarters with start ≤ instant < end."""
    for quarter in range(latest_quarter(start_s - 1) + 1, latest_quarter(end_s) + 1):
        if start_s <= quarter_s(quarter) < end_s:
            yield quarter


def lunation(utc_s: float) -> int:
    """Return the number of the latest new moon, which is quarter 4 × that."""
    return latest_quarter(utc_s) // 4


def age_days(utc_s: float) -> float:
    """Return the time since the last true new moon."""
    return (utc_s - quarter_s(4 * lunation(utc_s))) / DAY_S


def is_waxing(utc_s: float) -> bool:
    """Return whether the Moon is between new and full."""
    return latest_quarter(utc_s) % 4 < FULL


def _phase_start_s(number: int, naming: PhaseNaming) -> int:
    """Return when a named phase begins. Phase number n is PHASES[n % 8]."""
    if naming == "equal_parts":
        return elongation_reached_s(45 * number - 22.5)
    if naming != "exact":
        raise unknown_name("phase naming", naming, ("exact", "equal_parts"))
    quarter, is_between = divmod(number, 2)
    return quarter_s(quarter) + (_PRINCIPAL_HOLDS_S if is_between else -_PRINCIPAL_HOLDS_S)


def _phase_number(utc_s: float, naming: PhaseNaming) -> int:
    number = 2 * latest_quarter(utc_s)
    return number + sum(_phase_start_s(number + n, naming) <= utc_s for n in (1, 2))


def phase(utc_s: float, naming: PhaseNaming) -> str:
    """Return one of PHASES for a POSIX instant.

    With "exact" naming a principal phase lasts from 12 hours before its instant until 12 hours
    after. With "equal_parts" each phase has 45° of elongation. Another naming raises ValueError.
    """
    return PHASES[_phase_number(utc_s, naming) % 8]


def phase_changes(start_s: float, end_s: float, naming: PhaseNaming) -> Iterator[tuple[int, str]]:
    """Yield (second, new name) for each change of name with start ≤ second < end."""
    for number in range(_phase_number(start_s, naming), _phase_number(end_s, naming) + 1):
        if start_s <= (change_s := _phase_start_s(number, naming)) < end_s:
            yield change_s, PHASES[number % 8]


# The released names.
reaches_s = elongation_reached_s
last_quarter = latest_quarter
