"""Reads a latitude or a longitude: as a signed number, or as maps and GPS receivers write it."""

import re
from typing import Any

from ..errors import invalid
from . import inputs

_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = (
    rf"(?P<degrees>{_NUMBER})"
    rf"(?:(?: ?[°º˚:] ?| )(?:(?P<minutes>{_NUMBER})"
    rf"(?:(?: ?['′’´:] ?| )(?:(?P<seconds>{_NUMBER}) ?(?:[\"″”]|''|′′|’’)?)?)?)?)?"
)


def _coordinate(limit_deg: int, positive: str, negative: str) -> inputs.Reader[float]:
    """Return a reader that knows the two sides by name or by initial."""
    signs = {"+": 1, "-": -1, positive: 1, positive[0]: 1, negative: -1, negative[0]: -1}
    side = f"{positive}|{negative}|{positive[0]}|{negative[0]}"
    form = rf"(?P<before>[-+]|{side})? ?{_ANGLE} ?(?P<after>{side})?"
    read_number = inputs.number(-limit_deg, limit_deg)

    def read(field: str, value: Any) -> float:
        typed = " ".join(str(value).lower().replace("−", "-").split())
        if not (found := re.fullmatch(form, typed)):
            if re.search(r"\d.*[°'′a-df-z]|^[nsew].*\d|\d ?e$", typed):
                raise invalid("bad_coordinate", field=field, value=value)
            return read_number(field, value)
        texts = filter(None, found.group("degrees", "minutes", "seconds"))
        parts = [float(text.replace(",", ".")) for text in texts]
        if (
            (found["before"] and found["after"])
            or any(part >= 60 for part in parts[1:])
            or not all(part.is_integer() for part in parts[:-1])
        ):
            raise invalid("bad_coordinate", field=field, value=value)
        size_deg = sum(part / 60**place for place, part in enumerate(parts))
        if size_deg > limit_deg:
            limits = {"low": -limit_deg, "high": limit_deg}
            raise invalid("number_out_of_range", field=field, value=value, **limits)
        return float(signs[found["before"] or found["after"] or "+"] * size_deg)

    return read


latitude = _coordinate(90, "north", "south")
longitude = _coordinate(180, "east", "west")
