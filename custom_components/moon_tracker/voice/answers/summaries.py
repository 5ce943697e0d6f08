"""Answers that choose what matters most: to "what's the phase" and "what is happening"."""

from ...astro.events import events
from ...astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipse, local_eclipses
from ...astro.phases import PRINCIPAL_PHASES
from ...astro.situation import night_highlight
from ..question import Day
from .asking import Asking, Sentences
from .eclipses import describe
from .looks import look
from .occasions import current, names, tell
from .sight import night_sight

_WEEK_DAYS = 7


def _eclipse(ask: Asking) -> LocalEclipse | None:
    """Return the eclipse that is still to be seen on the day or in its night."""
    if ask.night.date == ask.situation.night.date:
        eclipse = ask.situation.eclipse
    else:
        event = night_highlight(ask.site, ask.night)
        lunar = local_eclipse(event, ask.site) if event and event.kind in ECLIPSES else None
        eclipse = lunar or next(local_eclipses(ask.site, ("solar_eclipse",), *ask.span_s), None)
    return eclipse if eclipse and eclipse.still_visible(ask.now_s) else None


def _many_days(ask: Asking) -> Sentences:
    """Give each day of a weekend, the principal phases of a week, or the new and full moons."""
    if ask.day.length == 2:
        yield from (look(ask.on(day)) for day in ask.day.each())
        return
    kinds = PRINCIPAL_PHASES[:: 1 if ask.day.length <= 2 * _WEEK_DAYS else 2]
    start_s, end_s = ask.span_s
    found = list(events(ask.site, kinds, ask.now_s if ask.is_now else start_s, end_s))[:2]
    if ask.is_now or not found:
        yield look(ask)
    yield from (tell(ask, "event_at", event) for event in found)


def phase(ask: Asking) -> Sentences:
    """Name the phase, and tell of an eclipse or a full moon."""
    about = ask.question.about & {"crescent", "gibbous", "waxing", "waning"}
    if ask.question.form == "yes_no":
        yield from (*ask.verdict(about <= set(ask.moon.phase.split("_"))), look(ask))
    elif ask.day.length > 1:
        yield from _many_days(ask)
    elif (eclipse := _eclipse(ask)) and not eclipse.solar:
        yield from (look(ask), *describe(ask, eclipse, brief=True))
    elif (event := current(ask)) and event.full_moon:
        # "The Moon is full" would only be said twice.
        yield from [] if ask.moon.phase == event.kind else [look(ask)]
        yield from (tell(ask, "event_at", event), *names(ask, event))
    else:
        yield look(ask)


def overview(ask: Asking) -> Sentences:
    """Tell what a night holds."""
    if ask.day.length > 1:
        coming = local_eclipses(ask.site, ECLIPSES, max(ask.span_s[0], ask.now_s), ask.span_s[1])
        eclipse = next((eclipse for eclipse in coming if eclipse.seen), None)
        yield from ask.verdict(bool(eclipse or any(events(ask.site, ("full_moon",), *ask.span_s))))
        sentences = describe(ask, eclipse, brief=True) if eclipse else _many_days(ask)
        yield from list(sentences)[-2:] if ask.question.form == "yes_no" else sentences
        return
    eclipse, event = _eclipse(ask), current(ask)
    if eclipse:
        yield from (*ask.verdict(True), *describe(ask, eclipse, brief=True))
        return
    date = ask.night.date
    ask = ask.on(Day(date, date, night=True))
    full = event if event and event.full_moon else None
    yield from ask.verdict(bool(full))
    yield from (tell(ask, "event_at", full), *names(ask, full)) if full else [look(ask)]
    if not (full and ask.question.form == "yes_no"):
        yield night_sight(ask, "then")[1][0]
