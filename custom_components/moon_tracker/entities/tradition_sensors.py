"""The sensors of lunar calendars and traditions, by the option that adds them."""

from functools import partial

from ..astro.calendars import CALENDARS
from ..astro.panchang import NAKSHATRAS, TITHIS, nakshatra, tithi
from ..astro.solunar import LENGTHS_S, Period
from ..astro.traditions import Panchang
from ..coordinator import Snapshot
from ..event_descriptions import Attributes, event_attributes
from ..time_text import iso_interval
from .sensor_descriptions import SnapshotSensorDescription, enum_sensor, event_sensor


def _date_text(calendar: str, data: Snapshot) -> str | None:
    return data.date_texts.get(calendar)


def _date_attributes(calendar: str, data: Snapshot) -> Attributes:
    if not (day := data.traditions.dates.get(calendar)):
        return {}
    return {key: value for key, value in day._asdict().items() if key != "date"}


def _date_sensor(calendar: str) -> SnapshotSensorDescription:
    return SnapshotSensorDescription(
        key=f"{calendar}_date",
        # Not in icons.json, which would need a row for each calendar.
        icon="mdi:calendar-star",
        value_fn=partial(_date_text, calendar),
        attributes_fn=partial(_date_attributes, calendar),
    )


def _panchang(data: Snapshot) -> Panchang:
    assert data.traditions.panchang
    return data.traditions.panchang


def _solunar_state(data: Snapshot) -> str:
    event = data.traditions.solunar
    return event.details_as(Period).kind if event and event.utc_s <= data.now.utc_s else "none"


def _solunar_attributes(data: Snapshot) -> Attributes:
    event = data.traditions.solunar
    return event_attributes(event, data.site) if event else {}


_TITHI_STATES = tuple(map(str, TITHIS))

DATE_SENSORS = {calendar: [_date_sensor(calendar)] for calendar in CALENDARS}
TRADITION_SENSORS = {
    "panchang": [
        enum_sensor(
            "tithi",
            _TITHI_STATES,
            lambda data: str(tithi(data.now.utc_s)),
            lambda data: iso_interval(_panchang(data).tithi, data.site),
        ),
        enum_sensor(
            "nakshatra",
            NAKSHATRAS,
            lambda data: nakshatra(data.now.utc_s),
            lambda data: iso_interval(_panchang(data).nakshatra, data.site),
        ),
        enum_sensor(
            "tithi_at_sunrise", _TITHI_STATES, lambda data: str(tithi(_panchang(data).day[0]))
        ),
        enum_sensor(
            "nakshatra_at_sunrise", NAKSHATRAS, lambda data: nakshatra(_panchang(data).day[0])
        ),
    ],
    "first_crescent": [event_sensor("first_crescent", lambda data: data.traditions.first_crescent)],
    "solunar": [
        enum_sensor("solunar_period", ("none", *LENGTHS_S), _solunar_state, _solunar_attributes)
    ],
}
