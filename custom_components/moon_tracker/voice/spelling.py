"""Text as words, in the same way for what is said and for what we listen for."""

import re
import unicodedata

_HAN = "\u3400-\u9fff"
# A date or a time in digits is one word, and so is each Chinese character.
_WORD = re.compile(rf"\d+(?:[-./:]\d+)*|[{_HAN}]|[^\W\d_{_HAN}]+\*?")
_WITHOUT_MARKS = str.maketrans({"ß": "ss", "ł": "l", "œ": "oe"})


def words(text: str) -> list[str]:
    """Return the words in lower case. Hyphens and apostrophes part them."""
    return _WORD.findall(unicodedata.normalize("NFKC", text).lower())


def plain(word: str) -> str:
    """Return a word without accents, as people type it in a hurry."""
    letters = unicodedata.normalize("NFD", word.translate(_WITHOUT_MARKS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def stem(word: str) -> str:
    """Return the part of a name that its case leaves alone: "pra" of Praha and v Praze."""
    return word[: max(3, len(word) - 2)]
