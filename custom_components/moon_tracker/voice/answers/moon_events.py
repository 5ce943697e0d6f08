"""Answers about events: principal phases, special full moons, apsides and the first crescent."""

from collections.abc import Callable, Iterator
from math import floor
from typing import Final, NamedTuple

from ...astro.ephemeris import ecliptic
from ...astro.events import Event, PhaseDetails, events
from ...astro.full_moons import FullMoon
from ...astro.horizon import direction
from ...astro.phases import PRINCIPAL_PHASES
from ...astro.situation import current_phase
from ...astro.timescale import DAY_S, END_S, FIRST_S
from ..question import Day
from .context import AnswerContext, Sentences
from .language import Phrase
from .properties import phase_sentence

# Beyond this, people want the date and not the hour or the count of days.
_FAR_DAYS = 60
# A corn moon, which the harvest moon usually displaces, can be this far off.
_LONGEST_WAIT_S = 8 * 366 * DAY_S
# The form of `moon_name_answer`, by whether the full moon is a blue moon and a supermoon.
_SPECIAL_MOON_FORMS = {
    (True, False): "blue_moon",
    (False, True): "supermoon",
    (True, True): "blue_moon_supermoon",
}
_PHASE_DETAILS = {"full": "full_moon", "new": "new_moon"}


class _EventTopic(NamedTuple):
    kinds: tuple[str, ...]
    full_moon_filter: Callable[[FullMoon, frozenset[str]], bool] | None = None
    """For a special full moon: whether one qualifies, given the question's details."""


EVENT_TOPICS: Final = {
    **{kind: _EventTopic((kind,)) for kind in (*PRINCIPAL_PHASES, "first_crescent")},
    "half_moon": _EventTopic(("first_quarter", "last_quarter")),
    "next_phase": _EventTopic(PRINCIPAL_PHASES),
    "nearest": _EventTopic(("perigee",)),
    "farthest": _EventTopic(("apogee",)),
    "supermoon": _EventTopic(("full_moon",), lambda moon, _: moon.supermoon),
    "blue_moon": _EventTopic(("full_moon",), lambda moon, _: moon.blue_moon),
    "named_moon": _EventTopic(("full_moon",), lambda moon, details: moon.name in details),
}


def _full_moon(event: Event) -> FullMoon | None:
    return event.details.full_moon if isinstance(event.details, PhaseDetails) else None


def _matches_topic(context: AnswerContext, topic: str, event: Event) -> bool:
    kinds, full_moon_filter = EVENT_TOPICS[topic]
    if full_moon_filter and (moon := _full_moon(event)):
        return full_moon_filter(moon, context.question.details)
    return event.kind in kinds


def _events_between(
    context: AnswerContext, topic: str, start_s: float, end_s: float
) -> Iterator[Event]:
    found = events(
        context.site, EVENT_TOPICS[topic].kinds, max(start_s, FIRST_S), min(end_s, END_S)
    )
    return (event for event in found if _matches_topic(context, topic, event))


def _next_event(context: AnswerContext, topic: str, after_s: float) -> Event | None:
    return next(
        _events_between(context, topic, floor(after_s) + 1, after_s + _LONGEST_WAIT_S), None
    )


def _last_event(context: AnswerContext, topic: str) -> Event | None:
    for span_s in (32 * DAY_S, _LONGEST_WAIT_S):
        if found := list(
            _events_between(context, topic, context.now_s - span_s, floor(context.now_s) + 1)
        ):
            return found[-1]
    return None


def event_sentence(
    context: AnswerContext, key: str, event: Event, topic: str | None = None
) -> Phrase:
    """Say when an event is, in the sentence that has this key."""
    name = topic if topic and EVENT_TOPICS[topic].full_moon_filter else event.kind
    days = context.days_until(event.utc_s)
    counted = 1 < days <= _FAR_DAYS and context.question.form != "how_long"
    when = context.day_phrase(event.utc_s) if abs(days) > _FAR_DAYS else context.when(event.utc_s)
    values = {
        "when": when,
        "days": context.language.count("days", days),
        "distance": context.distance(ecliptic(event.utc_s).moon_distance_km),
        "compass": context.compass(direction(context.site.observer, event.utc_s)),
        "event": context.say("event", name, name=_full_moon_name(context, event)),
    }
    return context.say(
        key, name, context.tense_at(event.utc_s), "counted" if counted else None, **values
    )


def _full_moon_name(context: AnswerContext, event: Event) -> Phrase | None:
    moon = _full_moon(event)
    return moon and context.say("moon_name", moon.name)


def full_moon_names(context: AnswerContext, event: Event) -> Sentences:
    """Say what an event is called, if it is a full moon."""
    if moon := _full_moon(event):
        form = _SPECIAL_MOON_FORMS.get((moon.blue_moon, moon.supermoon))
        yield context.say("moon_name_answer", form, name=_full_moon_name(context, event))


def next_crescent(context: AnswerContext, after_s: float) -> Sentences:
    """Say when the young Moon first shows, if it does within ten days."""
    for event in _events_between(context, "first_crescent", after_s, after_s + 10 * DAY_S):
        yield event_sentence(context, "next_event", event)


def current_principal_phase(context: AnswerContext) -> Event | None:
    """Return the principal phase that people would say it is on the day."""
    at_s = context.instant_s if context.is_now or context.day.clock else context.night.middle_s
    return current_phase(context.site, at_s)


def with_day_of_named_phase(context: AnswerContext) -> AnswerContext:
    """Move a question such as "when does the full moon rise" to the day of that phase."""
    named = [topic for cue, topic in _PHASE_DETAILS.items() if cue in context.question.details]
    if not named or context.day.length == 1 or context.day.now:
        return context
    if not (event := _intended_event(context, named[0])):
        return context
    if context.question.topic in ("sign", "distance", "size"):
        local = context.site.local(event.utc_s)
        return context.with_day(Day(local.date(), local.date(), clock=local.time()))
    evening = context.site.local(event.utc_s - DAY_S / 2).date()
    return context.with_day(Day(evening, evening, night=True))


def _events_on_day(context: AnswerContext, topic: str) -> list[Event]:
    """Return the topic's events on the day. A phase counts for as long as it is current."""
    if context.day.length <= 1 and EVENT_TOPICS[topic].kinds[0] in PRINCIPAL_PHASES:
        phase = current_principal_phase(context)
        return [phase] if phase and _matches_topic(context, topic, phase) else []
    found = list(_events_between(context, topic, *context.span_s))
    if context.day.backwards:
        past_events = [
            event for event in found if event.utc_s <= context.now_s and context.question.past
        ]
        return (past_events or found)[-1:]
    # If there are more than two, the next one is meant.
    coming = [event for event in found if event.utc_s > context.now_s]
    return found if len(found) <= 2 else (coming or found)[:1]


def _intended_event(context: AnswerContext, topic: str) -> Event | None:
    """Return the last event if that is asked for, else that of the day, or else the next."""
    if context.day.backwards and not context.day.first:
        return _last_event(context, topic)
    from_s = context.now_s if context.is_now else context.span_s[0]
    return next(iter(_events_on_day(context, topic)), None) or _next_event(context, topic, from_s)


def _say_next_event(
    context: AnswerContext, topic: str, after_s: float, *, first: bool = False
) -> Sentences:
    if not (event := _next_event(context, topic, after_s)):
        yield context.say("none_known")
        return
    if first:
        yield from context.say_how_long(event.utc_s)
    # "The next" would be wrong if another comes between now and then.
    is_next = after_s <= context.now_s or event == _next_event(context, topic, context.now_s)
    yield event_sentence(
        context,
        "next_event" if is_next and event.utc_s > context.now_s else "event_at",
        event,
        topic,
    )


def _next_or_last(context: AnswerContext, topic: str) -> Sentences:
    if context.day.backwards:
        if event := _last_event(context, topic):
            yield from context.say_how_long(event.utc_s)
            yield event_sentence(context, "last_event", event, topic)
        else:
            yield context.say("none_known")
        return
    if context.question.form != "how_long":
        for event in _events_on_day(context, topic):
            if event.utc_s <= context.now_s and topic != "next_phase":
                yield event_sentence(context, "event_at", event, topic)
    yield from _say_next_event(context, topic, context.now_s, first=True)


def event_answer(topic: str, context: AnswerContext) -> Sentences:
    """Say when an event is, or whether there is one on a day."""
    if context.question.form == "how_long" and context.is_now and context.day.length <= 1:
        # In "how many days from today …?", today is not the day of the event.
        context = context.with_day(Day(backwards=context.day.backwards))
    if not (context.day.first or context.day.now or context.question.form == "yes_no"):
        yield from _next_or_last(context, topic)
        return
    found = _events_on_day(context, topic)
    yield from context.say_whether_found(bool(found))
    if not found:
        common = topic in (*PRINCIPAL_PHASES, "half_moon")
        if common and context.day.length <= 1 and context.question.form == "yes_no":
            yield phase_sentence(context)
        rare = EVENT_TOPICS[topic].full_moon_filter
        yield from _say_next_event(
            context, topic, context.now_s if rare else max(context.now_s, context.span_s[0])
        )
        return
    yield from context.say_how_long(found[0].utc_s)
    yield from (event_sentence(context, "event_at", event, topic) for event in found)
    if context.day.length <= 1 and topic == "full_moon":
        yield from full_moon_names(context, found[0])
    elif (
        len(found) == 1
        and found[0].utc_s < context.now_s < context.span_s[1]
        and context.day.length > 1
    ):
        yield from _say_next_event(context, topic, context.now_s)


def moon_name(context: AnswerContext) -> Sentences:
    """Say what a full moon is called: that of the day, or else the next."""
    if event := _intended_event(context, "full_moon"):
        yield from (*full_moon_names(context, event), event_sentence(context, "event_at", event))
    else:
        yield context.say("none_known")
