"""A question with its place, time and language, and the phrases that many answers share."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from homeassistant.const import UnitOfLength
from homeassistant.util.unit_conversion import DistanceConverter

from ...astro.angles import compass_point
from ...astro.horizon import Direction
from ...astro.moment import Moment, moment
from ...astro.nights import Night, night_of
from ...astro.search import Interval
from ...astro.site import Site
from ...astro.situation import Situation, situation
from ...astro.timescale import HOUR_S
from ...localization import Translations
from ..question import Day, Question
from .language import Language, Phrase

type Sentences = Iterator[Phrase]

_UNITS = {"miles": UnitOfLength.MILES, "km": UnitOfLength.KILOMETERS}


@dataclass(frozen=True)
class AnswerContext:
    """The input of every answer function."""

    question: Question
    site: Site
    now_s: float
    language: Language
    length_unit: UnitOfLength
    calendars: Sequence[str]
    """The lunar calendars in the place's options."""
    translations: Translations | None
    """The interface's translations. They are loaded only for the topic `lunar_date`."""

    def say(self, key: str, /, *forms: object, **values: object) -> Phrase:
        """Return a phrase of the language."""
        return self.language.say(key, *forms, **values)

    def with_day(self, day: Day) -> AnswerContext:
        """Return the same question about another day."""
        return replace(self, question=self.question._replace(day=day))

    @property
    def day(self) -> Day:
        """The day that is asked about."""
        return self.question.day

    @property
    def today(self) -> dt.date:
        """The local date."""
        return self.site.local(self.now_s).date()

    @cached_property
    def situation(self) -> Situation:
        """The current night and its eclipse, if there is one."""
        return situation(self.site, self.now_s)

    @property
    def date(self) -> dt.date:
        """The date that is asked about. In a range of dates, it is the one nearest to today."""
        return min(max(self.today, self.day.first or self.today), self.day.last or self.today)

    @property
    def is_now(self) -> bool:
        """Whether the question is about the present."""
        return self.date == self.today and not (self.day.night or self.day.clock)

    @cached_property
    def night(self) -> Night:
        """The night that is asked about, or else that of the date."""
        tonight = self.situation.night
        return (
            tonight if self.is_now or self.date == tonight.date else night_of(self.site, self.date)
        )

    @property
    def instant_s(self) -> float:
        """The instant that is asked about: now, the time said, noon or the middle of the night."""
        if self.is_now:
            return self.now_s
        if self.day.night:
            return self.night.middle_s
        return dt.datetime.combine(
            self.date, self.day.clock or dt.time(12), self.site.zone
        ).timestamp()

    @cached_property
    def span_s(self) -> Interval:
        """From the start of the first date to the end of the last, or from noon to noon."""
        first, last = self.day.first or self.today, self.day.last or self.today
        if self.day.night:
            return night_of(self.site, first).noons[0], night_of(self.site, last).noons[1]
        return self.site.day_s(first)[0], self.site.day_s(last)[1]

    @cached_property
    def moon(self) -> Moment:
        """The Moon at the instant that is asked about."""
        return moment(self.site, self.instant_s)

    def tense_at(self, utc_s: float) -> str:
        """Return the tense for something that happens at an instant."""
        return "future" if utc_s > self.now_s else "past"

    def say_for_day(self, key: str, /, *forms: object, **values: object) -> Phrase:
        """Return a sentence about the day that is asked about, with its {day} and its tense."""
        if self.is_now:
            return self.say(key, *forms, "now", day=self.say("day", "now"), **values)
        if self.day.night:
            return self.say_for_night(key, *forms, **values)
        day = self.when(self.instant_s) if self.day.clock else self.day_phrase(self.instant_s)
        return self.say(key, *forms, self.tense_at(self.instant_s), day=day, **values)

    def say_for_night(self, key: str, /, *forms: object, **values: object) -> Phrase:
        """Return a sentence about the night. The past tense is used only after its end."""
        day = self.night_phrase(self.night.date)
        return self.say(key, *forms, self.tense_at(self.night.end_s), day=day, **values)

    def yes_or_no(self, holds: bool) -> Sentences:
        """Say yes or no, if the question wants that."""
        if self.question.form == "yes_no":
            yield self.say("confirm" if holds else "deny")

    def say_whether_found(self, found: bool) -> Sentences:
        """Say yes or no. For other forms of question, speak only if nothing was found."""
        yield from self.yes_or_no(found)
        if not found and self.question.form != "yes_no":
            yield self.say("not_then")

    def duration(self, seconds: float) -> Phrase:
        """Return "3 hours and 20 minutes"."""
        count = self.language.count
        hours, minutes = divmod(max(round(seconds / 60), 1), 60)
        if not hours:
            return count("minutes", minutes)
        if not minutes or hours >= 12:
            return count("hours", round(seconds / HOUR_S))
        return self.say(
            "hours_and_minutes", hours=count("hours", hours), minutes=count("minutes", minutes)
        )

    def days_until(self, utc_s: float) -> int:
        """Return the number of calendar days from today to an instant."""
        return (self.site.local(utc_s).date() - self.today).days

    def say_how_long(self, utc_s: float) -> Sentences:
        """Say how long it is until or since an instant, if the question wants that."""
        if self.question.form == "how_long":
            days, seconds = abs(self.days_until(utc_s)), abs(utc_s - self.now_s)
            span = self.language.count("days", days) if days > 1 else self.duration(seconds)
            yield self.say("how_long", self.tense_at(utc_s), span=span)

    def when(self, utc_s: float, clock: str = "clock") -> Phrase:
        """Return the words for an instant, or with "clock_from" for a start."""
        return self.language.when(self.site.local(utc_s), self.site.local(self.now_s), clock)

    def clock(self, utc_s: float, key: str = "clock") -> Phrase:
        """Return the words for a time of day, or with "until" for an end."""
        form = None if self.days_until(utc_s) else "today"
        return self.language.clock(self.site.local(utc_s), key, form)

    def until(self, start_s: float, end_s: float) -> Phrase:
        """Return the words for the end of an interval whose start has been named."""
        return self.language.until(self.site.local(start_s), self.site.local(end_s))

    def interval_phrases(self, start_s: float, end_s: float) -> dict[str, Phrase]:
        """Return {start}, {part} and {until}, for a sentence that already names the night."""
        return {
            "start": self.clock(start_s, "clock_from"),
            "part": self.language.part_of_day(self.site.local(start_s)),
            "until": self.until(start_s, end_s),
        }

    def day_phrase(self, utc_s: float) -> Phrase:
        """Return the words for an instant's date."""
        return self.language.day(self.site.local(utc_s).date(), self.today)

    def night_phrase(self, day: dt.date) -> Phrase:
        """Return the words for the night that follows a date."""
        return self.language.night(day, self.today, self.situation.night.date)

    def compass(self, direction: Direction) -> Phrase:
        """Return the words for an azimuth."""
        return self.say("compass", compass_point(direction.azimuth_deg))

    def distance(self, distance_km: float) -> Phrase:
        """Return a distance in the unit that was asked for, or else in the home's."""
        default = "miles" if self.length_unit == UnitOfLength.MILES else "km"
        name = next((name for name in _UNITS if name in self.question.details), default)
        converted = DistanceConverter.convert(distance_km, UnitOfLength.KILOMETERS, _UNITS[name])
        return self.language.count(name, round(converted, -2))
