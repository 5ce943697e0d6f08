"""Answers about when the Moon rises, stands highest and sets."""

from ...astro import nights
from ...astro.events import Event, events, next_event, previous_event
from ...astro.horizon import Direction
from ...astro.outlook import next_skyline_event
from .context import AnswerContext, Sentences
from .language import Phrase


def _event_sentence(context: AnswerContext, event: Event, form: str | None = None) -> Phrase:
    direction = event.details_as(Direction)
    return context.say(
        event.kind,
        form or context.tense_at(event.utc_s),
        when=context.when(event.utc_s),
        compass=context.compass(direction),
        degrees=context.language.count("degrees", round(direction.elevation_deg)),
    )


def next_rise_or_set(context: AnswerContext, after_s: float, *, rising: bool) -> Sentences:
    """Say when the Moon next rises or sets, or passes the skyline if it does within a month."""
    if not context.site.skyline:
        yield _event_sentence(
            context, next_event(context.site, "moonrise" if rising else "moonset", after_s), "then"
        )
    elif change := next_skyline_event(context.site, "appears" if rising else "disappears", after_s):
        yield _event_sentence(context, change, "then")


def _next_or_last(kind: str, context: AnswerContext) -> Sentences:
    backwards = context.day.backwards
    if context.question.form == "yes_no" and backwards:
        # "Has the Moon risen?" asks whether it is up.
        backwards = context.moon.above_horizon == (kind == "moonrise")
        yield from context.yes_or_no(backwards)
    else:
        yield from context.yes_or_no(True)
    search = previous_event if backwards else next_event
    event = search(context.site, kind, context.now_s)
    yield from context.say_how_long(event.utc_s)
    yield _event_sentence(context, event)


def _answer_for_day(kind: str, context: AnswerContext) -> Sentences:
    night = context.day.night
    # Someone who asks about a night also wants its rise in the afternoon, and its set after dawn.
    start_s, end_s = context.night.noons if night else context.site.day_s(context.date)
    if night and kind == "moonrise":
        end_s = context.night.end_s
    found = list(events(context.site, (kind,), start_s, end_s))
    past_events = [event for event in found if event.utc_s <= context.now_s]
    yield from context.yes_or_no(bool(past_events if context.question.past else found))
    for event in found[:1]:
        yield from context.say_how_long(event.utc_s)
    yield from (_event_sentence(context, event) for event in found[:2])
    if not found:
        day = context.night_phrase(context.date) if night else context.day_phrase(start_s)
        yield context.say(
            "no_moonrise" if kind == "moonrise" else "no_moonset", context.tense_at(end_s), day=day
        )
    if not found or (past_events == found and len(found) == 1 and context.now_s < end_s):
        event = next_event(context.site, kind, max(start_s, min(context.now_s, end_s)))
        if not (found and context.question.past):
            yield _event_sentence(context, event, "next" if event.utc_s > context.now_s else "past")


def rise_or_set(kind: str, context: AnswerContext) -> Sentences:
    """Say when it rises or sets: next, last, or on a day."""
    if context.day.length == 2 and context.question.form in ("ask", "when"):
        for day in context.day.each():
            yield next(_answer_for_day(kind, context.with_day(day)))
    elif context.day.first:
        yield from _answer_for_day(kind, context)
    else:
        yield from _next_or_last(kind, context)


def highest(context: AnswerContext) -> Sentences:
    """Say when it stands highest: in a night, or else when it crosses the meridian."""
    if context.day.night:
        peak = nights.highest(context.site, context.night)
        event = Event(peak[0], "transit", details=peak[1]) if peak else None
    else:
        search = previous_event if context.day.backwards else next_event
        whole_day = context.day.length == 1 and not context.day.clock
        event = search(
            context.site, "transit", context.span_s[0] if whole_day else context.instant_s
        )
    if event and event.details_as(Direction).elevation_deg > 0:
        yield from (*context.say_how_long(event.utc_s), _event_sentence(context, event))
    else:
        yield context.say_for_night(
            "hidden_all_night" if context.site.skyline else "down_all_night"
        )
        yield from next_rise_or_set(context, max(context.night.start_s, context.now_s), rising=True)
