"""Input as people type it: the clean form's result, or an error that names the cause."""

import asyncio
from datetime import UTC, date, datetime, time

import probatio
import pytest
from homeassistant.exceptions import ServiceValidationError
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.moon_tracker.condition import CONDITIONS
from custom_components.moon_tracker.queries.actions import (
    EVENTS_FIELDS,
    MOON_FIELDS,
    WINDOWS_FIELDS,
)
from custom_components.moon_tracker.trigger import TRIGGERS
from tests.automations import run_script

SUMMER = {"time": "2025-07-04T09:05:00+01:00"}
MIDNIGHT = {"time": "2025-07-04T00:00:00+01:00"}
SOUTH = {"latitude": -33.5, "longitude": 151}
BOTH = {"events": ["moonrise", "full_moon"], "end": "2025-03-20"}


@pytest.mark.parametrize(
    ("action", "clean", "typed"),
    [
        *(
            ("get_moon", SUMMER, {"time": typed})
            for typed in (
                "2025-07-04T09:05",
                "2025-07-04 09:05:00",
                " 2025-07-04  9:05 ",
                "2025-7-4 9:05",
                "2025/07/04 09:05",
                "2025-07-04t08:05z",
                "2025-07-04 08:05 UTC",
                "2025-07-04 10:05:00.000000+02:00",
                "2025-07-04 04:05 -0400",
                "04.07.2025 09:05",
                "4. 7. 2025, 9.05 Uhr",
                "2025.07.04 9h05",
                "2025-07-04 9:05 AM",
                "2025-07-04 09:05 UTC+1",
                "2025-07-04 03:05 −05:00",
                "4 July 2025 at 9:05",
                "04-Jul-2025 09:05",
                "Friday, July 4th, 2025 9:05\u202fa.m.",
                "Fri, 04 Jul 2025 08:05:00 GMT",
                1751616300,
                1751616300.0,
                " 1751616300 ",
                1751616300000,
                datetime(2025, 7, 4, 8, 5, tzinfo=UTC),
                datetime.fromisoformat("2025-07-04T09:05"),
            )
        ),
        *(
            ("get_moon", {"time": clean}, {"time": typed})
            for clean, typed in (
                ("2026-12-21T20:00Z", 1797883200),
                ("2026-12-21T00:00Z", "21.12.2026"),
                ("2026-12-21T00:00Z", "21/12/2026"),
                ("2026-12-21T00:00Z", "12/21/2026"),
                ("2026-12-21T00:00Z", "21-12-2026"),
                ("2026-12-21T00:00Z", 20261221),
                ("2026-12-12T00:00Z", "12/12/2026"),
                ("2026-12-21T20:00Z", "2026-12-21 8:00 PM"),
                ("2026-12-21T00:30Z", "2026-12-21 12:30am"),
                ("2026-12-21T12:30Z", "2026-12-21 12:30 pm"),
                ("2026-12-22T00:00Z", "21.12.2026 24:00"),
                ("1960-01-01T00:00Z", -315619200),
                ("2025-03-10T20:00Z", "20:00"),
                ("2025-03-10T20:00Z", "8pm"),
                ("2025-03-10T20:00Z", time(20)),
                ("2025-03-10T12:00Z", "Now"),
                ("2025-03-11T00:00Z", "tomorrow"),
                ("2025-03-09T21:00Z", "yesterday at 9 pm"),
            )
        ),
        *(
            ("get_moon", {"latitude": 52.5, "longitude": -1.875}, {"latitude": a, "longitude": b})
            for a, b in (
                ("52.5 N", "1.875 W"),
                ("52°30'N", "1°52'30\"W"),
                ("N 52° 30′", "W 1° 52′ 30″"),
                ("52,5° north", "-1°52.5'"),
                ("52 30", "-1:52:30"),
            )
        ),
        ("get_moon", SOUTH, {"latitude": "33°30′S", "longitude": "151E"}),
        ("get_moon", SOUTH, {"latitude": "-3.35e1", "longitude": "1.51e2"}),
        (
            "find_windows",
            {"start": "2025-03-10T22:00Z", "end": "2025-03-11T06:00Z"},
            {"start": "22:00", "end": "6 am"},
        ),
        ("get_moon", MIDNIGHT, {"time": "2025-07-04"}),
        ("get_moon", MIDNIGHT, {"time": date(2025, 7, 4)}),
        ("get_moon", {"time": "2025-10-26T00:30Z"}, {"time": "2025-10-26 01:30+01:00"}),
        ("get_moon", SOUTH, {"latitude": "-33.5", "longitude": " 151 "}),
        ("get_moon", SOUTH, {"latitude": "−33,5°", "longitude": "+151.0"}),
        ("get_moon", {"method": "obyrne", "terms": 3}, {"method": "O'Byrne", "terms": "3.0"}),
        ("get_moon", {}, {"time": "", "method": None}),
        ("get_events", {"events": ["moonrise"]}, {"events": "Moonrise"}),
        ("get_events", BOTH, BOTH | {"events": "MOON RISE, full-moon"}),
        ("get_events", BOTH, BOTH | {"events": ["Full Moon", "moonrise", "moonrise"]}),
        ("find_windows", {"dark": True}, {"dark": "Yes"}),
        ("find_windows", {"min_illumination": 87}, {"min_illumination": "87 %"}),
    ],
)
async def test_other_forms_give_the_same_result(moon, action, clean, typed):
    assert await moon.call(action, **typed) == await moon.call(action, **clean)


async def test_templates(moon):
    data = {"start": "{{ now() }}", "end": "{{ (now() + timedelta(days=2)).date() }}"}
    data |= {"events": "{{ ['moonrise'] }}", "latitude": "{{ 1 }}", "longitude": "{{ '2.5' }}"}
    step = {"action": "moon_tracker.get_events", "data": data, "response_variable": "found"}
    result = await run_script(moon, step)
    clean = {"end": "2025-03-12T00:00Z", "events": ["moonrise"], "latitude": 1, "longitude": 2.5}
    assert result.variables["found"] == await moon.call("get_events", **clean)


async def test_a_time_of_day_is_on_the_local_date(moon):
    await moon.move(-36.85, 174.76, "Pacific/Auckland")
    assert (await moon.call("get_moon", time="20:00"))["time"] == "2025-03-11T20:00:00+13:00"


async def test_a_date_alone_is_the_start_of_a_day_without_midnight(moon):
    await moon.move(-33.45, -70.67, "America/Santiago")
    assert (await moon.call("get_moon", time="2025-09-07"))["time"] == "2025-09-07T01:00:00-03:00"


@pytest.mark.parametrize(
    ("action", "data", "message"),
    [
        ("get_moon", {"time": "2025-10-26 01:30"}, "time: 2025-10-26 01:30 happens twice"),
        ("get_moon", {"time": "2025-03-30 01:30"}, "time: 2025-03-30 01:30 does not exist"),
        ("get_moon", {"time": "01/02/2025"}, "time: in “01/02/2025” the day and the month"),
        ("get_moon", {"time": "03-04-2026 20:00"}, "the day and the month"),
        # A year, a mistyped date, and what YAML makes of 20:00 without quotes.
        *(("get_moon", {"time": n}, "is not a date") for n in (2026, 20261321, 1200, 0, True)),
        *(
            ("get_moon", {"time": typed}, "is not a date")
            for typed in ("21.12.26", "21.12", "13/13/2026", "13:00 pm", "25:00", "4 Smarch 2025")
        ),
        *(
            ("get_moon", {"latitude": typed, "longitude": 0}, f"“{typed}” is not a coordinate")
            for typed in ("52.5 E", "-52.5 S", "52°60'N", "52.5°30'", "W 52", "52 O")
        ),
        ("get_moon", {"latitude": "90°01'N", "longitude": 0}, "from -90 to 90"),
        ("get_moon", {"latitude": "unknown", "longitude": 0}, "is not a number"),
        ("get_moon", {"time": "2025-02-30"}, "is not a date"),
        ("get_moon", {"time": "unknown"}, "is not a date"),
        ("get_moon", {"time": "1899-12-31"}, "outside the years 1900–2150"),
        ("get_moon", {"time": "2151-01-01"}, "outside the years 1900–2150"),
        ("get_moon", {"latitude": 1}, "both a latitude and a longitude"),
        ("get_moon", {"latitude": "nan", "longitude": 0}, "latitude: nan is not a number from"),
        ("get_moon", {"latitude": 0, "longitude": float("inf")}, "from -180 to 180"),
        ("get_moon", {"latitude": True, "longitude": 0}, "“True” is not a number"),
        ("get_moon", {"height": "1,500"}, "height: “1,500” is not a number"),
        ("get_moon", {"method": "meeus"}, "not one of: precise, almanac"),
        ("get_moon", {"terms": 2}, "only to the method obyrne"),
        ("get_moon", {"method": "obyrne", "terms": 2.5}, "not a whole number"),
        ("get_moon", {"date": "2025-01-01"}, "no field “date”"),
        ("get_moon", {"config_entry_id": "x"}, "no Moon Tracker place with the ID x"),
        ("get_events", {"events": []}, "events needs a value"),
        ("get_events", {"events": "sunrise"}, "events: “sunrise” is not one of"),
        ("find_windows", {"dark": "maybe"}, "not one of: true, false"),
        ("find_windows", {"min_elevation": 9, "max_elevation": 8}, "min_elevation is greater"),
        *(
            (action, data, message)
            for action in ("get_events", "find_windows")
            for data, message in (
                ({"start": "2025-02-02", "end": "2025-02-01"}, "end is before the start"),
                ({"start": "2020-01-01", "end": "2030-01-03"}, "longer than ten years"),
                ({"end": "2151-01-02"}, "outside the years"),
            )
        ),
    ],
)
async def test_errors_name_the_cause(moon, action, data, message):
    with pytest.raises(ServiceValidationError, match=message) as raised:
        await moon.call(action, **data)
    assert raised.value.translation_domain == "moon_tracker"


SCALARS = st.one_of(
    st.none(),
    st.booleans(),
    st.floats(),
    st.integers(),
    st.floats(-90, 90),
    st.text(max_size=12),
    st.dates(),
    st.datetimes(timezones=st.none() | st.just(UTC)),
    st.datetimes().map(str),
    st.dates(date(2025, 1, 1), date(2025, 6, 1)).map(str),
    st.sampled_from(["1900-01-01", "2150-12-31 23:59", "2025-01-01T24:00", "1e999", "-0:30", "²"]),
    st.sampled_from(["avr", "obyrne", "moonrise", "full_moon", "leo", "civil", "on"]),
)
VALUES = st.one_of(
    SCALARS,
    st.lists(SCALARS, max_size=2),
    st.dictionaries(st.sampled_from(["days", "minutes", "x"]), SCALARS, max_size=2),
)


async def refuses_cleanly(hass, fields, attempt, examples):
    """Try random values in some fields. Only a translated error may come of it."""
    outcomes = set()

    @settings(max_examples=examples)
    @given(st.dictionaries(st.sampled_from(sorted(fields)), VALUES, max_size=2))
    def check(data):
        try:
            asyncio.run_coroutine_threadsafe(attempt(data), hass.loop).result()
            outcomes.add("accepted")
        except ServiceValidationError as error:
            outcomes.add(error.translation_key)
        except probatio.Invalid as error:
            outcomes.add(error.__cause__.translation_key)

    await hass.async_add_executor_job(check)
    assert None not in outcomes
    assert len(outcomes) > 1


@pytest.mark.parametrize(
    ("action", "fields"),
    [("get_moon", MOON_FIELDS), ("get_events", EVENTS_FIELDS), ("find_windows", WINDOWS_FIELDS)],
)
async def test_no_input_to_an_action_gives_a_traceback(moon, action, fields):
    await refuses_cleanly(moon.hass, fields, lambda data: moon.call(action, **data), 600)


@pytest.mark.parametrize("kind", [k for k in (TRIGGERS | CONDITIONS).values() if k.fields])
async def test_no_option_gives_a_traceback(moon, kind):
    def attempt(options):
        return kind.async_validate_config(moon.hass, {"options": options})

    await refuses_cleanly(moon.hass, kind.fields, attempt, 150)
