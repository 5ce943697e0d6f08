"""The engine's events, as the calendar words them."""

from collections.abc import Mapping

from homeassistant.components.calendar import CalendarEvent
from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..astro.events import Event
from ..astro.phases import PRINCIPAL_PHASES
from ..astro.site import Site
from ..const import DOMAIN


async def async_words(hass: HomeAssistant) -> dict[str, str]:
    """Return our translations in the server's language, without their common prefix."""
    return {
        key.removeprefix(f"component.{DOMAIN}."): words
        for category in ("common", "entity", "selector")
        for key, words in (
            await async_get_translations(hass, hass.config.language, category, {DOMAIN})
        ).items()
    }


def extent_s(event: Event) -> tuple[int, int]:
    """Return when an event begins and ends. Only an eclipse takes time."""
    return event.eclipse.stages[0] if event.eclipse else (event.utc_s, event.utc_s)


def calendar_event(event: Event, site: Site, words: Mapping[str, str]) -> CalendarEvent:
    """Return an event with its summary and description."""

    def say(key: str, **values: str) -> str:
        return words[f"common.calendar_{key}"].format(**values)

    def clock(utc_s: int) -> str:
        return f"{site.local(utc_s):%H:%M}"

    summary, notes = words[f"selector.event.options.{event.kind}"], []
    if event.sign:
        summary = say("sign_change", sign=words[f"selector.sign.options.{event.sign}"])
    if names := event.full_moon:
        notes.append(words[f"entity.sensor.full_moon_name.state.{names.name}"])
        notes += [say("blue_moon")] * names.blue_moon + [say("supermoon")] * names.supermoon
    if event.distance_km and event.kind not in PRINCIPAL_PHASES:
        notes.append(say("distance", distance=f"{event.distance_km:,.0f}".replace(",", "\u202f")))
    if event.eclipse:
        summary = say(f"eclipse_{event.eclipse.kind}")
        notes.append(say("greatest", time=clock(event.utc_s)))
        if seen := event.visibility:
            notes.append(say("visible", start=clock(seen.start_s), end=clock(seen.end_s)))
        else:
            notes.append(say("not_visible"))
    start, end = map(site.local, extent_s(event))
    uid = f"{event.kind}-{event.utc_s}"
    return CalendarEvent(start, end, summary, "\n".join(notes) or None, uid=uid)
