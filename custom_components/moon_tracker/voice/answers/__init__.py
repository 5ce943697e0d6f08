"""What to say to each question. The words are the language's; the reasoning is here."""

from collections.abc import Callable
from functools import partial

from ...astro.timescale import FIRST_YEAR, LAST_YEAR
from . import eclipses, horizon, looks, occasions, sight, summaries
from .asking import Asking, Sentences

_ANSWERS: dict[str, Callable[[Asking], Sentences]] = {
    **{topic: partial(occasions.occasion, topic) for topic in occasions.OCCASIONS},
    **dict.fromkeys(eclipses.KINDS, eclipses.eclipse_answer),
    "moon_name": occasions.moon_name,
    "phase": summaries.phase,
    "overview": summaries.overview,
    "trend": looks.trend,
    "illumination": looks.illumination,
    "age": looks.age,
    "distance": looks.distance,
    "size": looks.size,
    "sign": looks.sign,
    "lunar_date": looks.lunar_date,
    "rise": partial(horizon.rise_or_set, "moonrise"),
    "set": partial(horizon.rise_or_set, "moonset"),
    "highest": horizon.highest,
    "position": sight.position,
    "visible": sight.visible,
    "why_hidden": sight.why_hidden,
    "dark_sky": sight.dark_sky,
}


def answer(ask: Asking) -> str:
    """Return the whole answer."""
    if not FIRST_YEAR <= ask.date.year <= LAST_YEAR:
        return ask.language.speech([ask.say("out_of_range")])
    if ask.question.topic in ("rise", "set", "highest", "position", "sign", "distance", "size"):
        ask = occasions.on_day_of_phase(ask)
    return ask.language.speech(_ANSWERS[ask.question.topic](ask))
