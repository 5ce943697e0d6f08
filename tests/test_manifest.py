"""The manifest agrees with hacs.json and pyproject.toml."""

import json
import tomllib

from scripts.server import ROOT
from tests.integration_files import read


def test_the_manifest_agrees_with_the_project():
    manifest, hacs = read("manifest.json"), json.loads((ROOT / "hacs.json").read_text())
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    # The order that hassfest asks for.
    assert list(manifest) == ["domain", "name", *sorted(manifest.keys() - {"domain", "name"})]
    assert manifest["requirements"] == project["dependencies"] == []
    assert manifest["version"] == project["version"]
    assert hacs["name"] == manifest["name"] == read("translations/en.json")["title"]
