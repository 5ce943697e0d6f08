"""Reads values as people type them in YAML and templates.

A reader takes a field's name and its value, and raises a translated error that names both.
"""

import re
from collections.abc import Callable, Collection, Mapping
from datetime import timedelta
from typing import Any

import probatio
from homeassistant.helpers import config_validation as cv

from ..errors import invalid

type Reader[T] = Callable[[str, Any], T]

MAX_OFFSET = timedelta(days=7)


def read_fields(
    data: Mapping[str, Any], readers: Mapping[str, Reader[Any]], required: Collection[str] = ()
) -> dict[str, Any]:
    """Read each field. One that is empty, as from a template that renders nothing, is left out."""
    values = {}
    for field, value in data.items():
        if field not in readers:
            raise invalid("unknown_field", field=field, choices=", ".join(readers))
        if value is not None and not (isinstance(value, str) and not value.strip()):
            values[field] = readers[field](field, value)
    for field in required:
        if field not in values:
            raise invalid("missing_field", field=field)
    return values


def text(_field: str, value: Any) -> str:
    """Read an identifier."""
    return str(value).strip()


def number(low: float, high: float) -> Reader[float]:
    """Return a reader of numbers within limits."""

    def read(field: str, value: Any) -> float:
        typed = str(value).strip().rstrip("°%").replace("−", "-")
        # A comma is a decimal point, unless it could also group thousands: then it is refused.
        if high < 1000 or not re.search(r",\d{3}", typed):
            typed = typed.replace(",", ".")
        try:
            result = float(typed)
        except ValueError:
            raise invalid("not_a_number", field=field, value=value) from None
        if not low <= result <= high:
            raise invalid("number_out_of_range", field=field, value=value, low=low, high=high)
        return result

    return read


def whole_number(low: int, high: int) -> Reader[int]:
    """Return a reader of whole numbers within limits."""
    read_number = number(low, high)

    def read(field: str, value: Any) -> int:
        if not (result := read_number(field, value)).is_integer():
            raise invalid("not_whole", field=field, value=value)
        return int(result)

    return read


def boolean(field: str, value: Any) -> bool:
    """Read true or false, yes or no, on or off."""
    try:
        return cv.boolean(value)
    except probatio.Invalid:
        raise invalid("unknown_choice", field=field, value=value, choices="true, false") from None


def choice(choices: Collection[str]) -> Reader[str]:
    """Return a reader of one name, in any letter case and with spaces for underscores."""

    def normalized(name: object) -> str:
        return re.sub(r"[\s_'’-]", "", str(name).lower())

    known = {normalized(name): name for name in choices}

    def read(field: str, value: Any) -> str:
        if (name := known.get(normalized(value))) is None:
            raise invalid("unknown_choice", field=field, value=value, choices=", ".join(choices))
        return name

    return read


def list_of[T](read_one: Reader[T]) -> Reader[list[T]]:
    """Return a reader of a list, of one value, or of values between commas."""

    def read(field: str, value: Any) -> list[T]:
        items = value if isinstance(value, list | tuple | set) else str(value).split(",")
        if not items:
            raise invalid("missing_field", field=field)
        return [read_one(field, item) for item in items]

    return read


def several(choices: Collection[str]) -> Reader[list[str]]:
    """Return a reader of one or more names."""
    return list_of(choice(choices))


def optional_list[T](read_one: Reader[T]) -> Reader[list[T]]:
    """Like `list_of`, but for a list that may be empty, as the editor sends if none is chosen."""
    read = list_of(read_one)
    return lambda field, value: [] if value == [] else read(field, value)


def offset(field: str, value: Any) -> timedelta:
    """Read a signed duration."""
    try:
        duration: timedelta = cv.time_period(value.strip() if isinstance(value, str) else value)
    except probatio.Invalid, ArithmeticError, ValueError:
        raise invalid("bad_offset", field=field, value=value) from None
    if isinstance(value, bool) or not -MAX_OFFSET <= duration <= MAX_OFFSET:
        raise invalid("bad_offset", field=field, value=value)
    return duration
