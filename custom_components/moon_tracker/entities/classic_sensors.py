"""The sensors of the classic methods, by the option that adds them."""

from dataclasses import replace
from typing import Any

from ..coordinator import Snapshot
from .sensor_descriptions import SnapshotSensorDescription, angle_sensor, timestamp_sensor
from .sensor_table import SENSORS

_PRECISE_SENSORS = {row.key: row for row in SENSORS if isinstance(row, SnapshotSensorDescription)}
_CLASSIC_KEYS = {
    "almanac": (
        "elevation",
        "azimuth",
        "distance",
        "ecliptic_longitude",
        "ecliptic_latitude",
        "right_ascension",
        "declination",
    ),
    "schmitt": (
        "phase",
        "age",
        "distance",
        "ecliptic_longitude",
        "ecliptic_latitude",
        "constellation",
    ),
    "obyrne": ("illumination",),
    "avr": ("moonrise", "moonset", "elongation", "elevation", "azimuth"),
}


def _classic_sensor(method: str, key: str) -> SnapshotSensorDescription:
    """Return a method's sensor, with the unit and rounding of the precise sensor of that key."""

    def value(data: Snapshot) -> Any:
        return data.classic[method][key]

    own_key = f"{key}_{method}"
    if precise := _PRECISE_SENSORS.get(key):
        return replace(
            precise,
            key=own_key,
            value_fn=value,
            write_interval_s=0,
            entity_registry_enabled_default=True,
        )
    return (
        angle_sensor(own_key, 1, value) if key == "elongation" else timestamp_sensor(own_key, value)
    )


CLASSIC_SENSORS = {
    method: [_classic_sensor(method, key) for key in keys] for method, keys in _CLASSIC_KEYS.items()
}
