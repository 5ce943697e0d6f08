"""The two types of sensor description, and the functions that make the rows of the tables."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from math import floor
from typing import Any, NamedTuple, Self

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import DEGREE
from homeassistant.util import dt as dt_util

from ..astro.events import SKYLINE_EVENTS, Event, NoEventError, next_event
from ..astro.outlook import UPCOMING_KINDS
from ..astro.site import Site
from ..astro.timescale import DAY_S
from ..coordinator import Snapshot
from ..event_descriptions import Attributes, event_attributes


@dataclass(frozen=True, kw_only=True)
class SnapshotSensorDescription(SensorEntityDescription):
    """A sensor that reads its value from the coordinator's snapshot."""

    value_fn: Callable[[Snapshot], Any]
    state_fn: Callable[[Any], float | str | datetime] = str
    attributes_fn: Callable[[Snapshot], Attributes] | None = None
    """It may depend only on `Snapshot.timed_results`, since nothing else causes a write."""
    write_interval_s: int = 0
    """For a value that always changes: it is written once in each period of this length."""


class SensorResult(NamedTuple):
    """The `TimedResult` of a sensor's own search."""

    site: Site
    since_s: int
    until_s: int
    state_s: int | None
    attributes: Attributes

    @classmethod
    def unknown(cls, site: Site, utc_s: float) -> Self:
        """Return the result of a search that found nothing. It is repeated after a day."""
        return cls(site, floor(utc_s), floor(utc_s) + DAY_S, None, {})

    @classmethod
    def of_event(cls, site: Site, utc_s: float, event: Event, state_s: int) -> Self:
        """Return a result that has an event's attributes, and holds until its time has come."""
        return cls(site, floor(utc_s), state_s, state_s, rounded_attributes(event, site))


@dataclass(frozen=True, kw_only=True)
class SearchSensorDescription(SensorEntityDescription):
    """A timestamp sensor that runs its own search, and only while it is enabled."""

    search_fn: Callable[[Site, float], SensorResult]
    device_class: SensorDeviceClass | None = SensorDeviceClass.TIMESTAMP


type MoonSensorDescription = SnapshotSensorDescription | SearchSensorDescription


def number_sensor(
    key: str, unit: str, digits: int, value_fn: Callable[[Snapshot], float], **more: Any
) -> SnapshotSensorDescription:
    """Return a measurement that is rounded to some digits."""
    defaults: dict[str, Any] = {
        "state_class": SensorStateClass.MEASUREMENT,
        "suggested_display_precision": digits,
        # Adding zero turns −0.0 into 0.0.
        "state_fn": lambda value: round(value, digits) + 0.0,
    }
    return SnapshotSensorDescription(
        key=key, native_unit_of_measurement=unit, value_fn=value_fn, **defaults | more
    )


def angle_sensor(
    key: str, digits: int, value_fn: Callable[[Snapshot], float]
) -> SnapshotSensorDescription:
    """Return an angle that starts again at 360°."""
    row = number_sensor(
        key, DEGREE, digits, value_fn, state_class=SensorStateClass.MEASUREMENT_ANGLE
    )
    return replace(row, state_fn=lambda value: round(value, digits) % 360)


def wrapping_sensor(
    key: str, unit: str, digits: int, value_fn: Callable[[Snapshot], float]
) -> SnapshotSensorDescription:
    """Return an angle that starts again, but does not run from 0° to 360°.

    It has no statistics. An ordinary mean is wrong where it starts again, and the recorder's
    circular mean is only for that one range.
    """
    return number_sensor(key, unit, digits, value_fn, state_class=None)


def enum_sensor(
    key: str,
    options: tuple[str, ...],
    value_fn: Callable[[Snapshot], str | None],
    attributes_fn: Callable[[Snapshot], Attributes] | None = None,
) -> SnapshotSensorDescription:
    """Return a sensor whose state is one of some names."""
    return SnapshotSensorDescription(
        key=key,
        device_class=SensorDeviceClass.ENUM,
        options=list(options),
        value_fn=value_fn,
        attributes_fn=attributes_fn,
    )


def timestamp_sensor(
    key: str, value_fn: Callable[[Snapshot], float | None]
) -> SnapshotSensorDescription:
    """Return a sensor whose value is in POSIX seconds."""
    return SnapshotSensorDescription(
        key=key,
        device_class=SensorDeviceClass.TIMESTAMP,
        value_fn=value_fn,
        state_fn=lambda utc_s: dt_util.utc_from_timestamp(round(utc_s)),
    )


def rounded_attributes(event: Event, site: Site) -> Attributes:
    """Return an event's attributes as a sensor shows them."""
    attributes = event_attributes(event, site)
    return {key: round(v, 3) if isinstance(v, float) else v for key, v in attributes.items()}


def event_sensor(
    key: str, event_fn: Callable[[Snapshot], Event | None]
) -> SnapshotSensorDescription:
    """Return a sensor with the time and the attributes of an event in the snapshot."""

    def attributes(data: Snapshot) -> Attributes:
        return rounded_attributes(event, data.site) if (event := event_fn(data)) else {}

    row = timestamp_sensor(key, lambda data: event.utc_s if (event := event_fn(data)) else None)
    return replace(row, attributes_fn=attributes)


def _search_next_event(kind: str, site: Site, utc_s: float) -> SensorResult:
    try:
        event = next_event(site, kind, utc_s)
    except NoEventError:
        return SensorResult.unknown(site, utc_s)
    return SensorResult.of_event(site, utc_s, event, event.utc_s)


def next_event_sensor(key: str, kind: str) -> MoonSensorDescription:
    """Return a sensor of the next event of any kind. It is unknown if none comes within a year.

    It reads the snapshot if the outlook has that kind, and otherwise runs its own search.
    """
    if kind in (*UPCOMING_KINDS, *SKYLINE_EVENTS):
        return event_sensor(key, lambda data: data.outlook.upcoming.get(kind))
    return SearchSensorDescription(key=key, search_fn=partial(_search_next_event, kind))


def previous_event_sensor(key: str, kind: str) -> SnapshotSensorDescription:
    """Return a sensor of the last event of one of the outlook's RECENT_KINDS."""
    return event_sensor(key, lambda data: data.outlook.previous[kind])
