"""Answers about when the sky is dark and moonless."""

from ...astro.nights import DARK_NIGHT_S, dark_night, next_dark_night
from ...astro.search import longest
from ...astro.windows import TWILIGHT_DEG, Limits, windows
from .context import AnswerContext, Sentences
from .language import Phrase


def _darkness_of_night(context: AnswerContext) -> tuple[bool, Phrase]:
    """Return whether the night counts as dark, and the sentence that says when or why not."""
    night = context.night
    found = dark_night(context.site, night)
    if not found.dark:
        sunless = Limits(max_sun_elevation_deg=TWILIGHT_DEG["astronomical"])
        moonlit = any(windows(sunless, context.site.observer, *night.noons))
        return False, context.say_for_night("not_dark", "moonlit" if moonlit else "twilight")
    start_s, end_s = longest(found.dark)
    hours = context.interval_phrases(start_s, end_s)
    if start_s <= context.now_s < end_s:
        return True, context.say("dark", "now", **hours)
    enough = found.duration_s >= DARK_NIGHT_S
    tense = context.tense_at(end_s)
    sentence = context.say_for_night("dark", None if enough else "brief", tense, **hours)
    return enough and not context.day.now and tense == context.tense_at(night.end_s), sentence


def dark_sky(context: AnswerContext) -> Sentences:
    """Say when the sky is dark in the night that is asked about, or else in the next dark night."""
    # To "will the Moon spoil the stars?", a yes means that the sky is not dark.
    spoil = "spoil" in context.question.details
    one_night = context.day.length == 1 or (
        context.question.form == "yes_no" and not context.day.first
    )
    if one_night or context.day.now:
        dark, sentence = _darkness_of_night(context)
        yield from (*context.yes_or_no(dark != spoil), sentence)
        if dark or context.night.end_s < context.now_s:
            return
    if one_night:
        from_s: float = context.night.end_s
    else:
        from_s = context.now_s if context.is_now else context.night.noons[0]
    if not (found := next_dark_night(context.site, from_s)):
        yield context.say("none_known")
        return
    start_s, end_s = longest(found.dark)
    in_time = not context.day.first or found.date <= (context.day.last or context.date)
    if context.day.length > 1:
        yield from context.yes_or_no(not in_time) if spoil else context.say_whether_found(in_time)
    if start_s <= context.now_s < end_s:
        yield context.say("dark", "now", **context.interval_phrases(start_s, end_s))
        return
    values = {"day": context.night_phrase(found.date), **context.interval_phrases(start_s, end_s)}
    if in_time and not one_night:
        yield from context.say_how_long(start_s)
    is_next = from_s <= max(context.now_s, context.situation.night.end_s) and end_s > context.now_s
    yield context.say("next_dark" if is_next else "dark", context.tense_at(end_s), **values)
