"""Answers about how the Moon is on a day, wherever it stands in the sky."""

from ...astro.calendars import CALENDARS
from ...astro.events import Event, events, next_event, previous_event
from ...astro.lunar_dates import LocalCalendar
from ...astro.panchang import sunrise_day, tithi
from ...astro.timescale import DAY_S
from ...astro.zodiac import SIGNS
from .asking import Asking, Sentences
from .language import Phrase

# The mean over time, which is more than the orbit's half axis.
_MEAN_DISTANCE_KM = 385_000
# Less than this, nobody would call larger or closer.
_USUAL_SIZE_PERCENT = 2
_BRIGHT_PERCENT = 50
_ZODIAC_CIRCUIT_S = 28 * DAY_S


def _lit(ask: Asking) -> dict[str, Phrase]:
    percent = round(ask.moon.illumination_percent)
    edge = {0: "trace", 100: "nearly_all"}.get(percent)
    return {
        "percent": ask.say("percent", edge) if edge else ask.language.count("percent", percent),
        "trend": ask.say("trend", "waxing" if ask.moon.waxing else "waning"),
    }


def look(ask: Asking) -> Phrase:
    """Name the phase."""
    name = ask.moon.phase
    return ask.state("phase_answer", name, phase=ask.say("phase", name), **_lit(ask))


def trend(ask: Asking) -> Sentences:
    """Say whether it waxes or wanes."""
    yield from ask.verdict(ask.moon.waxing != ("waning" in ask.question.about))
    yield ask.state("trend_answer", **_lit(ask))


def illumination(ask: Asking) -> Sentences:
    """Say how much of it is lit. A yes means bright."""
    yield from ask.verdict(ask.moon.illumination_percent >= _BRIGHT_PERCENT)
    yield ask.state("illumination", **_lit(ask))


def age(ask: Asking) -> Sentences:
    """Say how long ago it was new."""
    days = ask.moon.age_days
    if "cycle" in ask.question.about:
        yield ask.state("cycle_day", n=int(days) + 1)
        return
    span = ask.language.count("days", round(days, 1)) if days >= 1 else ask.duration(days * DAY_S)
    yield ask.state("age", span=span)


def _larger_percent(ask: Asking) -> int:
    return round(100 * _MEAN_DISTANCE_KM / ask.moon.distance_km - 100)


def distance(ask: Asking) -> Sentences:
    """Say how far it is. A yes means closer, or farther, than usual."""
    sign = 1 if "near" in ask.question.about else -1
    yield from ask.verdict(sign * _larger_percent(ask) >= _USUAL_SIZE_PERCENT)
    yield ask.state("distance", distance=ask.distance(ask.moon.distance_km))


def size(ask: Asking) -> Sentences:
    """Say how large it looks."""
    percent, count = _larger_percent(ask), ask.language.count
    form = "usual" if abs(percent) < _USUAL_SIZE_PERCENT else "larger" if percent > 0 else "smaller"
    yield from ask.verdict(form == ("smaller" if "smaller" in ask.question.about else "larger"))
    compared = ask.say("compared", form, percent=count("percent", abs(percent)))
    width = count("arcminutes", round(60 * ask.moon.diameter_deg))
    yield ask.state("size", compared=compared, width=width)


def _sign_change(ask: Asking, change: Event, *, first: bool) -> Phrase:
    tense = ask.tense_at(change.utc_s)
    form = "then" if tense == "future" and not first else tense
    sign = ask.say("sign", change.sign)
    return ask.say("sign_change", form, sign=sign, when=ask.when(change.utc_s))


def _change_into(ask: Asking, wanted: frozenset[str]) -> Event:
    """Return the next or the last change of sign, into one of some signs if any are wanted."""
    back = ask.day.backwards
    if not wanted:
        return (previous_event if back else next_event)(ask.site, "sign_change", ask.instant_s)
    start_s = ask.instant_s - back * _ZODIAC_CIRCUIT_S
    changes = events(ask.site, ("sign_change",), start_s, start_s + _ZODIAC_CIRCUIT_S)
    return [change for change in changes if change.sign in wanted][-1 if back else 0]


def sign(ask: Asking) -> Sentences:
    """Say which sign it is in, or when it enters one."""
    wanted = ask.question.about.intersection(SIGNS)
    now_in = ask.state("sign_answer", sign=ask.say("sign", ask.moon.sign))
    if ask.question.form in ("when", "how_long"):
        already = ask.moon.sign in wanted and not ask.day.backwards
        change = _change_into(ask, frozenset() if already else wanted)
        yield from [now_in] if already else ask.wait(change.utc_s)
        yield _sign_change(ask, change, first=not already)
        return
    if wanted and ask.day.length > 1 and ask.moon.sign not in wanted:
        change = _change_into(ask.on(ask.day._replace(backwards=False)), wanted)
        yield from ask.verdict(change.utc_s < ask.span_s[1])
        yield _sign_change(ask, change, first=True)
        return
    yield from ask.verdict(ask.moon.sign in wanted)
    yield now_in
    if ask.day.length == 1 and not ask.day.clock:
        end_s = ask.night.end_s if ask.day.night else ask.span_s[1]
        for change in events(ask.site, ("sign_change",), max(ask.instant_s, ask.now_s), end_s):
            yield _sign_change(ask, change, first=False)


def lunar_date(ask: Asking) -> Sentences:
    """Give the date in the calendar that is named, or else in the place's, or else the Chinese."""
    words, about = ask.words, ask.question.about
    assert words
    if "tithi" in about:
        at_s = ask.now_s if ask.is_now else sunrise_day(ask.site, ask.instant_s)[0]
        yield ask.state("tithi", name=words.texts[f"selector.tithi.options.{tithi(at_s)}"])
        return
    for name in ([name for name in CALENDARS if name in about] or ask.calendars or ["chinese"])[:2]:
        local_calendar, calendar = LocalCalendar(name, ask.site), ask.say("calendar", name)
        evening_s = ask.night.start_s if ask.day.night else ask.instant_s
        if found := local_calendar.date_of(local_calendar.day_at(evening_s)):
            if about & {"day_1", "day_15"}:
                yield from ask.verdict(f"day_{found.day}" in about)
            yield ask.state("lunar_date", calendar=calendar, date=words.lunar_date(name, found))
        else:
            yield ask.say("no_lunar_date", calendar=calendar)
