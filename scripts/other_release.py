"""Installs another release of Home Assistant, and prints the path of its Python.

HASS_PYTHON=$(scripts/run -m scripts.other_release [VERSION]) scripts/test tests/browser
"""

import subprocess
import sys

from .server import ROOT

# Components' requirements do not come with Home Assistant, but are listed in their manifests.
_LIST_REQUIREMENTS = """
import json, pathlib, re, homeassistant
root = pathlib.Path(homeassistant.__file__).parent
source = (root / "bootstrap.py").read_text()
wanted = re.findall(r'"(\\w+)"', re.search(r"\\nDEFAULT_INTEGRATIONS = {.*?\\n}", source, re.S)[0])
wanted += re.findall(r'= "(\\w+)"', (root / "generated/entity_platforms.py").read_text())
wanted += ["assist_pipeline", "hassio", "history", "llm", "recorder"]
for domain in wanted:
    manifest = json.loads((root / "components" / domain / "manifest.json").read_text())
    wanted += set(manifest.get("dependencies", [])) - set(wanted)
    print(*manifest.get("requirements", []))
"""


def main() -> None:
    """Install the version in the first argument, or else the newest."""
    version = sys.argv[1] if len(sys.argv) > 1 else None
    folder = ROOT / ".dev/releases" / (version or "newest")
    python = folder / "bin/python"
    subprocess.run(["uv", "venv", "-q", "--clear", "--python", sys.executable, folder], check=True)
    install = ["uv", "pip", "install", "-q", "--compile-bytecode", "--python", python]
    subprocess.run(
        [*install, f"homeassistant=={version}" if version else "homeassistant"], check=True
    )
    requirements = subprocess.check_output([python, "-c", _LIST_REQUIREMENTS], text=True).split()
    subprocess.run([*install, *requirements, "time-machine"], check=True)
    print(python)


if __name__ == "__main__":
    main()
