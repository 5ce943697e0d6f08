"""Every month of each calendar, against the packages that hold the official tables."""

from datetime import UTC, date, datetime, timedelta, timezone

import pytest
from hijridate import Hijri
from korean_lunar_calendar import KoreanLunarCalendar
from lunardate import LunarDate

from custom_components.moon_tracker.astro.calendars import CALENDARS
from custom_components.moon_tracker.astro.lunar_dates import LocalCalendar
from custom_components.moon_tracker.astro.site import Observer, Site
from tests import jpl

# Where the package differs from the Hong Kong Observatory's table.
HONG_KONG = {
    date(1933, 7, 23): (1933, 6, False, 1),
    date(1954, 11, 25): (1954, 11, False, 1),
    date(1978, 9, 3): (1978, 8, False, 1),
}


def first_days(name, start=date(1900, 1, 1), end=date(2150, 12, 31)):
    return list(LocalCalendar(name, Site(Observer(0, 0))).first_days(start, end))


def chinese(day):
    found = LunarDate.from_solar_date(day.year, day.month, day.day)
    return HONG_KONG.get(day, (found.year, found.month, found.is_leap_month, found.day))


def korean(day):
    table = KoreanLunarCalendar()
    assert table.setSolarDate(day.year, day.month, day.day)
    return table.lunarYear, table.lunarMonth, table.isIntercalation, table.lunarDay


@pytest.mark.parametrize(
    ("name", "table", "end", "months"),
    [("chinese", chinese, date(2100, 1, 31), 2474), ("korean", korean, date(2050, 1, 15), 1855)],
)
def test_east_asian_tables(name, table, end, months):
    ours = first_days(name, end=end)
    assert len(ours) == months
    assert [(d.year, d.month, d.leap_month, 1) for d in ours] == [table(d.date) for d in ours]


def test_umm_al_qura_table():
    months = [Hijri(year, month, 1) for year in range(1423, 1501) for month in range(1, 13)]
    theirs = [(m.year, m.month, m.to_gregorian().isoformat()) for m in months]
    ours = first_days("umm_al_qura")
    assert [(d.year, d.month, d.date.isoformat()) for d in ours[: len(months)]] == theirs
    assert (ours[-1].year, ours[-1].month) == (CALENDARS["umm_al_qura"].years[-1], 12)
    assert {d.days_in_month for d in ours} == {29, 30}


def test_vietnam_goes_by_its_own_midnight():
    ours = first_days("vietnamese", date(1968, 1, 10), date(2049, 12, 31))
    hanoi = timezone(timedelta(hours=7))
    new_moons = [
        datetime.fromtimestamp(utc_s, hanoi).date()
        for span in (
            ("1968-01-10", "1972-01-01"),
            ("1972-01-01", "2026-01-01"),
            ("2026-01-01", "2050-01-01"),
        )
        for utc_s, name in jpl.phases(*map(jpl.seconds, span))
        if name == "new_moon"
    ]
    assert [d.date for d in ours] == new_moons
    # The well-known years in which Tết is not on China's New Year.
    tet = (d for d in ours if (d.month, d.leap_month) == (1, False))
    assert [d.date.isoformat() for d in tet if chinese(d.date)[1:] != (1, False, 1)] == [
        *("1968-01-29", "1969-02-16", "1985-01-21", "2007-02-17", "2030-02-02")
    ]


@pytest.mark.parametrize("name", CALENDARS)
def test_the_first_and_last_years_are_whole(name):
    local_calendar = LocalCalendar(name, Site(Observer(0, 0), UTC))
    years = local_calendar.calendar.years
    first = local_calendar.month_dates(years[0], 1, leap=False)[0]
    last = local_calendar.month_dates(years[-1], 12, leap=False)[-1]
    assert [local_calendar.date_of(d.date) for d in (first, last)] == [first, last]
    assert not local_calendar.date_of(first.date - timedelta(1))
    assert not local_calendar.date_of(last.date + timedelta(1))
