"""Answers about where the Moon is, whether it can be seen, and when the sky is dark."""

from ...astro.appearances import is_clear
from ...astro.crescent import is_in_glare
from ...astro.horizon import direction, sunrise_curve
from ...astro.nights import DARK_NIGHT_S, dark_night, moon_visible_intervals, next_dark_night
from ...astro.search import longest
from ...astro.timescale import HOUR_S
from ...astro.windows import TWILIGHT_DEG, Limits, windows
from .asking import Asking, Sentences
from .horizon import coming_change
from .language import Phrase
from .occasions import next_crescent

# For longer than this, no one point of the compass says where the Moon is.
_ONE_BEARING_S = 5 * HOUR_S
_HEIGHTS = ((20, "low"), (50, "other"), (80, "high"), (90, "overhead"))


def _is_instant(ask: Asking) -> bool:
    """Return whether the question is about a moment. Of another day, people mean its night."""
    return ask.is_now or ask.day.clock is not None


def _place(ask: Asking) -> Phrase:
    moon = ask.moon
    if not moon.above_skyline:
        return ask.state("hidden" if moon.above_horizon else "down")
    height = next(name for top_deg, name in _HEIGHTS if moon.direction.elevation_deg <= top_deg)
    return ask.state("up", place=ask.say("height", height, compass=ask.compass(moon.direction)))


def _place_and_change(ask: Asking) -> Sentences:
    yield _place(ask)
    if ask.instant_s >= ask.now_s:
        yield from coming_change(ask, ask.instant_s, rising=not ask.moon.above_skyline)


def _in_sight_tonight(ask: Asking, start_s: float, end_s: float) -> Phrase:
    observer, skyline = ask.site.observer, ask.site.skyline
    if not is_clear(observer, skyline, start_s - 1):
        form = "appears" if skyline else "rises"
    elif is_clear(observer, skyline, end_s):
        form = "all_night"
    elif end_s - start_s < _ONE_BEARING_S:
        form, start_s = "short", (start_s + end_s) / 2
    else:
        form = "long"
    values = {"when": ask.when(start_s), "until": ask.clock(end_s, "until")}
    compass = ask.compass(direction(observer, start_s))
    return ask.say("in_sight_tonight", form, compass=compass, **values)


def night_sight(ask: Asking, *forms: str) -> tuple[bool, list[Phrase]]:
    """Return whether the Moon can be seen in the night, and when and where, or why not."""
    site, night = ask.site, ask.night
    in_sight = moon_visible_intervals(site, night)
    if not in_sight and is_in_glare(site.observer, night.noons[0]):
        return False, [ask.of_night("in_glare", *forms)]
    is_tonight = night.date == ask.situation.night.date
    if in_sight and not is_tonight:
        start_s, end_s = longest(in_sight)
        form = "all_night" if start_s <= night.start_s and night.end_s <= end_s else None
        values = ask.hours(start_s, end_s)
        values["compass"] = ask.compass(direction(site.observer, start_s))
        return True, [ask.of_night("in_sight", form, *forms, **values)]
    if coming := [interval for interval in in_sight if interval[1] > ask.now_s]:
        return True, [_in_sight_tonight(ask, max(coming[0][0], ask.now_s), coming[0][1])]
    down = "hidden_all_night" if site.skyline else "down_all_night"
    why = [ask.say("down_by_now") if in_sight else ask.of_night(down, *forms)]
    if night.end_s > ask.now_s:
        why += coming_change(ask, max(ask.now_s, night.start_s), rising=True)
    return False, why


def _tonight(ask: Asking) -> Asking:
    date = ask.situation.night.date
    return ask.on(ask.day._replace(first=date, last=date, night=True))


def position(ask: Asking) -> Sentences:
    """Say where it is."""
    if _is_instant(ask):
        up, sentences = ask.moon.above_skyline, list(_place_and_change(ask))
    else:
        up, sentences = night_sight(ask)
    yield from ask.verdict(up != ("down" in ask.question.about))
    yield from sentences


def _sight(ask: Asking) -> tuple[bool, list[Phrase]]:
    if not _is_instant(ask):
        return night_sight(ask)
    if is_in_glare(ask.site.observer, ask.instant_s) and ask.moon.above_skyline:
        return False, [ask.state("in_glare")]
    return ask.moon.above_skyline, list(_place_and_change(ask))


def _next_crescent_if_lost(ask: Asking) -> Sentences:
    if ask.instant_s >= ask.now_s and is_in_glare(ask.site.observer, ask.night.noons[0]):
        yield from next_crescent(ask, ask.instant_s)


def visible(ask: Asking) -> Sentences:
    """Say whether it can be seen."""
    seen, sentences = _sight(ask)
    # "Today" and "when" reach into the evening.
    if not seen and ask.is_now and (ask.day.first or ask.question.form != "yes_no"):
        seen, sentences = _sight(ask := _tonight(ask))
    yield from ask.verdict(seen)
    yield from sentences
    if not seen and len(sentences) == 1:
        yield from _next_crescent_if_lost(ask)


def why_hidden(ask: Asking) -> Sentences:
    """Say why it cannot be seen, or what else may be in the way."""
    if ask.day.night and ask.night.start_s <= ask.now_s < ask.night.end_s:
        ask = ask.on(ask.day._replace(first=None, last=None, night=False))
    seen, sentences = _sight(ask)
    if seen:
        by_day = _is_instant(ask) and sunrise_curve(ask.site.observer).function(ask.instant_s) > 0
        about = ask.state if _is_instant(ask) else ask.of_night
        yield from (sentences[0], about("maybe_clouds", "by_day" if by_day else None))
    elif _is_instant(ask) and is_in_glare(ask.site.observer, ask.night.noons[0]):
        yield from (ask.state("in_glare"), *_next_crescent_if_lost(ask))
    else:
        yield from sentences
        if len(sentences) == 1:
            yield from _next_crescent_if_lost(ask)


def _dark_in_night(ask: Asking) -> tuple[bool, Phrase]:
    night = ask.night
    found = dark_night(ask.site, night)
    if not found.dark:
        sunless = Limits(max_sun_elevation_deg=TWILIGHT_DEG["astronomical"])
        moonlit = any(windows(sunless, ask.site.observer, *night.noons))
        return False, ask.of_night("not_dark", "moonlit" if moonlit else "twilight")
    start_s, end_s = longest(found.dark)
    hours = ask.hours(start_s, end_s)
    if start_s <= ask.now_s < end_s:
        return True, ask.say("dark", "now", **hours)
    enough = found.duration_s >= DARK_NIGHT_S
    tense = ask.tense_at(end_s)
    sentence = ask.of_night("dark", None if enough else "brief", tense, **hours)
    return enough and not ask.day.now and tense == ask.tense_at(night.end_s), sentence


def dark_sky(ask: Asking) -> Sentences:
    """Say when the Sun is far down and the Moon is down too: in a night, or in the next such."""
    # "Will the Moon spoil the stars?"
    spoil = "spoil" in ask.question.about
    one_night = ask.day.length == 1 or (ask.question.form == "yes_no" and not ask.day.first)
    if one_night or ask.day.now:
        dark, sentence = _dark_in_night(ask)
        yield from (*ask.verdict(dark != spoil), sentence)
        if dark or ask.night.end_s < ask.now_s:
            return
    from_s = ask.night.end_s if one_night else ask.now_s if ask.is_now else ask.night.noons[0]
    if not (found := next_dark_night(ask.site, from_s)):
        yield ask.say("none_known")
        return
    start_s, end_s = longest(found.dark)
    in_time = not ask.day.first or found.date <= (ask.day.last or ask.date)
    if ask.day.length > 1:
        yield from ask.verdict(not in_time) if spoil else ask.within(in_time)
    if start_s <= ask.now_s < end_s:
        yield ask.say("dark", "now", **ask.hours(start_s, end_s))
        return
    values = {"day": ask.night_words(found.date), **ask.hours(start_s, end_s)}
    if in_time and not one_night:
        yield from ask.wait(start_s)
    is_next = from_s <= max(ask.now_s, ask.situation.night.end_s) and end_s > ask.now_s
    yield ask.say("next_dark" if is_next else "dark", ask.tense_at(end_s), **values)
