"""What the title of a column says, in the languages that such files are often in."""

import re
from typing import Literal, NamedTuple

from .angles import OTHER_UNITS

type Role = Literal["azimuth", "height", "angle", "distance", "other", "unknown"]

_ANGLE = r"\bangle|winkel|[aáâ]ngulo|angolo|\bhoek|vinkel|\bkąt|úhel|угол|角"
_DEGREES = r"°|\bdeg|\bgra[dau]|\bstop[nň]|град|度\)|\b0 ?- ?90\b"
_SIZE = r"height|^h\b|h(ö|oe?)he|\bhaut|hoog|h[öø][jy]de?|altur|altez|wysok|výšk|высот|高"
# The first row that matches gives the role.
_ROLES: tuple[tuple[Role, str], ...] = (
    ("other", r"\b(sun|moon|zenith|error|uncertainty|eye|sea level|a?msl|asl)\b"),
    ("other", r"\b(lat|lon|latitude|longitude)\b"),
    ("other", r"^(|#|n|no|nr|n°|id|idx|index|point|row|unnamed\W+0|name|notes?|comments?)$"),
    ("distance", r"\bdist|entfernung|abstand|afstand|avstånd|odległ|vzdálen|расстоян|距"),
    ("azimuth", r"^a$|\baz(i|\b|y)|acimut|bearing|heading|\bhdg\b|[ck]ompas|horizontal ?(ang|win)"),
    ("azimuth", r"dire[cçz]|richt|riktning|kierun|směr|азимут|направлен|方位|方向"),
    ("height", rf"{_SIZE}|\b(alt|el|lower|vert|vertical)\b|altitud|[eé]l[eé][vw]|inclin|仰角"),
    ("angle", rf"{_ANGLE}|^deg(rees)?$"),
)


class Title(NamedTuple):
    """A column's title, and its meaning."""

    text: str
    role: Role
    in_degrees: bool
    """It names degrees or an angle."""
    in_other_unit: bool
    may_be_length: bool
    """It is a word like "height", with no unit."""
    is_average: bool
    is_minutes: bool


def read_title(text: str) -> Title:
    """Return what a title such as "Height (m)" or "horizonAzimuth" says."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", text[:200]).casefold()
    name = re.sub(r"[(\[].*?[)\]]|[.:*]", " ", words).strip()
    role: Role = next((role for role, pattern in _ROLES if re.search(pattern, name)), "unknown")
    in_degrees = bool(re.search(rf"{_ANGLE}|{_DEGREES}|^h (hor|cal)\b", words))
    in_other_unit = bool(re.search(rf"(?<![^\W\d])(?:{OTHER_UNITS})(?!\w)", words))
    may_be_length = bool(re.search(_SIZE, name)) and not in_degrees
    is_average = bool(re.search(r"\b(average|avg|mean)\b", name))
    is_minutes = bool(re.search(r"\bminut|\bmin$", name)) and not in_degrees
    return Title(text, role, in_degrees, in_other_unit, may_be_length, is_average, is_minutes)


def is_unit(cell: str) -> bool:
    """Return whether a cell is only a unit, as in a second title row."""
    return bool(re.fullmatch(rf"[(\[]?(°|deg\w*|grad\w*|{OTHER_UNITS})[)\]]?", cell.casefold()))


def title_words(text: str) -> list[str]:
    """Split titles that have only spaces between them. A unit stays with its title."""
    titles: list[str] = []
    for word in re.findall(r'"[^"]*"|[(\[][^)\]]*[)\]]|\bin \S+|[^\s(\[]+', text[:1000]):
        if titles and (is_unit(word.removeprefix("in ")) or word[0] in "(["):
            titles[-1] += f" {word}"
        elif word.casefold() not in {"and", "&", "/", "-"}:
            titles.append(word.strip('"'))
    return titles
