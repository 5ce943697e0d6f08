"""The handlers of the actions, from typed fields to responses. The LLM tools call them too."""

from collections.abc import Iterator, Mapping
from functools import partial
from math import ceil
from typing import Any, Final

from homeassistant.core import HomeAssistant

from ..astro.classic.obyrne import MAX_TERMS
from ..astro.events import ALL_EVENT_KINDS, DEFAULT_EVENT_KINDS, events
from ..astro.moment import moment
from ..astro.site import Site
from ..astro.timescale import DAY_S
from ..astro.windows import windows
from ..clock import now_s, supported_now_s
from ..errors import invalid
from ..localization import async_load_translations
from ..picture import find_view
from ..picture.route import bitmap_url
from ..time_text import iso_interval
from . import inputs, times
from .batches import MAX_RANGE_S, in_batches, join_intervals, until_count
from .classic import METHODS, classic_response
from .executor import async_search
from .limits import LIMIT_FIELDS, limits_of
from .lunar_dates import async_find_lunar_date, async_get_lunar_date
from .night import night_response, tonight_response
from .notices import notice
from .responses import event_response, moment_response
from .sites import PLACE_FIELDS, async_site, named_place

_RANGE_FIELDS = {"start": times.instant, "end": times.instant}
MOON_FIELDS: Final = PLACE_FIELDS | {
    "time": times.instant,
    "method": inputs.choice(("precise", *METHODS)),
    "terms": inputs.whole_number(0, MAX_TERMS),
}
EVENTS_FIELDS: Final = (
    PLACE_FIELDS
    | _RANGE_FIELDS
    | {"events": inputs.several(ALL_EVENT_KINDS), "with_text": inputs.boolean}
)
NIGHT_FIELDS: Final = PLACE_FIELDS | {"date": times.evening}
WINDOWS_FIELDS: Final = PLACE_FIELDS | _RANGE_FIELDS | LIMIT_FIELDS


def _range_s(fields: Mapping[str, Any], site: Site) -> tuple[int, int]:
    start_s = fields["start"].utc_s(site.zone) if "start" in fields else supported_now_s()
    end_s = fields["end"].utc_s(site.zone, start_s) if "end" in fields else start_s + DAY_S
    if end_s < start_s:
        raise invalid("reversed_range")
    if end_s - start_s > MAX_RANGE_S:
        raise invalid("range_too_long")
    return ceil(start_s), ceil(end_s)


async def async_get_moon(
    hass: HomeAssistant, data: Mapping[str, Any], *, coarse: bool = False
) -> dict[str, Any]:
    """Describe the Moon at one instant."""
    fields = inputs.read_fields(data, MOON_FIELDS)
    site = await async_site(hass, fields, coarse=coarse)
    utc_s = fields["time"].utc_s(site.zone) if "time" in fields else supported_now_s() // 1
    method = fields.get("method", "precise")
    if "terms" in fields and method != "obyrne":
        raise invalid("terms_without_obyrne")
    upright = named_place(hass, fields).options.upright_picture

    def answer() -> dict[str, Any]:
        if method == "precise":
            now = moment(site, utc_s)
            view = find_view(now, site, upright=upright)
            return moment_response(now, site) | {"bitmap_url": bitmap_url(view)}
        terms = [fields["terms"]] if "terms" in fields else []
        return classic_response(METHODS[method](site.observer, utc_s, *terms), site, utc_s)

    return await hass.async_add_executor_job(answer)


async def async_get_events(
    hass: HomeAssistant,
    data: Mapping[str, Any],
    *,
    coarse: bool = False,
    stop_after: int | None = None,
) -> dict[str, Any]:
    """List the events in a range. With `stop_after`, the list may end after that many."""
    fields = inputs.read_fields(data, EVENTS_FIELDS)
    site = await async_site(hass, fields, coarse=coarse)
    start_s, end_s = _range_s(fields, site)
    kinds = frozenset(fields.get("events", DEFAULT_EVENT_KINDS))
    translations = await async_load_translations(hass) if fields.get("with_text") else None
    today = site.local(now_s()).date()

    def search(from_s: int, to_s: int) -> Iterator[dict[str, Any]]:
        for event in events(site, kinds, from_s, to_s):
            response = event_response(event, site)
            if translations:
                response["text"] = notice(event, site, translations, today)
            yield response

    batches = in_batches(search, site, start_s, end_s)
    if stop_after:
        batches = until_count(batches, stop_after)
    return {"events": await async_search(hass, batches)}


async def async_get_night(
    hass: HomeAssistant, data: Mapping[str, Any], *, coarse: bool = False
) -> dict[str, Any]:
    """Describe tonight, or the night of a date."""
    fields = inputs.read_fields(data, NIGHT_FIELDS)
    site = await async_site(hass, fields, coarse=coarse)
    if typed := fields.get("date"):
        return await hass.async_add_executor_job(night_response, site, typed.local_date(site.zone))
    return await hass.async_add_executor_job(tonight_response, site, supported_now_s())


async def async_find_windows(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """List the intervals of a range in which the Moon is within limits."""
    fields = inputs.read_fields(data, WINDOWS_FIELDS)
    site, limits = await async_site(hass, fields), limits_of(fields)
    start_s, end_s = _range_s(fields, site)
    search = partial(windows, limits, site.observer, skyline=site.skyline)
    batches = (
        [iso_interval((from_s, to_s), site) | {"duration": to_s - from_s} for from_s, to_s in batch]
        for batch in join_intervals(in_batches(search, site, start_s, end_s))
    )
    return {"windows": await async_search(hass, batches)}


HANDLERS: Final = {
    "get_moon": async_get_moon,
    "get_events": async_get_events,
    "get_night": async_get_night,
    "find_windows": async_find_windows,
    "get_lunar_date": async_get_lunar_date,
    "find_lunar_date": async_find_lunar_date,
}
