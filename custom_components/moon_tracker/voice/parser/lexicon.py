"""The phrases of one language, and the cues that they stand for. See `en/questions.yaml`."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from ..language_codes import language_data
from ..tokenizer import split_words, without_accents

type Cues = frozenset[str]

_INNERMOST_GROUP = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")


def is_number(cue: str) -> bool:
    """Return whether a cue is a number: "3" for "three", or "#3" if it was written in digits."""
    return cue.lstrip("#")[0].isdigit()


def _expand(pattern: str) -> set[str]:
    """Return each text that a pattern with (one|another) and [optional] parts allows."""
    # Nested groups lead to the same text in many ways, so each text is expanded only once.
    seen, pending, texts = {pattern}, [pattern], set()
    for text in pending:
        if not (group := _INNERMOST_GROUP.search(text)):
            texts.add(text)
            continue
        choices = group[1].split("|") if group[2] is None else [*group[2].split("|"), ""]
        new = {text[: group.start()] + choice + text[group.end() :] for choice in choices} - seen
        seen |= new
        pending += new
    return texts


class Lexicon:
    """The phrases of one language's questions, each with its cues."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.names_inflect: bool = data["names_inflect"]
        self.phrases: dict[tuple[str, ...], Cues] = {}
        for key, patterns in data["cues"].items():
            cues = frozenset(str(key).split()) - {"filler"}
            for pattern in patterns.split(","):
                for phrase in filter(None, (tuple(split_words(t)) for t in _expand(pattern))):
                    self.phrases[phrase] = self.phrases.get(phrase, cues) | cues
        self._prefixes = {phrase[:n] for phrase in self.phrases for n in range(1, len(phrase) + 1)}
        self._by_unaccented: dict[str, set[str]] = defaultdict(set)
        for word in {word for phrase in self.phrases for word in phrase}:
            self._by_unaccented[without_accents(word)].add(word)

    def _matching_words(self, spoken: str) -> Iterator[tuple[str, int]]:
        """Yield the words and stems of the lexicon that match a word, each with a score."""
        letters = without_accents(spoken)
        for key in (letters, *(f"{letters[:n]}*" for n in range(1, len(letters) + 1))):
            for word in self._by_unaccented.get(key, ()):
                literal = word.removesuffix("*")
                # A longer match wins, then a whole word over a stem, and then the same accents.
                score = 4 * len(literal)
                if word == literal:
                    score += 2
                if spoken.startswith(literal):
                    score += 1
                yield word, score

    def _longest_phrase(self, sentence: Sequence[str]) -> tuple[str, ...]:
        best: tuple[str, ...] = ()
        partial = [(0, best)]
        for next_word in sentence:
            partial = [
                (score + word_score, (*prefix, word))
                for word, word_score in self._matching_words(next_word)
                for score, prefix in partial
                if (*prefix, word) in self._prefixes
            ]
            if not partial:
                break
            if complete := [(score, words) for score, words in partial if words in self.phrases]:
                _, best = max(complete)
        return best

    def phrases_in(self, sentence: Sequence[str]) -> Iterator[tuple[int, Cues]]:
        """Yield where each phrase begins, and its cues. Digits are their own cue, after a #."""
        index = 0
        while index < len(sentence):
            if phrase := self._longest_phrase(sentence[index:]):
                yield index, self.phrases[phrase]
            elif sentence[index][0].isdigit():
                yield index, frozenset({f"#{sentence[index]}"})
            index += len(phrase) or 1

    def cues(self, sentence: Sequence[str]) -> list[Cues]:
        """Return the cues of each phrase that has any."""
        return [meant for _, cues in self.phrases_in(sentence) if (meant := cues - {"remark"})]

    def knows(self, word: str) -> bool:
        """Return whether a word is a number, or in any of the phrases."""
        return word[0].isdigit() or any(self._matching_words(word))


@cache
def load_lexicon(language: str) -> Lexicon:
    """Return the lexicon of one of our languages."""
    return Lexicon(language_data(language, "questions.yaml"))
