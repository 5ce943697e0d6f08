"""An event as a short text, for a notification in the home's language."""

from collections.abc import Iterator
from datetime import date

from ..astro.events import Event
from ..astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipse
from ..astro.search import Interval
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..const import WEEKDAYS
from ..event_descriptions import event_name
from ..event_descriptions.eclipses import central_stage_notes
from ..event_descriptions.orbit import full_moon_names
from ..localization import Translations
from ..time_text import clock_text


def _day(day: date, translations: Translations, today: date) -> str:
    if 0 <= (day - today).days < len(WEEKDAYS):
        return translations.phrase(f"notice_{WEEKDAYS[day.weekday()]}")
    return translations.phrase("notice_date", year=day.year, month=f"{day:%m}", day=f"{day:%d}")


def _visible_eclipse_sentences(
    eclipse: LocalEclipse, visible: Interval, site: Site, translations: Translations, today: date
) -> Iterator[str]:
    start = site.local(visible[0])
    key = "notice_solar" if eclipse.solar else "notice_eclipse"
    yield translations.phrase(
        f"{key}_{eclipse.seen_kind}",
        day=_day(start.date(), translations, today),
        start=f"{start:%H:%M}",
        end=clock_text(site, visible[1]),
    )
    yield from map(translations.sentence, central_stage_notes(eclipse, site, translations))
    if eclipse.solar:
        discs = eclipse.event.details_as(SolarEclipse).deepest_seen
        yield translations.sentence(translations.sun_covered(discs))
        yield translations.phrase("notice_filter")


def _sentences(event: Event, site: Site, translations: Translations, today: date) -> Iterator[str]:
    eclipse = local_eclipse(event, site) if event.kind in ECLIPSES else None
    if eclipse and eclipse.visible:
        yield from _visible_eclipse_sentences(eclipse, eclipse.visible, site, translations, today)
        return
    yield translations.phrase(
        "notice_event",
        event=event_name(event, translations),
        day=_day(site.local(event.utc_s).date(), translations, today),
        time=clock_text(site, event.utc_s),
    )
    if eclipse:
        yield translations.sentence(translations.phrase("calendar_not_visible"))
    if event.kind == "full_moon":
        yield from map(translations.sentence, full_moon_names(event, translations))


def notice(event: Event, site: Site, translations: Translations, today: date) -> str:
    """Return "Full moon on Friday at 06:54. Worm Moon.", or when an eclipse can be seen."""
    return " ".join(_sentences(event, site, translations, today))


def days_left_text(days: int, translations: Translations) -> str:
    """Return "today", "tomorrow" or "in 7 days", for a day that is not in the past."""
    key = {0: "notice_today", 1: "notice_tomorrow"}.get(days, "notice_in_days")
    return translations.phrase(key, days=days)
