"""Answers about the date in a lunar calendar, and the tithi."""

from ...astro.calendars import CALENDARS
from ...astro.lunar_dates import LocalCalendar
from ...astro.panchang import sunrise_day, tithi
from ..question import MissingPhraseError
from .context import AnswerContext, Sentences

_MAX_CALENDARS = 2
# The days of the month that a question can name, as in "is it the first of the lunar month?"
_DAY_DETAILS = {"day_1": 1, "day_15": 15}


def lunar_date(context: AnswerContext) -> Sentences:
    """Give the date in the calendar that is named, or else in the place's, or else the Chinese."""
    translations, details = context.translations, context.question.details
    assert translations
    if "tithi" in details:
        at_s = context.now_s if context.is_now else sunrise_day(context.site, context.instant_s)[0]
        name = translations.texts[f"selector.tithi.options.{tithi(at_s)}"]
        yield context.say_for_day("tithi", name=name)
        return
    named = [name for name in CALENDARS if name in details]
    asked_days = [day for detail, day in _DAY_DETAILS.items() if detail in details]
    for name in (named or context.calendars or ["chinese"])[:_MAX_CALENDARS]:
        # No `other` form may stand in, and the interface may lack texts for this calendar too.
        if not context.language.has("calendar", name):
            raise MissingPhraseError("calendar", [name])
        local_calendar, calendar = LocalCalendar(name, context.site), context.say("calendar", name)
        at_s = context.night.start_s if context.day.night else context.instant_s
        if found := local_calendar.date_of(local_calendar.day_at(at_s)):
            if asked_days:
                yield from context.yes_or_no(found.day in asked_days)
            date = translations.lunar_date(name, found)
            yield context.say_for_day("lunar_date", calendar=calendar, date=date)
        else:
            yield context.say("no_lunar_date", calendar=calendar)
