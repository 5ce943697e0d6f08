"""The repository has the files and folders that it must have at its top level."""

import pytest

from scripts.server import ROOT


@pytest.mark.parametrize("name", ["custom_components", "tests"])
def test_the_folder_exists(name):
    assert (ROOT / name).is_dir()


@pytest.mark.parametrize("name", ["hacs.json", "README.md", "pyproject.toml", "info.md"])
def test_the_file_exists_and_is_not_empty(name):
    assert (ROOT / name).read_text().strip()
