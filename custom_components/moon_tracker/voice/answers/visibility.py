"""Answers about where the Moon is, and whether it can be seen."""

from ...astro.appearances import is_clear
from ...astro.crescent import is_in_glare
from ...astro.horizon import direction, sunrise_curve
from ...astro.nights import moon_visible_intervals
from ...astro.search import longest
from ...astro.timescale import HOUR_S
from .context import AnswerContext, Sentences
from .language import Phrase
from .moon_events import next_crescent
from .rise_set import next_rise_or_set

# Over a longer time the Moon moves too far for one compass point to describe it.
_ONE_BEARING_S = 5 * HOUR_S
_HEIGHTS = ((20, "low"), (50, "other"), (80, "high"), (90, "overhead"))


def _is_instant(context: AnswerContext) -> bool:
    """Return whether the question is about a moment. For another day, its night is meant."""
    return context.is_now or context.day.clock is not None


def _position_sentence(context: AnswerContext) -> Phrase:
    moon = context.moon
    if not moon.above_skyline:
        return context.say_for_day("hidden" if moon.above_horizon else "down")
    height = next(name for top_deg, name in _HEIGHTS if moon.direction.elevation_deg <= top_deg)
    return context.say_for_day(
        "up", place=context.say("height", height, compass=context.compass(moon.direction))
    )


def _position_and_next_change(context: AnswerContext) -> Sentences:
    yield _position_sentence(context)
    if context.instant_s >= context.now_s:
        yield from next_rise_or_set(
            context, context.instant_s, rising=not context.moon.above_skyline
        )


def _visible_tonight_sentence(context: AnswerContext, start_s: float, end_s: float) -> Phrase:
    observer, skyline = context.site.observer, context.site.skyline
    if not is_clear(observer, skyline, start_s - 1):
        form = "appears" if skyline else "rises"
    elif is_clear(observer, skyline, end_s):
        form = "all_night"
    elif end_s - start_s < _ONE_BEARING_S:
        form, start_s = "short", (start_s + end_s) / 2
    else:
        form = "long"
    values = {"when": context.when(start_s), "until": context.clock(end_s, "until")}
    compass = context.compass(direction(observer, start_s))
    return context.say("in_sight_tonight", form, compass=compass, **values)


def night_visibility(context: AnswerContext, *forms: str) -> tuple[bool, list[Phrase]]:
    """Return whether the Moon can be seen in the night, and when and where, or why not."""
    site, night = context.site, context.night
    intervals = moon_visible_intervals(site, night)
    if not intervals and is_in_glare(site.observer, night.noons[0]):
        return False, [context.say_for_night("in_glare", *forms)]
    is_tonight = night.date == context.situation.night.date
    if intervals and not is_tonight:
        start_s, end_s = longest(intervals)
        form = "all_night" if start_s <= night.start_s and night.end_s <= end_s else None
        values = context.interval_phrases(start_s, end_s)
        values["compass"] = context.compass(direction(site.observer, start_s))
        return True, [context.say_for_night("in_sight", form, *forms, **values)]
    if coming := [interval for interval in intervals if interval[1] > context.now_s]:
        return True, [
            _visible_tonight_sentence(context, max(coming[0][0], context.now_s), coming[0][1])
        ]
    down = "hidden_all_night" if site.skyline else "down_all_night"
    reasons = [context.say("down_by_now") if intervals else context.say_for_night(down, *forms)]
    if night.end_s > context.now_s:
        reasons += next_rise_or_set(context, max(context.now_s, night.start_s), rising=True)
    return False, reasons


def _for_tonight(context: AnswerContext) -> AnswerContext:
    date = context.situation.night.date
    return context.with_day(context.day._replace(first=date, last=date, night=True))


def position(context: AnswerContext) -> Sentences:
    """Say where it is."""
    if _is_instant(context):
        up, sentences = context.moon.above_skyline, list(_position_and_next_change(context))
    else:
        up, sentences = night_visibility(context)
    yield from context.yes_or_no(up != ("down" in context.question.details))
    yield from sentences


def _visibility(context: AnswerContext) -> tuple[bool, list[Phrase]]:
    if not _is_instant(context):
        return night_visibility(context)
    if is_in_glare(context.site.observer, context.instant_s) and context.moon.above_skyline:
        return False, [context.say_for_day("in_glare")]
    return context.moon.above_skyline, list(_position_and_next_change(context))


def _next_crescent_if_in_glare(context: AnswerContext) -> Sentences:
    if context.instant_s >= context.now_s and is_in_glare(
        context.site.observer, context.night.noons[0]
    ):
        yield from next_crescent(context, context.instant_s)


def visible(context: AnswerContext) -> Sentences:
    """Say whether it can be seen."""
    seen, sentences = _visibility(context)
    # A question with "today" or "when" includes the coming night.
    if not seen and context.is_now and (context.day.first or context.question.form != "yes_no"):
        context = _for_tonight(context)
        seen, sentences = _visibility(context)
    yield from context.yes_or_no(seen)
    yield from sentences
    if not seen and len(sentences) == 1:
        yield from _next_crescent_if_in_glare(context)


def why_hidden(context: AnswerContext) -> Sentences:
    """Say why it cannot be seen, or what else may be in the way."""
    if context.day.night and context.night.start_s <= context.now_s < context.night.end_s:
        context = context.with_day(context.day._replace(first=None, last=None, night=False))
    seen, sentences = _visibility(context)
    if seen:
        by_day = (
            _is_instant(context)
            and sunrise_curve(context.site.observer).function(context.instant_s) > 0
        )
        say = context.say_for_day if _is_instant(context) else context.say_for_night
        yield from (sentences[0], say("maybe_clouds", "by_day" if by_day else None))
    elif _is_instant(context) and is_in_glare(context.site.observer, context.night.noons[0]):
        yield from (context.say_for_day("in_glare"), *_next_crescent_if_in_glare(context))
    else:
        yield from sentences
        if len(sentences) == 1:
            yield from _next_crescent_if_in_glare(context)
