"""What to say to each question. The words are the language's; the reasoning is here."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import partial
from typing import Final, NamedTuple

from homeassistant.const import UnitOfLength
from homeassistant.util.unit_conversion import DistanceConverter

from ..astro.eclipses import HALF_ECLIPSE_S
from ..astro.events import Event, events, next_event
from ..astro.horizon import Direction
from ..astro.moment import Moment, moment
from ..astro.site import Site
from ..astro.timescale import DAY_S
from .language import Language

_COMPASS = ("n", "ne", "e", "se", "s", "sw", "w", "nw")
# Until this hour, "tonight" is the night that is going on.
_NIGHT_TURNS = timedelta(hours=4)


@dataclass(frozen=True, slots=True)
class Asking:
    """Where, when and in which language a question is asked."""

    site: Site
    now_s: float
    language: Language
    length_unit: UnitOfLength

    @property
    def today(self) -> date:
        """The local date."""
        return self.site.local(self.now_s).date()

    def when(self, utc_s: float) -> str:
        """Return the words for an instant."""
        return self.language.when(self.site.local(utc_s), self.today)

    def compass(self, direction: Direction | None) -> str:
        """Return the words for an azimuth."""
        assert direction
        return self.language.say("compass", _COMPASS[round(direction.azimuth_deg / 45) % 8])

    def tonight_s(self, hour: int) -> float:
        """Return an hour of tonight; from 24 on, they are those of the next morning."""
        evening = (self.site.local(self.now_s) - _NIGHT_TURNS).date()
        midnight = datetime.combine(evening, time(), self.site.zone)
        return (midnight + timedelta(hours=hour)).timestamp()

    def moon(self, day: str = "now") -> Moment:
        """Return the Moon now, in the course of tonight, or in the middle of tomorrow."""
        if day == "tomorrow":
            return moment(self.site, sum(self.site.day_s(self.today + timedelta(1))) / 2)
        return moment(self.site, max(self.now_s, self.tonight_s(22) if day == "tonight" else 0))


def _percent(ask: Asking, moon: Moment) -> str:
    percent = round(moon.illumination_percent)
    return ask.language.say("percent", percent, percent=percent)


def _phase(ask: Asking, day: str) -> Iterator[str]:
    moon, say = ask.moon(day), ask.language.say
    yield say("phase_answer", day, phase=say("phase", moon.phase), percent=_percent(ask, moon))


def _illumination(ask: Asking, _day: str) -> Iterator[str]:
    moon = ask.moon()
    form = "waxing" if moon.waxing else "waning"
    yield ask.language.say("illumination", form, percent=_percent(ask, moon))


def _age(ask: Asking, _day: str) -> Iterator[str]:
    days = round(ask.moon().age_days, 1)
    yield ask.language.say("age", int(days), days=ask.language.number(days, 1))


def _distance(ask: Asking, _day: str) -> Iterator[str]:
    km, unit = ask.moon().distance_km, ask.length_unit
    distance = round(DistanceConverter.convert(km, UnitOfLength.KILOMETERS, unit), -2)
    form = "miles" if unit == UnitOfLength.MILES else "km"
    yield ask.language.say("distance", form, distance=ask.language.number(distance))


def _sign(ask: Asking, _day: str) -> Iterator[str]:
    yield ask.language.say("sign_answer", sign=ask.language.say("sign", ask.moon().sign))


def _horizon_event(ask: Asking, event: Event, form: str) -> str:
    values = {"when": ask.when(event.utc_s), "compass": ask.compass(event.direction)}
    return ask.language.say(event.kind, form, **values)


def _rise_or_set(kind: str, ask: Asking, day: str) -> Iterator[str]:
    if day == "next":
        yield _horizon_event(ask, next_event(ask.site, kind, ask.now_s), "future")
        return
    # Someone who asks about tonight also wants to hear of a rise in the afternoon.
    start_s, end_s = (
        (ask.tonight_s(12), ask.tonight_s(30))
        if day == "tonight"
        else ask.site.day_s(ask.today + timedelta(day == "tomorrow"))
    )
    found = list(events(ask.site, (kind,), start_s, end_s))
    if not found:
        yield ask.language.say(f"no_{kind}", day)
    for event in found:
        yield _horizon_event(ask, event, "future" if event.utc_s > ask.now_s else "past")
    if not found or found[-1].utc_s <= ask.now_s:
        yield _horizon_event(ask, next_event(ask.site, kind, max(start_s, ask.now_s)), "next")


def _position(ask: Asking, day: str) -> Iterator[str]:
    moon, say = ask.moon(day), ask.language.say
    later = moon.utc_s > ask.now_s
    if moon.above_horizon:
        elevation_deg = moon.direction.elevation_deg
        height = "low" if elevation_deg < 20 else "high" if elevation_deg > 50 else "other"
        place = say("height", "overhead" if elevation_deg > 80 else height).strip()
        if elevation_deg <= 80:
            place = f"{place} {ask.compass(moon.direction)}".strip()
        yield say("up", "later" if later else "now", place=place, when=ask.when(moon.utc_s))
    else:
        yield say("down", "later" if later else "now", when=ask.when(moon.utc_s))
    kind = "moonset" if moon.above_horizon else "moonrise"
    yield _horizon_event(ask, next_event(ask.site, kind, moon.utc_s), "then")


def _next_phase(kind: str, ask: Asking, _day: str) -> Iterator[str]:
    utc_s = next_event(ask.site, kind, ask.now_s).utc_s
    days = (ask.site.local(utc_s).date() - ask.today).days
    yield ask.language.say(kind, "soon" if days < 2 else "later", days=days, when=ask.when(utc_s))


def _is_full(ask: Asking, day: str) -> Iterator[str]:
    yield from _phase(ask, day)
    if ask.moon(day).phase != "full_moon":
        yield from _next_phase("full_moon", ask, day)


def _eclipse(ask: Asking, _day: str) -> Iterator[str]:
    say = ask.language.say
    # Even at a pole, one in a few eclipses is visible.
    start_s, end_s = ask.now_s - HALF_ECLIPSE_S, ask.now_s + 3653 * DAY_S
    coming = (
        (event.eclipse, event.visibility)
        for event in events(ask.site, ("lunar_eclipse",), start_s, end_s)
        if event.eclipse and event.eclipse.end_s > ask.now_s
    )
    eclipse, seen = next(coming)
    begun = eclipse.start_s <= ask.now_s
    when = ask.when(eclipse.end_s if begun else eclipse.greatest_s)
    yield say("eclipse", "now" if begun else "next", kind=say("kind", eclipse.kind), when=when)
    if seen and seen.end_s > ask.now_s:
        yield say(
            "visibility", "whole" if seen.start_s <= eclipse.greatest_s < seen.end_s else "part"
        )
    else:
        day = ask.site.local(next(later.greatest_s for later, seen in coming if seen)).date()
        yield say("visibility", "none", date=ask.language.date(day, ask.today))


class Question(NamedTuple):
    """How to answer, and the days that one can ask about. The first is the usual one."""

    answer: Callable[[Asking, str], Iterator[str]]
    days: tuple[str, ...] = ("now",)


_EVENT_DAYS = ("next", "today", "tonight", "tomorrow")
QUESTIONS: Final = {
    "phase": Question(_phase, ("now", "tonight", "tomorrow")),
    "is_full": Question(_is_full, ("now", "tonight", "tomorrow")),
    "illumination": Question(_illumination),
    "age": Question(_age),
    "distance": Question(_distance),
    "sign": Question(_sign),
    "rise": Question(partial(_rise_or_set, "moonrise"), _EVENT_DAYS),
    "set": Question(partial(_rise_or_set, "moonset"), _EVENT_DAYS),
    "position": Question(_position, ("now", "tonight")),
    "full_moon": Question(partial(_next_phase, "full_moon")),
    "new_moon": Question(partial(_next_phase, "new_moon")),
    "eclipse": Question(_eclipse),
}


def answer(question: str, day: str, ask: Asking) -> str:
    """Return the whole answer."""
    sentences = QUESTIONS[question].answer(ask, day)
    return " ".join(sentence[0].upper() + sentence[1:] for sentence in sentences)
