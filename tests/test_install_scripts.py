"""The scripts install each tool once, even when they start together or were interrupted.

They run in a copy of the repository, with stand-ins for the package managers on their path.
"""

import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from scripts.browser import find_chromium
from scripts.other_release import TESTED_COMPONENTS
from scripts.server import ROOT

SYSTEM_TOOLS = (
    "basename",
    "bash",
    "cat",
    "chmod",
    "cp",
    "dirname",
    "mkdir",
    "rm",
    "sleep",
    "touch",
)
# Each stand-in calls `work NAME` halfway through an installation. That fails if another process
# is doing the same work, or if the test has asked for a failure.
PRELUDE = """#!/usr/bin/env bash
set -e
work() {
  mkdir "$MACHINE/busy-$1" || { echo "E: Could not get lock" >&2; exit 100; }
  echo "$1" >>"$MACHINE/log"
  sleep 0.3
  rm -r "$MACHINE/busy-$1"
  [[ ! -e $MACHINE/fail-$1 ]] || { rm "$MACHINE/fail-$1"; exit 1; }
}
program() {
  mkdir -p "$(dirname "$1")"
  printf '#!/usr/bin/env bash\\n%s\\n' "$2" >"$1"
  chmod +x "$1"
}
"""
STAND_INS = {
    "sudo": 'exec "$@"',
    "cc": "",
    "c++": "",
    "npx": "[[ -e node_modules/complete ]]",
    "npm": "mkdir -p node_modules; work node_modules; touch node_modules/complete",
    "dpkg-query": 'cat "$MACHINE/status-${!#}"',
    "apt-get": """
        if [[ ${!#} == update ]]; then
          [[ ! -e $MACHINE/lists-locked ]] || {
            rm "$MACHINE/lists-locked"; echo 'E: Could not get lock' >&2; exit 100
          }
          touch "$MACHINE/lists"
          exit
        fi
        [[ -e $MACHINE/lists ]]
        [[ ! -e $MACHINE/dpkg-locked || $* == *DPkg::Lock::Timeout=[1-9]* ]]
        sleep 0.1
        program "$MACHINE/bin/${!#}" ''
        echo unpacked >"$MACHINE/status-${!#}"
        work apt
        echo installed >"$MACHINE/status-${!#}"
    """,
    "python3": """
        [[ $3 == install ]] || exit 0
        target=${*: -2:1}
        mkdir -p "$target/bin"
        cp "$MACHINE/uv" "$target/bin/uv"
        work uv
    """,
}
UV = """
    case $* in
      'python find'*) cat "$MACHINE/python" ;;
      'python install'*) work python; echo python3.14 >"$MACHINE/python" ;;
      venv*.dev/releases/*)
        rm -rf "${!#}"
        mkdir -p "${!#}/lib/python3.14/site-packages"
        cp -R "$MACHINE/homeassistant" "${!#}/lib/python3.14/site-packages" ;;
      'pip install'*--no-deps*) work release ;;
      venv*) program .venv/bin/python '[[ $1 == -c || -e .venv/complete ]]' ;;
      sync*--check) [[ -e .venv/dist-info ]] ;;
      sync*)
        [[ ! -e .venv/dist-info ]] || exit 0
        touch .venv/dist-info; work venv; touch .venv/complete ;;
    esac
"""


class Machine:
    """A new machine with a clone of the repository."""

    def __init__(self, folder):
        self.folder = folder
        self.clone = folder / "clone"
        self.bin = folder / "bin"
        shutil.copytree(ROOT / "scripts", self.clone / "scripts")
        for name in ("package-lock.json", "pyproject.toml", "uv.lock"):
            shutil.copy2(ROOT / name, self.clone)
        self.bin.mkdir()
        for name in (*SYSTEM_TOOLS, "flock", "perl"):
            if path := shutil.which(name):
                (self.bin / name).symlink_to(path)
        programs = {self.bin / name: body for name, body in STAND_INS.items()}
        for path, body in (programs | {folder / "uv": UV}).items():
            path.write_text(PRELUDE + body)
            path.chmod(0o755)
        (folder / "log").touch()

    def run(self, *command):
        return subprocess.run(command, cwd=self.clone, capture_output=True, text=True)

    def remove(self, *programs):
        for name in programs:
            (self.bin / name).unlink(missing_ok=True)

    def fail_once(self, work):
        (self.folder / f"fail-{work}").touch()

    def installations(self):
        return (self.folder / "log").read_text().split()


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path)
    monkeypatch.setenv("MACHINE", str(tmp_path))
    monkeypatch.setenv("PATH", str(machine.bin))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    for name in ("CC", "CXX", "CHROMIUM"):
        monkeypatch.delenv(name, raising=False)
    return machine


@pytest.fixture
def install_release(machine):
    """Return a function that installs another Home Assistant, of which uv gives an outline."""
    shutil.copy(machine.folder / "uv", machine.bin)
    files = {"bootstrap.py": "\nDEFAULT_INTEGRATIONS = {\n}", "generated/entity_platforms.py": ""}
    files |= {f"components/{domain}/manifest.json": "{}" for domain in TESTED_COMPONENTS}
    for name, text in files.items():
        path = machine.folder / "homeassistant" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    return lambda: machine.run(sys.executable, "-m", "scripts.other_release")


def twice_at_once(function):
    with ThreadPoolExecutor(2) as pool:
        return [future.result() for future in [pool.submit(function), pool.submit(function)]]


def test_two_workers_install_the_browser_once(machine):
    def browser_and_its_status():
        return find_chromium(), (machine.folder / "status-chromium-headless-shell").read_text()

    expected = (str(machine.bin / "chromium-headless-shell"), "installed\n")
    assert twice_at_once(browser_and_its_status) == [expected, expected]
    assert machine.installations() == ["apt"]


def test_a_half_installed_browser_is_installed_again(machine):
    machine.fail_once("apt")
    with pytest.raises(RuntimeError, match="Please install Chromium"):
        find_chromium()
    assert shutil.which("chromium-headless-shell")
    find_chromium()
    assert machine.installations() == ["apt", "apt"]


@pytest.mark.parametrize("lock", ["lists-locked", "dpkg-locked"])
def test_apt_waits_for_another_programs_lock(machine, lock):
    (machine.folder / lock).touch()
    assert find_chromium() == str(machine.bin / "chromium-headless-shell")


def test_a_browser_named_in_the_environment_is_used(machine, monkeypatch):
    monkeypatch.setenv("CHROMIUM", browser := str(machine.bin / "cc"))
    assert find_chromium() == browser
    assert machine.installations() == []


def test_without_apt_the_scripts_say_what_is_missing(machine):
    machine.remove("apt-get", "dpkg-query", "c++")
    with pytest.raises(RuntimeError, match="Please install Chromium, or set CHROMIUM"):
        find_chromium()
    result = machine.run("scripts/run", "-V")
    assert result.returncode == 1
    assert "Please install a C++ compiler" in result.stderr


@pytest.mark.parametrize("absent", [(), ("flock", "apt-get", "dpkg-query")], ids=["linux", "macos"])
def test_two_scripts_install_each_tool_once(machine, absent):
    machine.remove(*absent)
    results = twice_at_once(lambda: machine.run("scripts/lint"))
    assert [(result.returncode, result.stderr) for result in results] == [(0, "")] * 2
    assert machine.installations() == ["uv", "python", "venv", "node_modules"]


@pytest.mark.parametrize("tool", ["uv", "venv", "node_modules"])
def test_an_interrupted_installation_is_repeated(machine, tool):
    machine.fail_once(tool)
    assert machine.run("scripts/lint").returncode == 1
    assert machine.run("scripts/lint").returncode == 0
    assert machine.installations().count(tool) == 2


def test_two_scripts_install_another_release_once(machine, install_release):
    assert [result.returncode for result in twice_at_once(install_release)] == [0, 0]
    assert machine.installations() == ["release"]


def test_another_release_is_installed_again_after_a_failure_or_a_new_lock_file(
    machine, install_release
):
    machine.fail_once("release")
    assert [install_release().returncode for _ in range(3)] == [1, 0, 0]
    assert machine.installations() == ["release"] * 2
    (machine.clone / "uv.lock").write_text("version = 1")
    assert install_release().returncode == 0
    assert machine.installations() == ["release"] * 3
