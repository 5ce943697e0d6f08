"""A lunar or solar eclipse at one place: its stages, and when it can be seen."""

from collections.abc import Collection, Iterator
from typing import Final, NamedTuple

from .eclipses import ECLIPSE_KINDS, HALF_ECLIPSE_S, moon_up_during
from .events import Event, LunarEclipseDetails, search_events
from .search import Interval, nearest_s
from .site import Site
from .solar_eclipses import SolarEclipse
from .timescale import END_S
from .validation import checked_names, checked_search

ECLIPSES: Final = ("lunar_eclipse", "solar_eclipse")


class LocalEclipse(NamedTuple):
    """One eclipse at one site."""

    event: Event
    stages: dict[str, Interval]
    """From first to last contact, with each stage inside the one before it."""
    seen: tuple[Interval, ...]
    """The intervals in which it can be seen. Empty if it is not visible."""
    seen_kind: str | None
    """The deepest stage that can be seen."""

    @property
    def solar(self) -> bool:
        """Whether it is the Sun that is eclipsed."""
        return self.event.kind == "solar_eclipse"

    @property
    def kind(self) -> str:
        """The deepest stage."""
        return next(reversed(self.stages))

    @property
    def visible(self) -> Interval | None:
        """From the first to the last second in which it can be seen."""
        return (self.seen[0][0], self.seen[-1][1]) if self.seen else None

    @property
    def extent(self) -> Interval:
        """When it is under way. For a solar eclipse, only while the Sun is up."""
        contacts = next(iter(self.stages.values()))
        return (self.visible or contacts) if self.solar else contacts

    @property
    def best_s(self) -> int:
        """The greatest eclipse, or the second nearest to it that can be seen."""
        return nearest_s(self.seen, self.event.utc_s) if self.seen else self.event.utc_s

    def stage_at(self, utc_s: float) -> str | None:
        """Return the present stage, if it is under way."""
        if not self.extent[0] <= utc_s < self.extent[1]:
            return None
        return [name for name, (a, b) in self.stages.items() if a <= utc_s < b][-1]

    def stage_end_s(self, utc_s: float) -> int:
        """Return the next contact, while it is under way."""
        return min(s for contacts in self.stages.values() for s in contacts if s > utc_s)

    def visible_until_s(self, utc_s: float) -> int | None:
        """Return until when the present stage can be seen, or None if it cannot be now."""
        ends_s = (end_s for start_s, end_s in self.seen if start_s <= utc_s < end_s)
        return next((min(end_s, self.stage_end_s(utc_s)) for end_s in ends_s), None)

    def next_stage(self, utc_s: float) -> str | None:
        """Return the deeper stage that the present one leads to, if both can be seen."""
        until_s = self.visible_until_s(utc_s)
        return next(
            (name for name, (start_s, _) in self.stages.items() if start_s == until_s), None
        )

    def still_visible(self, utc_s: float) -> Interval | None:
        """Return the part that can be seen and is not yet over."""
        left = [interval for interval in self.seen if interval[1] > utc_s]
        return (left[0][0], left[-1][1]) if left else None

    def in_sight_until_s(self, utc_s: float) -> int | None:
        """Call `visible_until_s` by its released name."""
        return self.visible_until_s(utc_s)

    def stage_ahead(self, utc_s: float) -> str | None:
        """Call `next_stage` by its released name."""
        return self.next_stage(utc_s)

    def left_to_see(self, utc_s: float) -> Interval | None:
        """Call `still_visible` by its released name."""
        return self.still_visible(utc_s)


def local_eclipse(event: Event, site: Site) -> LocalEclipse:
    """Return how an event of one of the ECLIPSES appears at a site."""
    if event.kind == "lunar_eclipse":
        lunar, visibility = event.details_as(LunarEclipseDetails)
        stages = dict(zip(ECLIPSE_KINDS, lunar.stages, strict=False))
        if not visibility:
            return LocalEclipse(event, stages, (), None)
        seen = moon_up_during(lunar, site.observer, site.skyline)
        return LocalEclipse(event, stages, seen, visibility.kind)
    solar = event.details_as(SolarEclipse)
    central = {solar.greatest.kind: solar.central} if solar.central else {}
    return LocalEclipse(
        event, {"partial": solar.partial} | central, solar.sun_up, solar.deepest_seen.kind
    )


def local_eclipses(
    site: Site, kinds: Collection[str], start_s: float, end_s: float = END_S
) -> Iterator[LocalEclipse]:
    """Yield the eclipses that are under way at some time between two POSIX instants.

    `kinds` are some of ECLIPSES. Every lunar eclipse is included, visible or not, but a solar one
    only if the Sun is up and clear of the skyline for some of it. The Earth's shadow is enlarged by
    Danjon's rule, and the Moon's edge is smooth. Against JPL DE421, the greatest lunar eclipse is
    within 3 s and solar contacts are within 2 s. Raises ValueError as `events` does.
    """
    kinds = checked_names("kind of eclipse", kinds, ECLIPSES)

    def search(until_s: float) -> Iterator[LocalEclipse]:
        for event in search_events(site, kinds, start_s - HALF_ECLIPSE_S, until_s + HALF_ECLIPSE_S):
            found = local_eclipse(event, site)
            if found.extent[0] < until_s and start_s < found.extent[1]:
                yield found

    return checked_search(search, start_s, end_s)


def next_visible_eclipse(site: Site, kind: str, utc_s: float) -> LocalEclipse | None:
    """Return the first eclipse whose best visible moment is after a POSIX instant.

    It can be years away. Returns None if there is none until the end of 2150. Accuracy and errors
    are those of `local_eclipses`.
    """
    coming = local_eclipses(site, (kind,), utc_s)
    return next((found for found in coming if found.seen and found.best_s > utc_s), None)
