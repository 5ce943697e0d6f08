"""The system's Chromium, logged in to a local Home Assistant."""

import json
import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from .server import Server


def _executable() -> str:
    """Return $CHROMIUM or a browser on the path, installing Debian's if there is none."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    if not shutil.which("apt-get"):
        raise RuntimeError("Install Chromium, or set CHROMIUM to a browser's path.")
    apt = ["apt-get", "-qq"] if os.geteuid() == 0 else ["sudo", "apt-get", "-qq"]
    subprocess.run([*apt, "update"], check=False)
    subprocess.run([*apt, "install", "-y", "chromium"], check=True)
    return shutil.which("chromium") or "chromium"


@contextmanager
def chromium() -> Iterator[Browser]:
    """Run a headless browser that can reach nothing but loopback."""
    offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=_executable(), args=[offline])
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def logged_in(
    browser: Browser, server: Server, tokens: dict[str, Any] | None = None, **settings: Any
) -> Iterator[Page]:
    """Open a page with an empty cache, as the owner unless other tokens are given."""
    session = {**(tokens or server.tokens), "hassUrl": server.url, "clientId": f"{server.url}/"}
    defaults = {"locale": "en-GB", "timezone_id": "Europe/London", "service_workers": "block"}
    with browser.new_context(base_url=server.url, **defaults | settings) as context:
        # An expiry in the past makes the frontend fetch a fresh token.
        stored = json.dumps(json.dumps(session | {"expires": 0}))
        context.add_init_script(f"localStorage.hassTokens ??= {stored}")
        yield context.new_page()


if __name__ == "__main__":
    _executable()
