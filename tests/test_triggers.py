"""Each trigger fires once an event, on time, whatever else happens."""

from zoneinfo import ZoneInfo

import pytest

from tests import jpl
from tests.automations import automate
from tests.home import moment
from tests.jpl import DAY_S

BIRMINGHAM = (52.5, -1.9)
RISE = ("moonrise", {})


def only(found, *names):
    return [utc_s for utc_s, name in found if name in names]


def next_rise_s(home, observer=BIRMINGHAM):
    return only(jpl.rises_and_sets(observer, home.now_s, home.now_s + 2 * DAY_S), "moonrise")[0]


def times(firings):
    return [firing.utc_s for firing in firings]


@pytest.mark.parametrize(
    ("observer", "zone"), [(BIRMINGHAM, "Europe/London"), ((69.65, 18.96), "Europe/Oslo")]
)
async def test_a_month_against_jpl(moon, observer, zone):
    """The month has an eclipse, the start of summer time and, at Tromsø, days without a rise."""
    await moon.move(*observer, zone)
    await moon.set_options(update_interval=3600, voice=False)
    start_s, end_s = moon.now_s, moon.now_s + 30 * DAY_S
    wide_s = start_s - 8 * DAY_S, end_s + 8 * DAY_S
    crossings, phases = jpl.rises_and_sets(observer, *wide_s), jpl.phases(*wide_s)
    # Sæmundsson's formula lifts 11.9235° to 12°. Skyfield's own is another, 4″ apart.
    hill = jpl.changes(lambda t: jpl.seen(observer, t).altaz()[0].degrees > 11.9235, *wide_s, 1200)
    renamings = [(utc_s + lag_s, "") for utc_s, _ in phases for lag_s in (-43200, 43200)]
    cases = {
        "rise": ("moonrise", {}, only(crossings, "moonrise"), 0),
        "early": ("moonrise", {"offset": {"minutes": -30}}, only(crossings, "moonrise"), -1800),
        "late": ("moonset", {"offset": "50:00:00"}, only(crossings, "moonset"), 180_000),
        "transit": ("transit", {}, only(jpl.transits(observer, *wide_s), "transit"), 0),
        "full": (
            "phase",
            {"phase": "full_moon", "offset": {"days": -3}},
            only(phases, "full_moon"),
            -3 * DAY_S,
        ),
        "renamed": ("phase_changed", {}, only(renamings, ""), 0),
        "sign": ("sign_changed", {}, [utc_s for utc_s, _ in jpl.signs(*wide_s)], 0),
        "hill": ("elevation_crossed", {"elevation": 12}, only(hill, True), 0),
    }
    due = {
        name: [s + offset_s for s in found if start_s < s + offset_s < end_s]
        for name, (_, _, found, offset_s) in cases.items()
    }
    firings = await automate(moon, **{name: case[:2] for name, case in cases.items()})
    await moon.stride_until(end_s, [utc_s for found in due.values() for utc_s in found])
    for name, (*_, offset_s) in cases.items():
        assert due[name]
        assert times(firings[name]) == pytest.approx(due[name], abs=3, rel=0), name
        for utc_s, variables in firings[name]:
            assert 0 <= utc_s - offset_s - moment(variables["time"]).timestamp() < 1


async def test_two_rises_in_a_day(moon):
    await moon.move(69.65, 18.96, "Europe/Oslo")
    rises = only(jpl.rises_and_sets((69.65, 18.96), 1.7357e9, 1.7672e9), "moonrise")
    days = [moment(utc_s).astimezone(ZoneInfo("Europe/Oslo")).date() for utc_s in rises]
    pair = next(rises[n : n + 2] for n in range(len(days)) if days[n] == days[n + 1])
    await moon.jump(pair[0] - 600)
    firings = await automate(moon, rise=RISE)
    await moon.stride_until(pair[1] + 600, pair)
    assert times(firings["rise"]) == pytest.approx(pair, abs=3, rel=0)


@pytest.mark.parametrize(("longitude", "visible"), [(-1.9, True), (100, False)])
async def test_an_eclipse_fires_at_first_contact(moon, longitude, visible):
    # NASA: the penumbral phase begins at 03:57:28 UT.
    contact_s = jpl.seconds("2025-03-14T03:57:28")
    await moon.move(52.5, longitude)
    await moon.jump(contact_s - 4000)
    firings = await automate(
        moon,
        all=("lunar_eclipse", {}),
        seen=("lunar_eclipse", {"only_visible": True, "offset": {"hours": -1}}),
    )
    await moon.stride_until(contact_s + 7 * 3600, [contact_s - 3600, contact_s])
    assert times(firings["all"]) == pytest.approx([contact_s], abs=15, rel=0)
    assert times(firings["seen"]) == pytest.approx([contact_s - 3600] * visible, abs=15, rel=0)
    variables = firings["all"][0].variables
    assert (variables["kind"], variables["visible"]) == ("total", visible)


async def test_an_eclipse_fires_at_a_stage(moon):
    # NASA, in UT. At Birmingham the Moon sets at 06:30, in totality but before the greatest.
    clocks = {"partial": "05:09:40", "total": "06:26:06", "greatest": "06:58:43"}
    stages_s = {stage: jpl.seconds(f"2025-03-14T{clock}") for stage, clock in clocks.items()}
    await moon.jump("2025-03-14T03:00Z")
    firings = await automate(
        moon,
        **{stage: ("lunar_eclipse", {"stage": stage}) for stage in clocks},
        **{f"seen {s}": ("lunar_eclipse", {"stage": s, "only_visible": True}) for s in clocks},
    )
    await moon.stride_until(jpl.seconds("2025-03-14T11:00"), stages_s.values())
    for stage, stage_s in stages_s.items():
        assert times(firings[stage]) == pytest.approx([stage_s], abs=15, rel=0)
        assert firings[stage][0].variables["stage"] == stage
        assert len(firings[f"seen {stage}"]) == (stage != "greatest")


async def test_a_stage_that_is_not_reached_does_not_fire(moon):
    await moon.jump("2026-08-28T01:00Z")
    firings = await automate(
        moon, **{s: ("lunar_eclipse", {"stage": s}) for s in ("partial", "total")}
    )
    await moon.stride_until(moon.now_s + 7 * 3600)
    assert (len(firings["partial"]), len(firings["total"])) == (1, 0)


async def test_a_solar_eclipse_fires_at_the_local_greatest(moon):
    eclipse = jpl.solar_eclipse(BIRMINGHAM, jpl.seconds("2027-08-02T10:00"))
    await moon.jump(eclipse.greatest_s - 8000)
    firings = await automate(
        moon,
        early=("solar_eclipse", {"offset": {"hours": -2}}),
        deep=("solar_eclipse", {"min_obscuration": eclipse.percent - 0.2}),
        deeper=("solar_eclipse", {"min_obscuration": eclipse.percent + 0.2}),
    )
    due_s = [eclipse.greatest_s - 7200, eclipse.greatest_s]
    await moon.stride_until(eclipse.greatest_s + 7200, due_s)
    assert times(firings["early"] + firings["deep"]) == pytest.approx(due_s, abs=5, rel=0)
    assert (firings["deep"][0].variables["kind"], firings["deeper"]) == ("partial", [])


@pytest.mark.parametrize(
    ("place", "day", "central_is_seen"),
    [
        ((-33.87, 151.21), "2028-07-22T03:00", True),
        ((37.39, -5.99), "2028-01-26T15:00", True),
        (BIRMINGHAM, "2027-08-02T10:00", False),
        # The Sun sets between the first contact and the annular phase.
        ((42.4, 5.0), "2028-01-26T15:00", False),
        # The Sun rises after the first contact.
        ((41.0, -165.0), "2017-08-21T17:00", True),
    ],
)
async def test_a_solar_eclipse_fires_at_a_stage(moon, place, day, central_is_seen):
    eclipse = jpl.solar_eclipse(place, jpl.seconds(day))
    due = {
        "partial": eclipse.contacts_s[:1],
        "central": eclipse.contacts_s[1:2] * central_is_seen,
        "greatest": [eclipse.greatest_s],
    }
    await moon.move(*place)
    await moon.jump(eclipse.contacts_s[0] - 600)
    firings = await automate(moon, **{stage: ("solar_eclipse", {"stage": stage}) for stage in due})
    await moon.stride_until(eclipse.contacts_s[-1], [s for found in due.values() for s in found])
    for stage, due_s in due.items():
        assert times(firings[stage]) == pytest.approx(due_s, abs=5, rel=0), stage
        assert all(firing.variables["stage"] == stage for firing in firings[stage])


async def test_days_ahead_as_the_form_saves_them(moon):
    """The Mid-Autumn Festival is on 2025-10-06."""
    date = {"calendar": "chinese", "month": 8, "day": ["15"], "at": "09:00:00"}
    await moon.jump("2025-09-28")
    firings = await automate(
        moon,
        some=("lunar_date", date | {"days_before": ["7", "0"]}),
        none=("lunar_date", date | {"days_before": []}),
    )
    for day in ("09-29", "10-06"):
        await moon.jump(f"2025-{day}T09:00:01")
    days = {name: [f.variables["days_before"] for f in found] for name, found in firings.items()}
    assert days == {"some": [7, 0], "none": [0]}


@pytest.mark.parametrize("kind", ["perigee", "apogee"])
async def test_perigee_and_apogee(moon, kind):
    due_s = only(jpl.apsides(moon.now_s, moon.now_s + 30 * DAY_S), kind)[0]
    await moon.jump(due_s - 4000)
    firings = await automate(moon, it=(kind, {}), early=(kind, {"offset": {"hours": -1}}))
    await moon.stride_until(due_s + 600, [due_s - 3600, due_s])
    fired = firings["early"] + firings["it"]
    assert times(fired) == pytest.approx([due_s - 3600, due_s], abs=20, rel=0)
    assert fired[0].variables["distance"] == pytest.approx(jpl.distance_km(jpl.time(due_s)), abs=1)


@pytest.mark.parametrize(
    ("day", "fired"),
    [("2026-05-01", []), ("2026-05-31", ["blue", "either"]), ("2026-12-24", ["super", "either"])],
)
async def test_only_some_full_moons(moon, day, fired):
    ((full_s, _),) = jpl.phases(jpl.seconds(day), jpl.seconds(day) + DAY_S)
    await moon.jump(full_s - 60)
    kinds = {
        "any": [],
        "blue": "blue moon",
        "super": ["supermoon"],
        "either": "supermoon, blue_moon",
    }
    firings = await automate(
        moon, **{name: ("phase", {"phase": "full_moon", "only": k}) for name, k in kinds.items()}
    )
    await moon.run_for(120)
    assert [name for name in firings if firings[name]] == ["any", *fired]


async def test_only_is_for_full_moons(moon, caplog):
    await automate(moon, it=("phase", {"phase": "new_moon", "only": "supermoon"}))
    assert moon.state("automation.it") == "unavailable"
    assert "A supermoon or a blue moon is always a full moon" in caplog.text


async def test_filters_and_variables(moon):
    firings = await automate(
        moon,
        full=("phase_changed", {"phase": "Full moon"}),
        virgo=("sign_changed", {"sign": "virgo"}),
        hill=("elevation_crossed", {"elevation": "57", "direction": "any"}),
        exact=("phase", {"phase": ["new_moon", "full_moon"]}),
    )
    await moon.stride_until(moon.now_s + 5 * DAY_S)
    (full,), (virgo,), (exact,) = (
        [f.variables for f in firings[n]] for n in ("full", "virgo", "exact")
    )
    assert (full["previous_phase"], full["phase"]) == ("waxing_gibbous", "full_moon")
    assert (virgo["previous_zodiac_sign"], virgo["zodiac_sign"]) == ("leo", "virgo")
    assert (exact["phase"], exact["name"]) == ("full_moon", "worm")
    assert exact["config_entry_id"] == moon.entry.entry_id
    assert [firing.variables["direction"] for firing in firings["hill"]] == ["rising", "setting"]


async def test_an_offset_copied_from_the_sun(moon):
    hour, rise_s = {"hours": 1}, jpl.seconds("2025-03-14T18:37:22")
    await moon.jump(rise_s - 4000)
    cases = {
        "before": ({"offset": hour, "offset_type": "before"}, -3600),
        "after": ({"offset": hour, "offset_type": "after"}, 3600),
        "plain": ({"offset": hour}, 3600),
        "signed": ({"offset": {"hours": -1}, "offset_type": "after"}, -3600),
        "twice": ({"offset": {"hours": -1}, "offset_type": "before"}, 3600),
        "none": ({"offset_type": "before"}, 0),
    }
    firings = await automate(moon, **{name: ("moonrise", case[0]) for name, case in cases.items()})
    await moon.stride_until(rise_s + 4000, [rise_s - 3600, rise_s, rise_s + 3600])
    for name, (_, offset_s) in cases.items():
        assert times(firings[name]) == pytest.approx([rise_s + offset_s], abs=3, rel=0), name


async def test_the_automation_may_load_before_the_entry(home):
    firings, rise_s = await automate(home, rise=RISE), next_rise_s(home)
    await home.run_for(100)
    await home.add()
    await home.stride_until(rise_s + 100, [rise_s])
    assert times(firings["rise"]) == pytest.approx([rise_s], abs=3, rel=0)


async def test_reloads_neither_lose_nor_repeat_a_firing(moon):
    await moon.add("Sydney", -33.9, 151.2)
    firings, rise_s = await automate(moon, rise=RISE), next_rise_s(moon)
    await moon.jump(rise_s - 5)
    await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    await moon.run_for(8)
    await moon.hass.config_entries.async_setup(moon.entry.entry_id)
    await moon.reload()
    await moon.run_for(100)
    assert len(firings["rise"]) == 1


async def test_moving_the_home(moon):
    firings, rise_s = await automate(moon, rise=RISE), next_rise_s(moon)
    await moon.stride_until(rise_s, [rise_s])
    # A little to the west the same rise is still to come.
    await moon.move(52.5, -2.9)
    await moon.run_for(600)
    await moon.move(40.7, -74)
    later_s = next_rise_s(moon, (40.7, -74))
    await moon.stride_until(later_s, [later_s])
    assert times(firings["rise"]) == pytest.approx([rise_s, later_s], abs=3, rel=0)


async def test_a_chosen_place(moon):
    sydney, rise_s = await moon.add("Sydney", -33.9, 151.2), next_rise_s(moon, (-33.9, 151.2))
    firings = await automate(moon, rise=("moonrise", {"config_entry_id": sydney.entry_id}))
    await moon.stride_until(rise_s, [rise_s])
    assert times(firings["rise"]) == pytest.approx([rise_s], abs=3, rel=0)


async def test_a_removed_place_is_reported_once(moon, caplog):
    entry_id = (await moon.add("Sydney", -33.9, 151.2)).entry_id
    await automate(moon, rise=("moonrise", {"config_entry_id": entry_id}))
    await moon.hass.config_entries.async_remove(entry_id)
    await moon.run_for(100)
    assert (
        caplog.text.count(f"cannot fire: There is no Moon Tracker place with the ID {entry_id}")
        == 1
    )


@pytest.mark.parametrize("wrong", ["1970-01-01T00:01Z", "2025-03-01", "2025-04-01", "2200-01-01"])
async def test_a_clock_jump_causes_no_stale_firing(moon, wrong):
    right_s, rise_s = moon.now_s, next_rise_s(moon)
    firings = await automate(moon, rise=RISE)
    for when in (wrong, right_s):
        await moon.set_clock(when)
        await moon.run_for(60)
    await moon.stride_until(rise_s, [rise_s])
    assert times(firings["rise"]) == pytest.approx([rise_s], abs=3, rel=0)


@pytest.mark.parametrize(("back_s", "count"), [(60, 1), (3 * DAY_S, 2)])
async def test_a_clock_set_back_repeats_a_firing_only_if_it_was_days_out(moon, back_s, count):
    firings, rise_s = await automate(moon, rise=RISE), next_rise_s(moon)
    for _ in range(2):
        await moon.set_clock(rise_s - 40)
        await moon.run_for(50)
        await moon.set_clock(rise_s - back_s)
        await moon.run_for(31)
    assert len(firings["rise"]) == count


async def test_an_automation_that_is_off_does_not_fire(moon):
    firings = await automate(moon, rise=RISE)
    await moon.hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    await moon.stride_until(next_rise_s(moon))
    assert firings["rise"] == []


@pytest.mark.parametrize(
    ("kind", "options", "message"),
    [
        ("moonrise", {"offset": {"days": 8}}, "is not a duration of at most 7 days"),
        ("moonrise", {"offset": "soon"}, "“soon” is not a duration"),
        ("moonrise", {"ofset": 5}, "There is no field “ofset”"),
        ("moonrise", {"offset_type": "early"}, "offset_type: “early” is not one of: before"),
        ("phase", {}, "phase needs a value"),
        ("phase", {"phase": "waxing_crescent"}, "is not one of: new_moon, first_quarter"),
        ("elevation_crossed", {"elevation": 91}, "91 is not a number from -90 to 90"),
    ],
)
async def test_a_mistake_is_named(moon, caplog, kind, options, message):
    await automate(moon, broken=(kind, options))
    assert moon.state("automation.broken") == "unavailable"
    assert message in caplog.text
    assert "Traceback" not in caplog.text
