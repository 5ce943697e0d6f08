"""Reads the integration's JSON and YAML files."""

import json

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
