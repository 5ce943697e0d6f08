"""Tracks which events one trigger has fired for at one place, so that it fires once for each."""

import logging
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter
from typing import Any, NamedTuple

from ..astro.site import Site
from ..astro.timescale import DAY_S, HOUR_S
from ..time_text import iso

_LOGGER = logging.getLogger(__name__)

# A firing that is later than this, after a jump of the clock or an unloaded place, is dropped.
_MAX_LATE_S = 300
# If a move shifts an event by more than this, it is a different event.
_SAME_EVENT_S = 6 * HOUR_S
# An event that has fired fires again if a move shifts it by this much: the Moon was down again.
_REPEAT_S = HOUR_S
_SEARCH_AHEAD_S = 2 * HOUR_S
_MAX_REMEMBERED = 256


class Occurrence(NamedTuple):
    """An event for which a trigger fires, with the variables that the automation gets."""

    utc_s: int
    name: str
    variables: dict[str, Any]

    @property
    def key(self) -> tuple[int, str]:
        """What tells it from other occurrences."""
        return self.utc_s, self.name


type Finder = Callable[[Site, float, float], Iterable[Occurrence]]
"""Yields the occurrences with start ≤ second < end, in time order."""


def _match_events(
    before: list[Occurrence], after: list[Occurrence]
) -> Iterator[tuple[Occurrence, Occurrence]]:
    """Pair each event before a move with the nearest event of the same name after the move."""
    by_name = sorted((new.name, new.utc_s, j) for j, new in enumerate(after))
    gaps = []
    for i, old in enumerate(before):
        at = bisect(by_name, (old.name, old.utc_s, 0))
        neighbours = by_name[max(at - 1, 0) : at + 1]
        gaps += [(abs(s - old.utc_s), i, j) for name, s, j in neighbours if name == old.name]
    paired_before, paired_after = set(), set()
    for gap_s, i, j in sorted(gaps):
        if gap_s < _SAME_EVENT_S and i not in paired_before and j not in paired_after:
            paired_before.add(i)
            paired_after.add(j)
            yield before[i], after[j]


class EventTracker:
    """Returns each occurrence once, even if the clock jumps or the place moves.

    Its instants are those of the events, before any offset. If a search raises, nothing counts
    as searched or as fired, so the next call tries again.
    """

    def __init__(self, log_name: str, find: Finder, since_s: float) -> None:
        self._log_name, self._find, self._checked_until_s = log_name, find, since_s
        self._site: Site | None = None
        self._searched_s = 0.0, 0.0
        self._found: list[Occurrence] = []
        # The keys of what has fired, oldest first. A clock that is set back passes them again.
        self._fired: dict[tuple[int, str], None] = {}

    def _between(self, site: Site, start_s: float, end_s: float) -> list[Occurrence]:
        """Return the occurrences with start < second ≤ end. Most calls need no new search."""
        if site != self._site or not self._searched_s[0] <= start_s <= end_s < self._searched_s[1]:
            range_s = start_s, end_s + _SEARCH_AHEAD_S
            self._found = list(self._find(site, *range_s))
            self._site, self._searched_s = site, range_s
        return [found for found in self._found if start_s < found.utc_s <= end_s]

    def _reconcile_move(self, old_site: Site, site: Site, since_s: float) -> list[Occurrence]:
        """Compare the events before and after a move, and return those that it has missed.

        | At the old site | At the new site             | Result                              |
        |-----------------|-----------------------------|-------------------------------------|
        | Past            | Within an hour of that time | Counts as fired                     |
        | Past            | Farther from that time      | A new event, which fires if ahead   |
        | Ahead           | Ahead                       | Fires at its new time               |
        | Ahead           | Past                        | Missed, so it fires now             |
        | Ahead           | Past, and has fired there   | Nothing: the old position was false |
        """
        around_s = since_s - _SAME_EVENT_S, since_s + _SAME_EVENT_S
        before, after = self._between(old_site, *around_s), self._between(site, *around_s)
        # All pairs are judged before the loop changes what counts as fired.
        pairs = [
            (old, new, old.key in self._fired or old.utc_s <= since_s)
            for old, new in _match_events(before, after)
        ]
        missed = []
        for old, new, was_past in pairs:
            far = abs(new.utc_s - old.utc_s) >= _REPEAT_S
            if was_past and not far:
                self._fired.pop(old.key, None)
                self._fired[new.key] = None
                if old.utc_s <= since_s < new.utc_s:
                    _LOGGER.debug("%s: a move repeats %s; not firing", self._log_name, new.name)
            elif not was_past and new.utc_s <= since_s and not (far and self._has_fired_near(new)):
                _LOGGER.debug("%s: a move has skipped %s; firing now", self._log_name, new.name)
                missed.append(new)
        return sorted(missed, key=attrgetter("utc_s"))

    def _has_fired_near(self, found: Occurrence) -> bool:
        """Return whether an event of the same name has fired within an hour of this one."""
        gaps_s = (abs(utc_s - found.utc_s) for utc_s, name in self._fired if name == found.name)
        return any(gap_s < _REPEAT_S for gap_s in gaps_s)

    def skip_to(self, utc_s: float) -> None:
        """Record that nothing was due up to an instant."""
        self._checked_until_s = utc_s

    def take_due(self, site: Site, utc_s: float) -> list[Occurrence]:
        """Return what has become due since the last call, and record it as fired."""
        since_s = min(max(self._checked_until_s, utc_s - _MAX_LATE_S), utc_s)
        if since_s > self._checked_until_s:
            _LOGGER.debug(
                "%s: dropping any event from %s to %s, as more than five minutes late",
                self._log_name,
                iso(self._checked_until_s, site),
                iso(since_s, site),
            )
        moved_from = self._site if site != self._site else None
        due = self._reconcile_move(moved_from, site, since_s) if moved_from else []
        # What fired while the clock was days ahead must fire again when its time really comes.
        recent = list(self._fired)[-_MAX_REMEMBERED:]
        self._fired = {key: None for key in recent if key[0] < utc_s + DAY_S}
        due += (o for o in self._between(site, since_s, utc_s) if o.key not in self._fired)
        self._fired |= {occurrence.key: None for occurrence in due}
        self._checked_until_s = utc_s
        return due

    def next_s(self, site: Site, utc_s: float, end_s: float) -> int | None:
        """Return the instant of the next occurrence, if that is not after an end."""
        return next((found.utc_s for found in self._between(site, utc_s, end_s)), None)
