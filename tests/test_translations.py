"""The built translations are current, and the texts that a language has are sound.

A language may lack any text. Only a release needs them all, and runs `scripts/translations check`.
"""

import json
import re
from importlib.resources import files

import pytest
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.generated import languages
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.moon_tracker.astro.calendars import CALENDARS
from scripts.i18n.commands import Project
from scripts.server import INTEGRATION, ROOT
from tests.integration_files import flat, read

LANGUAGES = sorted({path.stem for path in INTEGRATION.glob("translations/*.json")} - {"en"})
VOICE_FOLDERS = {path.name for path in INTEGRATION.glob("voice/languages/*/")}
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
ENGLISH = flat(read("translations/en.json"))
VOICE_HINT = "options.step.init.data_description.voice"
EVENT_WORDS = ("common.", "entity.", "selector.")


def texts(language):
    return flat(read(f"translations/{language}.json"))


def phase_names(texts):
    prefix = "entity.sensor.phase.state."
    return {key.removeprefix(prefix): texts[key] for key in texts if key.startswith(prefix)}


def has_voice(language):
    """Voice's Chinese is Simplified."""
    return language.partition("-")[0] in VOICE_FOLDERS and language != "zh-Hant"


def quoted_question(hint):
    return re.search('[“„«‘”「"](.*?[?？])', hint)[1]


def test_the_built_files_are_up_to_date():
    outdated = [path.name for path in Project(ROOT).outdated_files()]
    assert not outdated, "Edit only the files in translations/, then run scripts/translations build"


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_translation_has_no_markup_and_no_repeated_names(language):
    """The build itself checks placeholders."""
    other = texts(language)
    assert other.keys() <= ENGLISH.keys()
    for key, text in other.items():
        # The frontend reads these as markup, or as escapes.
        assert not re.search("[<>]|'{|}'", text), key
        assert text == text.strip() != ""
    assert sum(text == ENGLISH[key] for key, text in other.items()) < len(ENGLISH) / 5
    shown = re.compile(r"entity\.sensor\.\w+(?<!_id)\.name")
    names = [text for key, text in other.items() if shown.fullmatch(key)]
    assert len(set(names)) == len(names)
    phases = phase_names(other)
    assert len(set(phases.values())) == len(phases)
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
    assert not [event for event in found["events"] if re.search("[{}]", event["text"])]
    own = texts(language)
    fallbacks = [ENGLISH[key] for key in ENGLISH.keys() - own.keys() if key.startswith(EVENT_WORDS)]
    if not any("Moon" in text for text in fallbacks):
        assert not [event for event in found["events"] if "Moon" in event["text"]]

    question = quoted_question(own.get(VOICE_HINT, ENGLISH[VOICE_HINT]))
    is_spoken = VOICE_HINT in own and has_voice(language)
    assert (question != quoted_question(ENGLISH[VOICE_HINT])) == is_spoken
    code = {"zh-Hans": "zh-CN"}.get(language, language) if is_spoken else "en"
    answer = await conversation.async_converse(home.hass, question, None, Context(), code)
    assert answer.response.error_code is None


@pytest.mark.parametrize("language", sorted({"en", *LANGUAGES} - NOT_IN_CORE))
def test_phases_have_the_words_of_core(language):
    core = files("homeassistant") / f"components/moon/translations/{language}.json"
    ours = phase_names(texts(language))
    theirs = phase_names(flat(json.loads(core.read_text())))
    differing = {phase for phase in ours if ours[phase] != theirs[phase].removesuffix(".")}
    assert differing == WRONG_IN_CORE.get(language, set()) & ours.keys()
