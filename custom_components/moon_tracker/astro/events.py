"""Every kind of event, as one stream in time order."""

from collections.abc import Callable, Collection, Iterator
from functools import partial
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
from .validation import check_instant, checked_names, checked_search
from .zodiac import sign_changes

SKYLINE_EVENTS: Final = ("appears", "disappears")


class NoEventError(LookupError):
    """There is no event of the kind within a year."""


class PhaseDetails(NamedTuple):
    """The details of a principal phase."""

    distance_km: float
    full_moon: FullMoon | None
    """None for the other three phases."""


class LunarEclipseDetails(NamedTuple):
    """The details of a lunar eclipse."""

    eclipse: Eclipse
    visibility: Visibility | None
    """None if there is nothing to see from the site."""


class Event(NamedTuple):
    """Something that happens at a whole second.

    All else that is known of it is in `details`, whose type depends on the kind: see `events`.
    The fields between `kind` and `details` repeat some details for programs that were written
    against them. A new kind leaves them empty.
    """

    utc_s: int
    kind: str
    direction: Direction | None = None
    distance_km: float | None = None
    sign: str | None = None
    full_moon: FullMoon | None = None
    eclipse: Eclipse | None = None
    visibility: Visibility | None = None
    details: object = None

    def details_as[T](self, kind: type[T]) -> T:
        """Return the details, which the caller knows from the event's kind to be of this type."""
        assert isinstance(self.details, kind)
        return self.details


def _with_direction(site: Site, utc_s: int, kind: str) -> Event:
    details = direction(site.observer, utc_s)
    return Event(utc_s, kind, details=details, direction=details)


def _rises_and_sets(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, rising in crossings(horizon_curve(site.observer), start_s, end_s):
        yield _with_direction(site, utc_s, "moonrise" if rising else "moonset")


def _appearances(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, appears in appearances(site.observer, site.skyline, start_s, end_s):
        yield _with_direction(site, utc_s, "appears" if appears else "disappears")


def _transits(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, upper in crossings(meridian_curve(site.observer), start_s, end_s):
        yield _with_direction(site, utc_s, "transit" if upper else "lower_transit")


def _principal_phases(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for quarter in quarters(start_s, end_s):
        utc_s = quarter_s(quarter)
        names = full_moon(quarter, site) if quarter % 4 == FULL else None
        details = PhaseDetails(ecliptic(utc_s).moon_distance_km, names)
        yield Event(
            utc_s,
            PRINCIPAL_PHASES[quarter % 4],
            details=details,
            distance_km=details.distance_km,
            full_moon=names,
        )


def _receding_km(utc_s: float) -> float:
    """Return the distance gained in the hour around an instant."""
    before, after = ecliptic(utc_s - HOUR_S / 2), ecliptic(utc_s + HOUR_S / 2)
    return after.moon_distance_km - before.moon_distance_km


def _apsides(_site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, nearest in crossings(Curve(_receding_km, 3 * DAY_S, 5e-9), start_s, end_s):
        kind, distance_km = "perigee" if nearest else "apogee", ecliptic(utc_s).moon_distance_km
        yield Event(utc_s, kind, details=distance_km, distance_km=distance_km)


def _sign_changes(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for utc_s, sign in sign_changes(start_s, end_s, site.zodiac):
        yield Event(utc_s, "sign_change", details=sign, sign=sign)


def _lunar_eclipses(site: Site, start_s: float, end_s: float) -> Iterator[Event]:
    for eclipse in eclipses(start_s, end_s):
        seen = visibility(eclipse, site.observer, site.skyline)
        details = LunarEclipseDetails(eclipse, seen)
        yield Event(
            eclipse.greatest_s, "lunar_eclipse", details=details, eclipse=eclipse, visibility=seen
        )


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
    ("lunar_eclipse",): _lunar_eclipses,
    ("solar_eclipse",): _solar_eclipses,
    SKYLINE_EVENTS: _appearances,
    ("first_crescent",): _first_crescents,
    ("tithi_change",): _tithi_changes,
    ("nakshatra_change",): _nakshatra_changes,
    ("solunar_period",): _solunar_periods,
}
"""Each search, by the kinds of event that it yields."""

DEFAULT_EVENT_KINDS: Final = (
    *("moonrise", "moonset", "transit"),
    *PRINCIPAL_PHASES,
    *("perigee", "apogee", "sign_change", "lunar_eclipse"),
)
"""What the actions list when no kind is named. Automations rely on it, so add nothing here."""
ALL_EVENT_KINDS: Final = tuple(dict.fromkeys(chain(DEFAULT_EVENT_KINDS, *_SOURCES)))


def search_events(
    site: Site, kinds: Collection[str], start_s: float, end_s: float
) -> Iterator[Event]:
    """Like `events`, but for our own searches, which may look beyond the supported years."""
    kinds = checked_names("kind of event", kinds, ALL_EVENT_KINDS)
    streams = [
        (event for event in source(site, start_s, end_s) if event.kind in kinds)
        for offered, source in _SOURCES.items()
        if any(kind in kinds for kind in offered)
    ]
    return merge(*streams, key=itemgetter(0))


def events(site: Site, kinds: Collection[str], start_s: float, end_s: float) -> Iterator[Event]:
    """Yield the events of some kinds with start ≤ second < end, in time order.

    The search goes only as far as the caller reads. An event's time is its instant rounded to a
    whole POSIX second, and does not depend on where the range starts. No event is missed, even
    if the Moon is up for only seconds. Near the poles there can be no rise or set for days.

    | Kind                             | `details`                  | Largest error of the time  |
    |----------------------------------|----------------------------|----------------------------|
    | moonrise, moonset                | `Direction`                | 1 s; 30 s near the poles   |
    | transit, lower_transit           | `Direction`                | 1 s                        |
    | appears, disappears              | `Direction`                | 2 s                        |
    | the four PRINCIPAL_PHASES        | `PhaseDetails`             | 2 s                        |
    | perigee, apogee                  | The distance in km         | 19 s                       |
    | sign_change                      | The new one of SIGNS       | 1 s                        |
    | lunar_eclipse                    | `LunarEclipseDetails`      | 3 s                        |
    | solar_eclipse, if visible        | `SolarEclipse`             | 2 s for its contacts       |
    | tithi_change                     | The new tithi, 1 to 30     | 1 s                        |
    | nakshatra_change                 | The new one of NAKSHATRAS  | 6 s                        |
    | first_crescent                   | `FirstCrescent`            | As sunset and moonset      |
    | solunar_period                   | `Period`                   | As rise, set and transit   |

    The errors are against JPL DE421. Rise and set follow the US Naval Observatory: the upper limb
    is 34′ below a level horizon. Real refraction varies, and can move them by minutes.

    Raises ValueError for an unknown kind, or a start outside the years 1900 to 2150. An end after
    those years raises it when the search gets there.
    """
    kinds = checked_names("kind of event", kinds, ALL_EVENT_KINDS)
    return checked_search(partial(search_events, site, kinds, start_s), start_s, end_s)


def next_event(site: Site, kind: str, utc_s: float) -> Event:
    """Return the first event of a kind after the second that holds a POSIX instant.

    The kinds, their accuracy and the ValueErrors are those of `events`. Raises NoEventError if
    there is none within a year, which cannot happen for the DEFAULT_EVENT_KINDS.
    """
    check_instant(utc_s)
    for event in search_events(site, (kind,), utc_s // 1 + 1, utc_s + 366 * DAY_S):
        return event
    message = f"No {kind} within a year after POSIX time {utc_s:.0f}"
    raise NoEventError(message)


def previous_event(site: Site, kind: str, utc_s: float) -> Event:
    """Return the last event of a kind up to and including the second that holds a POSIX instant.

    The kinds, their accuracy and the ValueErrors are those of `events`. Raises NoEventError if
    there was none within a year, which cannot happen for the DEFAULT_EVENT_KINDS.
    """
    check_instant(utc_s)
    # Go back in short steps, because each event that is passed over costs as much as the last.
    edges_s = (utc_s // 1 + 1 - days * DAY_S for days in (0, 2, *range(9, 380, 28)))
    for end_s, start_s in pairwise(edges_s):
        if found := list(search_events(site, (kind,), start_s, end_s)):
            return found[-1]
    message = f"No {kind} within a year before POSIX time {utc_s:.0f}"
    raise NoEventError(message)


# The released name.
EVENT_KINDS = DEFAULT_EVENT_KINDS
