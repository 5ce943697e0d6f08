"""The sensors of lunar calendars and traditions, by the option that adds them."""

from functools import partial
from typing import Any

from ..astro.calendars import CALENDARS
from ..astro.panchang import NAKSHATRAS, TITHIS, nakshatra, tithi
from ..astro.solunar import LENGTHS_S, Period
from ..astro.traditions import Panchang
from ..coordinator import Snapshot
from ..queries.details import event_details
from ..queries.responses import interval_response
from .sensor_table import MoonSensorDescription, choice_row, event_row


def _date_text(calendar: str, data: Snapshot) -> str | None:
    return data.date_texts.get(calendar)


def _date_numbers(calendar: str, data: Snapshot) -> dict[str, Any]:
    if not (day := data.traditions.dates.get(calendar)):
        return {}
    return {key: value for key, value in day._asdict().items() if key != "date"}


def _date_row(calendar: str) -> MoonSensorDescription:
    return MoonSensorDescription(
        key=f"{calendar}_date",
        # Not in icons.json, which would need a row for each calendar.
        icon="mdi:calendar-star",
        value_fn=partial(_date_text, calendar),
        attributes_fn=partial(_date_numbers, calendar),
    )


def _panchang(data: Snapshot) -> Panchang:
    assert data.traditions.panchang
    return data.traditions.panchang


def _solunar_state(data: Snapshot) -> str:
    event = data.traditions.solunar
    return event.details_as(Period).kind if event and event.utc_s <= data.now.utc_s else "none"


def _solunar_facts(data: Snapshot) -> dict[str, Any]:
    event = data.traditions.solunar
    return event_details(event, data.site) if event else {}


_TITHI_STATES = tuple(map(str, TITHIS))

DATE_SENSORS = {calendar: [_date_row(calendar)] for calendar in CALENDARS}
TRADITION_SENSORS = {
    "panchang": [
        choice_row(
            "tithi",
            _TITHI_STATES,
            lambda data: str(tithi(data.now.utc_s)),
            lambda data: interval_response(_panchang(data).tithi, data.site),
        ),
        choice_row(
            "nakshatra",
            NAKSHATRAS,
            lambda data: nakshatra(data.now.utc_s),
            lambda data: interval_response(_panchang(data).nakshatra, data.site),
        ),
        choice_row(
            "tithi_at_sunrise", _TITHI_STATES, lambda data: str(tithi(_panchang(data).day[0]))
        ),
        choice_row(
            "nakshatra_at_sunrise", NAKSHATRAS, lambda data: nakshatra(_panchang(data).day[0])
        ),
    ],
    "first_crescent": [event_row("first_crescent", lambda data: data.traditions.first_crescent)],
    "solunar": [choice_row("solunar_period", ("none", *LENGTHS_S), _solunar_state, _solunar_facts)],
}
