"""What must hold for each language: valid files, short answers, and phrasings parsed."""

import re
from pathlib import Path

import pytest
import yaml
from hassil.parse_expression import parse_sentence
from hassil.sample import sample_sentence
from homeassistant.helpers import intent

from custom_components.moon_tracker.astro.zodiac import SIGNS
from custom_components.moon_tracker.const import MONTHS, WEEKDAYS
from custom_components.moon_tracker.voice.language_codes import LANGUAGES_DIR, voice_languages
from custom_components.moon_tracker.voice.parser.forms import OPEN_QUESTION_TOPICS
from custom_components.moon_tracker.voice.parser.questions import CUES
from custom_components.moon_tracker.voice.parser.topics import SUBJECTS
from custom_components.moon_tracker.voice.question import TOPICS, MissingPhraseError
from scripts.voice_tools import phrasings
from scripts.voice_tools.sample_answers import sample_answers
from tests.voice.test_questions import YES_NO

SETS = Path(__file__).with_name("phrasings")
# Every language has these. A later subject or topic may exist in English alone.
RELEASED_SUBJECTS = {"moon", "eclipse", "dark", "lunar_date"}
RELEASED_TOPICS = {
    *("phase", "trend", "illumination", "age", "distance", "size", "sign", "lunar_date"),
    *("rise", "set", "highest", "position", "visible", "why_hidden", "dark_sky", "overview"),
    *("new_moon", "first_quarter", "full_moon", "last_quarter", "half_moon", "next_phase"),
    *("supermoon", "blue_moon", "named_moon", "moon_name", "nearest", "farthest", "first_crescent"),
    *("eclipse", "solar_eclipse", "any_eclipse", "blood_moon"),
}
each_language = pytest.mark.parametrize("code", voice_languages())


def load(code, name):
    return yaml.load((LANGUAGES_DIR / code / f"{name}.yaml").read_text(), yaml.CSafeLoader)


@each_language
def test_the_files_are_valid(code):
    def cues(language):
        return {cue for key in load(language, "questions")["cues"] for cue in str(key).split()}

    # A language may lack what English has. `scripts/translations check` lists that.
    assert load(code, "answers").keys() <= load("en", "answers").keys()
    assert {cue for cue in cues(code) - CUES if not cue.isdigit()} == {"filler"}
    assert cues(code) >= {*map(str, range(1, 32)), *MONTHS, *WEEKDAYS, *SIGNS, *RELEASED_SUBJECTS}
    assert cues("en") >= SUBJECTS


@each_language
def test_a_year_of_answers_is_short_and_has_no_unfilled_value(code):
    yes_or_no = "|".join(YES_NO[code].split())
    for circumstances, question, answer in sample_answers(
        code, 5 * len(TOPICS), seed=voice_languages().index(code)
    ):
        if isinstance(answer, MissingPhraseError):
            english_only = load("en", "answers").keys() - load(code, "answers").keys()
            is_new = answer.key in english_only or question.topic not in RELEASED_TOPICS
            assert code != "en", (circumstances, answer)
            assert is_new, (circumstances, answer)
            continue
        assert not re.search(r"None|[{}_]|  | [,.]|^[a-zа-я]", answer), circumstances
        # A day of the month has a full stop in some languages.
        ends = re.findall(r"\.$|。|\. ", re.sub(r"(?<![\d:])\d\d?\. ", "", answer))
        assert 1 <= len(ends) <= 3, answer
        if question.form == "yes_no" and question.topic not in OPEN_QUESTION_TOPICS:
            assert re.match(yes_or_no, answer), circumstances


@pytest.mark.parametrize(
    ("code", "now", "words"),
    [
        *(("pl", *row) for row in (("03-12", "2 dni"), ("02-20", "22 dni"))),
        *(("cs", *row) for row in (("03-11", "3 dny"), ("03-09", "5 dní"))),
        *(("ru", *row) for row in (("03-11", "3 дня"), ("03-03", "11 дней"), ("02-21", "21 день"))),
    ],
)
async def test_plurals(handle, moon, code, now, words):
    """The Moon is full on March 14."""
    await moon.jump(f"2025-{now}T09:00")
    assert words in await handle("FullMoon", code, form="how_long")


@each_language
def test_the_labelled_phrasings_are_parsed(code):
    mismatches = list(phrasings.mismatches(SETS / f"{code}.txt", code))
    ours = [phrasing for phrasing in phrasings.read(SETS / f"{code}.txt")[1] if phrasing.topic]
    assert [mismatch for mismatch in mismatches if not mismatch[0].topic] == []
    assert len(mismatches) <= 0.05 * len(ours), mismatches


@each_language
async def test_assist_answers_the_examples_and_treats_the_rest_as_before(converse, home, code):
    language = phrasings.ASSIST_CODES.get(code, code)
    others = [p.text for p in phrasings.read(SETS / f"{code}.txt")[1] if not p.topic]
    before = {text: (await converse(text, language)).as_dict() for text in others}
    await home.add()
    assert {text: (await converse(text, language)).as_dict() for text in others} == before
    for template in (LANGUAGES_DIR / code / "examples.txt").read_text().splitlines():
        for text in sample_sentence(parse_sentence(template)):
            response = await converse(text, language)
            assert response.response_type is intent.IntentResponseType.QUERY_ANSWER, text
