"""Whole answers, in the cases that need more than the next event. Values are JPL's and NASA's."""

import re

import pytest
from homeassistant.helpers import intent

from tests import jpl
from tests.voice.test_questions import clock

BIRMINGHAM = (52.5, -1.9, "Europe/London")
DENVER = (39, -104, "America/Denver")


@pytest.mark.parametrize(
    ("place", "now", "question", "answer"),
    [
        (
            DENVER,
            "2015-11-04T09:00",
            "when does the moon rise today",
            "There is no moonrise today. It next rises at 12:47 tonight, in the east.",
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
            "The Moon rises at 12:47 tonight, in the east.",
        ),
        (
            DENVER,
            "2015-11-05T00:10",
            "when is moonrise tonight",
            "The Moon rises at 12:47 tonight, in the east.",
        ),
        (
            (65.1, 25.5, "Europe/Helsinki"),
            "2024-10-09T12:00",
            "is the moon up",
            "No. The Moon is below the horizon. It rises on Saturday at 6:43 in the evening, "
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
            "In 25 hours. The next full moon is at 1:19 tomorrow afternoon.",
        ),
        (
            BIRMINGHAM,
            "2025-11-05T20:00",
            "is it a full moon",
            "Yes. The Moon was full at 1:19 this afternoon. It's the Hunter's Moon, and a super",
        ),
        (
            DENVER,
            "2025-03-14T00:30",
            "is there an eclipse tonight",
            "Yes. A total lunar eclipse is under way. Totality lasts until 1:31 in the morning.",
        ),
        (
            BIRMINGHAM,
            "2025-03-14T20:00",
            "is it a full moon today",
            "Yes. The Moon was full at 6:54 this morning. It's the Worm Moon.",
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
            "No. The Moon is gone for the rest of the night. It rises at 7:",
        ),
        (BIRMINGHAM, "2025-02-28T12:00", "can I see the moon", "No. The Moon is too close to"),
        (
            BIRMINGHAM,
            "2025-02-27T15:00",
            "can I see the moon tonight",
            "No. Tonight the Moon is too",
        ),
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
            "The next one is a total lunar eclipse. You can see it from 3:44 tonight until "
            "the Moon sets at 6:28.",
        ),
        (
            (25.69, 32.64, "UTC"),
            "2027-07-25T12:00",
            "when is the next eclipse",
            "The next one here is a total solar eclipse, covering 100 percent of the Sun. You can "
            "see it on August 2 from 8:40 in the morning until 11:26. Never look at",
        ),
        (BIRMINGHAM, "2150-12-30T12:00", "next solar eclipse", "I know of none here"),
        (
            DENVER,
            "2025-04-01T12:00",
            "when is the next eclipse",
            "There is a total lunar eclipse on September 7, but you can't see it from here. The "
            "next one you can see is a total lunar eclipse on March 3, 2026.",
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


async def test_intents_work_with_voice_off(handle, moon):
    await moon.set_options(voice=False)
    assert await handle("Sign") == "The Moon is in Leo."
    assert "tomorrow" in await handle("Rise", day="Tomorrow")
    assert await handle("Sign", "ja") == "The Moon is in Leo."


async def test_the_slots_narrow_a_topic(handle, moon):
    await moon.add("Cabin", 60, 10)
    assert await handle("Sign", form="yes_no", about="Leo") == "Yes. The Moon is in Leo."
    assert await handle("Sign", "de", day="übermorgen") == await handle(
        "Sign", "de", day="2025-03-12"
    )
    assert (await handle("Rise", place="cabin")).startswith("Cabin: The Moon rises")


async def test_intents_name_what_is_wrong(handle, moon):
    slots = {"day": {"value": "Caturday"}}
    reply = await intent.async_handle(moon.hass, "test", "MoonTrackerRise", slots)
    assert reply.response_type is intent.IntentResponseType.ERROR
    for day in ("Caturday", "full moon", "2025-02-30", "77"):
        assert (await handle("Rise", day=day)).startswith(f"day: “{day}” names no day.")
    assert await handle("Rise", place="Paris") == "place: “Paris” is not one of: Moon."
    await moon.hass.config_entries.async_unload(moon.entry.entry_id)
    assert (await handle("Rise")).startswith("No Moon Tracker place is loaded")


@pytest.mark.parametrize(
    ("code", "name", "question"),
    [
        ("en", "New York", "when does the moon rise in New York"),
        ("en", "Grandma's (lake) house", "when is moonrise at grandma's lake house"),
        ("en", "Moon over the Cabin", "when does the moon rise at the cabin"),
        ("pl", "Kraków", "o której wschodzi księżyc w Krakowie"),
        ("ru", "Дача", "когда восход луны на даче"),
        ("zh-CN", "上海", "上海的月亮几点升起"),
    ],
)
async def test_another_place_is_asked_for_by_its_name(ask, moon, code, name, question):
    await moon.add(name, 40.71, -74.01)
    ((rise_s, _), *_) = (
        e for e in jpl.rises_and_sets((40.71, -74.01), moon.now_s, moon.now_s + 86400)
    )
    speech = await ask(question, code)
    assert speech.startswith(name)
    assert re.search(clock(rise_s), speech)


async def test_a_place_keeps_its_own_clock_and_can_be_renamed(ask, moon):
    # JPL has the rise at 00:12:24 on the 11th, Sydney time.
    entry = await moon.add("Sydney", -33.87, 151.21, time_zone="Australia/Sydney")
    await moon.jump("2026-01-10T09:00Z")
    moon.hass.config_entries.async_update_entry(entry, title="Bondi")
    await moon.hass.async_block_till_done(wait_background_tasks=True)
    answer = "Bondi, in local time: The Moon rises at 12:12 tonight, in the east."
    assert await ask("when does the moon rise at bondi") == answer


async def test_answers_know_the_skyline(moon, ask):
    """At 14:00 the Moon is 3° high. Its limb passes 10° at 14:55:23, and again at 4:41:00."""
    await moon.set_skyline("10")
    await moon.jump("2025-03-10T14:00Z")
    hidden = "No. The Moon is behind the skyline. It appears at 2:55 this afternoon, in the east."
    assert await ask("can I see the moon") == hidden
    await moon.jump("2025-03-10T20:00Z")
    assert "It goes out of sight at 4:41 tonight" in await ask("where is the moon")
    await moon.set_skyline("80")
    assert await ask("can I see the moon tonight") == "No. The Moon stays out of sight tonight."
