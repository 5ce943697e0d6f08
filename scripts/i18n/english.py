"""Reads `translations/en.yaml`, whose first lines explain its format."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

import yaml

from .placeholders import find_brace_problem
from .sources import SourceError, read_source, yaml_error

# The card reads this to learn which language it was given. The build fills it in.
LANGUAGE_CODE_KEY = "common.language"
_SHARED = "shared"
_NOTE_PREFIX = "# Translators:"


class Message(NamedTuple):
    """A text that is translated once, however often it is used."""

    id: str
    """The path of the key at which the text is written out."""
    english: str
    notes: tuple[str, ...]
    keys: tuple[str, ...] = ()
    """The paths at which Home Assistant reads the text."""


type _Tree = dict[str, Message | _Tree]


class English(NamedTuple):
    """The paths that Home Assistant reads, in order, and the messages that fill them."""

    keys: list[str]
    messages: list[Message]


def read_english(path: Path) -> English:
    """Return the source with its aliases resolved, or raise SourceError."""
    source = read_source(path)
    try:
        # In nodes an alias is the same object as its anchor, and `on` or `no` is still text.
        root = yaml.compose(source, yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise yaml_error(path, error) from None
    if not isinstance(root, yaml.MappingNode):
        raise SourceError(f"{path}: expected keys with texts")
    tree = _Reader(path, source).block(root, (), ())
    written = dict.fromkeys(message for _, message in _flatten(tree))
    tree.pop(_SHARED, None)
    uses = defaultdict(list)
    for key, message in _flatten(tree):
        uses[message].append(key)
    if unused := [message.id for message in written if message not in uses]:
        raise SourceError(f"{path}: nothing uses {', '.join(unused)}")
    messages = [
        message._replace(keys=tuple(uses[message]))
        for message in written
        if message.id != LANGUAGE_CODE_KEY
    ]
    return English([key for key, _ in _flatten(tree)], messages)


def _flatten(tree: _Tree, prefix: str = "") -> Iterator[tuple[str, Message]]:
    for key, value in tree.items():
        if isinstance(value, Message):
            yield prefix + key, value
        else:
            yield from _flatten(value, f"{prefix}{key}.")


class _Reader:
    """Turns YAML nodes into messages. A node is read once, so that aliases share its messages."""

    def __init__(self, path: Path, source: str) -> None:
        self._path = path
        self._lines = source.split("\n")
        self._values: dict[yaml.Node, Message | _Tree] = {}
        self._begun: set[yaml.Node] = set()

    def block(self, node: yaml.MappingNode, keys: tuple[str, ...], notes: tuple[str, ...]) -> _Tree:
        """Return a mapping. The keys of `<<` come where it stands, and may not be repeated."""
        tree: _Tree = {}
        for key_node, value_node in node.value:
            key, inner_notes = str(key_node.value), notes + self._note_above(key_node)
            if key == "<<":
                is_list = isinstance(value_node, yaml.SequenceNode)
                nodes = value_node.value if is_list else [value_node]
                blocks = [self._value(merged, keys, inner_notes) for merged in nodes]
            elif re.fullmatch("[a-z0-9_-]+", key):
                blocks = [{key: self._value(value_node, (*keys, key), inner_notes)}]
            else:
                raise self._error(key_node, f"the key {key!r} may have only a-z, 0-9, _ and -")
            for added in blocks:
                if isinstance(added, Message):
                    raise self._error(key_node, "<< needs a block of keys, not a text")
                if repeated := sorted(tree.keys() & added.keys()):
                    raise self._error(key_node, f"duplicate key {', '.join(repeated)}")
                tree |= added
        return tree

    def _value(
        self, node: yaml.Node, keys: tuple[str, ...], notes: tuple[str, ...]
    ) -> Message | _Tree:
        if node in self._values:
            return self._values[node]
        if node in self._begun:
            raise self._error(node, "this block contains itself")
        self._begun.add(node)
        if isinstance(node, yaml.MappingNode):
            self._values[node] = self.block(node, keys, notes)
        else:
            self._values[node] = Message(".".join(keys), self._text(node), notes)
        return self._values[node]

    def _text(self, node: yaml.Node) -> str:
        if not isinstance(node, yaml.ScalarNode) or not node.value:
            raise self._error(node, "expected a text; put one that begins with { or [ in quotes")
        rest_of_line = self._lines[node.end_mark.line][node.end_mark.column :]
        if node.style is None and "#" in rest_of_line:
            raise self._error(node, "# cuts this text off; use quotes, or move the comment up")
        if problem := find_brace_problem(node.value):
            raise self._error(node, problem)
        return str(node.value)

    def _note_above(self, key_node: yaml.Node) -> tuple[str, ...]:
        """Return the comment for translators that stands directly above a key, if there is one."""
        upwards = (line.strip() for line in reversed(self._lines[: key_node.start_mark.line]))
        comment = list(takewhile(lambda line: line.startswith("#"), upwards))
        text = " ".join(reversed(comment))
        _, found, note = text.partition(_NOTE_PREFIX)
        return (note.replace(" # ", " ").strip(),) if found else ()

    def _error(self, node: yaml.Node, problem: str) -> SourceError:
        return SourceError(f"{self._path}, line {node.start_mark.line + 1}: {problem}")
