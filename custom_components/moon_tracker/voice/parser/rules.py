"""Ordered rules, each with an example sentence. tests/voice/test_rules.py runs the examples."""

from collections.abc import Callable, Iterable, Set
from dataclasses import dataclass, field
from enum import Enum
from functools import partial
from typing import Final, NamedTuple


class NotOurs(Enum):
    """The type of NOT_OURS."""

    NOT_OURS = "not ours"


NOT_OURS: Final = NotOurs.NOT_OURS
"""The result of a rule that leaves the sentence to Assist or an LLM."""

type RuleFunction[Given, Result] = Callable[[Given], Result | NotOurs | None]


@dataclass
class Trace:
    """How a sentence was parsed, for the debug log."""

    rules: list[str] = field(default_factory=list)
    """The name of each rule that decided something, in order."""
    rejected_by: str | None = None
    """The name of the rule whose result was NOT_OURS."""


class Rule[Given, Result](NamedTuple):
    """One way to decide something about a sentence."""

    name: str
    apply: RuleFunction[Given, Result]
    """Returns None if the rule does not apply."""
    example: str
    """An English sentence that this rule decides, and no earlier one. It can name "The Cabin"."""


class RuleSet[Given, Result]:
    """The rules for one decision. The first rule that applies decides."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rules: list[Rule[Given, Result]] = []

    def add(self, name: str, apply: RuleFunction[Given, Result], example: str) -> None:
        """Add a rule after the others."""
        self.rules.append(Rule(f"{self.name}: {name}", apply, example))

    def rule(self, example: str) -> Callable[[RuleFunction[Given, Result]], None]:
        """Return a decorator that adds a function as the next rule, under the function's name."""
        return lambda function: self.add(function.__name__.lstrip("_"), function, example)

    def decide(self, given: Given, trace: Trace) -> Result | None:
        """Return the first rule's result, or None if that is NOT_OURS or no rule applies."""
        for rule in self.rules:
            if (result := rule.apply(given)) is None:
                continue
            trace.rules.append(rule.name)
            if isinstance(result, NotOurs):
                trace.rejected_by = rule.name
                return None
            return result
        return None


class CueRules[Result](RuleSet[Set[str], Result]):
    """Rules from a table whose rows are (result, pattern, example).

    A pattern matches a set of cues if all its terms do. The term "a" needs that cue, "a|b" needs
    one of the two, and "-a" needs the cue to be absent. The empty pattern always matches.
    """

    def __init__(self, name: str, rows: Iterable[tuple[Result | NotOurs, str, str]]) -> None:
        super().__init__(name)
        self.cues: set[str] = set()
        """All that the patterns mention."""
        for result, pattern, example in rows:
            label = result.value if isinstance(result, NotOurs) else result
            self.add(f"{label} [{pattern}]", partial(_if_matches, result, pattern), example)
            self.cues.update(term.removeprefix("-") for term in pattern.replace("|", " ").split())


def _if_matches[Result](result: Result, pattern: str, cues: Set[str]) -> Result | None:
    for term in pattern.split():
        if term.startswith("-"):
            if term[1:] in cues:
                return None
        elif cues.isdisjoint(term.split("|")):
            return None
    return result
