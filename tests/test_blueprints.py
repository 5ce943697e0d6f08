"""Each blueprint, run as a user's automation around the full moon of 2025-03-14."""

import re
import shutil
from io import BytesIO

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from PIL import Image, ImageStat
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from scripts.server import ROOT
from tests import jpl
from tests.integration_files import skip_unless_translated


@pytest.fixture
def use(home, tmp_path):
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints/automation")

    async def set_up(name, **inputs):
        config = {"alias": "it", "use_blueprint": {"path": f"{name}.yaml", "input": inputs}}
        assert await async_setup_component(home.hass, "automation", {"automation": config})
        await home.settle()
        assert home.state("automation.it") == "on"

    return set_up


@pytest.fixture(autouse=True)
async def automations_off(home):
    yield
    await home.hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)


@pytest.mark.parametrize(
    ("day", "window", "closes"),
    [
        ("2025-03-14", {}, True),
        ("2025-03-14", {"left_edge": 320, "right_edge": 40}, False),
        ("2025-03-29", {}, False),
    ],
)
async def test_blinds(moon, use, day, window, closes):
    calls = async_mock_service(moon.hass, "cover", "close_cover")
    await moon.jump(f"{day}T22:29")
    await use("blinds_against_moonlight", blinds={"entity_id": "cover.bedroom"}, **window)
    await moon.run_for(120)
    assert [call.data["entity_id"] for call in calls] == [["cover.bedroom"]] * closes


@pytest.mark.parametrize("expected_lingering_timers", [True])  # Those of core's Sun.
@pytest.mark.parametrize(
    ("language", "place", "inputs"),
    [
        ("en", (), {}),
        ("de", (), {}),
        ("nl", ("Tuin", 52.5, -1.9), {}),
        ("de", (), {"moonlight": "sensor.mond_mondlicht"}),
    ],
)
async def test_garden_lights(home, use, language, place, inputs):
    await home.hass.config.async_update(language=language)
    if not place:
        await home.add("Sydney", -33.9, 151.2)
    moon, moon.entry = home, await home.add(*place)
    on, off = (async_mock_service(moon.hass, "light", name) for name in ("turn_on", "turn_off"))
    # The Sun sets at 18:12, and a Moon that is 99% lit rises at 19:50 and sets after the Sun rises.
    await moon.jump("2025-03-15T17:00")
    assert await async_setup_component(moon.hass, "sun", {})
    await use("garden_lights_by_moonlight", lights={"entity_id": "light.garden"}, **inputs)
    await moon.reload()
    for until, brightnesses in (("15T18:00", []), ("15T20:00", [80]), ("16T01:00", [80, 15])):
        await moon.stride_until(jpl.seconds(f"2025-03-{until}"))
        assert [call.data["brightness_pct"] for call in on] == brightnesses
    assert not off
    await moon.stride_until(jpl.seconds("2025-03-16T08:00"))
    assert ([call.data["brightness_pct"] for call in on], len(off)) == ([80, 15, 80], 1)


@pytest.mark.parametrize("full_moons", [True, False])
async def test_notice(moon, use, full_moons):
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.jump("2025-03-13T03:00")
    await use("full_moon_or_eclipse_notice", full_moons=full_moons)
    await moon.stride_until(jpl.seconds("2025-03-13T08:00"))
    assert [call.data["message"].splitlines()[0] for call in calls] == [
        "A total lunar eclipse is visible on Friday from 03:57 to 06:30.",
        *["Full moon on Friday at 06:54."] * full_moons,
    ]


@pytest.mark.parametrize("wanted", [True, False])
async def test_notice_of_a_solar_eclipse(moon, use, wanted):
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.move(25.69, 32.64, "UTC")
    await moon.jump("2027-08-01T10:00")
    await use("full_moon_or_eclipse_notice", solar_eclipses=wanted)
    await moon.run_for(600)
    assert [call.data["message"].splitlines()[0] for call in calls] == [
        "A total solar eclipse is visible on Monday from 08:40 to 11:26. 100% of the Sun is "
        "covered. Never look at the Sun without a solar filter."
    ] * wanted


async def run_actions(home):
    await home.hass.services.async_call("automation", "trigger", {"entity_id": "all"}, True)
    await home.settle()


@pytest.mark.parametrize(
    ("inputs", "is_right"),
    [
        ({}, lambda red, blue: 100 < blue < red < 1.2 * blue),
        # Greatest eclipse is after moonset, but totality begins before it.
        ({"full_moons": False}, lambda red, blue: red > 1.5 * blue),
    ],
)
async def test_a_notice_has_the_picture(moon, use, hass_client_no_auth, inputs, is_right):
    app = MockConfigEntry(domain="mobile_app")
    app.add_to_hass(moon.hass)
    phone = dr.async_get(moon.hass).async_get_or_create(
        config_entry_id=app.entry_id, identifiers={("mobile_app", "1")}, name="Küchen-Tablet 2"
    )
    pushed = async_mock_service(moon.hass, "notify", "mobile_app_kuchen_tablet_2")
    shown = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.jump("2025-01-20")
    await use("full_moon_or_eclipse_notice", phones=[phone.id], **inputs)
    await run_actions(moon)
    text, in_text = re.fullmatch(r"(.*)\n\n!\[]\((.*)\)", shown[0].data["message"]).groups()
    assert [call.data["message"] for call in pushed] == [text]
    client = await hass_client_no_auth()
    for address in (in_text, pushed[0].data["data"]["image"]):
        picture = Image.open(BytesIO(await (await client.get(address)).read()))
        red, _, blue = ImageStat.Stat(picture.convert("RGB")).mean
        assert is_right(red, blue)


@pytest.mark.parametrize(
    ("language", "now", "inputs", "message"),
    [
        ("en", "2025-03-10", {}, "Full moon on Friday at 06:54."),
        ("en", "2025-03-01", {}, "Full moon on 2025-03-14 at 06:54."),
        ("de", "2025-03-10", {}, "Vollmond am Freitag um 06:54 Uhr."),
        (
            "fr",
            "2025-01-01",
            {"full_moons": False},
            "Une éclipse totale de Lune est visible le 14/03/2025 de 03:57 à 06:30.",
        ),
        ("de", "2026-01-01", {"full_moons": False, "eclipses": False}, "ohne Sonnenfilter"),
        # The one of 2026-03-03 comes first, but cannot be seen from here.
        ("en", "2025-10-01", {"full_moons": False}, "eclipse is visible on 2026-08-28"),
    ],
)
async def test_run_actions_gives_a_sample_notice(moon, use, language, now, inputs, message):
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.hass.config.async_update(language=language)
    await moon.jump(now)
    await use("full_moon_or_eclipse_notice", **inputs)
    await run_actions(moon)
    (call,) = calls
    skip_unless_translated(
        language,
        "selector.event.options.full_moon",
        *(f"common.notice_{key}" for key in ("event", "friday", "date", "eclipse_total", "filter")),
    )
    assert message in call.data["message"]


@pytest.mark.parametrize(
    ("name", "target", "action"),
    [
        ("blinds_against_moonlight", {"blinds": {"entity_id": "cover.a"}}, "cover.close_cover"),
        ("garden_lights_by_moonlight", {"lights": {"entity_id": "light.a"}}, "light.turn_on"),
    ],
)
async def test_run_actions_on_a_moonlit_night_in_german(home, use, name, target, action):
    calls = async_mock_service(home.hass, *action.split("."))
    await home.hass.config.async_update(language="de")
    await home.jump("2025-03-14T23:30")
    await home.add()
    home.hass.states.async_set("sun.sun", "below_horizon")
    await use(name, **target)
    await run_actions(home)
    assert [call.data.get("brightness_pct", 15) for call in calls] == [15]


@pytest.mark.parametrize(("days_before", "days"), [(7, ["09-29", "10-06"]), (0, ["10-06"])])
async def test_anniversary(moon, use, days_before, days):
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await use("lunar_anniversary", calendar="korean", month=8, day=15, days_before=days_before)
    await moon.hass.services.async_call("automation", "trigger", {"entity_id": "all"}, True)
    for day in ("09-28", "09-29", "10-05", "10-06"):
        before = len(calls)
        await moon.jump(f"2025-{day}T09:00:01")
        assert len(calls) - before == (day in days)
    chuseok = {"title": "it", "message": "2025-10-06 · 8th month, day 15"}
    assert [call.data for call in calls] == [chuseok] * (1 + len(days))
