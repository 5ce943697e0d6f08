"""An event as one sentence, for a notification in the home's language."""

from datetime import date

from ..astro.events import Event
from ..astro.site import Site
from ..words import Words

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def notice(event: Event, site: Site, words: Words, today: date) -> str:
    """Return "Full moon on Friday at 06:54.", or for an eclipse when it can be seen."""
    seen = event.visibility
    start = site.local(seen.start_s if seen else event.utc_s)
    if 0 <= (start.date() - today).days < len(_WEEKDAYS):
        day = words.say(f"notice_{_WEEKDAYS[start.weekday()]}")
    else:
        day = words.say("notice_date", year=start.year, month=f"{start:%m}", day=f"{start:%d}")
    if seen:
        clocks = {"start": f"{start:%H:%M}", "end": f"{site.local(seen.end_s):%H:%M}"}
        return words.say(f"notice_eclipse_{seen.kind}", day=day, **clocks)
    return words.say("notice_event", event=words.event(event), day=day, time=f"{start:%H:%M}")
