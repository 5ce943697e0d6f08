"""Tithi and nakshatra, the first crescent and solunar periods, against JPL."""

import pytest

from tests import jpl
from tests.automations import automate, passes
from tests.home import moment
from tests.test_calendar import listed

DELHI = 28.61, 77.21
HOUR_S = 3600


async def choose(home, *traditions):
    await home.set_options(lunar_calendars={"traditions": list(traditions)})


async def found(home, kinds, start_s, end_s, **more):
    reply = await home.call("get_events", events=kinds, start=start_s, end=end_s, **more)
    return [{**event, "utc_s": jpl.seconds(event["time"])} for event in reply["events"]]


def near(utc_s, within_s=3):
    return pytest.approx(utc_s, abs=within_s, rel=0)


@pytest.mark.parametrize(
    ("kind", "key", "judge"),
    [("tithi_change", "tithi", jpl.tithi), ("nakshatra_change", "nakshatra_number", jpl.nakshatra)],
)
async def test_a_year_of_changes(moon, kind, key, judge):
    span_s = jpl.seconds("2026-01-01"), jpl.seconds("2027-01-01")
    ours = [(event["utc_s"], event[key]) for event in await found(moon, kind, *span_s)]
    lag_s = jpl.worst_lag_s(ours, jpl.changes(judge, *span_s, 12 * HOUR_S))
    print(f"{kind}: {lag_s:.1f} s")
    assert lag_s <= 15
    change_s, number = ours[40]
    around = [(await moon.call("get_moon", time=change_s + n))[key] for n in (-1, 0)]
    assert around == [ours[39][1], number]


async def test_the_day_keeps_the_names_that_it_had_at_sunrise(moon):
    await moon.move(*DELHI, "Asia/Kolkata")
    await choose(moon, "panchang")
    start_s = jpl.seconds("2026-03-25T06:00")
    ((change_s, number),) = jpl.changes(jpl.tithi, start_s, start_s + 6 * HOUR_S, HOUR_S)
    await moon.jump(change_s - 5)
    assert moon.state("tithi") == moon.state("tithi_at_sunrise") == str(number - 1)
    assert jpl.seconds(moon.entity("tithi").attributes["end"]) == near(change_s)
    assert moon.state("nakshatra") == "mrigashira"
    fired = await automate(
        moon,
        wanted=("tithi_changed", {"tithi": [str(number), 23]}),
        other=("tithi_changed", {"tithi": 11}),
        star=("nakshatra_changed", {"nakshatra": []}),
        other_star=("nakshatra_changed", {"nakshatra": "Purva Phalguni"}),
    )
    await moon.run_for(10)
    assert (moon.state("tithi"), moon.state("tithi_at_sunrise")) == (str(number), str(number - 1))
    sunrise_s, _ = jpl.sunrises_and_sets(DELHI, start_s, start_s + 24 * HOUR_S)[1]
    await moon.stride_until(sunrise_s - 30)
    assert {name: len(firings) for name, firings in fired.items() if firings} == {
        "wanted": 1,
        "star": 1,
    }
    assert fired["star"][0].variables["nakshatra"] == "ardra"
    for kind, key, day, now in (
        ("is_tithi", "tithi", 7, 8),
        ("in_nakshatra", "nakshatra", "mrigashira", "ardra"),
    ):
        for at_sunrise in (True, False):
            for value in (day, now):
                options = {key: value, "at_sunrise": at_sunrise}
                passed = await passes(
                    moon, {"condition": f"moon_tracker.{kind}", "options": options}
                )
                assert passed == ((value == day) == at_sunrise)
    await moon.run_for(20)
    assert (moon.state("tithi_at_sunrise"), moon.state("nakshatra_at_sunrise")) == ("8", "ardra")


@pytest.mark.parametrize(
    ("observer", "zone"),
    [
        ((21.42, 39.83), "Asia/Riyadh"),
        ((52.5, -1.9), "Europe/London"),
        ((-33.92, 18.42), "Africa/Johannesburg"),
        ((34.05, -118.24), "America/Los_Angeles"),
    ],
)
async def test_a_year_of_first_crescents(moon, observer, zone):
    await moon.move(*observer, zone)
    span_s = jpl.seconds("2025-01-10"), jpl.seconds("2025-12-30")
    new_moons_s = [utc_s for utc_s, name in jpl.phases(*span_s) if name == "new_moon"]
    errors = []
    for ours, new_s in zip(await found(moon, "first_crescent", *span_s), new_moons_s, strict=True):
        eve_q = None
        for sunset_s, name in jpl.sunrises_and_sets(observer, new_s - HOUR_S, new_s + 110 * HOUR_S):
            if name == "sunset":
                best_s, q = jpl.yallop(observer, sunset_s) or (0, None)
                if best_s > new_s and q > -0.014:
                    break
                eve_q = q if best_s > new_s else None
        assert ours["utc_s"] == near(best_s, 5)
        assert ours["date"] == ours["time"][:10]
        assert ours["eve_q"] == pytest.approx(eve_q, abs=0.005)
        assert (ours["zone"], ours["visibility"]) == (
            ("A", "easy") if q > 0.216 else ("B", "perfect_conditions")
        )
        azimuth = jpl.seen(observer, jpl.time(best_s)).altaz()[1].degrees
        assert ours["azimuth"] == pytest.approx(azimuth, abs=0.05)
        errors.append(abs(ours["q"] - q))
    print(f"q: {max(errors):.5f}")
    assert max(errors) <= 0.005


async def test_the_crescent_stays_until_it_has_set(moon):
    await choose(moon, "first_crescent")
    noon_s = jpl.seconds("2025-03-30T12:00")
    sunset_s, _ = jpl.sunrises_and_sets((52.5, -1.9), noon_s, noon_s + 12 * HOUR_S)[0]
    best_s, _ = jpl.yallop((52.5, -1.9), sunset_s)
    await moon.jump(best_s - 10)
    fired = await automate(moon, crescent=("first_crescent", {}))
    await moon.run_for(600)
    assert [moon.instant_s("first_crescent"), *(f.utc_s for f in fired["crescent"])] == [
        near(best_s, 5)
    ] * 2
    (event,) = await listed(moon, "2025-03-30 21:00", "2025-03-30 22:00")
    assert (
        moon.entity("calendar.moon").attributes["message"] == event["summary"] == "First crescent"
    )
    look, zone = event["description"].splitlines()
    elevation_deg = jpl.refracted_deg((52.5, -1.9), jpl.time(best_s))
    local = moment(best_s + HOUR_S)
    assert look == f"Best at {local:%H:%M}, in the west, {elevation_deg:.0f}° above the horizon"
    assert zone == "Easily visible"
    await moon.jump(jpl.seconds(event["end"]))
    assert moon.state("first_crescent").startswith("2025-04-28")


async def test_the_calendar_tells_of_binoculars_the_evening_before(moon):
    await choose(moon, "first_crescent")
    span_s = jpl.seconds("2025-01-01"), jpl.seconds("2028-01-01")
    events = [
        e for e in await listed(moon, "2025-01-01", "2028-01-01") if "crescent" in e["summary"]
    ]
    told = ["binoculars" in event["description"] for event in events]
    assert told == [
        e["eve_zone"] in ("C", "D") for e in await found(moon, "first_crescent", *span_s)
    ]
    assert any(told)


@pytest.mark.parametrize("latitude", [78.2, 90, -90])
async def test_without_a_sunset_there_is_no_crescent(moon, latitude):
    await moon.move(latitude, 15.6)
    await moon.jump("2025-05-10T12:00")
    await choose(moon, "first_crescent", "panchang", "solunar")
    assert moon.state("first_crescent") == "unknown"
    assert moon.state("tithi_at_sunrise") == "13"


async def test_lower_transit(moon):
    await moon.move(51.48, 0)
    await moon.set_clock("2019-01-12T04:30")
    fired = await automate(moon, low=("lower_transit", {}), high=("transit", {}))
    await moon.run_for(600)
    assert [firing.utc_s for firing in fired["low"]] == [near(jpl.seconds("2019-01-12T04:35:02"))]
    assert not fired["high"]
    assert "lower_transit" not in {e["event"] for e in (await moon.call("get_events"))["events"]}


@pytest.mark.parametrize("observer", [(52.5, -1.9), (63.4, 10.4)])
async def test_solunar_periods(moon, observer):
    await moon.move(*observer)
    await choose(moon, "solunar")
    span_s = jpl.seconds("2025-03-16"), jpl.seconds("2025-03-21")
    wide_s = span_s[0] - 2 * HOUR_S, span_s[1] + 2 * HOUR_S
    centres = {
        "major": jpl.transits(observer, *wide_s) + jpl.lower_transits(observer, *wide_s),
        "minor": jpl.rises_and_sets(observer, *wide_s),
    }
    theirs = sorted(
        (utc_s - half_s, utc_s + half_s, kind, name)
        for kind, half_s in (("major", HOUR_S), ("minor", HOUR_S / 2))
        for utc_s, name in centres[kind]
    )
    ours = await found(moon, "solunar_period", *span_s)
    assert [(e["utc_s"], jpl.seconds(e["end"]), e["kind"], e["around"]) for e in ours] == [
        (near(a, 10), near(b, 10), *names) for a, b, *names in theirs if span_s[0] <= a < span_s[1]
    ]
    for utc_s in sorted(
        edge_s + n for period in theirs[2:-2] for edge_s in period[:2] for n in (-12, 12)
    ):
        await moon.jump(utc_s)
        kinds = [kind for a, b, kind, _ in theirs if a <= utc_s < b]
        assert moon.state("solunar_period") == min(kinds, default="none")
        assert moon.state("calendar.moon") == ("on" if kinds else "off")
    events = [
        e for e in await listed(moon, "2025-03-16", "2025-03-21") if "solunar" in e["summary"]
    ]
    assert len(events) == sum(a < span_s[1] and b > span_s[0] for a, b, *_ in theirs)
    assert any(event["description"].startswith("Lowest point at ") for event in events)


async def test_each_new_event_has_a_notice(moon):
    kinds = [
        "lower_transit",
        "first_crescent",
        "tithi_change",
        "nakshatra_change",
        "solunar_period",
    ]
    span_s = jpl.seconds("2025-03-30"), jpl.seconds("2025-03-31")
    names = {e["text"].split(" on ")[0] for e in await found(moon, kinds, *span_s, with_text=True)}
    assert names == {
        *("Lowest point", "First crescent", "Start of Shukla Dwitiya", "Start of Ashwini"),
        *("Major solunar period", "Minor solunar period"),
    }
