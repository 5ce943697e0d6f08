"""Answers about when the Moon rises, stands highest and sets."""

from ...astro import nights
from ...astro.events import Event, events, next_event, previous_event
from ...astro.outlook import next_skyline_event
from .asking import Asking, Sentences
from .language import Phrase


def _tell(ask: Asking, event: Event, form: str | None = None) -> Phrase:
    assert event.direction
    return ask.say(
        event.kind,
        form or ask.tense_at(event.utc_s),
        when=ask.when(event.utc_s),
        compass=ask.compass(event.direction),
        degrees=ask.language.count("degrees", round(event.direction.elevation_deg)),
    )


def coming_change(ask: Asking, after_s: float, *, rising: bool) -> Sentences:
    """Say when the Moon next rises or sets, or passes the skyline if it does within a month."""
    if not ask.site.skyline:
        yield _tell(ask, next_event(ask.site, "moonrise" if rising else "moonset", after_s), "then")
    elif change := next_skyline_event(ask.site, "appears" if rising else "disappears", after_s):
        yield _tell(ask, change, "then")


def _undated(kind: str, ask: Asking) -> Sentences:
    back = ask.day.backwards
    if ask.question.form == "yes_no" and back:
        # "Has the Moon risen?" asks whether it is up.
        back = ask.moon.above_horizon == (kind == "moonrise")
        yield from ask.verdict(back)
    else:
        yield from ask.verdict(True)
    event = (previous_event if back else next_event)(ask.site, kind, ask.now_s)
    yield from ask.wait(event.utc_s)
    yield _tell(ask, event)


def _on_day(kind: str, ask: Asking) -> Sentences:
    night = ask.day.night
    # Someone who asks about a night also wants its rise in the afternoon, and its set after dawn.
    start_s, end_s = ask.night.noons if night else ask.site.day_s(ask.date)
    if night and kind == "moonrise":
        end_s = ask.night.end_s
    found = list(events(ask.site, (kind,), start_s, end_s))
    over = [event for event in found if event.utc_s <= ask.now_s]
    yield from ask.verdict(bool(over if ask.question.past else found))
    for event in found[:1]:
        yield from ask.wait(event.utc_s)
    yield from (_tell(ask, event) for event in found[:2])
    if not found:
        day = ask.night_words(ask.date) if night else ask.day_of(start_s)
        yield ask.say(f"no_{kind}", ask.tense_at(end_s), day=day)
    if not found or (over == found and len(found) == 1 and ask.now_s < end_s):
        event = next_event(ask.site, kind, max(start_s, min(ask.now_s, end_s)))
        if not (found and ask.question.past):
            yield _tell(ask, event, "next" if event.utc_s > ask.now_s else "past")


def rise_or_set(kind: str, ask: Asking) -> Sentences:
    """Say when it rises or sets: next, last, or on a day."""
    if ask.day.length == 2 and ask.question.form in ("ask", "when"):
        for day in ask.day.each():
            yield next(_on_day(kind, ask.on(day)))
    else:
        yield from _on_day(kind, ask) if ask.day.first else _undated(kind, ask)


def highest(ask: Asking) -> Sentences:
    """Say when it stands highest: in a night, or else when it crosses the meridian."""
    if ask.day.night:
        top = nights.highest(ask.site, ask.night)
        event = Event(top[0], "transit", top[1]) if top else None
    else:
        search = previous_event if ask.day.backwards else next_event
        whole_day = ask.day.length == 1 and not ask.day.clock
        event = search(ask.site, "transit", ask.span_s[0] if whole_day else ask.instant_s)
    if event and event.direction and event.direction.elevation_deg > 0:
        yield from (*ask.wait(event.utc_s), _tell(ask, event))
    else:
        yield ask.of_night("hidden_all_night" if ask.site.skyline else "down_all_night")
        yield from coming_change(ask, max(ask.night.start_s, ask.now_s), rising=True)
