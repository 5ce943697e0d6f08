"""Every kind of event, as one stream in time order."""

from collections.abc import Callable, Collection, Iterator
from heapq import merge
from itertools import chain, pairwise
from operator import itemgetter
from typing import Final, NamedTuple

from .appearances import appearances
from .crescent import first_crescents
from .eclipses import Eclipse, Visibility, eclipses, visibility
from .ephemeris import ecliptic
from .full_moons import FullMoon, full_moon
from .horizon import Direction, direction, horizon_curve, meridian_curve
from .panchang import nakshatra_changes, tithi_changes
from .phases import FULL, PRINCIPAL_PHASES, quarter_s, quarters
from .search import Curve, crossings
from .site import Site
from .solar_eclipses import solar_eclipses
from .solunar import periods
from .timescale import DAY_S, HOUR_S
from .zodiac import sign_changes

SKYLINE_EVENTS: Final = ("appears", "disappears")


class Event(NamedTuple):
    """Something that happens at a whole second.

    A kind fills the named fields that suit it, and keeps whatever else it has in `details`.
    """

    utc_s: int
    kind: str
    direction: Direction | None = None
    distance_km: float | None = None
    sign: str | None = None
    full_moon: FullMoon | None = None
    eclipse: Eclipse | None = None
    visibility: Visibility | None = None
    """Of a lunar eclipse; None if there is nothing to see from the site."""
    details: object = None

    def details_as[T](self, kind: type[T]) -> T:
        """Return the details, which the event's kind says are of this type."""
        assert isinstance(self.details, kind)
        return self.details


def _rises_and_sets(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, rising in crossings(horizon_curve(site.observer), start_s, end_s):
        yield Event(utc_s, "moonrise" if rising else "moonset", direction(site.observer, utc_s))


def _appearances(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, appears in appearances(site.observer, site.skyline, start_s, end_s):
        yield Event(utc_s, "appears" if appears else "disappears", direction(site.observer, utc_s))


def _transits(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, upper in crossings(meridian_curve(site.observer), start_s, end_s):
        yield Event(utc_s, "transit" if upper else "lower_transit", direction(site.observer, utc_s))


def _principal_phases(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for quarter in quarters(start_s, end_s):
        utc_s = quarter_s(quarter)
        yield Event(
            utc_s,
            PRINCIPAL_PHASES[quarter % 4],
            distance_km=ecliptic(utc_s).moon_distance_km,
            full_moon=full_moon(quarter, site) if quarter % 4 == FULL else None,
        )


def _receding_km(utc_s: float) -> float:
    """Return the distance gained in the hour around an instant."""
    before, after = ecliptic(utc_s - HOUR_S / 2), ecliptic(utc_s + HOUR_S / 2)
    return after.moon_distance_km - before.moon_distance_km


def _apsides(_site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, nearest in crossings(Curve(_receding_km, 3 * DAY_S, 5e-9), start_s, end_s):
        kind = "perigee" if nearest else "apogee"
        yield Event(utc_s, kind, distance_km=ecliptic(utc_s).moon_distance_km)


def _sign_changes(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, sign in sign_changes(start_s, end_s, site.zodiac):
        yield Event(utc_s, "sign_change", sign=sign)


def _eclipses(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for eclipse in eclipses(start_s, end_s):
        seen = visibility(eclipse, site.observer, site.skyline)
        yield Event(eclipse.greatest_s, "lunar_eclipse", eclipse=eclipse, visibility=seen)


def _solar_eclipses(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for eclipse in solar_eclipses(site.observer, start_s, end_s, site.skyline):
        yield Event(eclipse.greatest_s, "solar_eclipse", details=eclipse)


def _tithi_changes(_site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, tithi in tithi_changes(start_s, end_s):
        yield Event(utc_s, "tithi_change", details=tithi)


def _nakshatra_changes(_site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, nakshatra in nakshatra_changes(start_s, end_s):
        yield Event(utc_s, "nakshatra_change", details=nakshatra)


def _first_crescents(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for found in first_crescents(site.observer, start_s, end_s):
        utc_s = found.evening.best_s
        yield Event(utc_s, "first_crescent", direction(site.observer, utc_s), details=found)


def _solunar_periods(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for period in periods(site.observer, start_s, end_s):
        yield Event(period.start_s, "solunar_period", details=period)


_SOURCES: dict[tuple[str, ...], Callable[[Site, float, float], Iterator[Event]]] = {
    ("moonrise", "moonset"): _rises_and_sets,
    ("transit", "lower_transit"): _transits,
    PRINCIPAL_PHASES: _principal_phases,
    ("perigee", "apogee"): _apsides,
    ("sign_change",): _sign_changes,
    ("lunar_eclipse",): _eclipses,
    ("solar_eclipse",): _solar_eclipses,
    SKYLINE_EVENTS: _appearances,
    ("first_crescent",): _first_crescents,
    ("tithi_change",): _tithi_changes,
    ("nakshatra_change",): _nakshatra_changes,
    ("solunar_period",): _solunar_periods,
}
DEFAULT_EVENT_KINDS: Final = (
    *("moonrise", "moonset", "transit"),
    *PRINCIPAL_PHASES,
    *("perigee", "apogee", "sign_change", "lunar_eclipse"),
)
"""The kinds that are listed when none is named."""
ALL_EVENT_KINDS: Final = tuple(dict.fromkeys(chain(DEFAULT_EVENT_KINDS, *_SOURCES)))


def events(site: Site, kinds: Collection[str], start_s: float, end_s: float) -> Iterator[Event]:
    """Yield the events of some kinds with start ≤ second < end, searching only as asked."""
    streams = [
        (event for event in source(site, start_s, end_s) if event.kind in kinds)
        for offered, source in _SOURCES.items()
        if any(kind in kinds for kind in offered)
    ]
    return merge(*streams, key=itemgetter(0))


def next_event(site: Site, kind: str, utc_s: float) -> Event:
    """Return the first event after an instant, of one of DEFAULT_EVENT_KINDS."""
    # The longest wait, for an eclipse, is six lunations.
    return next(events(site, (kind,), utc_s // 1 + 1, utc_s + 366 * DAY_S))


def previous_event(site: Site, kind: str, utc_s: float) -> Event:
    """Return the last event of a kind up to and including an instant."""
    # Back in short steps, since each event that is passed over costs as much as the one wanted.
    edges_s = (utc_s // 1 + 1 - days * DAY_S for days in (0, 2, *range(9, 380, 28)))
    for end_s, start_s in pairwise(edges_s):
        if found := list(events(site, (kind,), start_s, end_s)):
            break
    return found[-1]


# The released name.
EVENT_KINDS = DEFAULT_EVENT_KINDS
