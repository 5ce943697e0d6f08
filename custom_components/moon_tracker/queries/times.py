"""Reads dates and times as people and templates write them. It refuses what is ambiguous."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from typing import Any, NamedTuple

from ..astro.timescale import FIRST_YEAR, LAST_YEAR
from ..clock import supported_now_s
from ..const import MONTHS
from ..errors import invalid

_END_OF_RANGE = datetime.combine(date(LAST_YEAR + 1, 1, 1), time())
_DAYS_FROM_TODAY = {"yesterday": -1, "today": 0, "tomorrow": 1}

# Shorter numbers are years, dates such as 20261221, or what YAML makes of an unquoted 20:00.
_POSIX_SECONDS = re.compile(r"-?\d{9,10}(\.\d+)?")
_POSIX_MILLISECONDS = re.compile(r"\d{13}(\.\d+)?")
_WEEKDAY = re.compile(r"^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\b[.,]? ?")
_DAY, _MONTH, _YEAR = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<name>[a-z]{3,9})", r"(?P<year>\d{4})"
_DATE_FORMS = (
    rf"{_YEAR}(?P<mark>[-/.]) ?(?P<month>\d\d?)[-/.] ?{_DAY}",
    rf"{_DAY}(?P<mark>[-/.]) ?(?P<month>\d\d?)(?P=mark) ?{_YEAR}",
    rf"{_DAY}[-. ] ?{_MONTH}[-., ] ?{_YEAR}",
    rf"{_MONTH}\.? {_DAY},? {_YEAR}",
    "|".join(_DAYS_FROM_TODAY),
)
# 21.12 and 21.12.26 would also pass for times of day.
_DATE_WITHOUT_CENTURY = re.compile(r"\d\d?\.(0[1-9]|1[0-2])(\.\d\d)?")
_CLOCK = (
    r"(?P<hour>\d\d?)"
    r"(?:[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?P<fraction>[.,]\d+)?)?)?"
    r" ?(?P<unit>(?P<half>[ap])\.? ?m\.?|h|uhr)?"
    r" ?(?P<utc>z|utc|gmt)?"
    r" ?(?:(?P<sign>[-+])(?P<hours>\d\d?)(?::?(?P<minutes>[0-5]\d))?)?"
)


class TypedTime(NamedTuple):
    """A time as it was given. It becomes an instant once the time zone is known."""

    field: str
    value: Any
    day: date | int | None
    """A date, a number of days from today, or None for a time of day alone."""
    clock: time | None
    """None for the start of the day."""

    def local_date(self, zone: tzinfo) -> date:
        """Return the date. A time of day counts only if its offset can make it another."""
        zoned = self.clock is not None and self.clock.tzinfo is not None
        typed = self if zoned else self._replace(clock=time(12, tzinfo=zone))
        return datetime.fromtimestamp(typed.utc_s(zone), zone).date()

    def utc_s(self, zone: tzinfo, after_s: float | None = None) -> float:
        """Return POSIX seconds. A time of day alone is today's, or the first after `after_s`."""
        clock = time() if self.clock is None else self.clock
        if self.day is None and after_s is not None:
            after = datetime.fromtimestamp(after_s, clock.tzinfo or zone)
            day = after.date() + timedelta(clock.replace(tzinfo=None) <= after.time())
        elif isinstance(self.day, date):
            day = self.day
        else:
            day = datetime.fromtimestamp(supported_now_s(), zone).date() + timedelta(self.day or 0)
        typed, names = datetime.combine(day, clock), {"field": self.field, "value": self.value}
        # A range may end at the midnight that closes the last year.
        closes_range = after_s is not None and typed.replace(tzinfo=None) == _END_OF_RANGE
        if not (FIRST_YEAR <= day.year <= LAST_YEAR or closes_range):
            raise invalid("time_out_of_range", **names)
        if typed.tzinfo:
            return typed.timestamp()
        first_s, second_s = (typed.replace(tzinfo=zone, fold=fold).timestamp() for fold in (0, 1))
        if first_s != second_s and self.clock is not None:
            raise invalid("repeated_time" if first_s < second_s else "skipped_time", **names)
        return first_s


class _AmbiguousDateError(ValueError):
    """Day and month could be either way round."""


def _date(found: re.Match[str]) -> date | int:
    if not (parts := found.groupdict()):
        return _DAYS_FROM_TODAY[found[0]]
    year, day = int(parts["year"]), int(parts["day"])
    if name := parts.get("name"):
        # In English, as strftime writes them whatever the home's language.
        month = [month.startswith(name) for month in MONTHS].index(True) + 1
        return date(year, month, day)
    month = int(parts["month"])
    if found.start("year") > found.start("day"):
        if month > 12:
            day, month = month, day
        # Those who write dots put the day first. Slashes and hyphens are used both ways.
        elif day <= 12 and day != month and day * month and parts["mark"] != ".":
            raise _AmbiguousDateError
    return date(year, month, day)


def _clock(typed: str) -> tuple[time, int]:
    """Return a time of day, and 1 if it is the 24:00 that closes the day."""
    found = re.fullmatch(_CLOCK, typed)
    if not found or not (found["minute"] or found["unit"]):
        raise ValueError(typed)
    hour, minute, second = (int(found[name] or 0) for name in ("hour", "minute", "second"))
    microsecond = int((found["fraction"] or ".")[1:7].ljust(6, "0"))
    if found["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(typed)
        hour = hour % 12 + 12 * (found["half"] == "p")
    zone = UTC if found["utc"] else None
    if found["sign"]:
        offset = timedelta(hours=int(found["hours"]), minutes=int(found["minutes"] or 0))
        zone = timezone(-offset if found["sign"] == "-" else offset)
    if (hour, minute, second, microsecond) == (24, 0, 0, 0):
        return time(tzinfo=zone), 1
    return time(hour, minute, second, microsecond, zone), 0


def _split(instant: datetime) -> tuple[date, time]:
    return instant.date(), instant.timetz()


def _from_text(typed: str) -> tuple[date | int | None, time | None]:
    if typed == "now":
        return _split(datetime.fromtimestamp(supported_now_s() // 1, UTC))
    for pattern, per_second in ((_POSIX_SECONDS, 1), (_POSIX_MILLISECONDS, 1000)):
        if pattern.fullmatch(typed):
            return _split(datetime.fromtimestamp(float(typed) / per_second, UTC))
    with suppress(ValueError):
        return date.fromisoformat(typed.upper()), None
    with suppress(ValueError):
        return _split(datetime.fromisoformat(typed.upper()))
    typed = _WEEKDAY.sub("", typed) if re.search(r"\d{4}", typed) else typed
    for form in _DATE_FORMS:
        if found := re.match(rf"(?:{form})(?!\d)", typed):
            day, rest = _date(found), re.sub(r"^(t|,? (at )?)", "", typed[found.end() :])
            if not rest:
                return day, None
            clock, days = _clock(rest)
            return day + timedelta(days) if isinstance(day, date) else day + days, clock
    if _DATE_WITHOUT_CENTURY.fullmatch(typed):
        raise ValueError(typed)
    clock, days = _clock(typed)
    return days or None, clock


def instant(field: str, value: Any) -> TypedTime:
    """Read a date, a time of day, both, or a POSIX timestamp."""
    if isinstance(value, datetime):
        return TypedTime(field, value, *_split(value))
    try:
        typed = " ".join(str(value).lower().replace("−", "-").split())
        return TypedTime(field, value, *_from_text(typed))
    except _AmbiguousDateError:
        raise invalid("ambiguous_date", field=field, value=value) from None
    except ValueError, OverflowError:
        raise invalid("not_a_time", field=field, value=value) from None


def evening(field: str, value: Any) -> TypedTime | None:
    """Read the date of a night, or None for "tonight", which after midnight is yesterday's."""
    return None if str(value).strip().lower() in ("tonight", "now") else instant(field, value)


def time_of_day(field: str, value: Any) -> time:
    """Read a time on the local clock, without a date."""
    with suppress(ValueError):
        clock, days = _clock(" ".join(str(value).lower().split()))
        if not (days or clock.tzinfo):
            return clock
    raise invalid("not_a_time_of_day", field=field, value=value)
