"""Answers to "what is the phase" and "what is happening", which pick the most notable facts."""

from ...astro.events import events
from ...astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipse, local_eclipses
from ...astro.phases import PRINCIPAL_PHASES
from ...astro.situation import night_highlight
from ..question import Day
from .context import AnswerContext, Sentences
from .eclipses import describe_eclipse
from .moon_events import current_principal_phase, event_sentence, full_moon_names
from .properties import phase_sentence
from .visibility import night_visibility

_MAX_DAYS_WITH_QUARTERS = 14


def _visible_eclipse(context: AnswerContext) -> LocalEclipse | None:
    """Return the eclipse that is still to be seen on the day or in its night."""
    if context.night.date == context.situation.night.date:
        eclipse = context.situation.eclipse
    else:
        event = night_highlight(context.site, context.night)
        lunar = local_eclipse(event, context.site) if event and event.kind in ECLIPSES else None
        eclipse = lunar or next(
            local_eclipses(context.site, ("solar_eclipse",), *context.span_s), None
        )
    return eclipse if eclipse and eclipse.still_visible(context.now_s) else None


def _several_days(context: AnswerContext) -> Sentences:
    """Give each day of a weekend, the principal phases of a week, or the new and full moons."""
    if context.day.length == 2:
        yield from (phase_sentence(context.with_day(day)) for day in context.day.each())
        return
    with_quarters = context.day.length <= _MAX_DAYS_WITH_QUARTERS
    kinds = PRINCIPAL_PHASES if with_quarters else ("new_moon", "full_moon")
    start_s = context.now_s if context.is_now else context.span_s[0]
    found = list(events(context.site, kinds, start_s, context.span_s[1]))[:2]
    if context.is_now or not found:
        yield phase_sentence(context)
    yield from (event_sentence(context, "event_at", event) for event in found)


def phase(context: AnswerContext) -> Sentences:
    """Name the phase, and mention an eclipse or a full moon."""
    details = context.question.details & {"crescent", "gibbous", "waxing", "waning"}
    if context.question.form == "yes_no":
        yield from (
            *context.yes_or_no(details <= set(context.moon.phase.split("_"))),
            phase_sentence(context),
        )
    elif context.day.length > 1:
        yield from _several_days(context)
    elif (eclipse := _visible_eclipse(context)) and not eclipse.solar:
        yield from (phase_sentence(context), *describe_eclipse(context, eclipse, brief=True))
    elif (event := current_principal_phase(context)) and event.kind == "full_moon":
        # "The Moon is full" would only be said twice.
        if context.moon.phase != event.kind:
            yield phase_sentence(context)
        yield from (event_sentence(context, "event_at", event), *full_moon_names(context, event))
    else:
        yield phase_sentence(context)


def overview(context: AnswerContext) -> Sentences:
    """Say what there is to see in a night, or in several."""
    if context.day.length > 1:
        coming = local_eclipses(
            context.site, ECLIPSES, max(context.span_s[0], context.now_s), context.span_s[1]
        )
        eclipse = next((eclipse for eclipse in coming if eclipse.seen), None)
        yield from context.yes_or_no(
            bool(eclipse or any(events(context.site, ("full_moon",), *context.span_s)))
        )
        sentences = (
            describe_eclipse(context, eclipse, brief=True) if eclipse else _several_days(context)
        )
        # An answer has at most three sentences, and the yes or no is one of them.
        yield from list(sentences)[-2:] if context.question.form == "yes_no" else sentences
        return
    eclipse, event = _visible_eclipse(context), current_principal_phase(context)
    if eclipse:
        yield from (*context.yes_or_no(True), *describe_eclipse(context, eclipse, brief=True))
        return
    date = context.night.date
    context = context.with_day(Day(date, date, night=True))
    full = event if event and event.kind == "full_moon" else None
    yield from context.yes_or_no(bool(full))
    if full:
        yield event_sentence(context, "event_at", full)
        yield from full_moon_names(context, full)
    else:
        yield phase_sentence(context)
    if not (full and context.question.form == "yes_no"):
        _, reasons = night_visibility(context, "then")
        yield reasons[0]
