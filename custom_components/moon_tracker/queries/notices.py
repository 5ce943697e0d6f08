"""An event as a short text, for a notification in the home's language."""

from datetime import date

from ..astro.events import Event
from ..astro.local_eclipses import ECLIPSES, local_eclipse
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..const import WEEKDAYS
from ..event_descriptions import event_name
from ..localization import Translations
from ..time_text import clock_text


def _day(day: date, translations: Translations, today: date) -> str:
    if 0 <= (day - today).days < len(WEEKDAYS):
        return translations.phrase(f"notice_{WEEKDAYS[day.weekday()]}")
    return translations.phrase("notice_date", year=day.year, month=f"{day:%m}", day=f"{day:%d}")


def notice(event: Event, site: Site, translations: Translations, today: date) -> str:
    """Return "Full moon on Friday at 06:54.", or for an eclipse when it can be seen."""
    eclipse = local_eclipse(event, site) if event.kind in ECLIPSES else None
    if not (eclipse and eclipse.visible):
        day = _day(site.local(event.utc_s).date(), translations, today)
        time = clock_text(site, event.utc_s)
        text = translations.phrase(
            "notice_event", event=event_name(event, translations), day=day, time=time
        )
        if eclipse:
            text += " " + translations.sentence(translations.phrase("calendar_not_visible"))
        return text
    start = site.local(eclipse.visible[0])
    when = {
        "day": _day(start.date(), translations, today),
        "start": f"{start:%H:%M}",
        "end": clock_text(site, eclipse.visible[1]),
    }
    if not eclipse.solar:
        return translations.phrase(f"notice_eclipse_{eclipse.seen_kind}", **when)
    covered = translations.sentence(
        translations.sun_covered(event.details_as(SolarEclipse).deepest_seen)
    )
    seen = translations.phrase(f"notice_solar_{eclipse.seen_kind}", **when)
    return f"{seen} {covered} {translations.phrase('notice_filter')}"
