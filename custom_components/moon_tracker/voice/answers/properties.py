"""Answers about the Moon's phase, illumination, age, distance and size."""

from ...astro.timescale import DAY_S
from .context import AnswerContext, Sentences
from .language import Phrase

# This is the mean over time, which is more than the orbit's semi-major axis.
_MEAN_DISTANCE_KM = 385_000
# A smaller difference from the mean is not called larger or closer.
_USUAL_SIZE_PERCENT = 2
_BRIGHT_PERCENT = 50


def _illumination_phrases(context: AnswerContext) -> dict[str, Phrase]:
    percent = round(context.moon.illumination_percent)
    edge = {0: "trace", 100: "nearly_all"}.get(percent)
    return {
        "percent": context.say("percent", edge)
        if edge
        else context.language.count("percent", percent),
        "trend": context.say("trend", "waxing" if context.moon.waxing else "waning"),
    }


def phase_sentence(context: AnswerContext) -> Phrase:
    """Name the phase."""
    name = context.moon.phase
    return context.say_for_day(
        "phase_answer", name, phase=context.say("phase", name), **_illumination_phrases(context)
    )


def trend(context: AnswerContext) -> Sentences:
    """Say whether it waxes or wanes."""
    yield from context.yes_or_no(context.moon.waxing != ("waning" in context.question.details))
    yield context.say_for_day("trend_answer", **_illumination_phrases(context))


def illumination(context: AnswerContext) -> Sentences:
    """Say how much of it is lit. A yes means bright."""
    yield from context.yes_or_no(context.moon.illumination_percent >= _BRIGHT_PERCENT)
    yield context.say_for_day("illumination", **_illumination_phrases(context))


def age(context: AnswerContext) -> Sentences:
    """Say how long ago it was new."""
    days = context.moon.age_days
    if "cycle" in context.question.details:
        yield context.say_for_day("cycle_day", n=int(days) + 1)
        return
    span = (
        context.language.count("days", round(days, 1))
        if days >= 1
        else context.duration(days * DAY_S)
    )
    yield context.say_for_day("age", span=span)


def _larger_percent(context: AnswerContext) -> int:
    return round(100 * _MEAN_DISTANCE_KM / context.moon.distance_km - 100)


def distance(context: AnswerContext) -> Sentences:
    """Say how far it is. A yes means closer, or farther, than usual."""
    if "near" in context.question.details:
        yield from context.yes_or_no(_larger_percent(context) >= _USUAL_SIZE_PERCENT)
    else:
        yield from context.yes_or_no(_larger_percent(context) <= -_USUAL_SIZE_PERCENT)
    yield context.say_for_day("distance", distance=context.distance(context.moon.distance_km))


def size(context: AnswerContext) -> Sentences:
    """Say how large it looks."""
    percent, count = _larger_percent(context), context.language.count
    if abs(percent) < _USUAL_SIZE_PERCENT:
        form = "usual"
    elif percent > 0:
        form = "larger"
    else:
        form = "smaller"
    yield from context.yes_or_no(
        form == ("smaller" if "smaller" in context.question.details else "larger")
    )
    compared = context.say("compared", form, percent=count("percent", abs(percent)))
    width = count("arcminutes", round(60 * context.moon.diameter_deg))
    yield context.say_for_day("size", compared=compared, width=width)
