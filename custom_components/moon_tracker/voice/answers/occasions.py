"""Answers about the Moon's occasions: a principal phase, a rare full moon, the first crescent."""

from collections.abc import Callable, Iterator
from typing import Final, NamedTuple

from ...astro.events import Event, events
from ...astro.full_moons import FullMoon
from ...astro.phases import PRINCIPAL_PHASES
from ...astro.situation import current_phase
from ...astro.timescale import DAY_S, END_S, FIRST_S
from ..question import Day
from .asking import Asking, Sentences
from .language import Phrase
from .looks import look

# Beyond this, people want the date and not the hour or the count of days.
_FAR_DAYS = 60
# A corn moon, which the harvest moon usually displaces, can be this far off.
_LONGEST_WAIT_S = 8 * 366 * DAY_S


class _Occasion(NamedTuple):
    kinds: tuple[str, ...]
    is_one: Callable[[FullMoon, frozenset[str]], bool] | None = None
    """For a rare full moon: whether one qualifies, given what the question is about."""


OCCASIONS: Final = {
    **{kind: _Occasion((kind,)) for kind in (*PRINCIPAL_PHASES, "first_crescent")},
    "half_moon": _Occasion(("first_quarter", "last_quarter")),
    "next_phase": _Occasion(PRINCIPAL_PHASES),
    "nearest": _Occasion(("perigee",)),
    "farthest": _Occasion(("apogee",)),
    "supermoon": _Occasion(("full_moon",), lambda moon, _: moon.supermoon),
    "blue_moon": _Occasion(("full_moon",), lambda moon, _: moon.blue_moon),
    "named_moon": _Occasion(("full_moon",), lambda moon, about: moon.name in about),
}


def _fits(ask: Asking, topic: str, event: Event) -> bool:
    kinds, is_one = OCCASIONS[topic]
    if is_one and event.full_moon:
        return is_one(event.full_moon, ask.question.about)
    return event.kind in kinds


def _between(ask: Asking, topic: str, start_s: float, end_s: float) -> Iterator[Event]:
    found = events(ask.site, OCCASIONS[topic].kinds, max(start_s, FIRST_S), min(end_s, END_S))
    return (event for event in found if _fits(ask, topic, event))


def _next(ask: Asking, topic: str, after_s: float) -> Event | None:
    return next(_between(ask, topic, after_s // 1 + 1, after_s + _LONGEST_WAIT_S), None)


def _last(ask: Asking, topic: str) -> Event | None:
    for span_s in (32 * DAY_S, _LONGEST_WAIT_S):
        if found := list(_between(ask, topic, ask.now_s - span_s, ask.now_s // 1 + 1)):
            return found[-1]
    return None


def tell(ask: Asking, key: str, event: Event, topic: str | None = None) -> Phrase:
    """Say when an event is, in the sentence that has this key."""
    name = topic if topic and OCCASIONS[topic].is_one else event.kind
    days = ask.days_until(event.utc_s)
    counted = 1 < days <= _FAR_DAYS and ask.question.form != "how_long"
    values = {
        "when": ask.day_of(event.utc_s) if abs(days) > _FAR_DAYS else ask.when(event.utc_s),
        "days": ask.language.count("days", days),
        "distance": event.distance_km and ask.distance(event.distance_km),
        "compass": event.direction and ask.compass(event.direction),
        "event": ask.say("event", name, name=_name(ask, event)),
    }
    return ask.say(key, name, ask.tense_at(event.utc_s), "counted" if counted else None, **values)


def _name(ask: Asking, event: Event) -> Phrase | None:
    return event.full_moon and ask.say("moon_name", event.full_moon.name)


def names(ask: Asking, event: Event) -> Sentences:
    """Say what an event is called, if it is a full moon."""
    if moon := event.full_moon:
        rarities = "_".join(key for key in ("blue_moon", "supermoon") if getattr(moon, key))
        yield ask.say("moon_name_answer", rarities, name=_name(ask, event))


def next_crescent(ask: Asking, after_s: float) -> Sentences:
    """Say when the young Moon first shows, if it does within ten days."""
    for event in _between(ask, "first_crescent", after_s, after_s + 10 * DAY_S):
        yield tell(ask, "next_event", event)


def current(ask: Asking) -> Event | None:
    """Return the principal phase that people would say it is on the day."""
    at_s = ask.instant_s if ask.is_now or ask.day.clock else ask.night.middle_s
    return current_phase(ask.site, at_s)


def on_day_of_phase(ask: Asking) -> Asking:
    """Turn "when does the full moon rise" or "what sign is the new moon in" to that phase's day."""
    named = [f"{name}_moon" for name in ("full", "new") if name in ask.question.about]
    if not named or ask.day.length == 1 or ask.day.now:
        return ask
    if not (event := _meant(ask, named[0])):
        return ask
    if ask.question.topic in ("sign", "distance", "size"):
        local = ask.site.local(event.utc_s)
        return ask.on(Day(local.date(), local.date(), clock=local.time()))
    evening = ask.site.local(event.utc_s - DAY_S / 2).date()
    return ask.on(Day(evening, evening, night=True))


def _held(ask: Asking, topic: str) -> list[Event]:
    """Return the occasions that fall on the day, or on which a phase is current."""
    if ask.day.length <= 1 and OCCASIONS[topic].kinds[0] in PRINCIPAL_PHASES:
        return [event for event in [current(ask)] if event and _fits(ask, topic, event)]
    found = list(_between(ask, topic, *ask.span_s))
    if ask.day.backwards:
        over = [event for event in found if event.utc_s <= ask.now_s and ask.question.past]
        return (over or found)[-1:]
    # Of many, the coming ones are meant.
    coming = [event for event in found if event.utc_s > ask.now_s]
    return found if len(found) <= 2 else (coming or found)[:1]


def _meant(ask: Asking, topic: str) -> Event | None:
    """Return the last occasion if that is asked for, else that of the day, or else the next."""
    if ask.day.backwards and not ask.day.first:
        return _last(ask, topic)
    from_s = ask.now_s if ask.is_now else ask.span_s[0]
    return next(iter(_held(ask, topic)), None) or _next(ask, topic, from_s)


def _tell_next(ask: Asking, topic: str, after_s: float, *, first: bool = False) -> Sentences:
    if not (event := _next(ask, topic, after_s)):
        yield ask.say("none_known")
        return
    if first:
        yield from ask.wait(event.utc_s)
    # "The next" would be wrong if another comes between now and then.
    is_next = after_s <= ask.now_s or event == _next(ask, topic, ask.now_s)
    yield tell(
        ask, "next_event" if is_next and event.utc_s > ask.now_s else "event_at", event, topic
    )


def _undated(ask: Asking, topic: str) -> Sentences:
    if ask.day.backwards:
        event = _last(ask, topic)
        yield from (
            (*ask.wait(event.utc_s), tell(ask, "last_event", event, topic))
            if event
            else [ask.say("none_known")]
        )
        return
    if ask.question.form != "how_long":
        for event in _held(ask, topic):
            if event.utc_s <= ask.now_s and topic != "next_phase":
                yield tell(ask, "event_at", event, topic)
    yield from _tell_next(ask, topic, ask.now_s, first=True)


def occasion(topic: str, ask: Asking) -> Sentences:
    """Say when an occasion is, or whether there is one on a day."""
    if ask.question.form == "how_long" and ask.is_now and ask.day.length <= 1:
        # "How many days from today …?"
        ask = ask.on(Day(backwards=ask.day.backwards))
    if not (ask.day.first or ask.day.now or ask.question.form == "yes_no"):
        yield from _undated(ask, topic)
        return
    held = _held(ask, topic)
    yield from ask.within(bool(held))
    if not held:
        common = topic in (*PRINCIPAL_PHASES, "half_moon")
        if common and ask.day.length <= 1 and ask.question.form == "yes_no":
            yield look(ask)
        rare = OCCASIONS[topic].is_one
        yield from _tell_next(ask, topic, ask.now_s if rare else max(ask.now_s, ask.span_s[0]))
        return
    yield from ask.wait(held[0].utc_s)
    yield from (tell(ask, "event_at", event, topic) for event in held)
    if ask.day.length <= 1 and topic == "full_moon":
        yield from names(ask, held[0])
    elif len(held) == 1 and held[0].utc_s < ask.now_s < ask.span_s[1] and ask.day.length > 1:
        yield from _tell_next(ask, topic, ask.now_s)


def moon_name(ask: Asking) -> Sentences:
    """Say what a full moon is called: that of the day, or else the next."""
    if event := _meant(ask, "full_moon"):
        yield from (*names(ask, event), tell(ask, "event_at", event))
    else:
        yield ask.say("none_known")
