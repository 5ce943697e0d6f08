"""What only English has is answered in English, and left to others in other languages."""

import shutil
from inspect import signature

import pytest
import yaml
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import chat_session, intent

from custom_components.moon_tracker import voice
from custom_components.moon_tracker.astro.calendars import CALENDARS
from custom_components.moon_tracker.voice import answers, language_codes
from custom_components.moon_tracker.voice.answers.language import load_language
from custom_components.moon_tracker.voice.language_codes import LANGUAGES_DIR
from custom_components.moon_tracker.voice.parser.lexicon import load_lexicon
from custom_components.moon_tracker.voice.parser.rules import CueRules
from custom_components.moon_tracker.voice.parser.topics import TOPIC

OTHER_LANGUAGES = sorted(set(language_codes.voice_languages()) - {"en"})
NO_MATCH = intent.IntentResponseErrorCode.NO_INTENT_MATCH


@pytest.fixture
def edit(tmp_path, monkeypatch):
    """Return a function that changes a temporary copy of the language files."""
    folder = shutil.copytree(LANGUAGES_DIR, tmp_path / "languages")
    monkeypatch.setattr(language_codes, "LANGUAGES_DIR", folder)

    def clear_caches():
        load_language.cache_clear()
        load_lexicon.cache_clear()

    def change(language, name, function):
        path = folder / language / f"{name}.yaml"
        content = yaml.load(path.read_text(), yaml.CSafeLoader)
        function(content)
        path.write_text(yaml.dump(content, Dumper=yaml.CSafeDumper, sort_keys=False))
        clear_caches()

    yield change
    clear_caches()


@pytest.fixture
def flavour_topic(edit, monkeypatch):
    """Add a topic whose first sentence every language has, and whose second only English has."""

    def flavour(context):
        yield context.say("confirm")
        yield context.say("flavour")

    rules = CueRules("topic", [("flavour", "moon cheese", "is the moon cheddar")]).rules
    monkeypatch.setattr(TOPIC, "rules", rules + TOPIC.rules)
    monkeypatch.setattr(voice, "TOPICS", (*voice.TOPICS, "flavour"))
    monkeypatch.setitem(answers._ANSWERS, "flavour", flavour)
    edit("en", "questions", lambda content: content["cues"].update(cheese="cheddar"))
    edit("en", "answers", lambda content: content.update(flavour="It is mild."))


async def reaches_llm(hass, text, language):
    said = conversation.ConversationInput(
        text, Context(), None, None, None, language, "conversation.llm"
    )
    # Only newer releases of Home Assistant take a context here, and they require it.
    takes_context = "context" in signature(chat_session.async_get_chat_session).parameters
    owner = {"context": said.context} if takes_context else {}
    with (
        chat_session.async_get_chat_session(hass, **owner) as session,
        conversation.async_get_chat_log(hass, session, said) as log,
    ):
        return await conversation.async_handle_intents(hass, said, log) is None


async def test_a_topic_and_its_cue(flavour_topic, ask, home):
    before = await ask("ist der Mond Cheddar", "de")
    await home.add()
    assert await ask("is the moon cheddar") == "Yes. It is mild."
    assert await ask("ist der Mond Cheddar", "de") == before
    assert "Löwen" in await ask("in welchem Sternzeichen steht der Mond", "de")


async def test_the_topics_intent_gives_no_half_answer(flavour_topic, moon):
    for language in OTHER_LANGUAGES:
        response = await intent.async_handle(
            moon.hass, "test", "MoonTrackerFlavour", language=language
        )
        assert response.error_code is NO_MATCH
        assert "Moon Tracker" in response.speech["plain"]["speech"]


async def test_a_translated_cue_without_its_answer(flavour_topic, edit, ask, home):
    edit("de", "questions", lambda content: content["cues"].update(cheese="cheddar"))
    before = await ask("ist der Mond Cheddar", "de")
    await home.add()
    assert await ask("ist der Mond Cheddar", "de") == before
    assert await reaches_llm(home.hass, "ist der Mond Cheddar", "de")
    edit("de", "answers", lambda content: content.update(flavour="Er ist mild."))
    assert await ask("ist der Mond Cheddar", "de") == "Ja. Er ist mild."
    assert not await reaches_llm(home.hass, "ist der Mond Cheddar", "de")


async def test_a_users_own_sentence_for_the_topic(flavour_topic, converse, home, tmp_path):
    text = "wie schmeckt der Trabant"
    content = {
        "language": "de",
        "intents": {"MoonTrackerFlavour": {"data": [{"sentences": [text]}]}},
    }
    (tmp_path / "custom_sentences/de").mkdir(parents=True)
    (tmp_path / "custom_sentences/de/mine.yaml").write_text(yaml.safe_dump(content))
    await home.add()
    assert (await converse(text, "de")).error_code is NO_MATCH
    assert await reaches_llm(home.hass, text, "de")


@pytest.mark.parametrize(
    "remove",
    [lambda content: content.pop("compass"), lambda content: content["compass"].pop("ne")],
    ids=["phrase", "form"],
)
async def test_a_missing_phrase_inside_a_sentence(edit, ask, home, remove):
    """The Moon rises in the north-east."""
    edit("de", "answers", remove)
    before = await ask("wann geht der Mond auf", "de")
    await home.add()
    assert await ask("wann geht der Mond auf", "de") == before
    # This sentence is offered the compass point too, but does not use it.
    assert (await ask("wann ist der Mond aufgegangen", "de")).startswith("Der Mond")


async def add_calendar(moon, monkeypatch, wording):
    monkeypatch.setitem(CALENDARS, "invented", CALENDARS["chinese"]._replace(wording=wording))
    options = {**moon.entry.options, "calendars": ["chinese", "invented"]}
    # Voice reads the options at each question, so the entry needs no reload.
    moon.hass.config_entries.async_update_entry(moon.entry, options=options)


async def test_a_calendar_without_any_words(converse, ask, moon, monkeypatch):
    await add_calendar(moon, monkeypatch, "invented")
    assert (await converse("what is the lunar date")).error_code
    assert await reaches_llm(moon.hass, "what is the lunar date", "en")
    assert "2nd month, day 11" in await ask("what is the chinese date")


async def test_a_calendar_with_english_words(edit, ask, converse, moon, monkeypatch):
    question = "welches Datum ist heute im Mondkalender"
    assert (await converse(question, "de")).error_code is None
    await add_calendar(moon, monkeypatch, CALENDARS["chinese"].wording)
    edit("en", "answers", lambda content: content["calendar"].update(invented="in our calendar"))
    assert "The date in our calendar is 2nd month, day 11." in await ask("what is the lunar date")
    assert (await converse(question, "de")).error_code is not None
    assert await reaches_llm(moon.hass, question, "de")
