"""The traditional names of full moons, blue moons and supermoons."""

from typing import Final, NamedTuple

from .angles import signed_deg
from .ephemeris import ecliptic
from .phases import quarter_s
from .search import solve
from .site import Site
from .timescale import DAY_S

_MONTH_NAMES = (
    "wolf",
    "snow",
    "worm",
    "pink",
    "flower",
    "strawberry",
    "buck",
    "sturgeon",
    "corn",
    "hunter",
    "beaver",
    "cold",
)
FULL_MOON_NAMES: Final = (*_MONTH_NAMES, "harvest")
SUPERMOON_KM: Final = 360_000
# Earlier in a month than this, there is no room for another full moon before it.
_LUNATION_DAYS = 29


class FullMoon(NamedTuple):
    """The names of one full moon."""

    name: str
    blue_moon: bool
    """It is the second in a local calendar month."""
    supermoon: bool


def _name(quarter: int, site: Site) -> str:
    """Name it by its month, except the one nearest the autumn equinox and the one after."""
    southern = site.observer.southern
    full_s = quarter_s(quarter)

    def past_autumn_deg(utc_s: float) -> float:
        return signed_deg(ecliptic(utc_s).sun_longitude_deg - (0 if southern else 180))

    if -20 < (past_deg := past_autumn_deg(full_s)) < 50:
        guess_s = full_s - past_deg * DAY_S
        equinox_s = solve(past_autumn_deg, guess_s - 3 * DAY_S, guess_s + 3 * DAY_S)
        nearest = min((-8, -4, 0, 4), key=lambda n: abs(quarter_s(quarter + n) - equinox_s))
        if nearest in (0, -4):
            return "hunter" if nearest else "harvest"
    return _MONTH_NAMES[(site.local(full_s).month - 1 + 6 * southern) % 12]


def full_moon(quarter: int, site: Site) -> FullMoon:
    """Return the names of the full moon that has this quarter number."""
    full_s = quarter_s(quarter)
    local = site.local(full_s)
    return FullMoon(
        _name(quarter, site),
        local.day >= _LUNATION_DAYS and site.local(quarter_s(quarter - 4)).month == local.month,
        ecliptic(full_s).moon_distance_km < SUPERMOON_KM,
    )
