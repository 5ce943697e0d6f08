"""The text of our two files for a language. All of this blocks.

Templates cannot list all the ways to ask. So Assist gets one template that takes any sentence made
of our words, if one of them is a subject, and `parser` finds out what it asks. Other words may
only be in a remark beside a question. The words come ready as rules in `vocabulary.json`: with a
list, Assist would also guess at sentences with other words.
"""

import json
from collections.abc import Collection

from .language_codes import language_file
from .question import QUESTION_INTENT
from .tokenizer import name_stem, split_words, without_accents

_RULES_START = '"expansion_rules": {'


def _sentence_file(code: str, data_json: str) -> str:
    # JSON is YAML too, and much faster to write.
    head = f'"language": {json.dumps(code)}, "intents": {{"{QUESTION_INTENT}": {{"data": ['
    return f"{{{head}\n{data_json}]}}}}}}\n"


def _any_of(texts: Collection[str]) -> str:
    return "(" + "|".join(sorted({*texts, *map(without_accents, texts)} or {"moon_tracker"})) + ")"


def examples_file(code: str, language: str) -> str:
    """Return some plain sentences, which is all that Speech-to-Phrase can learn."""
    lines = language_file(language, "examples.txt").read_text("utf-8").splitlines()
    return _sentence_file(code, json.dumps({"sentences": lines}, ensure_ascii=False, indent=1))


def vocabulary_file(code: str, language: str, place_names: Collection[str]) -> str:
    """Return the template for free wording. Its rules are local, and replace none of core's."""
    # It is filled in as text, since every start would otherwise parse and write all languages.
    text = language_file(language, "vocabulary.json").read_text("utf-8")
    start = text.index('"subject":')
    subjects = text[start : text.index("\n", start)].replace("(", "|").replace(")", "|")
    names = {word for name in place_names for word in split_words(name.replace("*", " "))}
    # The default name is a subject, and would only be read twice. Letters need no escaping.
    names = {word for word in names if word.isalpha() and f"|{word}|" not in subjects}
    head, _, rest = text.partition(_RULES_START)
    stems = set(map(name_stem, names))
    place_rules = f'\n  "place": "{_any_of(names)}",\n  "place_stem": "{_any_of(stems)}",'
    return _sentence_file(code, f"{head}{_RULES_START}{place_rules}{rest}")
