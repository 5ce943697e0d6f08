"""Lunar dates as sensors, actions, triggers and conditions. The dates are the official tables'."""

from datetime import date, timedelta

import pytest
from hijridate import Gregorian
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from custom_components.moon_tracker.astro.calendars import CALENDARS
from tests import jpl
from tests.astro.test_calendars import chinese, korean
from tests.automations import automate, passes
from tests.home import moment
from tests.integration_files import skip_unless_translated
from tests.test_calendar import listed

HOME = 52.5, -1.9


def hijri(day):
    found = Gregorian.fromdate(day).to_hijri()
    return found.year, found.month, False, found.day


def numbers(found):
    return found["year"], found["month"], found["leap_month"], found["day"]


def sunset_s(day, observer=HOME):
    noon_s = jpl.seconds(f"{day}T12:00")
    return jpl.sunrises_and_sets(observer, noon_s, noon_s + jpl.DAY_S)[0][0]


async def choose(home, *calendars, **more):
    await home.set_options(lunar_calendars={"calendars": list(calendars), **more})


def condition(**options):
    return {"condition": "moon_tracker.is_lunar_date", "options": options}


async def test_the_options_add_and_remove_the_sensors(moon):
    registry = er.async_get(moon.hass)
    before = set(registry.entities)
    await choose(moon, *CALENDARS, traditions=["panchang", "first_crescent", "solunar"])
    assert {name.removeprefix("sensor.moon_") for name in set(registry.entities) - before} == {
        *("chinese_date", "korean_date", "vietnamese_date", "umm_al_qura_date"),
        *("tithi", "tithi_at_sunrise", "nakshatra", "nakshatra_at_sunrise"),
        *("first_crescent", "solunar_period"),
    }
    await moon.set_options(zodiac="sidereal")
    assert moon.state("umm_al_qura_date") == "10 Ramadan 1446 AH"
    await choose(moon, traditions=[])
    assert set(registry.entities) == before


async def test_the_date_turns_at_local_midnight_and_follows_the_language(moon):
    await choose(moon, "chinese")
    await moon.jump("2025-07-24T23:59:50")
    assert moon.state("chinese_date") == "6th month, day 30"
    await moon.run_until("2025-07-25T00:00:01")
    assert moon.state("chinese_date") == "Leap 6th month, day 1"
    assert numbers(moon.entity("chinese_date").attributes) == chinese(date(2025, 7, 25))
    skip_unless_translated(
        "zh-Hans", *(f"common.east_asian_{key}" for key in ("date", "months", "leap_month", "days"))
    )
    await moon.hass.config.async_update(language="zh-Hans")
    await moon.run_for(121)
    assert moon.state("chinese_date") == "闰六月初一"


@pytest.mark.parametrize("days", [-2, -1, 0, 1, 2])
async def test_the_hijri_date_is_adjusted_and_turns_at_sunset(moon, days):
    await choose(moon, "umm_al_qura", "korean", hijri_adjustment=str(days), hijri_sunset=True)
    day = date(2025, 3, 29)
    for late, utc_s in enumerate((sunset_s(day) - 5, sunset_s(day) + 5)):
        await (moon.run_until if late else moon.jump)(utc_s)
        expected = hijri(day + timedelta(days + late))
        assert numbers(moon.entity("umm_al_qura_date").attributes) == expected
        assert numbers(await moon.call("get_lunar_date", calendar="umm_al_qura")) == expected
        assert await passes(moon, condition(calendar="umm_al_qura", day=expected[3]))
        assert numbers(moon.entity("korean_date").attributes) == korean(day)
    by_day = await moon.call("get_lunar_date", calendar="umm_al_qura", date="today")
    assert numbers(by_day) == hijri(day + timedelta(days))


@pytest.mark.parametrize(
    ("observer", "zone", "before", "after"),
    [
        # The Sun sets at 00:04, and not at all.
        ((64.15, -21.94), "Atlantic/Reykjavik", "2025-06-22T00:01", "2025-06-22T00:07"),
        ((69.65, 18.96), "Europe/Oslo", "2025-06-21T18:40", "2025-06-21T18:50"),
    ],
)
async def test_the_hijri_day_turns_once_under_a_northern_sun(moon, observer, zone, before, after):
    await moon.move(*observer, zone)
    await choose(moon, "umm_al_qura", hijri_sunset=True)
    for when, day in ((before, 21), (after, 22)):
        await moon.jump(when)
        assert numbers(moon.entity("umm_al_qura_date").attributes) == hijri(date(2025, 6, day))


async def test_outside_its_years_a_date_is_unknown(moon):
    await choose(moon, "umm_al_qura")
    await moon.set_clock("1970-01-01T12:00")
    await moon.run_for(31)
    assert moon.state("umm_al_qura_date") == "unknown"


@pytest.mark.parametrize(
    ("name", "table"), [("chinese", chinese), ("korean", korean), ("umm_al_qura", hijri)]
)
async def test_there_and_back(moon, name, table):
    for day in (date(2033, 7, 1) + timedelta(11 * n) for n in range(25)):
        year, month, leap, number = table(day)
        assert numbers(await moon.call("get_lunar_date", calendar=name, date=day)) == table(day)
        back = await moon.call(
            "find_lunar_date", calendar=name, year=year, month=month, day=number, leap_month=leap
        )
        assert back["date"] == day.isoformat()


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"day": 15}, "2025-03-14"),
        ({"day": 11}, "2025-03-10"),
        ({"month": 1, "day": 1}, "2026-02-17"),
        ({"month": 12, "day": 30}, "2026-02-16"),
        ({"month": 6, "day": 1}, "2025-06-25"),
        ({"month": 6, "day": 1, "leap_month": True}, "2025-07-25"),
        ({"month": "5", "day": 5.0, "leap_month": "yes"}, "2025-05-31"),
        ({"day": 2, "leap_month": True}, "2025-07-26"),
    ],
)
async def test_without_a_year_the_next_is_found(moon, fields, expected):
    assert (await moon.call("find_lunar_date", calendar="Chinese", **fields))["date"] == expected


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"year": 2025, "month": 12, "day": 30}, "Month 12 of the year 2025 has only 29 days"),
        ({"year": 2025, "month": 5, "day": 1, "leap_month": True}, "2025 has no leap month 5"),
        ({"year": 1899, "month": 5, "day": 1}, "from its year 1900 to 2149"),
        ({"year": 2025, "day": 1}, "month needs a value"),
        ({"day": 31}, "day: 31 is not a number from 1 to 30"),
        ({"day": 1.5}, "day: 1.5 is not a whole number"),
        ({"calendar": "umm_al_qura", "day": 1, "leap_month": True}, "has no leap months"),
        ({"calendar": "umm_al_qura", "year": 2025, "month": 1, "day": 1}, "1423 to 1573"),
        ({"calendar": "umm_al_qura", "date": "2002-03-14"}, "1423 to 1573"),
        ({"date": "1900-01-01"}, "1900 to 2149"),
        ({"date": "2150-12-31"}, "1900 to 2149"),
        ({"calendar": "mayan", "date": "today"}, "is not one of: chinese"),
    ],
)
async def test_dates_that_do_not_exist(moon, fields, message):
    action = "get_lunar_date" if "date" in fields else "find_lunar_date"
    with pytest.raises(ServiceValidationError, match=message):
        await moon.call(action, **{"calendar": "chinese"} | fields)


async def test_month_starts_are_whole_days_in_the_calendar(moon):
    await choose(moon, "chinese", "umm_al_qura")
    whole_days = [e for e in await listed(moon) if len(e["start"]) == 10]
    assert [(e["start"], e["summary"]) for e in whole_days] == [
        ("2025-03-01", "Ramadan begins (Umm al-Qura)"),
        ("2025-03-29", "3rd month begins (Chinese)"),
        ("2025-03-30", "Shawwal begins (Umm al-Qura)"),
    ]
    assert whole_days[0]["description"] == "This month has 29 days"
    (shawwal,) = await listed(moon, "2025-03-30 12:00", "2025-03-30 13:00")
    await moon.jump("2025-03-30T12:00")
    assert moon.state("calendar.moon") == "on"
    assert moon.entity("calendar.moon").attributes["message"] == shawwal["summary"]


async def test_a_year_of_triggers(moon):
    options = {
        "twice": {"day": "1, 15"},
        "last": {"day": [29, 30], "month": 12},
        "ordinary": {"day": 3, "month": 6},
        "leap": {"day": 3, "month": 6, "leap_month": True},
        "ahead": {"day": 15, "month": 8, "days_before": [7, 0]},
    }
    fired = await automate(
        moon,
        **{
            k: ("lunar_date", {"calendar": "chinese", "at": "8 am"} | v) for k, v in options.items()
        },
    )
    days = [date(2025, 3, 11) + timedelta(n) for n in range(350)]
    for day in days:
        await moon.jump(f"{day}T08:00:01")
    when = {k: [moment(f.utc_s).date().isoformat() for f in v] for k, v in fired.items()}
    assert when == {
        "twice": [day.isoformat() for day in days if chinese(day)[3] in (1, 15)],
        "last": ["2026-02-16"],
        "ordinary": ["2025-06-27"],
        "leap": ["2025-07-27"],
        "ahead": ["2025-09-29", "2025-10-06"],
    }
    ahead = fired["ahead"][0].variables
    assert (ahead["date"], ahead["days_before"], ahead["day"]) == ("2025-10-06", 7, 15)
    assert ahead["time"] == "2025-09-29T08:00:00+01:00"


async def test_triggers_on_a_day_that_begins_at_sunset(moon):
    await choose(moon, hijri_sunset=True)
    await moon.jump("2025-03-29T12:00")
    eid = {"calendar": "umm_al_qura", "month": 10, "day": 1}
    fired = await automate(
        moon,
        begins=("lunar_date", eid),
        evening=("lunar_date", eid | {"at": "21:00"}),
        # The clocks skip this time.
        night=("lunar_date", eid | {"at": "01:30"}),
        midnight=("lunar_date", {"calendar": "chinese", "day": 2}),
    )
    expected_s = {
        "begins": sunset_s("2025-03-29"),
        "evening": jpl.seconds("2025-03-29T21:00"),
        "night": jpl.seconds("2025-03-30T01:30"),
        "midnight": jpl.seconds("2025-03-30T00:00"),
    }
    await moon.stride_until(jpl.seconds("2025-03-30T22:00"), expected_s.values())
    for name, utc_s in expected_s.items():
        assert [firing.utc_s for firing in fired[name]] == [pytest.approx(utc_s, abs=3, rel=0)]


async def test_the_condition_keeps_the_rules_of_the_trigger(moon):
    await moon.jump("2025-08-22T12:00")
    assert chinese(date(2025, 8, 22)) == (2025, 6, True, 29)
    assert await passes(moon, condition(calendar="chinese", day=30))
    assert await passes(moon, condition(calendar="chinese", day=30, month=6, leap_month=True))
    assert not await passes(moon, condition(calendar="chinese", day=29, month=6))
    assert not await passes(moon, condition(calendar="chinese", day=[1, 15]))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"day": 1, "at": 1200}, "at: “1200” is not a time of day"),
        ({"day": 1, "at": "08:00Z"}, "is not a time of day"),
        ({"day": []}, "day needs a value"),
        ({"day": 1, "leap_month": True}, "has no leap months"),
    ],
)
async def test_a_trigger_that_cannot_be_read_says_why(moon, caplog, options, message):
    await automate(moon, wrong=("lunar_date", {"calendar": "umm_al_qura"} | options))
    assert message in caplog.text
