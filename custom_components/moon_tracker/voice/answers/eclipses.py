"""Answers about eclipses. They give only the times at which an eclipse can be seen."""

from collections.abc import Iterator
from typing import Final

from ...astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipses
from ...astro.solar_eclipses import SolarEclipse
from ...astro.timescale import DAY_S, END_S, FIRST_S
from .context import AnswerContext, Sentences
from .language import Phrase

ECLIPSE_TOPICS: Final = {
    "eclipse": ("lunar_eclipse",),
    "blood_moon": ("lunar_eclipse",),
    "solar_eclipse": ("solar_eclipse",),
    "any_eclipse": ECLIPSES,
}
_SEARCH_STEP_S = 3 * 366 * DAY_S


def _until_phrase(
    context: AnswerContext, eclipse: LocalEclipse, end_s: int, start_s: int | None = None
) -> Phrase:
    """Return "until 6:28", or "until the Moon sets at 6:28" if that is what ends the view."""
    if context.site.skyline or any(end_s in contacts for contacts in eclipse.stages.values()):
        return context.until(start_s, end_s) if start_s else context.clock(end_s, "until")
    return context.say("until_set", eclipse.event.kind, clock=context.clock(end_s))


def _eclipse_sentence(
    context: AnswerContext, eclipse: LocalEclipse, key: str, *forms: str, **values: object
) -> Phrase:
    kind = eclipse.event.kind
    if eclipse.solar:
        percent = eclipse.event.details_as(SolarEclipse).deepest_seen.whole_percent
        values["percent"] = context.language.count("percent", percent)
    name, day = context.say("eclipse", kind, eclipse.kind), context.day_phrase(eclipse.best_s)
    return context.say(key, kind, *forms, eclipse=name, day=day, **values)


def _stage_sentence(context: AnswerContext, eclipse: LocalEclipse, until_s: int) -> Phrase:
    if ahead := eclipse.next_stage(context.now_s):
        return context.say("stage_ahead", ahead, clock=context.clock(until_s))
    return context.say(
        "stage", eclipse.stage_at(context.now_s), until=_until_phrase(context, eclipse, until_s)
    )


def _interval_sentence(
    context: AnswerContext, eclipse: LocalEclipse, key: str, start_s: int, end_s: int
) -> Phrase:
    form = "whole" if eclipse.seen_kind == eclipse.kind else "part"
    start = context.when(start_s, "clock_from")
    until = _until_phrase(context, eclipse, end_s, start_s)
    return _eclipse_sentence(context, eclipse, key, form, start=start, until=until)


def _asked_detail(
    context: AnswerContext, eclipse: LocalEclipse, start_s: int, end_s: int
) -> Phrase | None:
    """Return when it is greatest or total, if that was asked and can be seen."""
    details = context.question.details
    if "highest" in details and start_s <= eclipse.event.utc_s < end_s:
        return context.say("eclipse_greatest", when=context.when(eclipse.event.utc_s))
    if _wants_total(context) and eclipse.seen_kind == "total":
        from_s, to_s = eclipse.stages["total"]
        return _interval_sentence(
            context, eclipse, "totality", max(from_s, start_s), min(to_s, end_s)
        )
    return None


def describe_eclipse(context: AnswerContext, eclipse: LocalEclipse, *, brief: bool) -> Sentences:
    """Say what an eclipse is, and until or from when it can be seen.

    This takes two sentences, plus a warning for the Sun. `brief` uses one sentence where it can,
    because another sentence, such as "Yes.", comes first.
    """
    now_s, remaining = context.now_s, eclipse.still_visible(context.now_s)
    if until_s := eclipse.visible_until_s(now_s):
        if not (eclipse.solar and context.question.form == "yes_no"):
            yield _eclipse_sentence(context, eclipse, "eclipse_now")
        yield _stage_sentence(context, eclipse, until_s)
    elif remaining and brief:
        yield _interval_sentence(context, eclipse, "eclipse_seen", *remaining)
        if not eclipse.solar and (detail := _asked_detail(context, eclipse, *remaining)):
            yield detail
    elif remaining:
        yield _eclipse_sentence(
            context, eclipse, "eclipse_now" if eclipse.stage_at(now_s) else "next_eclipse"
        )
        yield _asked_detail(context, eclipse, *remaining) or _interval_sentence(
            context, eclipse, "visibility", *remaining
        )
    elif eclipse.seen and not eclipse.stage_at(now_s):
        yield _eclipse_sentence(context, eclipse, "eclipse_past", when=context.when(eclipse.best_s))
    else:
        tense = "now" if eclipse.stage_at(now_s) else context.tense_at(eclipse.best_s)
        yield _eclipse_sentence(context, eclipse, "eclipse_unseen", tense)
    if eclipse.solar and remaining:
        yield context.say("filter")


def _wants_total(context: AnswerContext) -> bool:
    return context.question.topic == "blood_moon" or "total" in context.question.details


def _eclipses_between(
    context: AnswerContext, start_s: float, end_s: float = END_S
) -> Iterator[LocalEclipse]:
    found = local_eclipses(
        context.site, ECLIPSE_TOPICS[context.question.topic], max(start_s, FIRST_S), end_s
    )
    return (eclipse for eclipse in found if eclipse.kind == "total" or not _wants_total(context))


def _say_next_visible(context: AnswerContext, after_s: float, *, warn: bool = False) -> Sentences:
    if seen := next(
        (e for e in _eclipses_between(context, after_s) if e.still_visible(after_s)), None
    ):
        yield _eclipse_sentence(context, seen, "next_visible")
        if warn and seen.solar and context.days_until(seen.best_s) <= 1:
            yield context.say("filter")


def _last_eclipse(context: AnswerContext) -> LocalEclipse | None:
    for end_s in range(int(context.now_s), int(FIRST_S), -_SEARCH_STEP_S):
        found = _eclipses_between(context, end_s - _SEARCH_STEP_S, end_s)
        if ended := [
            e for e in found if e.extent[1] <= context.now_s and _matches_visibility(context, e)
        ]:
            return ended[-1]
    return None


def _matches_visibility(context: AnswerContext, eclipse: LocalEclipse) -> bool:
    """Return False for an invisible eclipse, if the question is when one can be seen."""
    return (
        bool(eclipse.seen)
        or "see" not in context.question.details
        or context.question.form == "yes_no"
    )


def _eclipse_on_day(context: AnswerContext) -> LocalEclipse | None:
    start_s, end_s = context.span_s
    if context.day.now:
        start_s, end_s = int(context.now_s), int(context.now_s) + 1
    elif not context.day.night and context.day.length == 1:
        end_s = max(end_s, context.night.end_s)
    found = [
        eclipse
        for eclipse in _eclipses_between(context, start_s, end_s)
        if _matches_visibility(context, eclipse)
    ]
    # Prefer an eclipse that has not ended, and then one that is visible.
    return min(found, key=lambda e: (e.extent[1] <= context.now_s, not e.seen), default=None)


def eclipse_answer(context: AnswerContext) -> Sentences:
    """Describe the eclipse on a day, the last one, or else the current or next one."""
    if context.question.form == "yes_no" and _wants_total(context) and not context.day.first:
        # "Is it a blood moon?" is about tonight, and not about whether there will ever be one.
        context = context.with_day(context.day._replace(first=context.today, last=context.today))
    form, dated = context.question.form, bool(context.day.first or context.day.now)
    if dated:
        eclipse = _eclipse_on_day(context)
    elif context.day.backwards:
        eclipse = _last_eclipse(context)
    else:
        eclipse = next(
            (
                e
                for e in _eclipses_between(context, context.now_s)
                if _matches_visibility(context, e)
            ),
            None,
        )
    if dated or form == "yes_no":
        yield from context.say_whether_found(
            bool(eclipse and (eclipse.seen or "see" not in context.question.details))
        )
    if not eclipse:
        coming = list(_say_next_visible(context, context.now_s, warn=True)) if dated else []
        yield from coming or [context.say("none_known")]
        return
    if not eclipse.stage_at(context.now_s):
        yield from context.say_how_long((eclipse.visible or eclipse.extent)[0])
    yield from describe_eclipse(context, eclipse, brief=dated or form in ("yes_no", "how_long"))
    if not eclipse.still_visible(context.now_s) and eclipse.extent[1] > context.now_s:
        yield from _say_next_visible(context, eclipse.extent[1])
