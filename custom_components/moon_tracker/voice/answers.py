"""What to say to each question. The words are the language's; the reasoning is here."""

from collections.abc import Callable, Iterator
from datetime import timedelta
from functools import partial
from typing import Final, NamedTuple

from homeassistant.const import UnitOfLength
from homeassistant.util.unit_conversion import DistanceConverter

from ..astro.appearances import is_clear
from ..astro.crescent import is_in_glare
from ..astro.events import Event, events, next_event
from ..astro.horizon import direction
from ..astro.moment import Moment
from ..astro.nights import moon_in_sight, night_of
from ..astro.outlook import next_change
from ..astro.situation import current_phase
from ..astro.timescale import HOUR_S
from ..astro.watches import ECLIPSES
from . import eclipses
from .asking import Asking

# For longer than this, no one point of the compass says where the Moon is.
_ONE_BEARING_S = 5 * HOUR_S


def _percent(ask: Asking, moon: Moment) -> str:
    percent = round(moon.illumination_percent)
    return ask.language.say("percent", percent, percent=percent)


def _look(ask: Asking, day: str) -> str:
    moon, say = ask.moon(day), ask.language.say
    return say("phase_answer", day, phase=say("phase", moon.phase), percent=_percent(ask, moon))


def _current_phase(ask: Asking, day: str) -> Event | None:
    if day == "now":
        return ask.situation.principal_phase
    night = (
        ask.situation.night if day == "tonight" else night_of(ask.site, ask.today + timedelta(1))
    )
    return current_phase(ask.site, night.middle_s)


def _exactly(ask: Asking, phase: Event) -> str:
    form = "future" if phase.utc_s > ask.now_s else "past"
    return ask.language.say(phase.kind, form, when=ask.when(phase.utc_s))


def _full_moon(ask: Asking, phase: Event) -> Iterator[str]:
    names, say = phase.full_moon, ask.language.say
    assert names
    yield _exactly(ask, phase)
    rarities = [key for key in ("blue_moon", "supermoon") if getattr(names, key)]
    yield say("moon_name_answer", "_".join(rarities), name=say("moon_name", names.name))


def _phase(ask: Asking, day: str) -> Iterator[str]:
    eclipse = ask.situation.eclipse
    yield _look(ask, day)
    if day != "tomorrow" and eclipse and eclipse.left_to_see(ask.now_s):
        yield from eclipses.describe(ask, eclipse)
    elif (phase := _current_phase(ask, day)) and phase.full_moon:
        yield from _full_moon(ask, phase)


def _illumination(ask: Asking, _day: str) -> Iterator[str]:
    moon = ask.moon()
    form = "waxing" if moon.waxing else "waning"
    yield ask.language.say("illumination", form, percent=_percent(ask, moon))


def _age(ask: Asking, _day: str) -> Iterator[str]:
    days = round(ask.moon().age_days, 1)
    yield ask.language.say("age", int(days), days=ask.language.number(days, 1))


def _distance(ask: Asking, _day: str) -> Iterator[str]:
    km, unit = ask.moon().distance_km, ask.length_unit
    distance = round(DistanceConverter.convert(km, UnitOfLength.KILOMETERS, unit), -2)
    form = "miles" if unit == UnitOfLength.MILES else "km"
    yield ask.language.say("distance", form, distance=ask.language.number(distance))


def _sign(ask: Asking, _day: str) -> Iterator[str]:
    yield ask.language.say("sign_answer", sign=ask.language.say("sign", ask.moon().sign))


def _horizon_event(ask: Asking, event: Event, form: str) -> str:
    values = {"when": ask.when(event.utc_s), "compass": ask.compass(event.direction)}
    return ask.language.say(event.kind, form, **values)


def _rise_or_set(kind: str, ask: Asking, day: str) -> Iterator[str]:
    if day == "next":
        yield _horizon_event(ask, next_event(ask.site, kind, ask.now_s), "future")
        return
    # Someone who asks about tonight also wants to hear of a rise in the afternoon.
    start_s, end_s = (
        (ask.situation.night.noons[0], ask.situation.night.end_s)
        if day == "tonight"
        else ask.site.day_s(ask.today + timedelta(day == "tomorrow"))
    )
    found = list(events(ask.site, (kind,), start_s, end_s))
    if not found:
        yield ask.language.say(f"no_{kind}", day)
    for event in found:
        yield _horizon_event(ask, event, "future" if event.utc_s > ask.now_s else "past")
    if not found or found[-1].utc_s <= ask.now_s:
        yield _horizon_event(ask, next_event(ask.site, kind, max(start_s, ask.now_s)), "next")


def _next_change(ask: Asking, after_s: float, *, rising: bool) -> Iterator[str]:
    """Say when the Moon next rises or sets, or passes the skyline if it does within a month."""
    if not ask.site.skyline:
        event = next_event(ask.site, "moonrise" if rising else "moonset", after_s)
        yield _horizon_event(ask, event, "then")
    elif change := next_change(ask.site, "appears" if rising else "disappears", after_s):
        yield _horizon_event(ask, change, "then")


def _place_now(ask: Asking) -> Iterator[str]:
    moon, say = ask.moon(), ask.language.say
    if moon.above_skyline:
        elevation_deg = moon.direction.elevation_deg
        height = "low" if elevation_deg < 20 else "high" if elevation_deg > 50 else "other"
        place = say("height", "overhead" if elevation_deg > 80 else height).strip()
        if elevation_deg <= 80:
            place = f"{place} {ask.compass(moon.direction)}".strip()
        yield say("up", place=place)
    else:
        yield say("hidden" if moon.above_horizon else "down", "now")
    yield from _next_change(ask, ask.now_s, rising=not moon.above_skyline)


def _sight_tonight(ask: Asking) -> tuple[bool, list[str]]:
    """Return whether the Moon can still be seen tonight, and when and where, or why not."""
    site, night, say = ask.site, ask.situation.night, ask.language.say
    observer = site.observer
    in_sight = moon_in_sight(site, night)
    if not in_sight and is_in_glare(observer, night.noons[0]):
        return False, [say("in_glare")]
    if not (coming := [interval for interval in in_sight if interval[1] > ask.now_s]):
        rise = _next_change(ask, max(ask.now_s, night.start_s), rising=True)
        return False, [say("hidden" if site.skyline else "down", "tonight"), *rise]
    start_s, end_s = max(coming[0][0], ask.now_s), coming[0][1]
    if not is_clear(observer, site.skyline, start_s - 1):
        form = "appears" if site.skyline else "rises"
        compass = ask.compass(direction(observer, start_s))
        return True, [say("in_sight", form, when=ask.when(start_s), compass=compass)]
    form = "all_night" if is_clear(observer, site.skyline, end_s) else "long"
    if form == "long" and end_s - start_s < _ONE_BEARING_S:
        form, start_s = "short", (start_s + end_s) / 2
    compass = ask.compass(direction(observer, start_s))
    return True, [say("in_sight", form, until=ask.clock(end_s, "until"), compass=compass)]


def _position(ask: Asking, day: str) -> Iterator[str]:
    yield from _place_now(ask) if day == "now" else _sight_tonight(ask)[1]


def _visible(ask: Asking, day: str) -> Iterator[str]:
    observer = ask.site.observer
    if day == "tonight":
        seen, sentences = _sight_tonight(ask)
    elif (seen := ask.moon().above_skyline) and is_in_glare(observer, ask.now_s):
        seen, sentences = False, [ask.language.say("in_glare")]
    else:
        sentences = list(_place_now(ask))
    yield ask.language.say("yes_no", seen)
    yield from sentences


def _coming_phase(kind: str, ask: Asking) -> str:
    utc_s = next_event(ask.site, kind, ask.now_s).utc_s
    days = (ask.site.local(utc_s).date() - ask.today).days
    return ask.language.say(kind, "soon" if days < 2 else "later", days=days, when=ask.when(utc_s))


def _next_phase(kind: str, ask: Asking, _day: str) -> Iterator[str]:
    current = ask.situation.principal_phase
    if current and current.kind == kind and current.utc_s <= ask.now_s:
        yield _exactly(ask, current)
    yield _coming_phase(kind, ask)


def _is_full(ask: Asking, day: str) -> Iterator[str]:
    phase = _current_phase(ask, day)
    yield ask.language.say("yes_no", bool(phase and phase.full_moon))
    if phase and phase.full_moon:
        yield from _full_moon(ask, phase)
    else:
        yield _look(ask, day)
        yield _coming_phase("full_moon", ask)


class Question(NamedTuple):
    """How to answer, and the days that one can ask about. The first is the usual one."""

    answer: Callable[[Asking, str], Iterator[str]]
    days: tuple[str, ...] = ("now",)


_EVENT_DAYS = ("next", "today", "tonight", "tomorrow")
QUESTIONS: Final = {
    "phase": Question(_phase, ("now", "tonight", "tomorrow")),
    "is_full": Question(_is_full, ("now", "tonight", "tomorrow")),
    "illumination": Question(_illumination),
    "age": Question(_age),
    "distance": Question(_distance),
    "sign": Question(_sign),
    "rise": Question(partial(_rise_or_set, "moonrise"), _EVENT_DAYS),
    "set": Question(partial(_rise_or_set, "moonset"), _EVENT_DAYS),
    "position": Question(_position, ("now", "tonight")),
    "visible": Question(_visible, ("now", "tonight")),
    "full_moon": Question(partial(_next_phase, "full_moon")),
    "new_moon": Question(partial(_next_phase, "new_moon")),
    "eclipse": Question(partial(eclipses.next_eclipse, ("lunar_eclipse",))),
    "solar_eclipse": Question(partial(eclipses.next_eclipse, ("solar_eclipse",))),
    "any_eclipse": Question(partial(eclipses.next_eclipse, ECLIPSES)),
}


def answer(question: str, day: str, ask: Asking) -> str:
    """Return the whole answer."""
    sentences = QUESTIONS[question].answer(ask, day)
    return " ".join(sentence[0].upper() + sentence[1:] for sentence in sentences)
