"""Results that stay right for some time, so that a caller need not search again until then."""

from typing import Protocol

from .site import Site


class TimedResult(Protocol):
    """The result of a search, with the site and the time for which it holds."""

    @property
    def site(self) -> Site:
        """The site that it was searched for."""

    @property
    def since_s(self) -> int:
        """The second in which it was searched. It may be wrong for earlier instants."""

    @property
    def until_s(self) -> int:
        """The first second in which it may be wrong."""


def holds(result: TimedResult, site: Site, utc_s: float) -> bool:
    """Return whether a result is still right, even if the site moved or the clock was set back."""
    return site == result.site and result.since_s <= utc_s < result.until_s
