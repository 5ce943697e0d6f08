"""Where a translation is missing, stale or fuzzy, each way of reading texts gives English."""

import json
import shutil

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import async_get_integration
from homeassistant.setup import async_setup_component

from scripts.i18n.commands import main
from scripts.i18n.po import read_catalogue, write_catalogue
from scripts.server import INTEGRATION, ROOT
from tests.home import DOMAIN
from tests.integration_files import flat, read

ENGLISH = flat(read("translations/en.json"))
# The only usable translations in these tests.
GERMAN = {
    key: f"Deutsch: {ENGLISH[key]}"
    for key in (
        "config.step.user.title",
        "options.step.init.title",
        "entity.sensor.age.name",
        "exceptions.unknown_field.message",
        "selector.event.options.full_moon",
        "common.east_asian_date",
        "common.card_today",
    )
}
# What all other entries of the catalogue look like.
GAPS = {
    "missing": {"translation": ""},
    "stale": {"translation": "Veraltet", "english": "An earlier text"},
    "fuzzy": {"translation": "Unsicher", "fuzzy": True},
}


@pytest.fixture(params=GAPS)
def built(request, tmp_path):
    """Return a copy of the integration's folder, built from a catalogue that is mostly gaps."""
    root = tmp_path / "checkout"
    folder = root / INTEGRATION.relative_to(ROOT)
    (folder / "translations").mkdir(parents=True)
    for path in INTEGRATION.iterdir():
        if path.name != "translations":
            (folder / path.name).symlink_to(path)
    (root / "translations").mkdir()
    shutil.copy(ROOT / "translations/en.yaml", root / "translations")
    assert main(["update", "de"], root) == 0
    catalogue = read_catalogue(root / "translations/de.po")
    entries = []
    for entry in catalogue.entries:
        if keys := tuple(key for key in entry.keys if key in GERMAN):
            entries.append(entry._replace(keys=keys, translation=GERMAN[keys[0]]))
        else:
            entries.append(entry._replace(**GAPS[request.param]))
    write_catalogue(root / "translations/de.po", catalogue._replace(entries=entries))
    assert main(["build"], root) == 0
    german = flat(json.loads((folder / "translations/de.json").read_text()))
    assert german == GERMAN | {"common.language": "de"}
    return folder


@pytest.fixture
async def german(disable_translations_once, home, built):
    """Return a German home that reads its texts from that folder."""
    (await async_get_integration(home.hass, DOMAIN)).file_path = built
    await home.hass.config.async_update(language="de")
    await home.add()
    return home


async def test_entity_names(german):
    rows = er.async_get(german.hass).entities.values()
    names = {row.translation_key: row.original_name for row in rows if row.domain == "sensor"}
    assert names["age"] == GERMAN["entity.sensor.age.name"]
    assert names["distance"] == ENGLISH["entity.sensor.distance.name"]


async def test_the_errors_that_the_server_writes(german, hass_client_no_auth):
    client = await hass_client_no_auth()
    picture = "/api/moon_tracker/picture/40_20_270_3_2_0_0_0.png"
    reply = await client.get(f"{picture}?colour=red")
    assert await reply.text() == GERMAN["exceptions.unknown_field.message"].format(
        field="colour", choices="size, background, dither"
    )
    reply = await client.get(f"{picture}?background=red")
    assert await reply.text() == ENGLISH["exceptions.unknown_choice.message"].format(
        field="background", value="red", choices="transparent, black, white"
    )


async def test_the_texts_of_events(german):
    found = await german.call(
        "get_events", end="2025-03-30", events=["full_moon", "new_moon"], with_text=True
    )
    full, new = (event["text"] for event in found["events"])
    assert GERMAN["selector.event.options.full_moon"] in full
    assert ENGLISH["common.notice_friday"] in full
    assert ENGLISH["selector.event.options.new_moon"] in new


async def test_a_lunar_date_in_an_action_and_on_the_card(german, hass_ws_client):
    """2025-03-10 is the 11th day of the second Chinese month."""
    expected = GERMAN["common.east_asian_date"].format(
        year=2025,
        month=ENGLISH["common.east_asian_months"].split("|")[1],
        day=ENGLISH["common.east_asian_days"].split("|")[10],
    )
    date = await german.call("get_lunar_date", calendar="chinese", date="2025-03-10")
    assert date["text"] == expected

    await german.set_options(lunar_calendars={"calendars": ["chinese"]})
    client = await hass_ws_client(german.hass)
    request = {"date": "2025-03-10", "language": "de"}
    await client.send_json_auto_id({"type": "moon_tracker/calendar", **request})
    days = (await client.receive_json())["result"]["days"]
    assert days[9]["lunar_dates"] == {"chinese": expected}


async def test_what_the_card_the_forms_and_the_editor_are_sent(german, hass_ws_client):
    assert await async_setup_component(german.hass, "frontend", {})
    client = await hass_ws_client(german.hass)
    sent = {}
    for category in sorted({key.partition(".")[0] for key in ENGLISH}):
        request = {"language": "de", "category": category, "integration": [DOMAIN]}
        await client.send_json_auto_id({"type": "frontend/get_translations", **request})
        sent |= (await client.receive_json())["result"]["resources"]
    expected = ENGLISH | GERMAN | {"common.language": "de"}
    assert sent == {f"component.{DOMAIN}.{key}": text for key, text in expected.items()}
