"""Each rule of the parser has an example, and is the rule that decides it."""

import pkgutil
from collections import Counter
from datetime import UTC, datetime
from importlib import import_module

import pytest
from homeassistant.const import UnitOfLength

from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.voice import parser
from custom_components.moon_tracker.voice.dialogue import Dialogue, HomeSettings, PlaceSettings
from custom_components.moon_tracker.voice.parser.rules import CueRules, RuleSet, Trace
from custom_components.moon_tracker.voice.parser.topics import TOPIC, TOPIC_CORRECTION
from custom_components.moon_tracker.voice.question import TOPICS

RULE_SETS = {
    value.name: value
    for module in pkgutil.iter_modules(parser.__path__, f"{parser.__name__}.")
    for value in vars(import_module(module.name)).values()
    if isinstance(value, RuleSet)
}
RULES = [rule for rule_set in RULE_SETS.values() for rule in rule_set.rules]


def parse(text):
    places = [PlaceSettings(name, Site(Observer(50, 0)), []) for name in ("Moon", "The Cabin")]
    home = HomeSettings(places, UnitOfLength.KILOMETERS, False, UTC)
    dialogue, trace = Dialogue(home, "en", datetime(2026, 3, 11, tzinfo=UTC).timestamp()), Trace()
    return dialogue.parse(text, trace), trace


def check_example(rule):
    assert rule.example.strip(), "The rule has no example."
    question, trace = parse(rule.example)
    assert rule.name in trace.rules, f"Other rules decided: {trace.rules}"
    assert question or trace.rejected_by == rule.name, f"Rejected by {trace.rejected_by}"


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_the_rule_decides_its_example(rule):
    check_example(rule)


def test_rules_of_each_kind_are_found_and_have_unique_names():
    assert RULE_SETS.keys() >= {"place", "clause", "date", "day", "topic", "form", "sentence type"}
    assert [name for name, count in Counter(rule.name for rule in RULES).items() if count > 1] == []


def test_the_examples_reach_every_topic():
    questions = (parse(rule.example)[0] for rule in TOPIC.rules + TOPIC_CORRECTION.rules)
    assert {question.topic for question in questions if question} == set(TOPICS)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        # An earlier rule catches this, and even gives the same topic.
        (("rise", "moon rise", "when does the moon rise"), "Other rules decided"),
        (("rise", "moon", ""), "no example"),
        (("supermoon", "moon", "what is the moon"), "Rejected by sentence type"),
    ],
)
def test_a_bad_example_fails(monkeypatch, row, message):
    (rule,) = CueRules("topic", [row]).rules
    monkeypatch.setattr(TOPIC, "rules", [*TOPIC.rules[:-1], rule, TOPIC.rules[-1]])
    with pytest.raises(AssertionError, match=message):
        check_example(rule)


async def test_assist_answers_the_examples_that_are_ours(converse, moon):
    await moon.add("The Cabin", 60, 10)
    questions = sorted({rule.example for rule in RULES if parse(rule.example)[0]})
    assert [text for text in questions if (await converse(text)).error_code] == []
