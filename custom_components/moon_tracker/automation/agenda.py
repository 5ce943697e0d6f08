"""What a trigger is waiting for at one place, and what it has already dealt with."""

from bisect import bisect
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from typing import Any, NamedTuple

from ..astro.site import Site
from ..astro.timescale import DAY_S, HOUR_S

# Later than this, after a jump of the clock or a time without the entry, a firing is dropped.
_GRACE_S = 300
# An event that a move has shifted by more than this is another event.
_SAME_EVENT_S = 6 * HOUR_S
# One that has fired does so again if it is put this much later: the Moon was down for a while.
_REPEAT_S = HOUR_S
_LOOK_AHEAD_S = 2 * HOUR_S
_REMEMBERED = 256


class Occurrence(NamedTuple):
    """One reason to fire."""

    utc_s: int
    name: str
    variables: dict[str, Any]


type Finder = Callable[[Site, float, float], Iterable[Occurrence]]
"""Yields what occurs with start ≤ second < end, in time order."""


def _twins(
    before: list[Occurrence], after: list[Occurrence]
) -> Iterator[tuple[Occurrence, Occurrence]]:
    """Pair each event with what a move has made of it: the nearest one of its name."""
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


class Agenda:
    """Hands out each occurrence once, however the clock or the place moves.

    Its instants are those of the events, before any offset.
    """

    def __init__(self, find: Finder, since_s: float) -> None:
        self._find, self._done_until_s = find, since_s
        self._site: Site | None = None
        self._searched_s = 0.0, 0.0
        self._found: list[Occurrence] = []
        # An ordered set, for when the clock or an event goes back over the same ground.
        self._done: dict[tuple[int, str], None] = {}

    def _between(self, site: Site, start_s: float, end_s: float) -> list[Occurrence]:
        """Return what occurs with start < second ≤ end. Most calls need no new search."""
        if site != self._site or not self._searched_s[0] <= start_s <= end_s < self._searched_s[1]:
            self._site, self._searched_s = site, (start_s, end_s + _LOOK_AHEAD_S)
            self._found = list(self._find(site, *self._searched_s))
        return [found for found in self._found if start_s < found.utc_s <= end_s]

    def _carry_over(self, old_site: Site, site: Site, since_s: float) -> list[Occurrence]:
        """Tick off what a move has put ahead again, and return what it has jumped over."""
        around_s = since_s - _SAME_EVENT_S, since_s + _SAME_EVENT_S
        before, after = self._between(old_site, *around_s), self._between(site, *around_s)
        twins = list(_twins(before, after))
        done = [old[:2] in self._done or old.utc_s <= since_s for old, _ in twins]
        owed = []
        for (old, new), was_done in zip(twins, done, strict=True):
            far = abs(new.utc_s - old.utc_s) >= _REPEAT_S
            if was_done and not far:
                self._done.pop(old[:2], None)
                self._done[new[:2]] = None
            elif not was_done and new.utc_s <= since_s and not (far and self._has_fired_near(new)):
                owed.append(new)
        return sorted(owed, key=itemgetter(0))

    def _has_fired_near(self, found: Occurrence) -> bool:
        """Return whether the place is back where this has fired, as after a false position."""
        near = (abs(utc_s - found.utc_s) for utc_s, name in self._done if name == found.name)
        return min(near, default=_REPEAT_S) < _REPEAT_S

    def skip_to(self, utc_s: float) -> None:
        """Note that nothing came up to an instant, so that a move owes nothing from before it."""
        self._done_until_s = utc_s

    def take_due(self, site: Site, utc_s: float) -> list[Occurrence]:
        """Return what has come since the last call."""
        since_s = min(max(self._done_until_s, utc_s - _GRACE_S), utc_s)
        self._done_until_s = utc_s
        moved_from = self._site if site != self._site else None
        due = self._carry_over(moved_from, site, since_s) if moved_from else []
        # What fired under a clock that was days ahead must fire again when its time really comes.
        self._done = {
            key: None for key in list(self._done)[-_REMEMBERED:] if key[0] < utc_s + DAY_S
        }
        due += (
            found for found in self._between(site, since_s, utc_s) if found[:2] not in self._done
        )
        self._done |= {found[:2]: None for found in due}
        return due

    def next_s(self, site: Site, utc_s: float, end_s: float) -> int | None:
        """Return when the next one comes, if that is before an end."""
        return next((found.utc_s for found in self._between(site, utc_s, end_s)), None)
