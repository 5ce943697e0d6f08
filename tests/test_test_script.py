"""scripts/test fails when it cannot run what it was asked to run."""

import subprocess
from importlib import import_module

import pytest

from scripts import other_release
from scripts.server import ROOT


def test_a_missing_path_is_named():
    command = [ROOT / "scripts/test", "--newest", "tests/test_missing.py::test_one"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 4
    assert "tests/test_missing.py::test_one does not exist" in result.stderr


def test_the_newest_run_refuses_any_other_release(monkeypatch):
    monkeypatch.setattr(other_release, "NEWEST_VERSION", "2020.1.0")
    with pytest.raises(pytest.UsageError, match=r"This is Home Assistant .*, not 2020\.1\.0"):
        import_module("scripts.pytest_newest")
