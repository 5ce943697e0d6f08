"""Turns a language's phrases into the rules with which Assist tells our sentences from others."""

import json
from collections.abc import Collection
from itertools import groupby
from string import digits

from custom_components.moon_tracker.voice.parser.lexicon import Lexicon, load_lexicon
from custom_components.moon_tracker.voice.parser.topics import QUESTION_WORDS, SUBJECTS
from custom_components.moon_tracker.voice.tokenizer import without_accents

# The first two limits apply on each side of the subject.
_MAX_WORDS = 18
_MAX_CHARACTERS = 26
_MAX_ENDING = 12
_MAX_NAME_WORDS = 8
# After a remark, one of these shows that a question follows.
_QUESTION_CUES = {*QUESTION_WORDS, "waxing", "waning"}
# Assist does not remove these from between Chinese characters.
_PUNCTUATION = "，。、？！；：…—～~“”%,?!.:/-%"


def _repeat_up_to(count: int, rule: str) -> str:
    return f"[<{rule}>" * count + "]" * count


def _prefix_tree(words: Collection[str]) -> str:
    """Return a template that reads each of some words in just one way, and letter by letter.

    As plain alternatives, all would be tried at each word of a sentence.
    """
    if "*" in words:
        return "<ending>"
    branches = [
        letter + _prefix_tree([word[1:] for word in group])
        for letter, group in groupby(sorted(filter(None, words)), key=lambda word: word[0])
    ]
    if "" in words:
        return f"[{'|'.join(branches)}]" if branches else ""
    return branches[0] if len(branches) == 1 else f"({'|'.join(branches)})"


def _with_unaccented(words: Collection[str]) -> set[str]:
    return {*words, *map(without_accents, words), *(word.replace("ё", "е") for word in words)}


def _with_cues(lexicon: Lexicon, wanted: Collection[str]) -> list[tuple[str, ...]]:
    return [phrase for phrase, cues in lexicon.phrases.items() if not cues.isdisjoint(wanted)]


def _one_word_of(phrases: Collection[tuple[str, ...]], lexicon: Lexicon) -> str:
    """Return a rule of whole words, so that Assist quickly skips a sentence without any of them."""
    alone = {phrase[0] for phrase in phrases if len(phrase) == 1}
    keys = set(alone)
    for phrase in filter(alone.isdisjoint, phrases):
        # A word such as "the", which is also said by itself, would let too much through.
        distinctive = [
            word for word in phrase if (word,) not in lexicon.phrases and not word.isdigit()
        ]
        keys.add(max(distinctive, key=len) if distinctive else "<gap>".join(phrase))
    return f"({'|'.join(sorted(_with_unaccented(keys))).replace('*', '<ending>')})<gap>"


def _one_text_of(phrases: Collection[tuple[str, ...]], _: Lexicon) -> str:
    keys = {"".join(phrase) for phrase in phrases}
    return f"({'|'.join(sorted(k for k in keys if not any(o in k for o in keys - {k})))})"


def _spaced_rules(words: set[str], lexicon: Lexicon) -> dict[str, str]:
    words = _with_unaccented(words)
    letters = {letter for word in words for letter in word} - {"*"}
    place = "<place_stem><ending>" if lexicon.names_inflect else "<place>"
    return {
        "letter": f"({'|'.join(sorted({*letters, *digits, *'./:º°ª%'}))})",
        "ending": _repeat_up_to(_MAX_ENDING, "letter"),
        "gap": "('|- | )",
        "word": f"{_prefix_tree(words | {f'{digit}*' for digit in digits})}<gap>",
        "run": _repeat_up_to(_MAX_WORDS, "word"),
        "name": f"{place}<gap>",
    }


def _unspaced_rules(words: set[str], _: Lexicon) -> dict[str, str]:
    """Return the rules for Chinese, in which each character is a word."""
    latin = {word for word in words if word.isascii()}
    characters = "|".join(sorted({*words, *_PUNCTUATION} - latin))
    # Assist keeps a space only beside these. As a word of its own, it would fit the end of a
    # sentence any number of times.
    spaced = f"[ ]({'|'.join(sorted({*latin, *digits}))})[ ]"
    return {
        "word": f"({characters}|{spaced})",
        "name": "<place>",
        "run": _repeat_up_to(_MAX_CHARACTERS, "word"),
    }


def build(language: str) -> str:
    """Return the text of a language's `vocabulary.json`."""
    lexicon, spaced = load_lexicon(language), language != "zh"
    phrases = [phrase for phrase, cues in lexicon.phrases.items() if "command" not in cues]
    words = {word for phrase in phrases for word in phrase if word[0].isalpha()}
    rules = (_spaced_rules if spaced else _unspaced_rules)(words, lexicon)
    for name, cues in (("subject", SUBJECTS), ("asks", _QUESTION_CUES), ("remarks", {"remark"})):
        rules[name] = (_one_word_of if spaced else _one_text_of)(_with_cues(lexicon, cues), lexicon)
    # A place is named once. As just another word, one that is also ours would double the ways
    # through the template each time that it is said.
    rules["words"] = f"<run>[<name>{_repeat_up_to(_MAX_NAME_WORDS - 1, 'name')}<run>]"
    rules["rest"] = "<words>[<remarks>{remark}]"
    before = "{remark} " if spaced else "{remark}"
    data = {
        "sentences": [
            "<words><subject><rest>",
            f"{before}(<asks><words><subject>|<subject><words><asks>)<rest>",
        ],
        "lists": {"remark": {"wildcard": True}},
        "expansion_rules": rules,
    }
    return json.dumps(data, ensure_ascii=False, indent=1) + "\n"
