"""The PNG, and the queue and cache that it shares with the SVG. Pixels are tested elsewhere."""

import asyncio
import threading
from http import HTTPStatus
from io import BytesIO

import pytest
from PIL import Image

from custom_components.moon_tracker.picture.render_cache import MAX_PENDING, SIZES_PX
from tests.integration_files import skip_unless_translated

GIBBOUS = "/api/moon_tracker/picture/40_20_270_3_2_0_0_0.png"


@pytest.fixture
async def client(moon, hass_client_no_auth):
    return await hass_client_no_auth()


async def fetch(client, address):
    reply = await client.get(address)
    assert (reply.status, reply.content_type) == (HTTPStatus.OK, "image/png")
    return Image.open(BytesIO(await reply.read()))


class Saves:
    """Counts the files that Pillow writes, and can hold up the threads that write them."""

    def __init__(self):
        self.count = self.at_once = self.most_at_once = 0
        self.go = threading.Event()


@pytest.fixture
def saves(monkeypatch):
    seen, save = Saves(), Image.Image.save

    def held(*arguments, **options):
        assert threading.current_thread() is not threading.main_thread()
        seen.count, seen.at_once = seen.count + 1, seen.at_once + 1
        seen.most_at_once = max(seen.most_at_once, seen.at_once)
        seen.go.wait()
        save(*arguments, **options)
        seen.at_once -= 1

    monkeypatch.setattr(Image.Image, "save", held)
    yield seen
    seen.go.set()


async def test_every_size(client):
    assert (SIZES_PX[0], SIZES_PX[-1]) == (32, 1024)
    for size in SIZES_PX:
        assert (await fetch(client, f"{GIBBOUS}?size={size}")).size == (size, size)


@pytest.mark.parametrize(
    ("query", "mode", "corner"),
    [
        ("", "RGBA", (0, 0, 0, 0)),
        ("?background=black", "RGB", (0, 0, 0, 255)),
        ("?background=White", "RGB", (255, 255, 255, 255)),
        ("?dither=1", "1", (255, 255, 255, 255)),
        ("?dither=true&background=black", "1", (0, 0, 0, 255)),
        ("?dither=1&background=transparent", "LA", (255, 255, 255, 0)),
        ("?dither=0", "RGBA", (0, 0, 0, 0)),
    ],
)
async def test_background_and_dither(client, query, mode, corner):
    picture = await fetch(client, GIBBOUS + query)
    assert (picture.mode, picture.size) == (mode, (256, 256))
    assert picture.convert("RGBA").getpixel((2, 2)) == corner
    assert picture.convert("RGBA").getpixel((128, 128))[3] == 255


@pytest.mark.parametrize(
    ("query", "text"),
    [
        ("size=100000", "size: „100000“"),
        ("size=", "32, 48"),
        ("background=<b>", "transparent, black, white"),
        ("dither=much", "dither: „much“"),
        ("colour=red", "size, background, dither"),
    ],
)
async def test_an_invalid_query_is_refused_with_its_cause(moon, client, saves, query, text):
    skip_unless_translated("de", "exceptions.unknown_choice.message")
    await moon.hass.config.async_update(language="de")
    saves.go.set()
    reply = await client.get(f"{GIBBOUS}?{query}")
    assert (reply.status, reply.content_type) == (HTTPStatus.BAD_REQUEST, "text/plain")
    assert text in await reply.text()
    assert (await client.get(GIBBOUS.replace("40_", "400_"))).status == HTTPStatus.NOT_FOUND
    assert saves.count == 0


@pytest.mark.parametrize("ending", [".png", ".svg"])
async def test_one_is_rendered_at_a_time_and_a_full_queue_refuses_more(client, saves, ending):
    address = GIBBOUS.replace(".png", f"{ending}?size=32")
    addresses = [address.replace("40_", f"{n}_") for n in range(MAX_PENDING + 3)]
    requests = {asyncio.ensure_future(client.get(address)) for address in addresses}
    refused = set()
    while len(refused) < 3:
        done, requests = await asyncio.wait(requests, return_when=asyncio.FIRST_COMPLETED)
        refused |= done
    assert {task.result().status for task in refused} == {HTTPStatus.TOO_MANY_REQUESTS}
    saves.go.set()
    assert [reply.status for reply in await asyncio.gather(*requests)] == [200] * MAX_PENDING
    assert (saves.count, saves.most_at_once) == (MAX_PENDING, 1)


async def test_svgs_of_every_tilt_share_one_drawing(client, saves):
    saves.go.set()
    address = GIBBOUS.replace(".png", ".svg?size=32")
    replies = [await client.get(address.replace("_20_", f"_{n}_")) for n in (0, 12.3, 359.9)]
    assert len({await reply.text() for reply in replies if reply.ok}) == 3
    assert saves.count == 1


async def test_recent_pictures_are_cached(client, saves):
    saves.go.set()
    await asyncio.gather(*(fetch(client, GIBBOUS) for _ in range(2 * MAX_PENDING)))
    await fetch(client, f"{GIBBOUS}?size=256")
    assert saves.count == 1
    for number in range(40):
        await fetch(client, GIBBOUS.replace("_20_", f"_{number}_") + "?size=32")
    await fetch(client, GIBBOUS)
    assert saves.count == 42


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize("when", ["2025-03-03", "2025-03-14T06:20", "2025-03-29T11:00"])
async def test_the_entity_and_the_action_agree(moon, client, when, upright):
    assert not moon.hass.states.get("image.moon_bitmap")
    await moon.jump(when)
    await moon.set_options(upright_picture=upright)
    await moon.enable_all_entities()
    attributes = moon.entity("image.moon_bitmap").attributes
    address = (await moon.call("get_moon"))["bitmap_url"]
    assert attributes["bitmap_url"] == address
    assert ("sun_" in address) == ("03-29" in when)
    own, public = [await fetch(client, url) for url in (attributes["entity_picture"], address)]
    assert own.tobytes() == public.tobytes()
