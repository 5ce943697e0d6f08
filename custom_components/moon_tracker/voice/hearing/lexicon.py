"""The phrases of one language, and the cues that they stand for. `en/questions.yaml` explains."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from homeassistant.util.yaml import load_yaml_dict

from ..codes import LANGUAGES
from ..spelling import plain, stem, words

type Cues = frozenset[str]

_INNERMOST_GROUP = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")


def _spelled_out(pattern: str) -> set[str]:
    """Return each text that a pattern with (one|another) and [optional] parts allows."""
    if not (group := _INNERMOST_GROUP.search(pattern)):
        return {pattern}
    choices = group[1].split("|") if group[2] is None else [*group[2].split("|"), ""]
    before, after = pattern[: group.start()], pattern[group.end() :]
    return {text for choice in choices for text in _spelled_out(before + choice + after)}


class Lexicon:
    """What one language's questions are made of."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.names_inflect: bool = data["names_inflect"]
        self.phrases: dict[tuple[str, ...], Cues] = {}
        for key, patterns in data["cues"].items():
            cues = frozenset(str(key).split()) - {"filler"}
            for pattern in patterns.split(","):
                for phrase in filter(None, (tuple(words(t)) for t in _spelled_out(pattern))):
                    self.phrases[phrase] = self.phrases.get(phrase, cues) | cues
        self._openings = {phrase[:n] for phrase in self.phrases for n in range(1, len(phrase) + 1)}
        self._by_plain: dict[str, set[str]] = defaultdict(set)
        for word in {word for phrase in self.phrases for word in phrase}:
            self._by_plain[plain(word)].add(word)

    def _fits(self, said: str) -> Iterator[tuple[str, int]]:
        """Yield our words and stems that a word can be, and how closely it fits each."""
        letters = plain(said)
        for key in (letters, *(f"{letters[:n]}*" for n in range(1, len(letters) + 1))):
            for word in self._by_plain.get(key, ()):
                literal = word.removesuffix("*")
                yield word, 4 * len(literal) + 2 * (word == literal) + said.startswith(literal)

    def _longest_phrase(self, said: Sequence[str]) -> tuple[str, ...]:
        best: tuple[str, ...] = ()
        begun = [(0, best)]
        for next_word in said:
            begun = [
                (fit + more, (*opening, word))
                for word, more in self._fits(next_word)
                for fit, opening in begun
                if (*opening, word) in self._openings
            ]
            if not begun:
                break
            best = max((found for found in begun if found[1] in self.phrases), default=(0, best))[1]
        return best

    def phrases_in(self, said: Sequence[str]) -> Iterator[tuple[int, Cues]]:
        """Yield where each phrase begins, and its cues. Digits are their own cue, after a #."""
        at = 0
        while at < len(said):
            if phrase := self._longest_phrase(said[at:]):
                yield at, self.phrases[phrase]
            elif said[at][0].isdigit():
                yield at, frozenset({f"#{said[at]}"})
            at += len(phrase) or 1

    def cues(self, said: Sequence[str]) -> list[Cues]:
        """Return the cues of each phrase that has any."""
        return [meant for _, cues in self.phrases_in(said) if (meant := cues - {"remark"})]

    def knows(self, word: str) -> bool:
        """Return whether a word is a number, or in any of the phrases."""
        return word[0].isdigit() or any(self._fits(word))

    def _is_form_of(self, said: str, word: str) -> bool:
        if self.names_inflect and not self.knows(said):
            return plain(said).startswith(plain(stem(word)))
        return plain(said) == plain(word)

    def _meaning(self, said: Sequence[str]) -> list[Cues]:
        return [cues for cues in self.cues(said) if cues.isdisjoint({"not_ours", "command"})]

    def find_name(self, name: str, said: Sequence[str]) -> range | None:
        """Return which words say a name, or that part of it which is not our everyday words."""
        whole = words(name)
        own = [word for word in whole if not self.knows(word)]
        # One Chinese character is too little to go by.
        for wanted in filter(None, (whole, own if len("".join(own)) > 1 else None)):
            for at in range(len(said) - len(wanted) + 1):
                rest = [*said[:at], *said[at + len(wanted) :]]
                named = all(map(self._is_form_of, said[at:], wanted))
                # A place called "Moon" must not take that word out of the question.
                if named and (own or self._meaning(rest) == self._meaning(said)):
                    return range(at, at + len(wanted))
        return None


@cache
def lexicon(language: str) -> Lexicon:
    """Return the lexicon of one of our languages."""
    return Lexicon(load_yaml_dict(LANGUAGES / language / "questions.yaml"))
