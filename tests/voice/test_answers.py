"""Whole answers, in the cases that need more than the next event. Values are JPL's and NASA's."""

import re

import pytest
import yaml
from homeassistant.helpers import intent

from custom_components.moon_tracker.voice.answers import QUESTIONS
from custom_components.moon_tracker.voice.language import languages
from scripts.server import INTEGRATION

BIRMINGHAM = (52.5, -1.9, "Europe/London")
DENVER = (39, -104, "America/Denver")


@pytest.mark.parametrize(
    ("place", "now", "question", "answer"),
    [
        (
            DENVER,
            "2015-11-04T09:00",
            "when does the moon rise today",
            "There is no moonrise today. It next rises at 12:47 tomorrow morning, in the east.",
        ),
        (
            DENVER,
            "2015-11-04T09:00",
            "when does the moon go down",
            "The Moon sets at 1:25 this afternoon, in the west.",
        ),
        (
            DENVER,
            "2015-11-04T23:00",
            "when is moonrise tonight",
            "The Moon rises at 12:47 tomorrow morning, in the east.",
        ),
        (
            DENVER,
            "2015-11-05T00:10",
            "when is moonrise tonight",
            "The Moon rises at 12:47 this morning, in the east.",
        ),
        (
            (65.1, 25.5, "Europe/Helsinki"),
            "2024-10-09T12:00",
            "is the moon up",
            "The Moon is below the horizon. It rises on Saturday at 6:43 in the evening, "
            "in the south-east.",
        ),
        (
            (36.87, -87.49, "America/Chicago"),
            "2017-08-21T13:25",
            "where is the moon",
            "The Moon is up, high in the south. It sets",
        ),
        (
            BIRMINGHAM,
            "2025-11-04T12:00",
            "how many days until the full moon",
            "The next full moon is at 1:19 tomorrow afternoon.",
        ),
        (
            BIRMINGHAM,
            "2025-11-05T20:00",
            "is it a full moon",
            "Yes. The Moon was full at 1:19 this afternoon. This is the Hunter's Moon, and a super",
        ),
        (
            DENVER,
            "2025-03-14T00:30",
            "is there an eclipse tonight",
            "A total lunar eclipse is under way. Totality lasts until 1:31 in the morning.",
        ),
        (
            BIRMINGHAM,
            "2025-03-14T20:00",
            "is it a full moon today",
            "Yes. The Moon was full at 6:54 this morning. This is the Worm Moon.",
        ),
        (
            BIRMINGHAM,
            "2025-03-14T20:00",
            "when is the full moon",
            "The Moon was full at 6:54 this morning. The next full moon is in 30 days",
        ),
        (
            BIRMINGHAM,
            "2025-03-02T17:00",
            "can I see the moon tonight",
            "Yes. The Moon is in the west until 9:37 tonight.",
        ),
        (
            BIRMINGHAM,
            "2025-03-02T22:00",
            "can I see the moon tonight",
            "No. The Moon stays below the horizon tonight. It rises at 7:",
        ),
        (BIRMINGHAM, "2025-02-28T12:00", "can I see the moon", "No. The Moon is too close to"),
        (BIRMINGHAM, "2025-02-27T15:00", "can I see the moon tonight", "No. The Moon is too close"),
        (BIRMINGHAM, "2025-03-15T15:00", "can I see the moon tonight", "Yes. The Moon rises at 7:"),
        (
            (78.2, 15.6, "Arctic/Longyearbyen"),
            "2025-01-13T15:00",
            "can I see the moon tonight",
            "Yes. The Moon is up all night",
        ),
        (
            (40.71, -74.01, "America/New_York"),
            "2026-03-03T01:00",
            "when is the next lunar eclipse",
            "The next lunar eclipse is a total one. You can see it from 3:44 this morning until "
            "the Moon sets at 6:28.",
        ),
        (
            (25.69, 32.64, "UTC"),
            "2027-07-25T12:00",
            "when is the next eclipse",
            "The next solar eclipse here is total, and covers 100 percent of the Sun. You can see "
            "it on August 2 from 8:40 in the morning until 11:26 in the morning. Never look at",
        ),
        (BIRMINGHAM, "2150-12-30T12:00", "next solar eclipse", "I know of no more eclipses"),
        (
            DENVER,
            "2025-04-01T12:00",
            "when is the next eclipse",
            "The next lunar eclipse is a total one, on September 7. It is "
            "not visible from here. The next one that you can see is on March 3, 2026.",
        ),
    ],
)
async def test_answer(ask, moon, place, now, question, answer):
    await moon.move(*place)
    await moon.jump(now)
    assert (await ask(question)).startswith(answer)


async def test_miles(ask, moon):
    await moon.hass.config.async_update(unit_system="us_customary")
    # NASA: the perigee of 2016-11-14 at 11:23 UT, 356,509 km or 221,525 miles.
    await moon.jump("2016-11-14T11:23Z")
    assert await ask("how far away is the moon") == "The Moon is 221,500 miles away."


async def test_wrong_clock(ask, moon):
    await moon.jump("2200-01-01")
    assert "system clock" in await ask("what is the moon phase")


@pytest.mark.parametrize("code", languages())
@pytest.mark.parametrize("latitude", [-90, 0, 69.6])
async def test_no_answer_has_a_hole(ask, moon, code, latitude):
    await moon.move(latitude, 19)
    for _ in range(9):
        await moon.jump(moon.now_s + 3.3 * 86400)
        for name, question in QUESTIONS.items():
            for day in question.days:
                reply = await handle(moon, name.title().replace("_", ""), code, day=day)
                assert re.fullmatch(r"[A-ZÀ-Ý][^{}_]+\.", speech(reply))
                assert not re.search("None|  ", speech(reply))


@pytest.mark.parametrize("code", languages())
def test_languages_have_the_same_parts(code):
    def load(name):
        return yaml.safe_load((INTEGRATION / f"voice/languages/{name}.yaml").read_text())

    english, other = load("en"), load(code)
    assert other["sentences"].keys() == QUESTIONS.keys()
    assert other["words"].keys() == english["words"].keys()
    for key, forms in other["words"].items():
        if isinstance(forms, dict) and "other" not in forms:
            assert forms.keys() >= english["words"][key].keys() - {"other"}, key


async def handle(home, name, language="en", **slots):
    values = {slot: {"value": value} for slot, value in slots.items()}
    return await intent.async_handle(
        home.hass, "test", f"MoonTracker{name}", values, language=language
    )


def speech(response):
    return response.speech["plain"]["speech"]


async def test_intents_work_with_voice_off(moon):
    await moon.set_options(voice=False)
    assert speech(await handle(moon, "Sign")) == "The Moon is in Leo."
    assert "tomorrow" in speech(await handle(moon, "Rise", day="Tomorrow"))
    assert speech(await handle(moon, "Sign", "ja")) == "The Moon is in Leo."


async def test_intents_name_what_is_wrong(moon):
    reply = await handle(moon, "Rise", day="Sunday")
    assert reply.response_type is intent.IntentResponseType.ERROR
    assert speech(reply) == "day: “Sunday” is not one of: next, today, tonight, tomorrow."
    await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    assert speech(await handle(moon, "Rise")).startswith("No Moon Tracker place is loaded")


async def test_answers_know_the_skyline(moon, ask):
    """At 14:00 the Moon is 3° high. Its limb passes 10° at 14:55:23, and again at 4:41:00."""
    await moon.set_skyline("10")
    await moon.jump("2025-03-10T14:00Z")
    hidden = "No. The Moon is behind the skyline. It appears at 2:55 this afternoon, in the east."
    assert await ask("can I see the moon") == hidden
    await moon.jump("2025-03-10T20:00Z")
    assert "It goes out of sight at 4:41 tomorrow morning" in await ask("where is the moon")
    await moon.set_skyline("80")
    assert await ask("can I see the moon tonight") == "No. The Moon stays out of sight tonight."
