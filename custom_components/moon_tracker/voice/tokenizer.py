"""Splits text into words, in the same way for a sentence and for the lexicon's phrases."""

import re
import unicodedata

# A date or a time in digits is one word.
_WORD = re.compile(r"\d+(?:[-./:]\d+)*|[^\W\d_]+\*?")
_WITHOUT_MARKS = str.maketrans({"ß": "ss", "ł": "l", "œ": "oe"})


def split_words(text: str) -> list[str]:
    """Return the words in lower case. Hyphens and apostrophes separate them."""
    letters = unicodedata.normalize("NFKC", text).lower()
    # Each Chinese character is a word. In the pattern, their range would be slow to compile.
    return _WORD.findall("".join(f" {c} " if "\u3400" <= c <= "\u9fff" else c for c in letters))


def without_accents(word: str) -> str:
    """Return a word without accents, as people type it in a hurry."""
    letters = unicodedata.normalize("NFD", word.translate(_WITHOUT_MARKS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def name_stem(word: str) -> str:
    """Return the part of a name that inflection does not change: "pra" of Praha and Praze."""
    return word[: max(3, len(word) - 2)]
