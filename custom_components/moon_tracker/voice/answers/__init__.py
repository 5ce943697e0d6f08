"""One answer function for each topic. The code chooses what to say, and `languages/` words it."""

from collections.abc import Callable
from functools import partial

from ...astro.timescale import FIRST_YEAR, LAST_YEAR
from . import (
    dark_sky,
    eclipses,
    lunar_dates,
    moon_events,
    properties,
    rise_set,
    summaries,
    visibility,
    zodiac,
)
from .context import AnswerContext, Sentences

_ANSWERS: dict[str, Callable[[AnswerContext], Sentences]] = {
    **{topic: partial(moon_events.event_answer, topic) for topic in moon_events.EVENT_TOPICS},
    **dict.fromkeys(eclipses.ECLIPSE_TOPICS, eclipses.eclipse_answer),
    "moon_name": moon_events.moon_name,
    "phase": summaries.phase,
    "overview": summaries.overview,
    "trend": properties.trend,
    "illumination": properties.illumination,
    "age": properties.age,
    "distance": properties.distance,
    "size": properties.size,
    "sign": zodiac.sign,
    "lunar_date": lunar_dates.lunar_date,
    "rise": partial(rise_set.rise_or_set, "moonrise"),
    "set": partial(rise_set.rise_or_set, "moonset"),
    "highest": rise_set.highest,
    "position": visibility.position,
    "visible": visibility.visible,
    "why_hidden": visibility.why_hidden,
    "dark_sky": dark_sky.dark_sky,
}


def build_answer(context: AnswerContext) -> str:
    """Return the whole answer, or raise MissingPhraseError."""
    if not FIRST_YEAR <= context.date.year <= LAST_YEAR:
        return context.language.join([context.say("out_of_range")])
    if context.question.topic in ("rise", "set", "highest", "position", "sign", "distance", "size"):
        context = moon_events.with_day_of_named_phase(context)
    return context.language.join(_ANSWERS[context.question.topic](context))
