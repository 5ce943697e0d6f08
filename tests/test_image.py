"""`image.moon` and the phase sensor's picture. Their pixels are tested in browser/."""

from base64 import b64decode
from http import HTTPStatus
from io import BytesIO
from math import cos
from xml.etree import ElementTree

import numpy as np
import pytest
from homeassistant.setup import async_setup_component
from PIL import Image
from pytest_homeassistant_custom_component.common import async_capture_events

from tests import jpl


async def fetch(client, home, key):
    reply = await client.get(home.entity(key).attributes["entity_picture"])
    assert (reply.status, reply.content_type) == (HTTPStatus.OK, "image/svg+xml")
    return await reply.text()


def bitmap_in(svg):
    (image,) = ElementTree.fromstring(svg).iterfind(".//{*}image")
    address = image.get("{http://www.w3.org/1999/xlink}href")
    return Image.open(BytesIO(b64decode(address.removeprefix("data:image/jpeg;base64,"))))


@pytest.mark.parametrize("key", ["image.moon", "phase"])
@pytest.mark.parametrize("when", ["2025-03-03", "2025-03-14T07:00", "2025-03-29T13:00"])
async def test_each_is_a_self_contained_svg(moon, hass_client_no_auth, when, key):
    await moon.jump(when)
    await moon.reload()
    client = await hass_client_no_auth()
    picture = await fetch(client, moon, key)
    tags = {element.tag.partition("}")[2] for element in ElementTree.fromstring(picture).iter()}
    assert not tags & {"script", "foreignObject"}
    assert bitmap_in(picture).size == (1024, 1024)


@pytest.mark.parametrize(
    ("query", "size_px"),
    [
        ("size=32", 32),
        ("size=40.5&t=1", 48),
        ("size=-1", 32),
        ("size=9999", 1024),
        ("size=x", 1024),
    ],
)
async def test_an_svg_takes_any_query_and_rounds_its_size_up(
    moon, hass_client_no_auth, query, size_px
):
    client = await hass_client_no_auth()
    reply = await client.get(f"/api/moon_tracker/picture/170_0_270_0_0_0_0_0.svg?{query}")
    assert bitmap_in(await reply.text()).width == size_px


@pytest.mark.parametrize(
    "key",
    [
        # Releases 1.0 and 1.1 gave whole degrees, within these limits.
        "0_0_0_-9_-8_0_0_0",
        "180_359_359_9_8_0_0_0",
        "0_0_0_-9_-8_0_240_440",
        "2_359_359_9_8_500_300_520",
        "sun_0_0_88",
        "sun_215_359_110",
        "89.6_359.9_0.1_-0.4_7.5_0_0_0",
    ],
)
async def test_old_and_new_addresses_answer_in_both_formats(moon, hass_client_no_auth, key):
    client = await hass_client_no_auth()
    svg, png = [
        await client.get(f"/api/moon_tracker/picture/{key}.{ending}?size=64")
        for ending in ("svg", "png")
    ]
    assert (svg.content_type, png.content_type) == ("image/svg+xml", "image/png")
    assert bitmap_in(await svg.text()).size == Image.open(BytesIO(await png.read())).size


async def test_in_a_solar_eclipse_the_moon_crosses_the_sun(moon, hass_client_no_auth):
    await moon.move(25.69, 32.64)
    client = await hass_client_no_auth()
    # The Sun's radius is 300 of the picture's 1008 units, and 0.2626° in the sky.
    y_deg, x_deg = (np.mgrid[:1024, :1024] - 511.5) * 1008 / 1024 / 300 * 0.2626
    from_sun_deg = np.hypot(x_deg, y_deg)
    for clock in ("08:50", "09:40", "10:05", "11:00"):
        await moon.jump(f"2027-08-02T{clock}Z")
        red = np.asarray(bitmap_in(await fetch(client, moon, "image.moon")))[..., 0]
        sun, seen = (jpl.seen((25.69, 32.64), jpl.time(moon.now_s), b) for b in (jpl.SUN, jpl.MOON))
        (sun_up, sun_right, _), (up, right, _) = sun.altaz(), seen.altaz()
        right_deg = (right.degrees - sun_right.degrees) * cos(up.radians)
        from_moon_deg = np.hypot(x_deg - right_deg, y_deg - sun_up.degrees + up.degrees)
        outside_moon_deg = from_moon_deg - np.degrees(1737.4 / seen.distance().km)
        assert (red[(outside_moon_deg < -0.015) & (from_sun_deg < 0.43)] < 30).all()
        assert (red[(outside_moon_deg > 0.015) & (from_sun_deg < 0.26)] > 230).all()
        has_corona = (red[np.abs(from_sun_deg - 0.3) < 0.002] > 100).all()
        assert has_corona == (clock == "10:05")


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
        "90.0_0_0_0_0_0_0_0",
        "90.25_0_0_0_0_0_0_0",
        "90_360_0_0_0_0_0_0",
        "90_0_0_-0_0_0_0_0",
        "1_0_0_0_0_0.5_270_470",
        "sun_50.5_10_104",
    ],
)
async def test_an_invalid_key_is_not_found(moon, hass_client_no_auth, key):
    reply = await (await hass_client_no_auth()).get(f"/api/moon_tracker/picture/{key}.svg")
    assert reply.status == HTTPStatus.NOT_FOUND
