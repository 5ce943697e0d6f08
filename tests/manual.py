"""The YAML examples in the documentation."""

import re

import pytest
import yaml

from scripts.server import ROOT

PAGES = [ROOT / "README.md", ROOT / "info.md", *sorted(ROOT.glob("docs/*.md"))]
# Each example has one of these keys, which decides the test that runs it. One that is marked
# `yml` is not run: it configures another program, or Home Assistant itself.
KINDS = ("triggers", "action", "condition", "type", "intents", "template")


def examples(kind=None):
    """Return the examples of a kind, or all, as parameters for a test."""
    return [
        pytest.param(config, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, text in enumerate(re.findall(r"```yaml\n(.*?)```", page.read_text(), re.S))
        if kind in (config := yaml.safe_load(text)) or kind is None
    ]
