"""The events around an instant, which stay the same until the next of them happens."""

from collections.abc import Collection, Mapping
from typing import Final, NamedTuple

from . import timed
from .events import SKYLINE_EVENTS, Event, next_event, previous_event, search_events
from .phases import PRINCIPAL_PHASES, phase_changes
from .site import Site
from .timescale import DAY_S
from .validation import check_instant

UPCOMING_KINDS: Final = (
    *("moonrise", "moonset", "transit"),
    *PRINCIPAL_PHASES,
    *("perigee", "apogee", "sign_change", "lunar_eclipse"),
)
"""Every place searches for the next of these, so each must be cheap and come within a year."""
RECENT_KINDS: Final = ("moonrise", "moonset", *PRINCIPAL_PHASES)

_DAILY_KINDS = ("moonrise", "moonset", "transit")
# In this time the Moon has been as far north and as far south as it goes.
_SKYLINE_SEARCH_S = 30 * DAY_S


class Outlook(NamedTuple):
    """The next and the previous events by kind. It is a `TimedResult`."""

    site: Site
    since_s: int
    until_s: int
    upcoming: Mapping[str, Event]
    """All of UPCOMING_KINDS, and the SKYLINE_EVENTS that a skyline has within 30 days."""
    previous: Mapping[str, Event]
    """The last of each kind that was asked for."""
    today: tuple[Event, ...]
    """The rises, sets and transits of the local calendar day, in time order."""

    def holds(self, site: Site, utc_s: float) -> bool:
        """Call `timed.holds` by its released name."""
        return timed.holds(self, site, utc_s)

    def first_today(self, kind: str) -> Event | None:
        """Return the day's first event of a kind. Far north or south a day can have two."""
        return next((event for event in self.today if event.kind == kind), None)


def next_skyline_event(site: Site, kind: str, utc_s: float) -> Event | None:
    """Return the next of one of the SKYLINE_EVENTS. Behind a high skyline there may be none."""
    return next(search_events(site, (kind,), utc_s // 1 + 1, utc_s + _SKYLINE_SEARCH_S), None)


def outlook(
    site: Site, utc_s: float, past_kinds: Collection[str] = (*RECENT_KINDS, "lunar_eclipse")
) -> Outlook:
    """Return the next and previous events around a POSIX instant, and those of its local day.

    `past_kinds` are the kinds to look back for. The result holds until the next of its events, the
    next change of the phase's name, or local midnight. Accuracy and errors are those of `events`.
    """
    check_instant(utc_s)
    day_start_s, day_end_s = site.day_s(site.local(utc_s).date())
    upcoming = {kind: next_event(site, kind, utc_s) for kind in UPCOMING_KINDS}
    if site.skyline:
        upcoming |= {
            kind: event
            for kind in SKYLINE_EVENTS
            if (event := next_skyline_event(site, kind, utc_s))
        }
    phase_change_s, _ = next(phase_changes(utc_s // 1 + 1, utc_s + 10 * DAY_S, site.phase_naming))
    # A clock turned back across midnight repeats the end of a day that is already over.
    midnight_s = max(day_end_s, int(utc_s) + 1)
    return Outlook(
        site=site,
        since_s=int(utc_s // 1),
        until_s=min(midnight_s, phase_change_s, *(event.utc_s for event in upcoming.values())),
        upcoming=upcoming,
        previous={kind: previous_event(site, kind, utc_s) for kind in past_kinds},
        today=tuple(search_events(site, _DAILY_KINDS, day_start_s, day_end_s)),
    )


# The released name.
next_change = next_skyline_event
