"""What a file says about its own numbers, in a title or a remark."""

import re
from typing import Literal

from .angles import OTHER_UNITS, compass_degrees

type Origin = Literal["north", "south", "unsupported"]
"""Where azimuths begin. The first two run clockwise."""

_SIDE = r"\b(north|east|south|west|[nesw])\b"
_QUARTER = r"(?<![\d.,])(-?(?:0|90|180|270|360))(?![.,]?\d)"
_EQUATION = re.compile(
    rf"{_QUARTER} ?(?:°|deg\w*)? ?(?:=|is) ?{_SIDE}|{_SIDE} ?(?:=|is) ?{_QUARTER}"
)
_FROM = re.compile(rf"(?:azimuth|bearing|heading).{{0,30}}\bfrom (?:the |true )?{_SIDE}")
_COUNTERCLOCKWISE = re.compile(r"(?:azimuth|heights|values).{0,60}(?:counter|anti)[- ]?clockwise")
# "Elevation in metres: 968" is about the place.
_UNIT = re.compile(
    r"^.{0,200}\b(?:azimuth|height|elevation|altitude|angle|unit)s?(?: are| is)?(?: in|:| =)"
    rf" ?(?:{OTHER_UNITS})(?!\w|\W*\d).*",
    re.MULTILINE | re.IGNORECASE,
)
_ORIGINS: dict[float, Origin] = {0: "north", 180: "south"}


def is_pvgis(text: str) -> bool:
    """Return whether a text has the title that PVGIS gives to its heights."""
    return bool(re.search(r"\bh[_ ](hor|cal)\b", text, re.IGNORECASE))


def stated_origins(text: str) -> set[Origin]:
    """Return the origins that follow from words like "90 = W" or "azimuth from south"."""
    text = text.casefold().replace("_", " ")
    sides = [(a or b, c or d) for a, c, d, b in _EQUATION.findall(text)]
    sides += [("0", side) for side in _FROM.findall(text)]
    turns_deg = {((compass_degrees(side) or 0) - int(value)) % 360 for value, side in sides}
    origins = {_ORIGINS.get(turn_deg, "unsupported") for turn_deg in turns_deg}
    return origins | {"unsupported"} if _COUNTERCLOCKWISE.search(text) else origins


def title_origins(title: str) -> set[Origin]:
    """Return the origins that the title of azimuths states, even as briefly as "Az (south)"."""
    if origins := stated_origins(f"azimuth {title}"):
        return origins
    return {"south"} if re.search("south|süd", title, re.IGNORECASE) else set()


def other_unit_remark(remarks: str) -> str | None:
    """Return a remark such as "Heights in metres", if there is one."""
    return found[0] if (found := _UNIT.search(remarks)) else None
