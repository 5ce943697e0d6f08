"""Answers about eclipses. They give only times at which there is something to see."""

from collections.abc import Iterator
from typing import Final

from ...astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipses
from ...astro.solar_eclipses import SolarEclipse
from ...astro.timescale import DAY_S, END_S, FIRST_S
from .asking import Asking, Sentences
from .language import Phrase

KINDS: Final = {
    "eclipse": ("lunar_eclipse",),
    "blood_moon": ("lunar_eclipse",),
    "solar_eclipse": ("solar_eclipse",),
    "any_eclipse": ECLIPSES,
}
_SEARCH_STEP_S = 3 * 366 * DAY_S


def _until(ask: Asking, eclipse: LocalEclipse, end_s: int, start_s: int | None = None) -> Phrase:
    if ask.site.skyline or any(end_s in contacts for contacts in eclipse.stages.values()):
        return ask.until(start_s, end_s) if start_s else ask.clock(end_s, "until")
    return ask.say("until_set", eclipse.event.kind, clock=ask.clock(end_s))


def _named(ask: Asking, eclipse: LocalEclipse, key: str, *forms: str, **values: object) -> Phrase:
    kind = eclipse.event.kind
    if eclipse.solar:
        percent = eclipse.event.details_as(SolarEclipse).deepest_seen.whole_percent
        values["percent"] = ask.language.count("percent", percent)
    name, day = ask.say("eclipse", kind, eclipse.kind), ask.day_of(eclipse.best_s)
    return ask.say(key, kind, *forms, eclipse=name, day=day, **values)


def _stage(ask: Asking, eclipse: LocalEclipse, until_s: int) -> Phrase:
    if ahead := eclipse.next_stage(ask.now_s):
        return ask.say("stage_ahead", ahead, clock=ask.clock(until_s))
    return ask.say("stage", eclipse.stage_at(ask.now_s), until=_until(ask, eclipse, until_s))


def _hours(ask: Asking, eclipse: LocalEclipse, key: str, start_s: int, end_s: int) -> Phrase:
    form = "whole" if eclipse.seen_kind == eclipse.kind else "part"
    start, until = ask.when(start_s, "clock_from"), _until(ask, eclipse, end_s, start_s)
    return _named(ask, eclipse, key, form, start=start, until=until)


def _asked_detail(ask: Asking, eclipse: LocalEclipse, start_s: int, end_s: int) -> Phrase | None:
    """Return when it is greatest or total, if that was asked and can be seen."""
    about = ask.question.about
    if "highest" in about and start_s <= eclipse.event.utc_s < end_s:
        return ask.say("eclipse_greatest", when=ask.when(eclipse.event.utc_s))
    if _wants_total(ask) and eclipse.seen_kind == "total":
        from_s, to_s = eclipse.stages["total"]
        return _hours(ask, eclipse, "totality", max(from_s, start_s), min(to_s, end_s))
    return None


def describe(ask: Asking, eclipse: LocalEclipse, *, brief: bool) -> Sentences:
    """Say what an eclipse is, and until or from when it can be seen.

    That takes two sentences, and for the Sun a warning. Brief, it leaves room for a yes.
    """
    now_s, left = ask.now_s, eclipse.still_visible(ask.now_s)
    if until_s := eclipse.visible_until_s(now_s):
        if not (eclipse.solar and ask.question.form == "yes_no"):
            yield _named(ask, eclipse, "eclipse_now")
        yield _stage(ask, eclipse, until_s)
    elif left and brief:
        yield _hours(ask, eclipse, "eclipse_seen", *left)
        if not eclipse.solar and (detail := _asked_detail(ask, eclipse, *left)):
            yield detail
    elif left:
        yield _named(ask, eclipse, "eclipse_now" if eclipse.stage_at(now_s) else "next_eclipse")
        yield _asked_detail(ask, eclipse, *left) or _hours(ask, eclipse, "visibility", *left)
    elif eclipse.seen and not eclipse.stage_at(now_s):
        yield _named(ask, eclipse, "eclipse_past", when=ask.when(eclipse.best_s))
    else:
        tense = "now" if eclipse.stage_at(now_s) else ask.tense_at(eclipse.best_s)
        yield _named(ask, eclipse, "eclipse_unseen", tense)
    if eclipse.solar and left:
        yield ask.say("filter")


def _wants_total(ask: Asking) -> bool:
    return ask.question.topic == "blood_moon" or "total" in ask.question.about


def _between(ask: Asking, start_s: float, end_s: float = END_S) -> Iterator[LocalEclipse]:
    found = local_eclipses(ask.site, KINDS[ask.question.topic], max(start_s, FIRST_S), end_s)
    return (eclipse for eclipse in found if eclipse.kind == "total" or not _wants_total(ask))


def _tell_next_seen(ask: Asking, after_s: float, *, warn: bool = False) -> Sentences:
    if seen := next((e for e in _between(ask, after_s) if e.still_visible(after_s)), None):
        yield _named(ask, seen, "next_visible")
        if warn and seen.solar and ask.days_until(seen.best_s) <= 1:
            yield ask.say("filter")


def _last(ask: Asking) -> LocalEclipse | None:
    for end_s in range(int(ask.now_s), int(FIRST_S), -_SEARCH_STEP_S):
        found = _between(ask, end_s - _SEARCH_STEP_S, end_s)
        if over := [e for e in found if e.extent[1] <= ask.now_s and _is_wanted(ask, e)]:
            return over[-1]
    return None


def _is_wanted(ask: Asking, eclipse: LocalEclipse) -> bool:
    """Return False for one that cannot be seen, if the question is when one can."""
    return bool(eclipse.seen) or "see" not in ask.question.about or ask.question.form == "yes_no"


def _on_day(ask: Asking) -> LocalEclipse | None:
    start_s, end_s = ask.span_s
    if ask.day.now:
        start_s, end_s = int(ask.now_s), int(ask.now_s) + 1
    elif not ask.day.night and ask.day.length == 1:
        end_s = max(end_s, ask.night.end_s)
    found = [eclipse for eclipse in _between(ask, start_s, end_s) if _is_wanted(ask, eclipse)]
    # What is still to be seen matters most.
    return min(found, key=lambda e: (e.extent[1] <= ask.now_s, not e.seen), default=None)


def eclipse_answer(ask: Asking) -> Sentences:
    """Tell of the eclipse on a day, or of the last, or else of the one under way or the next."""
    if ask.question.form == "yes_no" and _wants_total(ask) and not ask.day.first:
        # "Is it a blood moon?" is about tonight, and not about whether there will ever be one.
        ask = ask.on(ask.day._replace(first=ask.today, last=ask.today))
    form, dated = ask.question.form, bool(ask.day.first or ask.day.now)
    if dated:
        eclipse = _on_day(ask)
    elif ask.day.backwards:
        eclipse = _last(ask)
    else:
        eclipse = next((e for e in _between(ask, ask.now_s) if _is_wanted(ask, e)), None)
    if dated or form == "yes_no":
        yield from ask.within(bool(eclipse and (eclipse.seen or "see" not in ask.question.about)))
    if not eclipse:
        coming = list(_tell_next_seen(ask, ask.now_s, warn=True)) if dated else []
        yield from coming or [ask.say("none_known")]
        return
    if not eclipse.stage_at(ask.now_s):
        yield from ask.wait((eclipse.visible or eclipse.extent)[0])
    yield from describe(ask, eclipse, brief=dated or form in ("yes_no", "how_long"))
    if not eclipse.still_visible(ask.now_s) and eclipse.extent[1] > ask.now_s:
        yield from _tell_next_seen(ask, eclipse.extent[1])
