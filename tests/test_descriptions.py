"""Each field, entity and error of the code has its description, English text and icon."""

import json
import re

import pytest
from homeassistant.helpers import condition, service, trigger
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml

from custom_components.moon_tracker.astro.calendars import CALENDARS
from custom_components.moon_tracker.condition import CONDITIONS
from custom_components.moon_tracker.queries.actions import (
    EVENTS_FIELDS,
    MOON_FIELDS,
    NIGHT_FIELDS,
    WINDOWS_FIELDS,
)
from custom_components.moon_tracker.queries.lunar_dates import FIND_DATE_FIELDS, GET_DATE_FIELDS
from custom_components.moon_tracker.trigger import TRIGGERS
from scripts.server import INTEGRATION, ROOT
from tests.home import DOMAIN
from tests.integration_files import read

PLACE = {"config_entry_id": None}
# The editor has one signed offset, so this field is read but not offered.
NOT_IN_FORMS = {"offset_type"}
FIELDS = {
    "services": {
        "get_moon": MOON_FIELDS,
        "get_events": EVENTS_FIELDS,
        "get_night": NIGHT_FIELDS,
        "find_windows": WINDOWS_FIELDS,
        "get_lunar_date": GET_DATE_FIELDS,
        "find_lunar_date": FIND_DATE_FIELDS,
    },
    "triggers": {name: {**kind.fields, **PLACE} for name, kind in TRIGGERS.items()},
    "conditions": {name: {**kind.fields, **PLACE} for name, kind in CONDITIONS.items()},
}
ENGLISH, ICONS = read("translations/en.json"), read("icons.json")


@pytest.mark.parametrize("section", FIELDS)
def test_each_field_is_described_and_translated(section):
    described = read(f"{section}.yaml")
    assert FIELDS[section].keys() == described.keys() == ENGLISH[section].keys()
    assert ICONS[section].keys() == described.keys()
    for name, readers in FIELDS[section].items():
        fields = dict(described[name]["fields"])
        for folded in ("place", "classic"):
            fields |= fields.pop(folded, {}).get("fields", {})
        assert readers.keys() - NOT_IN_FORMS == fields.keys()
        assert fields.keys() == ENGLISH[section][name]["fields"].keys()
        for key, field in fields.items():
            select = field["selector"].get("select", {})
            for option in select.get("options", ()):
                assert readers[key](key, option)
                assert (
                    key in ("day", "days_before")
                    or ENGLISH["selector"][select["translation_key"]]["options"][option]
                )
            if key == "calendar":
                assert select["options"] == list(CALENDARS)


async def test_home_assistant_accepts_the_descriptions(moon):
    assert await async_setup_component(moon.hass, "automation", {})
    assert (await service.async_get_all_descriptions(moon.hass))[DOMAIN]["get_moon"]["fields"]
    for helper, names in ((trigger, TRIGGERS), (condition, CONDITIONS)):
        descriptions = await helper.async_get_all_descriptions(moon.hass)
        # The editor marks a row red if its description has a target and the row has none.
        assert all(descriptions[f"{DOMAIN}.{name}"].keys() == {"fields"} for name in names)


@pytest.mark.parametrize(("section", "kinds"), [("triggers", TRIGGERS), ("conditions", CONDITIONS)])
async def test_each_is_valid_as_the_editor_adds_it(moon, section, kinds):
    for name, description in read(f"{section}.yaml").items():
        fields = description["fields"].items()
        options = {key: field["default"] for key, field in fields if "default" in field}
        validated = await kinds[name].async_validate_config(moon.hass, {"options": options})
        assert validated["options"].keys() >= {
            key for key, field in fields if field.get("required")
        }


async def test_each_entity_has_its_words_and_an_icon(moon):
    await moon.set_options(classic={"classic_methods": ["almanac", "schmitt", "obyrne", "avr"]})
    traditions = ["panchang", "first_crescent", "solunar"]
    await moon.set_options(lunar_calendars={"calendars": list(CALENDARS), "traditions": traditions})
    await moon.set_skyline("5")
    await moon.enable_all_entities()
    for platform in ("sensor", "binary_sensor"):
        rows = [row for row in er.async_get(moon.hass).entities.values() if row.domain == platform]
        words, icons = ENGLISH["entity"][platform], ICONS["entity"][platform]
        shown = {key for key in words if not key.endswith("_id")}
        assert {row.translation_key for row in rows} == shown >= icons.keys()
        for row in rows:
            key, attributes = row.translation_key, moon.entity(row.entity_id).attributes
            assert key in icons or row.original_icon or row.original_device_class, key
            assert set(attributes.get("options", ())) <= words[key].get("state", {}).keys()
            own = attributes.keys() - {"device_class", "friendly_name"}
            if row.original_device_class == "timestamp":
                assert own == words[key].get("state_attributes", {}).keys(), key


@pytest.mark.parametrize("path", sorted(ROOT.glob("blueprints/*")), ids=lambda path: path.stem)
def test_a_blueprint_needs_the_oldest_supported_release(path):
    oldest = json.loads((ROOT / "hacs.json").read_text())["homeassistant"]
    assert load_yaml(path)["blueprint"]["homeassistant"] == {"min_version": oldest}


def test_each_error_has_a_message():
    source = "".join(path.read_text() for path in INTEGRATION.rglob("*.py"))
    raised = set(re.findall(r'invalid\(\s*"(\w+)"', source))
    assert raised | {"skipped_time", "foreign_entity"} == ENGLISH["exceptions"].keys()
