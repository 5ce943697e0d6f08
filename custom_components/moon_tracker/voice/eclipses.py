"""Answers about eclipses. They give only times at which there is something to see."""

from collections.abc import Iterator

from ..astro.solar_eclipses import SolarEclipse
from ..astro.watches import ECLIPSES, Watch, watches
from .asking import Asking


def _until(ask: Asking, eclipse: Watch, end_s: int) -> str:
    if ask.site.skyline or any(end_s in contacts for contacts in eclipse.stages.values()):
        return ask.clock(end_s, "until")
    return ask.language.say("until_set", eclipse.event.kind, clock=ask.clock(end_s))


def _name(ask: Asking, eclipse: Watch, form: str) -> str:
    values = {"kind": ask.language.say("kind", eclipse.kind), "date": ask.date(eclipse.best_s)}
    if eclipse.solar:
        percent = eclipse.event.details_as(SolarEclipse).deepest_seen.whole_percent
        values["percent"] = ask.language.say("percent", percent, percent=percent)
    return ask.language.say(eclipse.event.kind, form, **values)


def describe(ask: Asking, eclipse: Watch) -> Iterator[str]:
    """Say what an eclipse is, and until when or from when it can be seen."""
    say, now_s = ask.language.say, ask.now_s
    stage, left = eclipse.stage_at(now_s), eclipse.left_to_see(now_s)
    yield _name(ask, eclipse, "now" if stage else "next" if left else "unseen")
    if until_s := eclipse.in_sight_until_s(now_s):
        if ahead := eclipse.stage_ahead(now_s):
            yield say("stage_ahead", ahead, clock=ask.clock(until_s))
        else:
            yield say("stage", stage, until=_until(ask, eclipse, until_s))
    elif left:
        form = "whole" if eclipse.seen_kind == eclipse.kind else "part"
        start = ask.when(left[0], "clock_from")
        yield say("visibility", form, start=start, until=_until(ask, eclipse, left[1]))
    else:
        yield say("visibility", "none")
    if eclipse.solar:
        yield say("filter")


def next_eclipse(kinds: tuple[str, ...], ask: Asking, _day: str) -> Iterator[str]:
    """Tell of the eclipse that is under way, or else of the next."""
    coming = watches(ask.site, kinds, ask.now_s)
    if not (eclipse := next(coming, None)):
        yield ask.language.say("no_eclipse")
        return
    yield from describe(ask, eclipse)
    if not eclipse.left_to_see(ask.now_s) and (seen := next((e for e in coming if e.seen), None)):
        form = seen.event.kind if kinds == ECLIPSES else "other"
        yield ask.language.say("next_visible", form, date=ask.date(seen.seen[0][0]))
