"""`get_night`, and the sensors that know what tonight holds. Right values are JPL's."""

import asyncio
import threading

import numpy as np
import pytest
from homeassistant.exceptions import ServiceValidationError

from tests import jpl
from tests.astro.test_accuracy import check
from tests.jpl import DAY_S

BIRMINGHAM = (52.5, -1.9)
BERLIN = (52.52, 13.4, "Europe/Berlin")
SVALBARD = (78.2, 15.6, "Arctic/Longyearbyen")


def span_s(interval, prefix=""):
    return [jpl.seconds(interval[f"{prefix}{key}"]) for key in ("start", "end")]


def near(*clocks):
    return pytest.approx([jpl.seconds(clock) for clock in clocks], abs=3, rel=0)


async def test_a_young_moon_in_the_evening(moon):
    await moon.jump("2025-03-02T17:00")
    night = await moon.call("get_night")
    dusk, moonset, dawn = "2025-03-02T18:23:04", "2025-03-02T21:37:34", "2025-03-03T06:15:01"
    assert (night["date"], night["phase"]) == ("2025-03-02", "waxing_crescent")
    assert [jpl.seconds(night[key]) for key in ("dusk", "dawn")] == near(dusk, dawn)
    assert [span_s(part) for part in night["moon_up"]] == [near(dusk, moonset)]
    assert [span_s(part) for part in night["moonless"]] == [near(moonset, dawn)]
    assert [event["event"] for event in night["events"]] == ["moonset"]
    assert night["highest"]["time"] == night["dusk"]
    middle = jpl.time(sum(span_s(night)) / 2)
    assert night["illumination"] == pytest.approx(jpl.illumination_percent(middle), abs=0.01)
    assert night["highlight"] is None


async def test_dusk_and_dawn(moon):
    errors_s, generator = [], np.random.default_rng(1)
    for latitude in np.linspace(-60, 60, 40).tolist():
        place = latitude, generator.uniform(-180, 180)
        day = str(np.datetime64("1975-01-01") + generator.integers(75 * 365))
        night = await moon.call("get_night", date=day, latitude=place[0], longitude=place[1])
        dusk_s, dawn_s = (jpl.seconds(night[key]) for key in ("dusk", "dawn"))
        true = jpl.twilights(place, dusk_s - 3600, dawn_s + 3600)
        errors_s.append(jpl.worst_lag_s([(dusk_s, "dusk"), (dawn_s, "dawn")], true))
    check("Dusk and dawn, s", errors_s, 3)


async def test_the_highest_moon(moon):
    night = await moon.call("get_night", date="2025-03-12")
    instants_s = np.arange(*span_s(night), 60)
    highest_deg = jpl.refracted_deg(BIRMINGHAM, jpl.time(instants_s)).max()
    assert night["highest"]["elevation"] == pytest.approx(highest_deg, abs=0.1)
    assert (await moon.call("get_night", date="2025-03-28"))["highest"] is None


@pytest.mark.parametrize("day", ["2025-03-29", "2025-10-25"])
async def test_a_night_in_which_the_clocks_change(moon, day):
    night = await moon.call("get_night", date=day)
    noon_s = jpl.seconds(f"{day}T12:00")
    true_s = [utc_s for utc_s, _ in jpl.twilights(BIRMINGHAM, noon_s, noon_s + DAY_S)]
    assert span_s(night) == pytest.approx(true_s, abs=3, rel=0)
    assert night["dusk"][-6:] != night["dawn"][-6:]


@pytest.mark.parametrize(("day", "hours"), [("2025-06-21", 6), ("2025-12-21", 24)])
@pytest.mark.parametrize("place", [SVALBARD, (90, 0, "UTC")])
async def test_polar_day_and_night(moon, place, day, hours):
    await moon.move(*place)
    await moon.jump(f"{day}T23:00")
    night = await moon.call("get_night")
    start_s, end_s = span_s(night)
    assert (night["date"], night["dusk"], night["dawn"]) == (day, None, None)
    assert start_s < moon.now_s < end_s
    assert end_s - start_s == pytest.approx(hours * 3600, abs=60)
    parts_s = [span_s(part) for part in night["moon_up"] + night["moonless"]]
    assert sum(b - a for a, b in parts_s) == end_s - start_s


@pytest.mark.parametrize(
    ("place", "now", "date"),
    [
        ((*BIRMINGHAM, "Europe/London"), "2025-03-03T06:14", "2025-03-02"),
        ((*BIRMINGHAM, "Europe/London"), "2025-03-03T06:16", "2025-03-03"),
        # Its clock is a day ahead of its longitude.
        ((1.87, -157.4, "Pacific/Kiritimati"), "2025-03-03T20:00", "2025-03-03"),
    ],
)
async def test_tonight_lasts_until_dawn(moon, place, now, date):
    await moon.move(*place)
    await moon.jump(now)
    night = await moon.call("get_night", date="tonight")
    assert night["date"] == night["dusk"][:10] == date
    assert (await moon.call("get_night", date=date))["dusk"] == night["dusk"]


@pytest.mark.parametrize(
    ("day", "highlight", "visible"),
    [
        ("2025-03-13", "lunar_eclipse", True),
        ("2025-03-14", "full_moon", True),
        ("2025-02-27", "new_moon", False),
    ],
)
async def test_what_matters_most(moon, day, highlight, visible):
    night = await moon.call("get_night", date=day)
    assert (night["highlight"]["event"], bool(night["moon_visible"])) == (highlight, visible)


@pytest.mark.parametrize("day", ["soon", "03/04/2026", "1899-12-31"])
async def test_a_bad_date_is_named(moon, day):
    with pytest.raises(ServiceValidationError, match=f"date: .*{day}"):
        await moon.call("get_night", date=day)


async def test_the_wolf_moon_as_it_rises(moon):
    await moon.move(40.71, -74.01, "America/New_York")
    await moon.jump("2026-01-03T17:10")
    assert moon.state("full_moon_name") == "wolf"
    assert moon.entity("full_moon_name").attributes["time"].startswith("2026-01-03T05:02")
    assert moon.entity("next_full_moon").attributes["name"] == "snow"


async def test_tonights_supermoon(moon):
    await moon.move(*BERLIN)
    await moon.jump("2027-01-22T20:00")
    assert moon.entity("full_moon_name").attributes["supermoon"] is True
    assert moon.entity("next_full_moon").attributes["supermoon"] is False


async def test_an_eclipse_too_faint_to_notice_is_not_visible(moon):
    await moon.move(-33.87, 151.21, "Australia/Sydney")
    await moon.jump("2027-07-18T00:00Z")
    eclipse = moon.entity("next_lunar_eclipse").attributes
    assert (eclipse["greatest"][:10], eclipse["visible"]) == ("2027-07-19", False)


async def test_the_next_visible_eclipse(moon):
    await moon.move(*BERLIN)
    await moon.jump("2026-02-28")
    await moon.enable_all_entities()
    assert moon.state("next_lunar_eclipse").startswith("2026-03-03")
    assert moon.state("next_visible_lunar_eclipse").startswith("2026-08-28")


async def test_the_eclipse_at_luxor(moon):
    await moon.move(25.69, 32.64)
    await moon.jump("2027-08-01")
    eclipse = moon.entity("next_solar_eclipse").attributes
    assert (eclipse["kind"], eclipse["obscuration"]) == ("total", 100)
    assert span_s(eclipse, "partial_") == near("2027-08-02T08:40:18", "2027-08-02T11:26:33")
    assert span_s(eclipse, "central_") == near("2027-08-02T10:02:06", "2027-08-02T10:08:29")
    usual = await moon.call("get_events", start="2027-08-02")
    assert "solar_eclipse" not in {event["event"] for event in usual["events"]}


async def test_a_solar_eclipse_that_the_sunset_cuts_short(moon):
    rome = (41.9, 12.5)
    await moon.move(*rome)
    await moon.jump("2026-08-12")
    eclipse = moon.entity("next_solar_eclipse").attributes
    ((sunset_s, _),) = jpl.twilights(rome, moon.now_s + DAY_S / 2, moon.now_s + DAY_S, -0.8297)
    assert span_s(eclipse, "visible_")[1] == pytest.approx(sunset_s, abs=3)
    assert moon.instant_s("next_solar_eclipse") == pytest.approx(sunset_s, abs=3)
    true = jpl.obscuration_percent(rome, sunset_s)
    assert (
        eclipse["obscuration"] - 5 > eclipse["visible_obscuration"] == pytest.approx(true, abs=0.2)
    )


@pytest.mark.parametrize("now", ["2025-03-10T12:00", "2025-05-10T12:00", "2025-03-29T02:00"])
async def test_the_next_dark_night(moon, now):
    await moon.jump(now)
    await moon.enable_all_entities()
    first_noon_s = (moon.now_s - DAY_S / 2) // DAY_S * DAY_S + DAY_S / 2

    def moonless_dark_s(noon_s, step_s):
        instants_s = noon_s + np.arange(8 * 3600, 18 * 3600, step_s)
        t = jpl.time(instants_s)
        dark = jpl.seen(BIRMINGHAM, t, jpl.SUN).altaz()[0].degrees < -18
        return instants_s[dark & (jpl.limb_deg(BIRMINGHAM, t) < 0)]

    # A first look, then a close one: 19 August falls half a minute short.
    near_s = (s for s in np.arange(120) * DAY_S + first_noon_s if len(moonless_dark_s(s, 900)) > 10)
    for noon_s in near_s:
        if len(dark_s := moonless_dark_s(noon_s, 10)) >= 3 * 360:
            break
    facts = moon.entity("next_dark_night").attributes
    assert facts["date"] == str(np.datetime64(int(noon_s), "s"))[:10]
    assert jpl.seconds(facts["end"]) == pytest.approx(dark_s[-1], abs=13)
    assert moon.instant_s("next_dark_night") == pytest.approx(dark_s[0], abs=13)


async def test_set_up_does_not_wait_for_the_next_solar_eclipse(home, monkeypatch):
    hass, release = home.hass, threading.Event()
    await home.add()
    in_executor = hass.async_add_executor_job

    def held_back(job, *arguments):
        slow = "solar_eclipse" in getattr(job, "args", ())
        return in_executor(lambda: (slow and release.wait(), job(*arguments))[1])

    monkeypatch.setattr(hass, "async_add_executor_job", held_back)
    try:
        assert await hass.config_entries.async_reload(home.entry.entry_id)
        await asyncio.sleep(0)
        assert (home.state("phase"), home.state("next_solar_eclipse")) == (
            "waxing_gibbous",
            "unavailable",
        )
    finally:
        release.set()
    await home.settle()
    assert home.state("next_solar_eclipse").startswith("2025-03-29")
