"""The sensors of every place, one row each.

States are rounded to steps that matter, because each change is a row in the recorder.
"""

from dataclasses import replace
from functools import partial
from math import floor
from operator import attrgetter

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.const import DEGREE, LIGHT_LUX, PERCENTAGE, UnitOfLength, UnitOfTime

from ..astro.constellations import CONSTELLATIONS
from ..astro.eclipses import ECLIPSE_KINDS
from ..astro.events import Event, PhaseDetails
from ..astro.full_moons import FULL_MOON_NAMES
from ..astro.local_eclipses import next_visible_eclipse
from ..astro.nights import next_dark_night
from ..astro.phases import PHASES, PRINCIPAL_PHASES
from ..astro.site import Site
from ..astro.zodiac import SIGNS
from ..coordinator import Snapshot
from ..event_descriptions import Attributes, event_attributes
from ..time_text import iso
from .sensor_descriptions import (
    MoonSensorDescription,
    SearchSensorDescription,
    SensorResult,
    angle_sensor,
    enum_sensor,
    event_sensor,
    next_event_sensor,
    number_sensor,
    previous_event_sensor,
    rounded_attributes,
    wrapping_sensor,
)

# The distance changes by up to 6,500 km a day.
_DISTANCE_STEP_KM = 20
_DISTANCE_WRITE_INTERVAL_S = 1800


def _full_moon_name(data: Snapshot) -> str | None:
    names = data.situation.full_moon.details_as(PhaseDetails).full_moon
    return names.name if names else None


def _full_moon_attributes(data: Snapshot) -> Attributes:
    event = data.situation.full_moon
    attributes = event_attributes(event, data.site)
    kinds = {key: attributes[key] for key in ("blue_moon", "supermoon")}
    return {"time": iso(event.utc_s, data.site), **kinds}


def _next_phase(data: Snapshot) -> Event:
    return min((data.outlook.upcoming[kind] for kind in PRINCIPAL_PHASES), key=attrgetter("utc_s"))


def _next_phase_attributes(data: Snapshot) -> Attributes:
    event = _next_phase(data)
    sign = event_attributes(event, data.site)["zodiac_sign"]
    return {"time": iso(event.utc_s, data.site), "zodiac_sign": sign}


def _lunar_eclipse_attributes(data: Snapshot) -> Attributes:
    if not ((eclipse := data.situation.eclipse) and data.situation.stage("lunar_eclipse")):
        return {}
    stage_end = iso(eclipse.stage_end_s(data.now.utc_s), data.site)
    return {"stage_end": stage_end, **rounded_attributes(eclipse.event, data.site)}


def _obscuration_percent(data: Snapshot) -> float:
    """Keep 100 for totality: the last tenth of a percent is still blinding."""
    total = data.situation.stage("solar_eclipse") == "total"
    return data.solar_obscuration_percent if total else min(data.solar_obscuration_percent, 99.9)


def _search_visible_eclipse(kind: str, site: Site, utc_s: float) -> SensorResult:
    if not (eclipse := next_visible_eclipse(site, kind, utc_s)):
        return SensorResult.unknown(site, utc_s)
    return SensorResult.of_event(site, utc_s, eclipse.event, eclipse.best_s)


def _search_dark_night(site: Site, utc_s: float) -> SensorResult:
    if not (night := next_dark_night(site, utc_s)):
        return SensorResult.unknown(site, utc_s)
    start_s, end_s = night.dark[0][0], night.dark[-1][1]
    attributes = {
        "date": night.date.isoformat(),
        "end": iso(end_s, site),
        "duration": night.duration_s,
    }
    return SensorResult(site, floor(utc_s), end_s, start_s, attributes)


_ENABLED: tuple[MoonSensorDescription, ...] = (
    enum_sensor("phase", PHASES, lambda data: data.now.phase),
    number_sensor(
        "age",
        UnitOfTime.DAYS,
        2,
        lambda data: data.now.age_days,
        device_class=SensorDeviceClass.DURATION,
    ),
    number_sensor("illumination", PERCENTAGE, 1, lambda data: data.now.illumination_percent),
    enum_sensor("zodiac_sign", SIGNS, lambda data: data.now.sign),
    enum_sensor("constellation", CONSTELLATIONS, lambda data: data.now.constellation),
    number_sensor("elevation", DEGREE, 1, lambda data: data.now.direction.elevation_deg),
    angle_sensor("azimuth", 1, lambda data: data.now.direction.azimuth_deg),
    number_sensor(
        "distance",
        UnitOfLength.KILOMETERS,
        0,
        lambda data: data.now.distance_km,
        device_class=SensorDeviceClass.DISTANCE,
        state_fn=lambda km: round(km / _DISTANCE_STEP_KM) * _DISTANCE_STEP_KM,
        write_interval_s=_DISTANCE_WRITE_INTERVAL_S,
    ),
    number_sensor(
        "moonlight",
        LIGHT_LUX,
        2,
        lambda data: data.now.moonlight_lux,
        device_class=SensorDeviceClass.ILLUMINANCE,
    ),
    next_event_sensor("next_rising", "moonrise"),
    next_event_sensor("next_setting", "moonset"),
    next_event_sensor("next_transit", "transit"),
    event_sensor("rising_today", lambda data: data.outlook.first_today("moonrise")),
    event_sensor("setting_today", lambda data: data.outlook.first_today("moonset")),
    *(next_event_sensor(f"next_{phase}", phase) for phase in PRINCIPAL_PHASES),
    next_event_sensor("next_lunar_eclipse", "lunar_eclipse"),
    enum_sensor(
        "lunar_eclipse",
        ("none", *ECLIPSE_KINDS),
        lambda data: data.situation.stage("lunar_eclipse") or "none",
        _lunar_eclipse_attributes,
    ),
    enum_sensor("full_moon_name", FULL_MOON_NAMES, _full_moon_name, _full_moon_attributes),
    SearchSensorDescription(
        key="next_solar_eclipse", search_fn=partial(_search_visible_eclipse, "solar_eclipse")
    ),
)
_DISABLED: tuple[MoonSensorDescription, ...] = (
    wrapping_sensor(
        "right_ascension", UnitOfTime.HOURS, 3, lambda data: data.now.right_ascension_h
    ),
    number_sensor("declination", DEGREE, 2, lambda data: data.now.declination_deg),
    angle_sensor("ecliptic_longitude", 2, lambda data: data.now.longitude_deg),
    number_sensor("ecliptic_latitude", DEGREE, 2, lambda data: data.now.latitude_deg),
    wrapping_sensor("degree_in_sign", DEGREE, 2, lambda data: data.now.degree_in_sign),
    number_sensor("parallax", DEGREE, 4, lambda data: data.now.parallax_deg),
    number_sensor("angular_diameter", DEGREE, 4, lambda data: data.now.diameter_deg),
    wrapping_sensor("parallactic_angle", DEGREE, 1, lambda data: data.now.parallactic_angle_deg),
    number_sensor("solar_obscuration", PERCENTAGE, 1, _obscuration_percent, state_class=None),
    enum_sensor(
        "next_phase", PRINCIPAL_PHASES, lambda data: _next_phase(data).kind, _next_phase_attributes
    ),
    previous_event_sensor("previous_rising", "moonrise"),
    previous_event_sensor("previous_setting", "moonset"),
    *(previous_event_sensor(f"previous_{phase}", phase) for phase in PRINCIPAL_PHASES),
    *(next_event_sensor(f"next_{kind}", kind) for kind in ("perigee", "apogee", "sign_change")),
    SearchSensorDescription(
        key="next_visible_lunar_eclipse",
        search_fn=partial(_search_visible_eclipse, "lunar_eclipse"),
    ),
    SearchSensorDescription(key="next_dark_night", search_fn=_search_dark_night),
)
SENSORS = (*_ENABLED, *(replace(row, entity_registry_enabled_default=False) for row in _DISABLED))
SKYLINE_SENSORS = (
    next_event_sensor("next_appearance", "appears"),
    next_event_sensor("next_disappearance", "disappears"),
)
