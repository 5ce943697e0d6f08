"""Every topic in every language, and the phrasings of release 1.0.0, with values from JPL."""

import re
from datetime import datetime
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
import yaml

from custom_components.moon_tracker.voice.language_codes import voice_languages
from tests import jpl

PHRASINGS = yaml.safe_load(Path(__file__).with_name("released.yaml").read_text())
BIRMINGHAM = (52.5, -1.9)
NOW_S = jpl.seconds("2025-03-10T12:00")
# The Moon is waxing gibbous, in Leo, below the horizon, and rises in the north-east.
NAMES = {
    "en": ("waxing gibbous", "Leo", "below the horizon", "north-east", "total", "Friday"),
    "de": (
        "zunehmenden Dreiviertel",
        "Löwen",
        "unter dem Horizont",
        "Nordosten",
        "totale",
        "Freitag",
    ),
    "fr": ("gibbeuse croissante", "Lion", "sous l'horizon", "nord-est", "totale", "vendredi"),
    "es": ("gibosa creciente", "Leo", "bajo el horizonte", "noreste", "total", "viernes"),
    "it": ("gibbosa crescente", "Leone", "sotto l'orizzonte", "nord-est", "totale", "venerdì"),
    "pt": ("gibosa crescente", "Leão", "abaixo do horizonte", "nordeste", "total", "sexta"),
    "pl": ("przybywa", "Lw", "pod horyzontem", "północnym wschodzie", "całkowit", "piątek"),
    "cs": ("dorůst", "Lv", "pod obzorem", "severovýchod", "úpln", "pátek"),
    "ru": ("прибыва", "Льв", "горизонт", "северо-восток", "полн", "пятниц"),
    "sv": ("tilltagande", "Lejonet", "under horisonten", "nordost", "total", "fredag"),
    "zh": ("盈凸", "狮子", "地平线", "东北", "全食", "(周|星期)五"),
    "nl": ("wassende maan", "Leeuw", "onder de horizon", "noordoosten", "totale", "vrijdag"),
}
YES_NO = {
    "en": "Yes No",
    "de": "Ja Nein",
    "fr": "Oui Non",
    "es": "Sí No",
    "it": "Sì No",
    "nl": "Ja Nee",
    "pt": "Sim Não",
    "pl": "Tak Nie",
    "cs": "Ano Ne",
    "ru": "Да Нет",
    "sv": "Ja Nej",
    "zh": "是的 不",
}


def clock(utc_s):
    local = datetime.fromtimestamp(utc_s, ZoneInfo("Europe/London"))
    return rf"(?<!\d)({local.hour}|{local.hour % 12 or 12})(:| h |点){local.minute:02}(?!\d)"


def percent(utc_s):
    return rf"(?<!\d){jpl.illumination_percent(jpl.time(utc_s)):.0f}(?![\d:])"


@cache
def expected(code):
    """Return patterns that the answer to each question must contain."""
    phase, sign, down, north_east, total, friday = NAMES[code]
    crossings = jpl.rises_and_sets(BIRMINGHAM, NOW_S - 43200, NOW_S + 129600)
    set_today, rise_today, set_tomorrow, rise_tomorrow = (clock(s) for s, _ in crossings)
    (last_new_s, _), _, (full_s, _), _, (new_s, _) = jpl.phases(NOW_S - 1e6, NOW_S + 1.7e6)
    age = f"{(NOW_S - last_new_s) / 86400:.1f}".replace(".", "[.,]")
    distance = f"{round(jpl.distance_km(jpl.time(NOW_S)), -2):,.0f}".replace(
        ",", "[., \u00a0\u202f]?"
    )
    # The middle of the night is at 00:18.
    looks = {"now": NOW_S, "tonight": NOW_S + 44280, "tomorrow": NOW_S + 86400}
    yes, no = (rf"^{word}\w?[.，]" for word in YES_NO[code].split())
    ((eclipsed_set_s, _),) = jpl.rises_and_sets(BIRMINGHAM, full_s - 3600, full_s)
    solar = jpl.solar_eclipse(BIRMINGHAM, new_s)
    return {
        **{f"phase {day}": [phase, percent(s)] for day, s in looks.items()},
        **{f"is_full {day}": [no, phase, percent(s), clock(full_s)] for day, s in looks.items()},
        "illumination now": [percent(NOW_S)],
        "illumination tonight": [percent(looks["tonight"])],
        "trend now": [percent(NOW_S)],
        "new_moon last": ["10", "28", clock(last_new_s)],
        "rise last": [no, rise_today],
        "any_eclipse tonight": [no, total, friday],
        "age now": [age],
        "distance now": [distance],
        "sign now": [sign],
        **{f"rise {day}": [rise_today, north_east] for day in ("next", "today", "tonight")},
        "rise tomorrow": [rise_tomorrow],
        **{f"set {day}": [set_tomorrow] for day in ("next", "tonight", "tomorrow")},
        "set today": [set_today, set_tomorrow],
        "position now": [down, rise_today, north_east],
        "position tonight": [set_tomorrow],
        "visible now": [no, down, rise_today, north_east],
        "visible tonight": [yes, set_tomorrow],
        "full_moon now": [r"(?<!\d)4(?!\d)", friday, clock(full_s)],
        "new_moon now": ["19", "29", clock(new_s)],
        # NASA's canon: from 03:57:28 UT. The Moon sets at Birmingham before the greatest.
        "eclipse now": (eclipse := [total, friday, "3(:| h |点)57", clock(eclipsed_set_s)]),
        "any_eclipse now": eclipse,
        "solar_eclipse now": ["29", *map(clock, solar.contacts_s), f"{solar.percent:.0f}"],
    }


def missing(code, question, speech):
    return [pattern for pattern in expected(code)[question] if not re.search(pattern, speech)]


@pytest.mark.parametrize("code", voice_languages())
async def test_every_intent_gives_the_right_values(handle, moon, code):
    wrong = {}
    for question in expected(code):
        topic, day = question.split()
        slots = {} if day == "now" else {"day": day}
        if topic == "visible" or question in ("rise last", "any_eclipse tonight"):
            slots["form"] = "yes_no"
        if question == "new_moon last":
            slots["form"] = "how_long"
        speech = await handle(topic.title().replace("_", ""), code, **slots)
        if lacks := missing(code, question, speech):
            wrong[question] = speech, lacks
    assert not wrong, "\n".join(map(str, wrong.items()))


@pytest.mark.parametrize("code", PHRASINGS)
async def test_every_released_phrasing_gets_the_right_values(ask, moon, code):
    wrong = {}
    for question, phrasings in PHRASINGS[code].items():
        for phrasing in phrasings:
            if lacks := missing(code, question, speech := await ask(phrasing, code)):
                wrong[phrasing] = speech, lacks
    assert not wrong, "\n".join(map(str, wrong.items()))


@pytest.mark.parametrize("region", ["en-GB", "en-US", "de-CH", "fr-CA", "es-419", "it-CH", "nl-BE"])
async def test_regional_variants(ask, moon, region):
    code = region[:2]
    assert NAMES[code][0] in await ask(PHRASINGS[code]["phase now"][0], region)
