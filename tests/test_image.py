"""`image.moon` and the phase sensor's picture. Their pixels are tested in browser/."""

import asyncio
import threading
from http import HTTPStatus
from math import cos
from xml.etree import ElementTree

import pytest
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.moon_tracker.picture.render_cache import MAX_PENDING
from tests import jpl


async def fetch(client, home, key):
    reply = await client.get(home.entity(key).attributes["entity_picture"])
    assert (reply.status, reply.content_type) == (HTTPStatus.OK, "image/svg+xml")
    return await reply.text()


@pytest.mark.parametrize("key", ["image.moon", "phase"])
@pytest.mark.parametrize("when", ["2025-03-03", "2025-03-14T07:00", "2025-03-29T13:00"])
async def test_each_is_a_self_contained_svg(moon, hass_client_no_auth, when, key):
    await moon.jump(when)
    await moon.reload()
    client = await hass_client_no_auth()
    picture = await fetch(client, moon, key)
    tags = {element.tag.partition("}")[2] for element in ElementTree.fromstring(picture).iter()}
    assert "path" in tags
    assert not tags & {"image", "script", "foreignObject"}


async def test_in_a_solar_eclipse_the_moon_crosses_the_sun(moon, hass_client_no_auth):
    await moon.move(25.69, 32.64)
    client = await hass_client_no_auth()
    for clock in ("08:50", "09:40", "10:05", "11:00"):
        await moon.jump(f"2027-08-02T{clock}Z")
        picture = ElementTree.fromstring(await fetch(client, moon, "image.moon"))
        *_, disc = picture.iterfind(".//{*}circle")
        sun, seen = (jpl.seen((25.69, 32.64), jpl.time(moon.now_s), b) for b in (jpl.SUN, jpl.MOON))
        (sun_up, sun_right, _), (up, right, _) = sun.altaz(), seen.altaz()
        true_deg = [
            (right.degrees - sun_right.degrees) * cos(up.radians),
            sun_up.degrees - up.degrees,
        ]
        # The Sun's radius is 300 in the picture, and 0.2626° in the sky.
        assert [int(disc.get(key)) / 300 * 0.2626 for key in ("cx", "cy")] == pytest.approx(
            true_deg, abs=0.015
        )
        assert any(part.get("id") == "corona" for part in picture.iter()) == (clock == "10:05")


@pytest.mark.parametrize(
    ("key", "status"),
    [("sun_50_10_104", 200), ("sun_999_10_104", 404), ("sun_50_10", 404), ("sun_050_1_99", 404)],
)
async def test_the_suns_address_is_checked(moon, hass_client_no_auth, key, status):
    client = await hass_client_no_auth()
    assert (await client.get(f"/api/moon_tracker/picture/{key}.svg")).status == status


@pytest.mark.parametrize(("upright", "most"), [(False, 120), (True, 13)])
async def test_it_changes_only_when_the_eye_could_tell(moon, upright, most):
    await moon.move(10, 0)
    await moon.set_options(upright_picture=upright)
    changes = async_capture_events(moon.hass, "state_changed")
    await moon.stride_until(moon.now_s + jpl.DAY_S)
    states = {c.data["new_state"].state for c in changes if c.data["entity_id"] == "image.moon"}
    assert 6 <= len(states) <= most


@pytest.mark.parametrize("upright", [False, True])
async def test_a_token_lasts_as_long_as_cores(moon, hass_client_no_auth, upright):
    await moon.set_options(upright_picture=upright)
    client = await hass_client_no_auth()
    address = moon.entity("image.moon").attributes["entity_picture"]
    await moon.run_for(290)
    assert (await client.get(address)).ok
    await moon.run_for(320)
    assert (await client.get(address)).status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN)


async def test_a_bare_state_trigger_fires_only_when_the_phase_changes(moon):
    trigger = {"trigger": "state", "entity_id": "sensor.moon_phase"}
    action = {"event": "fired", "event_data": {"to": "{{ trigger.to_state.state }}"}}
    automation = {"triggers": trigger, "actions": action}
    assert await async_setup_component(moon.hass, "automation", {"automation": automation})
    fired = async_capture_events(moon.hass, "fired")
    changes = async_capture_events(moon.hass, "state_changed")
    # Through a total eclipse and a full moon.
    await moon.stride_until(moon.now_s + 5 * jpl.DAY_S)
    assert [event.data["to"] for event in fired] == ["full_moon", "waning_gibbous"]
    unchanged = (c.data for c in changes if c.data["old_state"].state == c.data["new_state"].state)
    # Core's own images and calendars also change attributes alone.
    noisy = {data["entity_id"].partition(".")[0] for data in unchanged}
    assert noisy <= {"image", "calendar", "automation"}


async def test_each_phase_has_one_picture_of_its_own(moon):
    pictures = set()
    for _ in range(120):
        await moon.jump(moon.now_s + jpl.DAY_S / 2)
        pictures.add((moon.state("phase"), moon.entity("phase").attributes["entity_picture"]))
    assert len(pictures) == len(dict(pictures)) == len({url for _, url in pictures}) == 8


@pytest.mark.parametrize(
    "key",
    [
        "x",
        "1_2_3",
        "181_0_0_0_0_0_0_0",
        "90_0_0_0_0_0_1_0",
        "90_0_0_0_0_0_0_0_0",
        "090_0_0_0_0_0_0_0",
    ],
)
async def test_an_invalid_key_is_not_found(moon, hass_client_no_auth, key):
    reply = await (await hass_client_no_auth()).get(f"/api/moon_tracker/picture/{key}.svg")
    assert reply.status == HTTPStatus.NOT_FOUND


async def test_a_flood_of_svg_requests_gets_one_thread_and_a_short_queue(
    moon, hass_client_no_auth, monkeypatch
):
    client, go, jobs = await hass_client_no_auth(), threading.Event(), []
    add_job = moon.hass.async_add_executor_job

    def add_held_job(target, *arguments):
        jobs.append(target)
        return add_job(lambda: go.wait() and target(*arguments))

    monkeypatch.setattr(moon.hass, "async_add_executor_job", add_held_job)
    addresses = [f"/api/moon_tracker/picture/{n}_0_270_0_0_0_0_0.svg" for n in range(30)]
    requests = [asyncio.ensure_future(client.get(address)) for address in addresses]
    try:
        answers = asyncio.as_completed(requests, timeout=10)
        refused = [await next(answers) for _ in range(len(addresses) - MAX_PENDING)]
        assert {reply.status for reply in refused} == {HTTPStatus.TOO_MANY_REQUESTS}
        assert len(jobs) == 1
    finally:
        go.set()
    served = [reply for reply in await asyncio.gather(*requests) if reply.ok]
    assert len(served) == len(jobs) == MAX_PENDING
    # A picture that was served is not drawn again.
    assert (await client.get(served[0].url.path)).ok
    assert len(jobs) == MAX_PENDING
