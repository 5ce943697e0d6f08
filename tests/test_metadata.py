"""The manifest, translations, icons and descriptions agree with each other and with the code."""

import json
import re
import tomllib
from importlib.resources import files

import pytest
import yaml
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.generated import languages
from homeassistant.helpers import condition, service, trigger
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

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
from custom_components.moon_tracker.voice.codes import own_language
from scripts.server import INTEGRATION, ROOT
from tests.home import DOMAIN

LANGUAGES = sorted({path.stem for path in INTEGRATION.glob("translations/*.json")} - {"en"})
NOT_IN_CORE = {"ar", "es-419", "hi", "vi"}
CRESCENTS, GIBBOUS = {"waxing_crescent", "waning_crescent"}, {"waxing_gibbous", "waning_gibbous"}
QUARTERS = {"first_quarter", "last_quarter"}
WRONG_IN_CORE = {
    "da": CRESCENTS,  # half moons
    "he": {"waxing_crescent", *GIBBOUS},  # candle wax
    "ko": {"new_moon", *QUARTERS, *GIBBOUS},  # quarters of a year, and other phases' names
    "nb": {"last_quarter", "waning_crescent"},  # a quarter of a year, and a half moon
    "ro": CRESCENTS | GIBBOUS,  # an astrologer's, which do not tell the shape
    "sk": {"new_moon", *QUARTERS},  # fractions
    "sv": GIBBOUS,  # half moons
    "tr": GIBBOUS,  # one name for both
    "uk": {"waxing_gibbous", "waning_crescent"},  # the crescent's name, and a waxing one
}
PLACE = {"config_entry_id": None}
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


def read(name):
    parse = json.loads if name.endswith(".json") else yaml.safe_load
    return parse((INTEGRATION / name).read_text())


def flat(tree, prefix=""):
    if not isinstance(tree, dict):
        return {prefix[1:]: tree}
    return {
        k: v for key, branch in tree.items() for k, v in flat(branch, f"{prefix}.{key}").items()
    }


ENGLISH, ICONS = read("translations/en.json"), read("icons.json")


@pytest.mark.parametrize("language", LANGUAGES)
def test_translation_has_the_keys_and_placeholders_of_english(language):
    english, other = flat(ENGLISH), flat(read(f"translations/{language}.json"))
    assert other.keys() == english.keys()
    for key, text in other.items():
        assert set(re.findall("{.*?}", text)) == set(re.findall("{.*?}", english[key])), key
        # The frontend reads these as markup, or as escapes.
        assert not re.search("[<>]|'{|}'", text), key
        assert text == text.strip() != ""
        if key.startswith("common."):
            assert text.count("|") == english[key].count("|"), key
    assert sum(text == english[key] for key, text in other.items()) < len(english) / 5
    names = [text for key, text in other.items() if re.fullmatch(r"entity\.sensor\.\w+\.name", key)]
    assert len(set(names)) == len(names)
    phases = [text for key, text in other.items() if key.startswith("entity.sensor.phase.state.")]
    assert len(set(phases)) == 8
    assert other["common.language"] == language


def test_home_assistant_knows_each_language():
    assert len(LANGUAGES) >= 30
    assert set(LANGUAGES) <= languages.LANGUAGES


@pytest.mark.parametrize("language", LANGUAGES)
async def test_a_home_in_each_language(home, language):
    """Its entities get ids of their own, its words fit together, and the form's example works."""
    await home.hass.config.async_update(language=language)
    assert await async_setup_component(home.hass, "homeassistant", {})
    assert await async_setup_component(home.hass, "conversation", {})
    await home.add()
    await home.set_options(lunar_calendars={"calendars": list(CALENDARS)})
    ids = er.async_get(home.hass).entities
    assert not [entity_id for entity_id in ids if re.search(r"_\d$", entity_id)]
    assert "unavailable" not in {state.state for state in home.hass.states.async_all()}

    kinds = ["full_moon", "lunar_eclipse", "solar_eclipse", "sign_change", "tithi_change"]
    found = await home.call("get_events", end="2025-03-30", events=kinds, with_text=True)
    assert {event["event"] for event in found["events"]} == set(kinds)
    assert not [event for event in found["events"] if re.search("[{}]|Moon", event["text"])]

    hint = read(f"translations/{language}.json")["options"]["step"]["init"]["data_description"]
    question = re.search('[“„«‘”「"](.*?[?？])', hint["voice"])[1]
    assert (question != "When does the Moon rise?") == bool(own_language(language))
    code = {"zh-Hans": "zh-CN"}.get(language, language) if own_language(language) else "en"
    answer = await conversation.async_converse(home.hass, question, None, Context(), code)
    assert answer.response.error_code is None


@pytest.mark.parametrize("language", sorted({"en", *LANGUAGES} - NOT_IN_CORE))
def test_phases_have_the_words_of_core(language):
    core = files("homeassistant") / f"components/moon/translations/{language}.json"
    ours = read(f"translations/{language}.json")["entity"]["sensor"]["phase"]["state"]
    theirs = json.loads(core.read_text())["entity"]["sensor"]["phase"]["state"]
    differing = {phase for phase in ours if ours[phase] != theirs[phase].removesuffix(".")}
    assert differing == WRONG_IN_CORE.get(language, set())


@pytest.mark.parametrize("section", FIELDS)
def test_each_field_is_described_and_translated(section):
    described = read(f"{section}.yaml")
    assert FIELDS[section].keys() == described.keys() == ENGLISH[section].keys()
    assert ICONS[section].keys() == described.keys()
    for name, readers in FIELDS[section].items():
        fields = dict(described[name]["fields"])
        for folded in ("place", "classic"):
            fields |= fields.pop(folded, {}).get("fields", {})
        assert readers.keys() == fields.keys() == ENGLISH[section][name]["fields"].keys()
        for key, field in fields.items():
            select = field["selector"].get("select", {})
            for option in select.get("options", ()):
                assert readers[key](key, option)
                assert (
                    key == "day"
                    or ENGLISH["selector"][select["translation_key"]]["options"][option]
                )
            if key == "calendar":
                assert select["options"] == list(CALENDARS)


async def test_home_assistant_accepts_the_descriptions(moon):
    assert await async_setup_component(moon.hass, "automation", {})
    assert (await service.async_get_all_descriptions(moon.hass))[DOMAIN]["get_moon"]["fields"]
    for helper, names in ((trigger, TRIGGERS), (condition, CONDITIONS)):
        descriptions = await helper.async_get_all_descriptions(moon.hass)
        for key in ("fields", "target"):
            assert all(descriptions[f"{DOMAIN}.{name}"][key] for name in names)


async def test_each_entity_has_its_words_and_an_icon(moon):
    await moon.set_options(classic={"classic_methods": ["almanac", "schmitt", "obyrne", "avr"]})
    traditions = ["panchang", "first_crescent", "solunar"]
    await moon.set_options(lunar_calendars={"calendars": list(CALENDARS), "traditions": traditions})
    await moon.set_skyline("5")
    await moon.enable_all_entities()
    for platform in ("sensor", "binary_sensor"):
        rows = [row for row in er.async_get(moon.hass).entities.values() if row.domain == platform]
        words, icons = ENGLISH["entity"][platform], ICONS["entity"][platform]
        assert {row.translation_key for row in rows} == words.keys() >= icons.keys()
        for row in rows:
            key, attributes = row.translation_key, moon.entity(row.entity_id).attributes
            assert key in icons or row.original_icon or row.original_device_class, key
            assert set(attributes.get("options", ())) <= words[key].get("state", {}).keys()
            own = attributes.keys() - {"device_class", "friendly_name"}
            if row.original_device_class == "timestamp":
                assert own == words[key].get("state_attributes", {}).keys(), key


def test_each_error_has_a_message():
    source = "".join(path.read_text() for path in INTEGRATION.rglob("*.py"))
    raised = set(re.findall(r'invalid\(\s*"(\w+)"', source))
    assert raised | {"skipped_time", "foreign_entity"} == ENGLISH["exceptions"].keys()


def test_manifest():
    manifest, hacs = read("manifest.json"), json.loads((ROOT / "hacs.json").read_text())
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    # The order that hassfest asks for.
    assert list(manifest) == ["domain", "name", *sorted(manifest.keys() - {"domain", "name"})]
    assert manifest["requirements"] == project["dependencies"] == []
    assert manifest["version"] == project["version"]
    assert hacs["name"] == manifest["name"] == ENGLISH["title"]
