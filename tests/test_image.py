"""`image.moon` and the phase sensor's picture. Their pixels are tested in browser/."""

from http import HTTPStatus
from xml.etree import ElementTree

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests import jpl


async def fetch(client, home, key):
    reply = await client.get(home.entity(key).attributes["entity_picture"])
    assert (reply.status, reply.content_type) == (HTTPStatus.OK, "image/svg+xml")
    return await reply.text()


@pytest.mark.parametrize("when", ["2025-03-03", "2025-03-14T07:00", "2025-03-29T11:00"])
async def test_both_show_the_same_self_contained_svg(moon, hass_client_no_auth, when):
    await moon.jump(when)
    await moon.reload()
    client = await hass_client_no_auth()
    picture = await fetch(client, moon, "image.moon")
    assert picture == await fetch(client, moon, "phase")
    tags = {element.tag.partition("}")[2] for element in ElementTree.fromstring(picture).iter()}
    assert "path" in tags
    assert not tags & {"image", "script", "foreignObject"}


@pytest.mark.parametrize(("upright", "most"), [(False, 120), (True, 13)])
async def test_it_changes_only_when_the_eye_could_tell(moon, upright, most):
    await moon.move(10, 0)
    await moon.set_options(upright_picture=upright)
    changes = async_capture_events(moon.hass, "state_changed")
    await moon.stride_until(moon.now_s + jpl.DAY_S)
    assert 6 <= sum(change.data["entity_id"] == "image.moon" for change in changes) <= most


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
async def test_an_address_that_spells_no_view_is_not_found(moon, hass_client_no_auth, key):
    reply = await (await hass_client_no_auth()).get(f"/api/moon_tracker/picture/{key}.svg")
    assert reply.status == HTTPStatus.NOT_FOUND
