"""Matches a catalogue to today's English, and makes the files that Home Assistant reads."""

import json
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from typing import Any

from .english import LANGUAGE_CODE_KEY, English, Message
from .po import Entry


def match_entries(messages: Sequence[Message], entries: Sequence[Entry]) -> list[Entry]:
    """Return an entry for each message: empty if it is new, and fuzzy if its English changed."""
    ids = {message.id for message in messages}
    by_id = {entry.id: entry for entry in entries}
    obsolete = [entry for entry in entries if entry.id not in ids and entry.translation]
    matched = []
    for message in messages:
        entry = by_id.get(message.id) or _before_rename(message, obsolete)
        if entry.translation and entry.english != message.english:
            previous_english = entry.previous_english or entry.english
            entry = entry._replace(fuzzy=True, previous_english=previous_english)
        # A new use of a text waits for `update`, so that adding English changes only en.json.
        # If a key is gone, the built file changes anyway, and a new key may be its new name.
        if not set(entry.keys) < set(message.keys):
            entry = entry._replace(keys=message.keys)
        matched.append(entry._replace(id=message.id, english=message.english, notes=message.notes))
    return matched


def _before_rename(message: Message, obsolete: Sequence[Entry]) -> Entry:
    """Return the entry that has a message's English under an id that is gone, or an empty one."""
    candidates = [entry for entry in obsolete if entry.english == message.english]
    if not candidates:
        return Entry(message.id, message.english, message.keys)
    nearest = max(candidates, key=lambda entry: SequenceMatcher(None, entry.id, message.id).ratio())
    if any(entry.translation != nearest.translation for entry in candidates):
        # The same English had two meanings, so a translator must confirm the guess.
        return nearest._replace(fuzzy=True)
    return nearest


def render_json(english: English, language: str, texts: Mapping[str, str]) -> str:
    """Return a language's file from its texts by key. Home Assistant fills gaps with English."""
    texts = {**texts, LANGUAGE_CODE_KEY: language}
    tree: dict[str, Any] = {}
    for key in english.keys:
        if key in texts:
            *parents, name = key.split(".")
            branch = tree
            for parent in parents:
                branch = branch.setdefault(parent, {})
            branch[name] = texts[key]
    return json.dumps(tree, ensure_ascii=False, indent=2) + "\n"
