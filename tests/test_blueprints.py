"""Each blueprint, run as a user's automation."""

import re
import shutil
from io import BytesIO

import pytest
from homeassistant.core import CoreState, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from PIL import Image, ImageStat
from pytest_homeassistant_custom_component.common import async_mock_service

from scripts.server import ROOT
from tests import jpl
from tests.integration_files import skip_unless_translated

BIRMINGHAM = (52.5, -1.9)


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


def first_lines(calls):
    return [call.data["message"].splitlines()[0] for call in calls]


@pytest.mark.parametrize(
    ("inputs", "due"),
    [
        ({}, "23T18:00"),
        ({"at": "08:15:00", "days_before": 2}, "22T08:15"),
        ({"at": "20:00:00", "days_before": 0}, "23T20:00"),
        ({"at": "01:00:00", "days_before": 0}, "24T01:00"),
        ({"offset": {"days": -1}}, "23T01:28"),
        ({"offset": {"hours": 0}}, "24T01:28"),
    ],
)
async def test_the_notice_comes_once_at_the_chosen_time(moon, use, inputs, due):
    """By JPL the full moon of 2026-12-24 is at 01:28, and 356,700 km away."""
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.set_options(update_interval=3600)
    await moon.jump("2026-12-22")
    await use("full_moon_or_eclipse_notice", **inputs)
    await moon.stride_until(jpl.seconds(f"2026-12-{due}") - 30)
    assert not calls
    await moon.run_for(60)
    assert first_lines(calls) == ["Full moon on Thursday at 01:28. Cold Moon. Supermoon."]
    await moon.stride_until(jpl.seconds("2026-12-24T21:00"))
    assert len(calls) == 1


@pytest.mark.parametrize("timing", [{"at": "07:00:00"}, {"offset": {"days": -1}}])
@pytest.mark.parametrize("full_moons", [True, False])
async def test_notice_of_a_lunar_eclipse(moon, use, full_moons, timing):
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.jump("2025-03-13T03:00")
    await use("full_moon_or_eclipse_notice", full_moons=full_moons, **timing)
    await moon.stride_until(jpl.seconds("2025-03-13T08:00"))
    assert sorted(line.partition(" Totality")[0] for line in first_lines(calls)) == [
        "A total lunar eclipse is visible on Friday from 03:57 to 06:30.",
        *["Full moon on Friday at 06:54. Worm Moon."] * full_moons,
    ]


@pytest.mark.parametrize(
    ("place", "day", "inputs", "count"),
    [
        ((25.69, 32.64, "UTC"), "2027-08-01", {}, 1),
        ((25.69, 32.64, "UTC"), "2027-08-01", {"solar_eclipses": False}, 0),
        # The lunar eclipse of 2026-03-03 cannot be seen from here.
        ((52.5, -1.9), "2026-03-02", {"full_moons": False}, 0),
        # That of 2025-09-07 begins at 23:28 in Perth, and is greatest on the 8th.
        ((-31.95, 115.86, "Australia/Perth"), "2025-09-06", {"full_moons": False}, 1),
        ((-31.95, 115.86, "Australia/Perth"), "2025-09-07", {"full_moons": False}, 0),
        (
            (52.5, -1.9),
            "2025-03-13",
            dict.fromkeys(("full_moons", "eclipses", "solar_eclipses"), False),
            0,
        ),
    ],
)
async def test_an_eclipse_is_announced_the_day_before_it_is_first_seen(
    moon, use, place, day, inputs, count
):
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.move(*place)
    await moon.jump(f"{day}T17:59")
    await use("full_moon_or_eclipse_notice", **inputs)
    await moon.run_for(120)
    assert ["eclipse is visible" in line for line in first_lines(calls)] == [True] * count


@pytest.fixture
async def add_phone(moon, aioclient_mock, hass_admin_user):
    """Return a function that registers a companion app, and returns its device's id."""
    assert await async_setup_component(moon.hass, "mobile_app", {})

    async def add(name, status=201):
        token = f"token{len(moon.hass.config_entries.async_entries('mobile_app'))}"
        url = f"http://127.0.0.1/{token}"
        aioclient_mock.post(url, status=status or 201, json={})
        data = {"app_id": "app", "app_name": "App", "app_version": "1", "device_name": name}
        data |= {"manufacturer": "M", "model": "M", "os_name": "OS", "os_version": "1"}
        data |= {"device_id": token, "webhook_id": token, "user_id": hass_admin_user.id}
        data["app_data"] = {"push_token": token, "push_url": url} if status else {}
        flow = await moon.hass.config_entries.flow.async_init(
            "mobile_app", context={"source": "registration"}, data=data
        )
        await moon.settle()
        registry = dr.async_get(moon.hass)
        return dr.async_entries_for_config_entry(registry, flow["result"].entry_id)[0].id

    return add


def pushed(aioclient_mock):
    return [data for _method, _url, data, _headers in aioclient_mock.mock_calls]


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("full_moon_or_eclipse_notice", {}),
        ("lunar_anniversary", {"calendar": "chinese", "month": 8, "day": 15}),
    ],
)
async def test_every_phone_that_can_be_reached_is_told(
    moon, use, add_phone, aioclient_mock, name, inputs
):
    phones = [
        await add_phone("Tablet without push", status=None),
        "a deleted device",
        await add_phone("Failing", status=500),
        await add_phone("iPhone"),
        await add_phone("iPhone"),
        await add_phone("Küchen-Tablet 2"),
        await add_phone("Disabled entity"),
    ]
    await add_phone("Not chosen")
    er.async_get(moon.hass).async_update_entity(
        "notify.disabled_entity", disabled_by=er.RegistryEntryDisabler.USER
    )
    shown = async_mock_service(moon.hass, "persistent_notification", "create")
    await use(name, phones=phones, **inputs)
    await run_actions(moon)
    assert [(data["push_token"], data["message"]) for data in pushed(aioclient_mock)] == [
        (f"token{number}", *first_lines(shown)) for number in range(1, 6)
    ]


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
async def test_a_notice_has_the_picture(
    moon, use, add_phone, aioclient_mock, hass_client_no_auth, inputs, is_right
):
    phone = await add_phone("Phone")
    shown = async_mock_service(moon.hass, "persistent_notification", "create")
    await moon.jump("2025-01-20")
    await use("full_moon_or_eclipse_notice", phones=[phone], **inputs)
    await run_actions(moon)
    text, in_text = re.fullmatch(r"(.*)\n\n!\[]\((.*)\)", shown[0].data["message"]).groups()
    (push,) = pushed(aioclient_mock)
    assert push["message"] == text
    client = await hass_client_no_auth()
    for address in (in_text, push["data"]["image"]):
        picture = Image.open(BytesIO(await (await client.get(address)).read()))
        red, _, blue = ImageStat.Stat(picture.convert("RGB")).mean
        assert is_right(red, blue)


@pytest.mark.parametrize(
    ("language", "now", "inputs", "message"),
    [
        ("en", "2025-03-10", {}, "Full moon on Friday at 06:54."),
        ("en", "2025-03-01", {}, "Full moon on 2025-03-14 at 06:54."),
        ("de", "2025-03-10", {}, "Vollmond am Freitag um 06:54."),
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


@pytest.mark.parametrize(
    ("inputs", "whose", "due"),
    [
        ({"occasion": "Gran's day"}, "Gran's day", {"09-29": "in 7 days", "10-06": "today"}),
        ({"days_before": 1}, "it", {"10-05": "tomorrow", "10-06": "today"}),
        ({"days_before": 0}, "it", {"10-06": "today"}),
    ],
)
async def test_anniversary(moon, use, inputs, whose, due):
    """Chuseok is on 2025-10-06."""
    calls = async_mock_service(moon.hass, "persistent_notification", "create")
    await use("lunar_anniversary", calendar="korean", month=8, day=15, **inputs)
    await run_actions(moon)
    for day in ("09-28", "09-29", "10-05", "10-06"):
        before = len(calls)
        await moon.jump(f"2025-{day}T09:00:01")
        assert len(calls) - before == (day in due)
    assert [call.data for call in calls] == [
        {"title": "it", "message": f"{whose}: {when} (2025-10-06 · 8th month, day 15)"}
        for when in ("in 210 days", *due.values())
    ]


def timed_calls(home, *actions):
    """Return a list that fills with the time, the name and the data of each call."""
    calls = []

    @callback
    def note(call):
        calls.append((home.now_s, call.service, call.data))

    for action in actions:
        home.hass.services.async_register(*action.split("."), note)
    return calls


@pytest.mark.parametrize(
    ("inputs", "offsets_s"),
    [
        ({}, {"moonrise": 0}),
        ({"offset": {"minutes": 30}, "illumination": 80}, {"moonrise": -1800}),
        ({"illumination": 99}, {}),
        (
            {"event": "both", "offset": {"hours": 1}, "offset_type": "after"},
            {"moonrise": 3600, "moonset": 3600},
        ),
        ({"event": "moonset"}, {"moonset": 0}),
        ({"event": "both", "only_when_dark": True}, {"moonrise": 0}),
        ({"offset": {"hours": 3}, "only_when_dark": True}, {}),
    ],
)
async def test_at_moonrise_or_moonset(moon, use, inputs, offsets_s):
    """It is dark from 18:48 to 05:44. A Moon that is 94% lit rises at 21:00, and sets at 07:05."""
    calls = timed_calls(moon, "test.note")
    await moon.jump("2025-03-16T16:00")
    end_s = jpl.seconds("2025-03-17T10:00")
    found = jpl.rises_and_sets(BIRMINGHAM, moon.now_s, end_s)
    due = {kind: utc_s + offsets_s[kind] for utc_s, kind in found if kind in offsets_s}
    actions = [{"action": "test.note", "data": {"kind": "{{ trigger.event }}"}}]
    await use("at_moonrise_or_moonset", actions=actions, **inputs)
    await moon.stride_until(end_s, due.values())
    assert [data["kind"] for *_, data in calls] == list(offsets_s)
    assert [utc_s for utc_s, *_ in calls] == pytest.approx(list(due.values()), abs=3, rel=0)


async def test_run_actions_does_not_wait_for_darkness(moon, use):
    calls = timed_calls(moon, "test.note")
    await use("at_moonrise_or_moonset", only_when_dark=True, actions=[{"action": "test.note"}])
    await run_actions(moon)
    assert len(calls) == 1


def lamp_percent(utc_s, floor, ceiling):
    lit = jpl.illumination_percent(jpl.time(utc_s)) / 100
    return pytest.approx(floor + (ceiling - floor) * lit, abs=0.1)


@pytest.mark.parametrize(
    ("day", "inputs", "clocks"),
    [
        ("2025-03-18", {}, None),
        ("2025-03-18", {"schedule": "fixed_hours"}, ("18T21:00", "19T06:00")),
        # At new moon the Moon is down all night.
        (
            "2025-03-28",
            {"schedule": "fixed_hours", "start": "19:30:00", "end": "23:00:00"},
            ("28T19:30", "28T23:00"),
        ),
    ],
)
async def test_moon_lamp(moon, use, day, inputs, clocks):
    calls = timed_calls(moon, "light.turn_on", "light.turn_off")
    await moon.jump(f"{day}T18:00")
    end_s = moon.now_s + 16 * 3600
    if clocks:
        on_s, off_s = (jpl.seconds(f"2025-03-{clock}") for clock in clocks)
    else:
        (on_s, _), (off_s, _) = jpl.rises_and_sets(BIRMINGHAM, moon.now_s, end_s)
    await use("moon_lamp", lights=["light.reef"], min_brightness=4, max_brightness=30, **inputs)
    await moon.stride_until(end_s, [on_s, off_s])
    assert [call[0] for call in calls] == pytest.approx([on_s, off_s], abs=3, rel=0)
    assert [call[1:] for call in calls] == [
        ("turn_on", {"entity_id": ["light.reef"], "brightness_pct": lamp_percent(on_s, 4, 30)}),
        ("turn_off", {"entity_id": ["light.reef"]}),
    ]


async def test_the_lamp_starts_with_home_assistant_and_then_only_dims_what_is_on(moon, use):
    calls = timed_calls(moon, "light.turn_on", "light.turn_off")
    await moon.jump("2025-03-19T01:30")
    moon.hass.set_state(CoreState.not_running)
    await use("moon_lamp", lights=["light.a", "light.b"])
    await moon.hass.async_start()
    await moon.settle()
    moon.hass.states.async_set("light.b", "on")
    await moon.stride_until(moon.now_s + 3600)
    assert [data for *_, data in calls] == [
        {"entity_id": lights, "brightness_pct": lamp_percent(utc_s, 1, 100)}
        for (utc_s, *_), lights in zip(calls, (["light.a", "light.b"], ["light.b"]), strict=True)
    ]
