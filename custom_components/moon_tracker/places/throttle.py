"""Limits how often the entities follow a place that moves.

Each move shifts every "next" time by a second or so, and each shift is a row in the recorder.
Triggers, conditions and actions are not throttled: they use the position as it is.
"""

from ..astro.site import Site

_BUCKET_TOKENS = 3
_SECONDS_PER_TOKEN = 1800
_URGENT_INTERVAL_S = 30
_SMALL_MOVE_KM = 10


class MoveThrottle:
    """A token bucket, in which each move that is accepted takes one token.

    A few moves in a row are accepted at once, as when someone corrects the home's marker. With an
    empty bucket, a move is accepted only if it is large or urgent.
    """

    def __init__(self, site: Site) -> None:
        self.site = site
        """The last site that was accepted."""
        self._full_at_s = self._accepted_s = 0.0

    def offer(self, site: Site, utc_s: float, *, urgent: bool) -> None:
        """Accept the site as it is now, unless it is too soon for so small a move."""
        if site == self.site:
            return
        until_full_s = self._full_at_s - utc_s
        # A bucket that would be less than empty means that the clock was set back.
        if not 0 < until_full_s <= _BUCKET_TOKENS * _SECONDS_PER_TOKEN:
            until_full_s = 0
        has_token = until_full_s <= (_BUCKET_TOKENS - 1) * _SECONDS_PER_TOKEN
        just_accepted = 0 <= utc_s - self._accepted_s < _URGENT_INTERVAL_S
        if has_token:
            until_full_s += _SECONDS_PER_TOKEN
        elif self._is_small_move(site) and (just_accepted or not urgent):
            return
        self.site, self._accepted_s, self._full_at_s = site, utc_s, utc_s + until_full_s

    def _is_small_move(self, site: Site) -> bool:
        only_moved = site._replace(observer=self.site.observer) == self.site
        return only_moved and site.observer.distance_km(self.site.observer) < _SMALL_MOVE_KM
