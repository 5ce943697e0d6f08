"""Reads the integration's JSON and YAML files."""

import json

import pytest
import yaml

from scripts.server import INTEGRATION


def read(name):
    parse = json.loads if name.endswith(".json") else yaml.safe_load
    return parse((INTEGRATION / name).read_text())


def flat(tree, prefix=""):
    if not isinstance(tree, dict):
        return {prefix[1:]: tree}
    return {
        k: v for key, branch in tree.items() for k, v in flat(branch, f"{prefix}.{key}").items()
    }


def skip_unless_translated(language, *keys):
    """Skip the rest of a test that quotes these texts, while one of them waits for a translator.

    A release has every text, so it skips nothing.
    """
    english, own = (flat(read(f"translations/{code}.json")) for code in ("en", language))
    assert set(keys) <= english.keys()
    if stale := sorted(set(keys) - own.keys()):
        pytest.skip(f"{language}.po has no current translation of {', '.join(stale)}")
