"""A place with a skyline, from its options to its entities, triggers and answers."""

import json
import re

import pytest
from aiohttp import FormData
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from custom_components.moon_tracker.diagnostics import async_get_config_entry_diagnostics
from scripts.server import INTEGRATION
from tests import jpl
from tests.automations import automate, passes
from tests.integration_files import read
from tests.skylines import CHIMNEYS, PVGIS_CSV, VALLEY
from tests.test_config_flow import suggested

HOME = (52.5, -1.9)
ENTITIES = (
    "binary_sensor.moon_above_skyline",
    "sensor.moon_next_appearance",
    "sensor.moon_next_disappearance",
)
STORED = "0 4.5\n90 21.5\n180 30\n270 8"


def text(points):
    return "\n".join(f"{azimuth} {height}" for azimuth, height in points)


def edges_s(intervals):
    return [jpl.seconds(interval[end]) for interval in intervals for end in ("start", "end")]


async def submit(home, step, **answers):
    step = await home.hass.config_entries.options.async_configure(step["flow_id"], answers)
    await home.settle()
    return step


async def upload(client, data):
    form = FormData()
    form.add_field("file", data, filename="horizon.csv")
    return (await (await client.post("/api/file_upload", data=form)).json())["file_id"]


async def test_the_form_shows_what_was_read_before_it_saves(moon):
    step = await moon.set_options(horizon={"skyline": PVGIS_CSV})
    assert step["description_placeholders"] == {
        "format": "PVGIS's CSV, which counts from south",
        "points": "4",
        "height": "30°",
        "direction": "in the south (180°)",
        **{"north": "4.5°", "east": "21.5°", "south": "30°", "west": "8°"},
        "notes": "- The azimuths are from the column `A`, and the heights from `H_hor`.\n"
        "- Columns that are not used: `A_sun(w)`, `H_sun(w)`.\n"
        "- The text on these lines is not read as points: 1–2, 11–12.",
    }
    assert moon.entry.options == {}
    await submit(moon, step)
    assert moon.entry.options["skyline"] == STORED


async def test_a_skyline_can_be_turned_round(moon):
    step = await moon.set_options(horizon={"skyline": STORED})
    step = await submit(moon, step, turn=True)
    assert step["description_placeholders"]["direction"] == "in the north (0°)"
    await submit(moon, step)
    assert moon.entry.options["skyline"] == "0 30\n90 8\n180 4.5\n270 21.5"


async def test_a_solar_planners_file_is_shown_as_counted_from_south(moon):
    planned = "-180 2\n-90 15\n0 4\n90 6"
    step = await moon.set_options(horizon={"skyline": planned})
    shown = step["description_placeholders"]
    assert (shown["east"], shown["format"]) == ("15°", "azimuths from south with their heights")
    assert "0° is taken as south" in shown["notes"]
    # South of the equator, such files count from north, with east still negative.
    step = await submit(moon, step, turn=True, mirror=True)
    assert step["description_placeholders"]["notes"].startswith("- You have changed")
    await submit(moon, step)
    assert moon.entry.options["skyline"] == "0 4\n90 15\n180 2\n270 6"
    with pytest.raises(ServiceValidationError, match="line 1: the azimuth -180 is negative"):
        await moon.call("get_moon", skyline=planned)
    assert await moon.call("get_moon", skyline=f"# 0 = S\n{planned}")


@pytest.mark.parametrize(
    ("given", "note"),
    [
        ("0 3\n140 3\n140 22\n170 22\n170 3", "vertical edge, in their order: 2–5."),
        ("5,0\n9,120\n7,240", "The heights come first"),
        ("az,alt 1,alt 2\n0,5,6\n90,7,8", "`alt 1` and `alt 2` both fit"),
        ("az,alt,`![x](y)`\n0,5,a\n90,7,b", "not used: `![x](y)`."),
    ],
)
async def test_the_preview_says_what_was_chosen(moon, given, note):
    step = await moon.set_options(horizon={"skyline": given})
    assert note in step["description_placeholders"]["notes"]


def test_every_error_and_note_has_a_text():
    source = "".join(path.read_text() for path in INTEGRATION.glob("places/skyline_import/*.py"))
    texts = read("translations/en.json")
    errors, notes = set(re.findall(r'"(skyline_\w+)"', source)), re.findall(r'Note\("(\w+)', source)
    assert "skyline_gap" in errors <= texts["exceptions"].keys() & texts["options"]["error"].keys()
    assert set() < {f"skyline_note_{note}" for note in notes} <= texts["common"].keys()


async def test_the_example_in_the_form_is_read(moon):
    hint = read("translations/en.json")["options"]["step"]["horizon"]["data_description"]["skyline"]
    await moon.set_skyline("\n".join(re.findall("“(.*?)”", hint)))
    assert moon.entry.options["skyline"] == "0 5\n90 20\n135 12.5"


async def test_an_upload(moon, hass_client):
    file_id = await upload(await hass_client(), PVGIS_CSV.encode("utf-16"))
    step = await moon.set_options(horizon={"skyline_file": file_id, "eye_height": -1})
    assert step["errors"] == {"eye_height": "bad_eye_height"}
    await submit(moon, await submit(moon, step, skyline_file=file_id, eye_height=0))
    assert moon.entry.options["skyline"] == STORED


async def test_text_can_follow_a_file_that_was_refused(moon, hass_client):
    file_id = await upload(await hass_client(), b"5\n" * 100_001)
    step = await moon.set_options(horizon={"skyline_file": file_id}, zodiac="sidereal")
    assert step["errors"] == {"skyline": "skyline_too_large"}
    step = await submit(moon, step, skyline_file=file_id)
    assert step["errors"] == {"skyline": "skyline_file_gone"}
    await submit(moon, await submit(moon, step, skyline_file=file_id, skyline="7"))
    assert (moon.entry.options["skyline"], moon.entry.options["zodiac"]) == ("7", "sidereal")


async def test_a_mistake_keeps_what_was_typed_and_what_was_stored(moon):
    await moon.set_skyline(STORED)
    step = await moon.set_options(horizon={"skyline": "0 5\n90 x"})
    assert step["errors"] == {"skyline": "skyline_not_a_number"}
    assert step["description_placeholders"] == {"line": "2", "value": "x"}
    assert suggested(step)["skyline"] == "0 5\n90 x"
    assert moon.entry.options["skyline"] == STORED


async def test_the_entities_come_and_go_with_the_skyline(moon):
    registry = er.async_get(moon.hass)
    assert not any(map(registry.async_get, ENTITIES))
    await moon.set_skyline(STORED)
    await moon.set_options(zodiac="sidereal")
    assert (await moon.set_options(horizon={"skyline": STORED}))["type"] == "create_entry"
    assert all(map(moon.entity, ENTITIES))
    await moon.set_options(horizon={})
    assert not any(map(registry.async_get, ENTITIES))


async def test_every_pass_behind_a_chimney_fires_and_shows(moon):
    await moon.jump("2025-03-15T22:00Z")
    await moon.set_skyline(text(CHIMNEYS))
    fired = await automate(moon, appears=("appears", {}), disappears=("disappears", {}))
    expected = jpl.appearances(HOME, CHIMNEYS, moon.now_s, moon.now_s + 6 * 3600)
    assert len(expected) >= 6
    for utc_s, kind in expected:
        await moon.stride_until(utc_s - 30)
        key = "next_appearance" if kind == "appears" else "next_disappearance"
        assert moon.instant_s(key) == pytest.approx(utc_s, abs=2)
        await moon.run_until(utc_s + 3)
        assert moon.state(ENTITIES[0]) == ("on" if kind == "appears" else "off")
        assert (float(moon.state("moonlight")) > 0) is (kind == "appears")
        assert await passes(moon, {"condition": "moon_tracker.in_view"}) is (kind == "appears")
        assert moon.state("binary_sensor.moon_above_horizon") == "on"
    ours = sorted((firing.utc_s, kind) for kind, firings in fired.items() for firing in firings)
    assert jpl.worst_lag_s(ours, expected) < 2


async def test_windows_and_the_night_respect_it(moon):
    await moon.set_skyline(text(VALLEY))
    span_s = moon.now_s, moon.now_s + jpl.DAY_S
    appears_s, disappears_s = (s for s, _ in jpl.appearances(HOME, VALLEY, *span_s))
    for limits in ({"above_horizon": True}, {"min_elevation": 0}):
        found = (await moon.call("find_windows", **limits))["windows"]
        assert edges_s(found) == pytest.approx([appears_s, disappears_s], abs=2)
    night = await moon.call("get_night")
    assert edges_s(night["moon_up"])[1] == pytest.approx(disappears_s, abs=2)
    assert edges_s(night["moonless"])[0] == pytest.approx(disappears_s, abs=2)
    assert "disappears" in [event["event"] for event in night["events"]]


async def test_a_moon_that_never_clears_it(moon):
    await moon.set_skyline("80")
    assert [moon.state(key) for key in ENTITIES] == ["off", "unknown", "unknown"]
    assert moon.state("next_solar_eclipse") == "unknown"


async def test_an_eclipse_behind_a_ridge_is_not_visible(moon):
    """On 2025-03-14 the Moon is under 18° when the penumbra begins to show, and setting."""
    assert moon.entity("next_lunar_eclipse").attributes["visible"]
    await moon.set_skyline("20")
    assert not moon.entity("next_lunar_eclipse").attributes["visible"]


async def test_from_a_summit_it_appears_before_it_rises(home):
    await home.jump("2018-09-27T09:00Z")
    entry = await home.add("Peak", -42.9, 147.233, 1270)
    await home.set_skyline("", entry, eye_height=1270)
    for key, expected in (("peak_next_rising", "10:19:32"), ("peak_next_appearance", "10:13:29")):
        assert home.instant_s(key) == pytest.approx(jpl.seconds(f"2018-09-27T{expected}"), abs=2)


async def test_an_action_takes_its_own_skyline_and_another_point_has_none(moon):
    async def appears_s(**fields):
        found = await moon.call("get_events", events="appears", **fields)
        return jpl.seconds(found["events"][0]["time"])

    await moon.set_skyline("10")
    span_s = moon.now_s, moon.now_s + jpl.DAY_S
    for points, fields in (
        ([(0, 10)], {}),
        (VALLEY, {"skyline": [list(point) for point in VALLEY]}),
        (VALLEY, {"skyline": text(VALLEY)}),
        ([(0, 0)], {"latitude": 52.5, "longitude": -1.9}),
        ([(0, -17.6 / 60)], {"skyline": 0, "eye_height": "100"}),
    ):
        expected_s = jpl.appearances(HOME, points, *span_s, step_s=600)[0][0]
        assert await appears_s(**fields) == pytest.approx(expected_s, abs=2)
    with pytest.raises(ServiceValidationError, match="line 2: the height 95 is not"):
        await appears_s(skyline="0 5\n90 95")


async def test_diagnostics_leave_it_out(moon):
    await moon.set_skyline("0 17.125\n90 3", eye_height=431.25)
    report = json.dumps(await async_get_config_entry_diagnostics(moon.hass, moon.entry))
    assert "17.125" not in report
    assert "431.25" not in report
