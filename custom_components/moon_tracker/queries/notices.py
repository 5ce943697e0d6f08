"""An event as a few words, for a notification in the home's language."""

from datetime import date

from ..astro.events import Event
from ..astro.local_eclipses import ECLIPSES, local_eclipse
from ..astro.site import Site
from ..astro.solar_eclipses import SolarEclipse
from ..const import WEEKDAYS
from ..words import Words, clock_text


def _day(day: date, words: Words, today: date) -> str:
    if 0 <= (day - today).days < len(WEEKDAYS):
        return words.say(f"notice_{WEEKDAYS[day.weekday()]}")
    return words.say("notice_date", year=day.year, month=f"{day:%m}", day=f"{day:%d}")


def notice(event: Event, site: Site, words: Words, today: date) -> str:
    """Return "Full moon on Friday at 06:54.", or for an eclipse when it can be seen."""
    eclipse = local_eclipse(event, site) if event.kind in ECLIPSES else None
    if not (eclipse and eclipse.visible):
        day = _day(site.local(event.utc_s).date(), words, today)
        time = clock_text(site, event.utc_s)
        text = words.say("notice_event", event=words.event(event), day=day, time=time)
        return f"{text} {words.sentence(words.say('calendar_not_visible'))}" if eclipse else text
    start = site.local(eclipse.visible[0])
    when = {
        "day": _day(start.date(), words, today),
        "start": f"{start:%H:%M}",
        "end": clock_text(site, eclipse.visible[1]),
    }
    if not eclipse.solar:
        return words.say(f"notice_eclipse_{eclipse.seen_kind}", **when)
    covered = words.sentence(words.covered(event.details_as(SolarEclipse).deepest_seen))
    seen = words.say(f"notice_solar_{eclipse.seen_kind}", **when)
    return f"{seen} {covered} {words.say('notice_filter')}"
