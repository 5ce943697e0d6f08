"""Where a language lacks a text, each way in which we read texts gives the English one."""

import json
import shutil

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import async_get_integration
from homeassistant.setup import async_setup_component

from custom_components.moon_tracker.errors import async_error_text, invalid
from scripts.i18n.commands import main
from scripts.i18n.po import read_catalogue, write_catalogue
from scripts.server import INTEGRATION, ROOT
from tests.home import DOMAIN
from tests.integration_files import flat, read

ENGLISH = flat(read("translations/en.json"))
# All that the language has in these tests.
GERMAN = {
    "config.step.user.title": "Titel",
    "options.step.init.title": "Optionen",
    "entity.sensor.age.name": "Alter",
    "exceptions.half_a_place.message": "Beides oder nichts.",
    "selector.event.options.full_moon": "Vollmond",
    "common.east_asian_date": "{day}. Tag, {month}",
    "common.card_today": "Heute",
}


@pytest.fixture
def built(tmp_path):
    """Return a copy of the integration's folder, built from a catalogue that is mostly empty."""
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
    entries = [
        entry._replace(keys=(key,), translation=GERMAN[key])
        for entry in catalogue.entries
        for key in entry.keys
        if key in GERMAN
    ]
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
    assert names["age"] == "Alter"
    assert names["distance"] == ENGLISH["entity.sensor.distance.name"]


async def test_errors(german):
    assert await async_error_text(german.hass, invalid("half_a_place"), "de") == (
        "Beides oder nichts."
    )
    text = await async_error_text(german.hass, invalid("missing_field", field="day"), "de")
    assert text == ENGLISH["exceptions.missing_field.message"].format(field="day")


async def test_the_texts_that_the_server_writes(german):
    found = await german.call(
        "get_events", end="2025-03-30", events=["full_moon", "new_moon"], with_text=True
    )
    full, new = (event["text"] for event in found["events"])
    assert "Vollmond" in full
    assert ENGLISH["common.notice_friday"] in full
    assert ENGLISH["selector.event.options.new_moon"] in new


async def test_a_lunar_date_without_the_names_of_its_days(german):
    """2025-03-10 is the 11th day of the second Chinese month."""
    date = await german.call("get_lunar_date", calendar="chinese", date="2025-03-10")
    day = ENGLISH["common.east_asian_days"].split("|")[10]
    month = ENGLISH["common.east_asian_months"].split("|")[1]
    assert date["text"] == f"{day}. Tag, {month}"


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
