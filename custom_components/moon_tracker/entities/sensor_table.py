"""Every sensor, as one row.

States are rounded to steps that matter, since each change is a row in the recorder.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import DEGREE, LIGHT_LUX, PERCENTAGE, UnitOfLength, UnitOfTime
from homeassistant.util import dt as dt_util

from ..astro.constellations import CONSTELLATIONS
from ..astro.eclipses import ECLIPSE_KINDS
from ..astro.events import Event
from ..astro.full_moons import FULL_MOON_NAMES
from ..astro.phases import PHASES, PRINCIPAL_PHASES
from ..astro.site import Site
from ..astro.zodiac import SIGNS
from ..coordinator import Snapshot
from ..queries.details import event_details
from ..queries.responses import iso

# The distance changes by up to 6,500 km a day.
_DISTANCE_STEP_KM = 20
_DISTANCE_PAUSE_S = 1800


@dataclass(frozen=True, kw_only=True)
class MoonSensorDescription(SensorEntityDescription):
    """Where a sensor finds its value in the snapshot, and how that becomes its state."""

    value_fn: Callable[[Snapshot], Any]
    state_fn: Callable[[Any], float | str | datetime] = str
    attributes_fn: Callable[[Snapshot], dict[str, Any]] | None = None
    """It reads `Snapshot.searched`: attributes are not written for the passing of time alone."""
    pause_s: int = 0
    """For a value that is always drifting: it is written once in each period of this length."""


def _number(
    key: str, unit: str, digits: int, value_fn: Callable[[Snapshot], float], **more: Any
) -> MoonSensorDescription:
    defaults: dict[str, Any] = {
        "state_class": SensorStateClass.MEASUREMENT,
        "suggested_display_precision": digits,
        # Adding zero turns −0.0 into 0.0.
        "state_fn": lambda value: round(value, digits) + 0.0,
    }
    return MoonSensorDescription(
        key=key, native_unit_of_measurement=unit, value_fn=value_fn, **defaults | more
    )


def _bearing(key: str, digits: int, value_fn: Callable[[Snapshot], float]) -> MoonSensorDescription:
    row = _number(key, DEGREE, digits, value_fn, state_class=SensorStateClass.MEASUREMENT_ANGLE)
    return replace(row, state_fn=lambda value: round(value, digits) % 360)


def choice_row(
    key: str,
    options: tuple[str, ...],
    value_fn: Callable[[Snapshot], str | None],
    attributes_fn: Callable[[Snapshot], dict[str, Any]] | None = None,
) -> MoonSensorDescription:
    """Return a sensor whose state is one of some names."""
    return MoonSensorDescription(
        key=key,
        device_class=SensorDeviceClass.ENUM,
        options=list(options),
        value_fn=value_fn,
        attributes_fn=attributes_fn,
    )


def _instant(key: str, value_fn: Callable[[Snapshot], float | None]) -> MoonSensorDescription:
    return MoonSensorDescription(
        key=key,
        device_class=SensorDeviceClass.TIMESTAMP,
        value_fn=value_fn,
        state_fn=lambda utc_s: dt_util.utc_from_timestamp(round(utc_s)),
    )


def event_attributes(event: Event, site: Site) -> dict[str, Any]:
    """Return an event's details, rounded."""
    details = event_details(event, site)
    return {key: round(v, 3) if isinstance(v, float) else v for key, v in details.items()}


def event_row(key: str, event_fn: Callable[[Snapshot], Event | None]) -> MoonSensorDescription:
    """Return a sensor of an event's time, with its details as attributes."""

    def attributes(data: Snapshot) -> dict[str, Any]:
        return event_attributes(event, data.site) if (event := event_fn(data)) else {}

    row = _instant(key, lambda data: event.utc_s if (event := event_fn(data)) else None)
    return replace(row, attributes_fn=attributes)


def _next(key: str, kind: str) -> MoonSensorDescription:
    return event_row(key, lambda data: data.outlook.upcoming.get(kind))


def _previous(key: str, kind: str) -> MoonSensorDescription:
    return event_row(key, lambda data: data.outlook.previous[kind])


def _full_moon_name(data: Snapshot) -> str | None:
    names = data.situation.full_moon.full_moon
    return names.name if names else None


def _full_moon_facts(data: Snapshot) -> dict[str, Any]:
    event = data.situation.full_moon
    details = event_details(event, data.site)
    kinds = {key: details[key] for key in ("blue_moon", "supermoon")}
    return {"time": iso(event.utc_s, data.site), **kinds}


def _eclipse_under_way(data: Snapshot) -> dict[str, Any]:
    if not ((eclipse := data.situation.eclipse) and data.situation.stage("lunar_eclipse")):
        return {}
    stage_end = iso(eclipse.stage_end_s(data.now.utc_s), data.site)
    return {"stage_end": stage_end, **event_attributes(eclipse.event, data.site)}


def _obscuration_percent(data: Snapshot) -> float:
    """Keep 100 for totality: the last tenth of a percent is still blinding."""
    total = data.situation.stage("solar_eclipse") == "total"
    return data.solar_obscuration_percent if total else min(data.solar_obscuration_percent, 99.9)


_ENABLED = (
    choice_row("phase", PHASES, lambda data: data.now.phase),
    _number(
        "age",
        UnitOfTime.DAYS,
        2,
        lambda data: data.now.age_days,
        device_class=SensorDeviceClass.DURATION,
    ),
    _number("illumination", PERCENTAGE, 1, lambda data: data.now.illumination_percent),
    choice_row("zodiac_sign", SIGNS, lambda data: data.now.sign),
    choice_row("constellation", CONSTELLATIONS, lambda data: data.now.constellation),
    _number("elevation", DEGREE, 1, lambda data: data.now.direction.elevation_deg),
    _bearing("azimuth", 1, lambda data: data.now.direction.azimuth_deg),
    _number(
        "distance",
        UnitOfLength.KILOMETERS,
        0,
        lambda data: data.now.distance_km,
        device_class=SensorDeviceClass.DISTANCE,
        state_fn=lambda km: round(km / _DISTANCE_STEP_KM) * _DISTANCE_STEP_KM,
        pause_s=_DISTANCE_PAUSE_S,
    ),
    _number(
        "moonlight",
        LIGHT_LUX,
        2,
        lambda data: data.now.moonlight_lux,
        device_class=SensorDeviceClass.ILLUMINANCE,
    ),
    _next("next_rising", "moonrise"),
    _next("next_setting", "moonset"),
    _next("next_transit", "transit"),
    event_row("rising_today", lambda data: data.outlook.first_today("moonrise")),
    event_row("setting_today", lambda data: data.outlook.first_today("moonset")),
    *(_next(f"next_{phase}", phase) for phase in PRINCIPAL_PHASES),
    _next("next_lunar_eclipse", "lunar_eclipse"),
    choice_row(
        "lunar_eclipse",
        ("none", *ECLIPSE_KINDS),
        lambda data: data.situation.stage("lunar_eclipse") or "none",
        _eclipse_under_way,
    ),
    choice_row("full_moon_name", FULL_MOON_NAMES, _full_moon_name, _full_moon_facts),
)
_DISABLED = (
    _number("right_ascension", UnitOfTime.HOURS, 3, lambda data: data.now.right_ascension_h),
    _number("declination", DEGREE, 2, lambda data: data.now.declination_deg),
    _bearing("ecliptic_longitude", 2, lambda data: data.now.longitude_deg),
    _number("ecliptic_latitude", DEGREE, 2, lambda data: data.now.latitude_deg),
    _number("degree_in_sign", DEGREE, 2, lambda data: data.now.degree_in_sign),
    _number("parallax", DEGREE, 4, lambda data: data.now.parallax_deg),
    _number("angular_diameter", DEGREE, 4, lambda data: data.now.diameter_deg),
    _number("parallactic_angle", DEGREE, 1, lambda data: data.now.parallactic_angle_deg),
    _number("solar_obscuration", PERCENTAGE, 1, _obscuration_percent, state_class=None),
    _previous("previous_rising", "moonrise"),
    _previous("previous_setting", "moonset"),
    *(_previous(f"previous_{phase}", phase) for phase in PRINCIPAL_PHASES),
    *(_next(f"next_{kind}", kind) for kind in ("perigee", "apogee", "sign_change")),
)
SENSORS = (*_ENABLED, *(replace(row, entity_registry_enabled_default=False) for row in _DISABLED))
SKYLINE_SENSORS = (_next("next_appearance", "appears"), _next("next_disappearance", "disappears"))

_TWINS = {row.key: row for row in (*_ENABLED, *_DISABLED)}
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


def _classic(method: str, key: str) -> MoonSensorDescription:
    """Return a method's sensor, with the unit and rounding of its precise twin."""

    def value(data: Snapshot) -> Any:
        return data.classic[method][key]

    own_key = f"{key}_{method}"
    if twin := _TWINS.get(key):
        return replace(twin, key=own_key, value_fn=value, pause_s=0)
    return _bearing(own_key, 1, value) if key == "elongation" else _instant(own_key, value)


CLASSIC_SENSORS = {
    method: [_classic(method, key) for key in keys] for method, keys in _CLASSIC_KEYS.items()
}
