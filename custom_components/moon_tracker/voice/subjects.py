"""A quick test for sentences that may be ours, so that other commands stay fast. This blocks."""

from functools import cache

from .language_codes import language_data, voice_language
from .parser.lexicon import Lexicon
from .parser.topics import SUBJECTS
from .tokenizer import split_words

# No question is this long, but speech-to-text can repeat itself without end.
_MAX_CHARACTERS = 1000


@cache
def _subject_lexicon(language: str) -> Lexicon:
    data = language_data(language, "questions.yaml")
    cues = {key: phrases for key, phrases in data["cues"].items() if SUBJECTS & {*str(key).split()}}
    return Lexicon(data | {"cues": cues})


def names_a_subject(text: str, language_code: str) -> bool:
    """Return whether a sentence in one of our languages has a word such as "moon" or "eclipse"."""
    language = voice_language(language_code)
    if language is None or len(text) > _MAX_CHARACTERS:
        return False
    phrases = _subject_lexicon(language).phrases_in(split_words(text))
    return any(cues & SUBJECTS for _, cues in phrases)
