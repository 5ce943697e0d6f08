"""Installs another release of Home Assistant with the test tools, and prints its Python's path.

scripts/run -m scripts.other_release [VERSION | latest]

Without an argument it installs the newest release that pyproject.toml pins.
"""

import fcntl
import hashlib
import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[1]
_PIN = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["newest-home-assistant"]
NEWEST_VERSION: str = _PIN["version"]
# The components that the tests use, apart from those that Home Assistant always loads.
TESTED_COMPONENTS = ["assist_pipeline", "hassio", "history", "llm", "recorder"]


def _uv(*arguments: str | Path, stdin: str = "") -> str:
    command = ["uv", *arguments]
    return subprocess.check_output(command, cwd=ROOT, input=stdin, text=True)


def _latest_version() -> str:
    options = ["--no-deps", "--no-header", "--no-annotate", "--python", sys.executable]
    requirement = _uv("pip", "compile", "--quiet", *options, "-", stdin="homeassistant")
    return requirement.strip().removeprefix("homeassistant==")


def _component_requirements(package: Path) -> list[str]:
    """Return the requirements in components' manifests, which do not come with Home Assistant."""
    bootstrap = (package / "bootstrap.py").read_text()
    (defaults,) = re.findall(r"\nDEFAULT_INTEGRATIONS = {.*?\n}", bootstrap, re.DOTALL)
    platforms = (package / "generated/entity_platforms.py").read_text()
    domains = re.findall(r'"(\w+)"', defaults) + re.findall(r'= "(\w+)"', platforms)
    domains += TESTED_COMPONENTS
    requirements = []
    # The list grows during the loop, so dependencies of dependencies are read too.
    for domain in domains:
        manifest = json.loads((package / "components" / domain / "manifest.json").read_text())
        domains += set(manifest.get("dependencies", [])) - set(domains)
        requirements += manifest.get("requirements", [])
    return requirements


def _missing_test_tools(python: Path) -> list[str]:
    """Return the packages in uv.lock that the tests need and this Python does not have yet."""
    frozen = _uv("pip", "freeze", "--quiet", "--python", python).splitlines()
    installed = {line.partition("==")[0] for line in frozen}
    options = ["--no-hashes", "--no-header", "--no-annotate", "--prune=homeassistant"]
    locked = _uv("export", "--frozen", "--python", python, *options).splitlines()
    return [line for line in locked if line.partition("==")[0] not in installed]


def _install(version: str, folder: Path) -> None:
    python = folder / "bin/python"
    _uv("venv", "--quiet", "--clear", "--force", "--python", sys.executable, folder)
    install = ["pip", "install", "--quiet", "--python", python]
    # Without the date, indirect requirements would change whenever one of them had a release.
    cutoff = ["--exclude-newer", _PIN["exclude-newer"]] if version == NEWEST_VERSION else []
    _uv(*install, *cutoff, f"homeassistant=={version}")
    (package,) = folder.glob("lib/*/site-packages/homeassistant")
    constraints = ["--constraints", package / "package_constraints.txt"]
    _uv(*install, *cutoff, *constraints, *_component_requirements(package))
    # The pytest plugin requires the locked release, so its requirements must not be resolved.
    _uv(*install, "--no-deps", *_missing_test_tools(python))


def ensure_release(version: str) -> Path:
    """Return the Python of a release, after installing it if it is missing or out of date."""
    folder = ROOT / ".dev/releases" / version
    folder.parent.mkdir(parents=True, exist_ok=True)
    inputs = [_PIN, sys.base_prefix, (ROOT / "uv.lock").read_text(), Path(__file__).read_text()]
    fingerprint = hashlib.sha256(json.dumps(inputs).encode()).hexdigest()
    stamp = folder / f"installed-{fingerprint}"
    with folder.with_name(f"{version}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not stamp.exists():
            print(f"Installing Home Assistant {version} into {folder}", file=sys.stderr)
            _install(version, folder)
            # The stamp comes last, so an interrupted installation starts again.
            stamp.touch()
    return folder / "bin/python"


def main() -> None:
    """Install the release in the first argument."""
    version = sys.argv[1] if len(sys.argv) > 1 else NEWEST_VERSION
    print(ensure_release(_latest_version() if version == "latest" else version))


if __name__ == "__main__":
    main()
