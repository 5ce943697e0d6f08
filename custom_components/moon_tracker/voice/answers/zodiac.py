"""Answers about the Moon's zodiac sign."""

from ...astro.events import Event, events, next_event, previous_event, search_events
from ...astro.timescale import DAY_S
from ...astro.zodiac import SIGNS
from .context import AnswerContext, Sentences
from .language import Phrase

# The Moon enters every sign within this time.
_ALL_SIGNS_S = 28 * DAY_S


def _sign_change_sentence(context: AnswerContext, change: Event, *, first: bool) -> Phrase:
    tense = context.tense_at(change.utc_s)
    form = "then" if tense == "future" and not first else tense
    sign = context.say("sign", change.details)
    return context.say("sign_change", form, sign=sign, when=context.when(change.utc_s))


def _find_sign_change(context: AnswerContext, wanted: frozenset[str]) -> Event:
    """Return the next or the last change of sign, into one of some signs if any are wanted."""
    backwards = context.day.backwards
    if not wanted:
        search = previous_event if backwards else next_event
        return search(context.site, "sign_change", context.instant_s)
    start_s = context.instant_s - _ALL_SIGNS_S if backwards else context.instant_s
    changes = search_events(context.site, ("sign_change",), start_s, start_s + _ALL_SIGNS_S)
    return [change for change in changes if change.details in wanted][-1 if backwards else 0]


def sign(context: AnswerContext) -> Sentences:
    """Say which sign it is in, or when it enters one."""
    wanted = context.question.details.intersection(SIGNS)
    current_sign = context.say_for_day("sign_answer", sign=context.say("sign", context.moon.sign))
    if context.question.form in ("when", "how_long"):
        already = context.moon.sign in wanted and not context.day.backwards
        change = _find_sign_change(context, frozenset() if already else wanted)
        if already:
            yield current_sign
        else:
            yield from context.say_how_long(change.utc_s)
        yield _sign_change_sentence(context, change, first=not already)
        return
    if wanted and context.day.length > 1 and context.moon.sign not in wanted:
        change = _find_sign_change(context.with_day(context.day._replace(backwards=False)), wanted)
        yield from context.yes_or_no(change.utc_s < context.span_s[1])
        yield _sign_change_sentence(context, change, first=True)
        return
    yield from context.yes_or_no(context.moon.sign in wanted)
    yield current_sign
    if context.day.length == 1 and not context.day.clock:
        end_s = context.night.end_s if context.day.night else context.span_s[1]
        for change in events(
            context.site, ("sign_change",), max(context.instant_s, context.now_s), end_s
        ):
            yield _sign_change_sentence(context, change, first=False)
