"""The engine's events as entries of Home Assistant's calendar."""

from datetime import timedelta

from homeassistant.components.calendar import CalendarEvent

from ..astro.events import Event
from ..astro.lunar_dates import LunarDate
from ..event_descriptions import NoteContext, event_extent, event_name, event_notes
from ..localization import Translations


def calendar_event(event: Event, context: NoteContext) -> CalendarEvent:
    """Return an event with its summary and description."""
    start, end = map(context.site.local, event_extent(event, context.site))
    summary = event_name(event, context.translations)
    description = "\n".join(event_notes(event, context)) or None
    return CalendarEvent(start, end, summary, description, uid=f"{event.kind}-{event.utc_s}")


def month_start_event(calendar: str, first: LunarDate, translations: Translations) -> CalendarEvent:
    """Return the first day of a lunar month, as a whole day."""
    summary = translations.phrase(
        "calendar_month_begins",
        month=translations.lunar_month(calendar, first),
        calendar=translations.texts[f"selector.calendar.options.{calendar}"],
    )
    description = translations.phrase("calendar_month_days", days=first.days_in_month)
    uid = f"{calendar}-{first.date}"
    return CalendarEvent(first.date, first.date + timedelta(1), summary, description, uid=uid)
