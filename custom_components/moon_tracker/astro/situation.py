"""What is going on now, what happens tonight, and which of it matters most.

Entities, the card, voice and the actions read this instead of having rules of their own.
"""

from datetime import datetime, time, timedelta
from operator import itemgetter
from typing import NamedTuple

from . import timed
from .events import DEFAULT_EVENT_KINDS, SKYLINE_EVENTS, Event, next_event, search_events
from .local_eclipses import ECLIPSES, LocalEclipse, local_eclipses
from .nights import Night, tonight
from .phases import PRINCIPAL_PHASES
from .search import Interval
from .site import Site
from .timescale import DAY_S

# No principal phase is current for longer than this before or after its instant.
_NEAR_S = 2 * DAY_S
# More than from any principal phase to the next.
_QUARTER_S = 9 * DAY_S


class Situation(NamedTuple):
    """Tonight, and the eclipse and the phase that are current. It is a `TimedResult`."""

    site: Site
    since_s: int
    until_s: int
    night: Night
    eclipse: LocalEclipse | None
    """One that is under way, or else one that can be seen later today or tonight."""
    eclipses_near: tuple[LocalEclipse, ...]
    """Those that are not over and come before the next principal phase, or soon after."""
    principal_phase: Event | None
    """See `current_phase`."""
    full_moon: Event
    """The current full moon, or else the next."""

    def holds(self, site: Site, utc_s: float) -> bool:
        """Call `timed.holds` by its released name."""
        return timed.holds(self, site, utc_s)

    @property
    def highlight(self) -> Event | None:
        """The most important event: the eclipse, or else the current principal phase."""
        return self.eclipse.event if self.eclipse else self.principal_phase

    def stage(self, kind: str) -> str | None:
        """Return the stage of an eclipse of a kind, if one is under way."""
        if self.eclipse and self.eclipse.event.kind == kind:
            return self.eclipse.stage_at(self.since_s)
        return None


def _current_span(site: Site, phase: Event) -> Interval:
    """Return the noon before a principal phase's local date, and the noon after it."""
    day = site.local(phase.utc_s).date()
    start, end = (datetime.combine(day + timedelta(n), time(12), site.zone) for n in (-1, 1))
    return int(start.timestamp()), int(end.timestamp())


def _phases_around(site: Site, utc_s: float) -> list[tuple[Event, Interval]]:
    found = search_events(site, PRINCIPAL_PHASES, utc_s - _NEAR_S, utc_s + _NEAR_S + DAY_S)
    return [(phase, _current_span(site, phase)) for phase in found]


def current_phase(site: Site, utc_s: float) -> Event | None:
    """Return the principal phase that people would say it is today, if there is one."""
    return next((phase for phase, (a, b) in _phases_around(site, utc_s) if a <= utc_s < b), None)


def night_highlight(site: Site, night: Night) -> Event | None:
    """Return what matters most in any night: an eclipse to be seen, or else a principal phase."""
    seen = (found.event for found in _night_eclipses(site, night) if found.seen)
    return next(seen, None) or current_phase(site, night.middle_s)


def _night_eclipses(site: Site, night: Night) -> list[LocalEclipse]:
    # The eclipsed Moon can be seen from sunset, before the night itself begins.
    lunar = local_eclipses(site, ("lunar_eclipse",), *night.noons)
    seen = (e for e in lunar if e.seen and night.noons[0] <= e.best_s < night.noons[1])
    return [*seen, *local_eclipses(site, ECLIPSES, night.start_s, night.end_s)]


def night_events(site: Site, night: Night) -> list[Event]:
    """Return a night's events in time order, with any eclipse that reaches into it."""
    kinds = [kind for kind in DEFAULT_EVENT_KINDS if kind not in ECLIPSES]
    if site.skyline:
        kinds += SKYLINE_EVENTS
    eclipses = {found.event for found in _night_eclipses(site, night)}
    others = search_events(site, kinds, night.start_s, night.end_s)
    return sorted([*others, *eclipses], key=itemgetter(0))


def situation(site: Site, utc_s: float) -> Situation:
    """Return what is going on at a POSIX instant: tonight, an eclipse and the current phase.

    The result holds until one of them changes, and at most until local midnight. Its times are as
    accurate as those of `events`. Raises ValueError outside the years 1900 to 2150.
    """
    since_s, night = int(utc_s // 1), tonight(site, utc_s)
    midnight_s = site.day_s(site.local(utc_s).date())[1]
    changes_s = [night.start_s, night.end_s, midnight_s]

    eclipse, near = None, tuple(local_eclipses(site, ECLIPSES, since_s, since_s + _QUARTER_S))
    for found in near:
        changes_s += (s for interval in (*found.stages.values(), *found.seen) for s in interval)
        limit_s = max(midnight_s, night.end_s) if found.solar else night.noons[1]
        if found.stage_at(since_s) or (found.seen and found.seen[0][0] < limit_s):
            eclipse = found

    for phase, span in _phases_around(site, utc_s):
        changes_s += (phase.utc_s, *span)
    current = current_phase(site, utc_s)
    is_full = current is not None and current.kind == "full_moon"
    return Situation(
        site=site,
        since_s=since_s,
        until_s=min(change_s for change_s in changes_s if change_s > since_s),
        night=night,
        eclipse=eclipse,
        eclipses_near=near,
        principal_phase=current,
        full_moon=current if current and is_full else next_event(site, "full_moon", utc_s),
    )
