"""The observer's position, and the conventions of a place."""

from datetime import UTC, date, datetime, time, timedelta, tzinfo
from math import dist
from typing import Literal, NamedTuple

from .angles import to_vector
from .skyline import Skyline

type PhaseNaming = Literal["exact", "equal_parts"]
type Zodiac = Literal["tropical", "sidereal"]

_MEAN_EARTH_RADIUS_KM = 6371


class Observer(NamedTuple):
    """A point on the WGS84 ellipsoid, in degrees and metres.

    Latitude is positive to the north, and longitude to the east. The height changes the parallax,
    but does not lower the horizon: a `Skyline` does that.
    """

    latitude_deg: float
    longitude_deg: float
    height_m: float = 0.0

    @property
    def southern(self) -> bool:
        """Whether the Moon appears upside down to a northerner."""
        return self.latitude_deg < 0

    @property
    def on_earth(self) -> bool:
        """Whether the latitude and the longitude are in range."""
        return abs(self.latitude_deg) <= 90 and abs(self.longitude_deg) <= 180

    def distance_km(self, other: Observer) -> float:
        """Return the chord to another point. The poles and the date line need no special case."""
        points = (to_vector(o.longitude_deg, o.latitude_deg) for o in (self, other))
        return _MEAN_EARTH_RADIUS_KM * dist(*points)


class Sighting(NamedTuple):
    """Local adjustments to a calendar whose months many people begin when they see the crescent."""

    adjustment_days: int = 0
    """Added to the date, so that +1 begins each month a day earlier."""
    turns_at_sunset: bool = False


class Site(NamedTuple):
    """An observer with a time zone, conventions for names, and perhaps a skyline.

    The time zone decides only what "today" and a local date are. All instants are POSIX seconds.
    """

    observer: Observer
    zone: tzinfo = UTC
    phase_naming: PhaseNaming = "exact"
    zodiac: Zodiac = "tropical"
    skyline: Skyline | None = None
    sighting: Sighting = Sighting()

    def local(self, utc_s: float) -> datetime:
        """Return an instant as local time."""
        return datetime.fromtimestamp(utc_s, self.zone)

    def day_s(self, day: date) -> tuple[int, int]:
        """Return the start of a calendar day and of the next, however long the day is."""
        # A skipped midnight resolves to the first instant that the day does have.
        start, end = (datetime.combine(day + timedelta(n), time(), self.zone) for n in (0, 1))
        return int(start.timestamp()), int(end.timestamp())
