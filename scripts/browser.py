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


def call_ws(page: Page, command: str, **fields: Any) -> Any:
    """Send a WebSocket command over the connection of a page that shows Home Assistant."""
    page.wait_for_function("document.querySelector('home-assistant')?.hass?.config")
    script = "message => document.querySelector('home-assistant').hass.callWS(message)"
    return page.evaluate(script, {"type": command, **fields})


def show_view(page: Page, view: dict[str, Any]) -> None:
    """Open a dashboard that can be edited, with this one view."""
    page.goto("/profile")
    path = "moon-cards"
    if all(board["url_path"] != path for board in call_ws(page, "lovelace/dashboards/list")):
        call_ws(page, "lovelace/dashboards/create", url_path=path, title="Cards")
    call_ws(page, "lovelace/config/save", url_path=path, config={"views": [view]})
    page.goto(f"/{path}")


def show_cards(page: Page, *cards: dict[str, Any]) -> None:
    """Open a view with a section for each card's options."""
    configs = [{"type": "custom:moon-tracker-card", **card} for card in cards]
    sections = [{"type": "grid", "cards": [config]} for config in configs]
    show_view(page, {"type": "sections", "sections": sections})
