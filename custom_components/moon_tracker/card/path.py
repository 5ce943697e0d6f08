"""The Moon's path through today and tonight, for the horizon layout."""

from ..astro.events import SKYLINE_EVENTS, next_event, previous_event
from ..astro.horizon import is_up
from ..astro.local_eclipses import ECLIPSES, LocalEclipse, local_eclipses
from ..astro.moment import moment
from ..astro.nights import Night, tonight
from ..astro.search import Interval, middle_s
from ..astro.site import Site
from ..astro.solar_eclipses import discs
from ..astro.timescale import HOUR_S
from .payloads import Payload, Request, event_payload, events_payload, samples_payload
from .pictures import turning_picture_payload

# Every time zone is a whole number of these from UTC.
_QUARTER_HOUR_S = 900
# This is a little more than the time from one transit to the next.
_MIN_SPAN_S = 25 * HOUR_S
# Near the poles a rise or a set can be weeks away, which is too far for the chart.
_MAX_REACH_S = 30 * HOUR_S


def path_span(utc_s: float, night: Night, rise_s: int, set_s: int) -> Interval:
    """Return whole hours that hold the present, all of tonight, and one pass of the Moon.

    The pass, from `rise_s` to `set_s`, is the present one if the Moon is up, and else the next.
    """
    near_s = [edge_s for edge_s in (rise_s, set_s) if abs(edge_s - utc_s) < _MAX_REACH_S]
    held_s = [int(utc_s), night.start_s, night.end_s, *near_s]
    start_s, end_s = (min(held_s) // HOUR_S - 1) * HOUR_S, (max(held_s) // HOUR_S + 2) * HOUR_S
    # Any spare time goes first to the afternoon, so that the night stays near the middle.
    before_noon_s = (night.noons[0] // HOUR_S - 1) * HOUR_S
    start_s = min(start_s, max(before_noon_s, end_s - _MIN_SPAN_S))
    return start_s, max(end_s, start_s + _MIN_SPAN_S)


def _appearance(request: Request, utc_s: int, eclipses: list[LocalEclipse]) -> Payload:
    """Return how the Moon looks at one point of its path."""
    site, now = request.site, moment(request.site, utc_s)
    eclipse = next((found for found in eclipses if found.stage_at(utc_s)), None)
    payload = turning_picture_payload(now, site, eclipse, upright=request.upright)
    payload |= {"phase": now.phase, "illumination": round(now.illumination_percent, 2)}
    if eclipse:
        payload["eclipse"] = {"event": eclipse.event.kind, "kind": eclipse.stage_at(utc_s)}
    if eclipse and eclipse.solar:
        payload["solar_obscuration"] = discs(site.observer, middle_s(utc_s)).obscuration_percent
    return payload


def _eclipse_payload(eclipse: LocalEclipse, site: Site) -> Payload:
    start_s, end_s = eclipse.extent
    stages_s = [(max(a, start_s), min(b, end_s)) for a, b in eclipse.stages.values()]
    return event_payload(eclipse.event, site) | {"stages_s": [(a, b) for a, b in stages_s if a < b]}


def path(request: Request) -> Payload:
    """Return the path with its events, its eclipses and the hours of its time axis."""
    site, now_s = request.site, request.now_s
    find_rise = previous_event if is_up(site.observer, now_s) else next_event
    rise, moonset = find_rise(site, "moonrise", now_s), next_event(site, "moonset", now_s)
    span = path_span(now_s, tonight(site, now_s), rise.utc_s, moonset.utc_s)
    kinds = ("moonrise", "moonset", "transit", *(SKYLINE_EVENTS if site.skyline else ()))
    eclipses = list(local_eclipses(site, ECLIPSES, *span))
    quarters = ((s, site.local(s)) for s in range(*span, _QUARTER_HOUR_S))
    return {
        "samples": [
            sample | _appearance(request, sample["time_s"], eclipses)
            for sample in samples_payload(site, span)
        ],
        "events": events_payload(site, kinds, span),
        "eclipses": [_eclipse_payload(eclipse, site) for eclipse in eclipses],
        "hours": [{"time_s": s, "hour": time.hour} for s, time in quarters if not time.minute],
    }
