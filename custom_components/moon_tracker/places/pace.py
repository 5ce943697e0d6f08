"""How closely the entities keep up with a place that moves.

Each move shifts every "next" time by a second or so, and each shift is a row in the recorder.
Triggers, conditions and actions do not wait: they use the position as it is.
"""

from ..astro.site import Site

_PAUSE_S = 1800
# So many moves are followed without a pause, as when someone corrects the home's marker.
_BURST = 3
_URGENT_PAUSE_S = 30
_FAR_KM = 10


class Pace:
    """Holds on to a site while a place makes many small moves."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self._rested_s = self._followed_s = 0.0

    def follow(self, site: Site, utc_s: float, *, urgent: bool) -> None:
        """Take on the site as it is now, unless it is too soon for so small a move."""
        if site == self.site:
            return
        debt_s = self._rested_s - utc_s
        # More than a burst's worth means that the clock was turned back.
        if not 0 < debt_s <= _BURST * _PAUSE_S:
            debt_s = 0
        pressing = urgent and not 0 <= utc_s - self._followed_s < _URGENT_PAUSE_S
        if debt_s <= (_BURST - 1) * _PAUSE_S:
            debt_s += _PAUSE_S
        elif not pressing and self._is_small_move(site):
            return
        self.site, self._followed_s, self._rested_s = site, utc_s, utc_s + debt_s

    def _is_small_move(self, site: Site) -> bool:
        alike = site._replace(observer=self.site.observer) == self.site
        return alike and site.observer.distance_km(self.site.observer) < _FAR_KM
