"""Runs the real Home Assistant on loopback, for development, tests and screenshots."""

import json
import os
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import requests

ROOT = Path(__file__).parents[1]
INTEGRATION = ROOT / "custom_components/moon_tracker"
USERNAME = PASSWORD = "moon"
BIRMINGHAM = {"latitude": 52.5, "longitude": -1.9, "elevation": 140, "time_zone": "Europe/London"}

_CONFIGURATION = """\
frontend:
conversation:
history:
automation: !include automations.yaml
lovelace:
  dashboards:
    moon-tracker:
      mode: yaml
      title: Moon
      icon: mdi:weather-night
      filename: dashboard.yaml
"""
_START_TIMEOUT_S = 180


@dataclass
class Server:
    """A running Home Assistant, and its owner's access tokens."""

    url: str
    folder: Path
    process: subprocess.Popen[bytes]
    tokens: dict[str, Any]

    def api(self, path: str, body: Any = None, method: str | None = None) -> Any:
        """Call the REST API: a POST if there is a body, else a GET."""
        reply = requests.request(
            method or ("GET" if body is None else "POST"),
            f"{self.url}/api/{path}",
            json=body,
            headers={"Authorization": f"Bearer {self.tokens['access_token']}"},
            timeout=60,
        )
        reply.raise_for_status()
        return reply.json()

    def entries(self) -> list[dict[str, Any]]:
        """Return the integration's config entries."""
        return self.api("config/config_entries/entry?domain=moon_tracker")

    def add_place(self, name: str | None = None, latitude: float = 0, longitude: float = 0) -> str:
        """Go through the config flow, for the home unless given a name. Return the entry's id."""
        location = {"latitude": latitude, "longitude": longitude}
        step = self.api("config/config_entries/flow", {"handler": "moon_tracker"})
        for answer in [{"where": "map"}, {"name": name, "location": location}] if name else [{}]:
            step = self.api(f"config/config_entries/flow/{step['flow_id']}", answer)
        return step["result"]["entry_id"]

    def say(self, text: str, language: str = "en") -> str:
        """Return what Assist answers."""
        reply = self.api("conversation/process", {"text": text, "language": language})
        return reply["response"]["speech"]["plain"]["speech"]

    def log(self) -> str:
        """Return everything that the process has printed."""
        return (self.folder / "output.log").read_text()


def _write_storage(folder: Path, key: str, version: tuple[int, int], data: dict[str, Any]) -> None:
    content = {"version": version[0], "minor_version": version[1], "key": key, "data": data}
    (folder / ".storage" / key).write_text(json.dumps(content))


def prepare_config_folder(folder: Path, port: int, integration: Path | None, language: str) -> None:
    """Write what a first start needs, and the port. Existing settings are kept."""
    if not (folder / ".storage").exists():
        (folder / ".storage").mkdir(parents=True)
        (folder / "configuration.yaml").write_text(_CONFIGURATION)
        (folder / "automations.yaml").write_text("[]\n")
        (folder / "dashboard.yaml").symlink_to(ROOT / "scripts/dashboard.yaml")
        if integration:
            (folder / "custom_components").mkdir()
            (folder / "custom_components/moon_tracker").symlink_to(integration)
        home = {"location_name": "Home", "unit_system_v2": "metric", "country": "GB", "radius": 100}
        _write_storage(folder, "core.config", (1, 4), home | BIRMINGHAM | {"language": language})
        # These steps would set up integrations that need the internet.
        _write_storage(
            folder, "onboarding", (4, 1), {"done": ["core_config", "analytics", "integration"]}
        )
    # In YAML these settings would only be pending, and after five minutes Home Assistant would
    # restart and listen on all addresses.
    http = {"server_host": ["127.0.0.1"], "server_port": port, "ip_ban_enabled": False}
    http |= {"login_attempts_threshold": -1, "ssl_profile": "modern", "use_x_frame_options": True}
    http |= {"cors_allowed_origins": [], "created_at": "2026-01-01T00:00:00+00:00"}
    http |= {"error": None, "error_message": None}
    _write_storage(
        folder, "http", (2, 2), {"stable": http, "pending": None, "yaml_migration_done": True}
    )


def log_in(url: str, username: str = USERNAME, password: str = PASSWORD) -> dict[str, Any]:
    """Return a user's tokens. The first call creates the owner."""

    def post(path: str, **body: Any) -> requests.Response:
        return requests.post(f"{url}/{path}", json={"client_id": f"{url}/", **body}, timeout=60)

    user = {"username": username, "password": password}
    if reply := post("api/onboarding/users", name="Owner", language="en", **user):
        code = reply.json()["auth_code"]
    else:
        flow = post("auth/login_flow", handler=["homeassistant", None], redirect_uri=f"{url}/")
        code = post(f"auth/login_flow/{flow.json()['flow_id']}", **user).json()["result"]
    grant = {"grant_type": "authorization_code", "code": code, "client_id": f"{url}/"}
    return requests.post(f"{url}/auth/token", data=grant, timeout=60).json()


def wait_until(server: Server, ready: Callable[[], bool]) -> None:
    """Wait for a condition. Raise if the process ends first, or if it takes too long."""
    deadline = time.monotonic() + _START_TIMEOUT_S
    while server.process.poll() is None and time.monotonic() < deadline:
        with suppress(requests.ConnectionError):
            if ready():
                return
        time.sleep(0.2)
    raise RuntimeError(f"Home Assistant did not get ready:\n{server.log()}")


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def home_assistant(
    folder: Path,
    *,
    port: int = 0,
    integration: Path | None = INTEGRATION,
    clock: datetime | None = None,
    language: str = "en",
) -> Iterator[Server]:
    """Run Home Assistant in a config folder, with its clock starting at `clock` if given.

    $HASS_PYTHON may name the Python of another release.
    """
    port = port or _free_port()
    prepare_config_folder(folder, port, integration, language)
    program = (
        [ROOT / "scripts/time_shift.py", clock.isoformat()] if clock else ["-m", "homeassistant"]
    )
    with (folder / "output.log").open("wb") as output:
        command = [
            os.environ.get("HASS_PYTHON", sys.executable),
            "-P",
            *program,
            "--config",
            folder,
            "--skip-pip",
        ]
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=subprocess.STDOUT)
    server = Server(f"http://127.0.0.1:{port}", folder, process, {})
    try:
        wait_until(server, lambda: requests.get(f"{server.url}/manifest.json", timeout=60).ok)
        server.tokens = log_in(server.url)
        wait_until(server, lambda: server.api("config")["state"] == "RUNNING")
        yield server
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()
