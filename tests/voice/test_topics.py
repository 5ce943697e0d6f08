"""Each kind of question, asked in Birmingham. Times are JPL's, and eclipses NASA's."""

import re
from datetime import datetime

import pytest

from tests import jpl
from tests.voice.test_questions import BIRMINGHAM, clock

MONDAY = "2025-03-10T20:00"
# Question, and how the answer begins.
ON_MONDAY = {
    "when did the moon rise": "The Moon rose at 1:31 this afternoon.",
    "has the moon risen yet": "Yes. The Moon rose at 1:31",
    "has the moon set yet": "No. The Moon sets at",
    "how long ago did the moon rise": "6 hours and 29 minutes ago. The Moon rose",
    "is the moon down": "No. The Moon is up, high in the south-east.",
    "is the moon waning": "No. The Moon is waxing",
    "is the moon a crescent": "No. The Moon is waxing gibbous",
    "is the moon in Libra": "No. The Moon is in Leo.",
    "what day of the lunar cycle is it": "It's day 11 of the Moon's cycle.",
    "is it a new moon": "No. The Moon is waxing gibbous",
    "is there a full moon on friday": "Yes. The Moon is full on Friday at 6:54 in the morning.",
    "is there a full moon this weekend": "No. The Moon is full on April 13 at 1:22",
    "when was the last new moon": "The last new moon was on February 28 at 12:44 in the morning.",
    "how long since the new moon": "10 days ago. The last new moon was",
    "how many sleeps until the full moon": "In 4 days. The next full moon is on Friday",
    "how many days from today is the full moon": "In 4 days.",
    "when does the full moon rise": "The Moon rises on Thursday at 5:",
    "when is the full moon in June": "The Moon is full on June 11.",
    "when is the last full moon of the year": "The Moon is full on December 4.",
    "when is the next half moon": "The Moon is next at last quarter on March 22 at 11:29",
    "when is the next supermoon": "The next supermoon is on November 5.",
    "when was the last supermoon": "The last supermoon was on October 17, 2024.",
    "when is the next blue moon": "The next blue moon is on May 31, 2026.",
    "when is the harvest moon": "The next Harvest Moon is on October 7.",
    "what is june's full moon called": "It's the Strawberry Moon. The Moon is full on June 11.",
    "what sign is the full moon in": "On Friday at 6:54 in the morning the Moon is in Virgo.",
    "when is the moon closest": "The Moon is closest on March 30 at 6:2",
    "is there an eclipse tonight": "No. The next one you can see is a total lunar eclipse on Fri",
    "is there a solar eclipse this month": "Yes. You can see a partial solar eclipse",
    "when was the last lunar eclipse": "There was a partial lunar eclipse on September 18, 2024",
    "what is happening with the moon on thursday night": "You can see a total lunar eclipse",
    "what is the chinese date": "The date in the Chinese calendar is 2nd month, day 11.",
    "hijri date tomorrow": "Tomorrow the date in the Islamic calendar is 11 Ramadan 1446",
    "when can i see the first crescent": "The young crescent can first be seen on March 30",
    "is the sky dark tonight": "No. Tonight the Moon lights the sky all night. The next dark",
    "why can't i see the moon": "The Moon is up, high in the south-east. Clouds, trees or",
    "what is the moon phase on february 30": "There is no such date.",
    "what is the moon phase in 2400": "I only know the years from 1900 to 2150.",
}
AT_OTHER_TIMES = [
    ("2025-03-12T07:00", "what sign is the moon in tonight", "Tonight the Moon is in Virgo."),
    ("2025-03-06T16:32", "is the moon waxing or waning", "The Moon is waxing, and 50 percent lit."),
    ("2025-03-01T00:45", "how old is the moon", "The Moon is one day old."),
    ("2025-02-28T07:45", "how old is the moon", "The Moon is 7 hours old."),
    ("2025-02-28T14:00", "moon phase", "The Moon is a waxing crescent, less than 1 percent lit."),
    ("2025-02-28T01:00", "moon phase", "It's a new moon."),
    ("2025-03-14T07:00", "how big does the moon look", "The Moon looks 4 percent smaller than"),
    (
        "2025-03-15T09:00",
        "was it a full moon last night",
        "Yes. The Moon was full at 6:54 yesterday",
    ),
    (
        "2025-02-28T19:00",
        "why is there no moon",
        "The Moon is too close to the Sun to be seen. The young crescent can first be seen at 6:",
    ),
    (
        "2028-12-01T12:00",
        "when is the next blood moon",
        "The next one is a total lunar eclipse. Totality",
    ),
]


async def test_each_answer_leads_with_what_was_asked(ask, moon):
    wrong = {}
    for now, question, start in [*((MONDAY, *row) for row in ON_MONDAY.items()), *AT_OTHER_TIMES]:
        await moon.jump(now)
        if not (speech := await ask(question)).startswith(start):
            wrong[question] = speech
    assert wrong == {}, "\n".join(map(str, wrong.items()))


async def test_tomorrow_night_is_the_one_after_this_evenings(ask, moon):
    await moon.jump("2025-03-07T12:00")
    (set_s, _), *_ = jpl.rises_and_sets(BIRMINGHAM, *map(jpl.seconds, ("2025-03-09", "2025-03-10")))
    assert re.search(
        f"Sunday at {clock(set_s)}", await ask("when does the moon set tomorrow night")
    )


@pytest.mark.parametrize(
    ("code", "words", "instant"),
    [
        ("en", "tomorrow", "2025-03-11T12:00"),
        ("en", "the day after tomorrow", "2025-03-12T12:00"),
        ("en", "on Friday", "2025-03-14T12:00"),
        ("en", "next Monday", "2025-03-17T12:00"),
        ("en", "last Monday", "2025-03-03T12:00"),
        ("en", "on Friday next week", "2025-03-21T12:00"),
        ("en", "this weekend", "2025-03-15T12:00"),
        ("en", "on the twenty-first", "2025-03-21T12:00"),
        ("en", "on the 3rd of next month", "2025-04-03T11:00"),
        ("en", "on January 5th", "2026-01-05T12:00"),
        ("en", "on 20 July 1969", "1969-07-20T11:00"),
        ("en", "on February 29", "2028-02-29T12:00"),
        ("en", "on 2025-06-14", "2025-06-14T11:00"),
        ("en", "on 4/5", "2025-05-04T11:00"),
        ("en", "on 12/25", "2025-12-25T12:00"),
        ("en", "on Christmas Eve", "2025-12-24T12:00"),
        ("en", "in three days", "2025-03-13T12:00"),
        ("en", "two weeks ago", "2025-02-24T12:00"),
        ("en", "in 6 hours", "2025-03-11T02:00"),
        ("en", "tomorrow at nine", "2025-03-11T21:00"),
        ("en", "tonight at 3", "2025-03-11T03:00"),
        ("en", "tonight at 3 am", "2025-03-11T03:00"),
        ("en", "at 6 am", "2025-03-11T06:00"),
        ("en", "at midnight", "2025-03-11T00:00"),
        ("en", "this morning", "2025-03-10T08:00"),
        ("en", "on Friday at 5:30 am", "2025-03-14T05:30"),
        ("de", "am 14.6.", "2025-06-14T11:00"),
        ("de", "morgen um 22 Uhr", "2025-03-11T22:00"),
        ("fr", "vendredi prochain", "2025-03-14T12:00"),
        ("zh-CN", "6月14日", "2025-06-14T11:00"),
    ],
)
async def test_every_question_takes_any_day(ask, moon, code, words, instant):
    """The distance changes by up to 250 km an hour, so it tells which instant was meant."""
    await moon.jump(MONDAY)
    question = {
        "en": f"how far away is the moon {words}",
        "de": f"wie weit ist der Mond {words} entfernt",
        "fr": f"à quelle distance sera la lune {words}",
        "zh-CN": f"{words}月亮离我们多远",
    }[code]
    utc_s = datetime.fromisoformat(f"{instant}Z").timestamp()
    km = f"{round(jpl.distance_km(jpl.time(utc_s)), -2):.0f}"
    assert km in re.sub(r"[.,\s]", "", await ask(question, code))


async def test_a_named_unit_and_the_order_of_a_date_follow_the_question_and_the_country(ask, moon):
    await moon.hass.config.async_update(unit_system="us_customary", country="US")
    # NASA: the perigee of 2016-11-14 at 11:23 UT, 356,509 km.
    await moon.jump("2016-11-14T11:23Z")
    assert await ask("how far is the moon in km") == "The Moon is 356,500 kilometres away."
    assert (await ask("what is the moon phase on 4/5")).startswith("On April 5, 2017 ")
