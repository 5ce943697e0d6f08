"""The system's Chromium, logged in to a local Home Assistant."""

import json
import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from .server import ROOT, Server

# The headless shell is preferred, because it opens a page in two thirds of the time.
_HEADLESS_SHELL = "chromium-headless-shell"
_FULL_BROWSERS = ("chromium", "chromium-browser", "google-chrome")
_SAVE_VIEW = """async (view) => {
    const socket = new WebSocket(`ws://${location.host}/api/websocket`);
    const reply = () =>
        new Promise((done) => { socket.onmessage = ({ data }) => done(JSON.parse(data)); });
    const ask = (message) => { socket.send(JSON.stringify(message)); return reply(); };
    const url_path = "moon-cards";
    await reply();
    await ask({ type: "auth", access_token: JSON.parse(localStorage.hassTokens).access_token });
    const { result } = await ask({ id: 1, type: "lovelace/dashboards/list" });
    if (!result.some((dashboard) => dashboard.url_path === url_path)) {
        await ask({ id: 2, type: "lovelace/dashboards/create", url_path, title: "Cards" });
    }
    const config = { views: [view] };
    const { error } = await ask({ id: 3, type: "lovelace/config/save", url_path, config });
    if (error) throw new Error(error.message);
}"""


def find_chromium() -> str:
    """Return $CHROMIUM or a browser on the path, installing Debian's if there is none."""
    names = [*filter(None, [os.environ.get("CHROMIUM")]), _HEADLESS_SHELL, *_FULL_BROWSERS]
    description = "Chromium, or set CHROMIUM to a browser's path"
    install = [ROOT / "scripts/apt", "install", _HEADLESS_SHELL, description]
    # Even a browser that is on the path goes through the script, because it may be half-installed.
    result = subprocess.run([*install, "command", "-v", *names], stderr=subprocess.PIPE, text=True)
    if result.returncode:
        raise RuntimeError(result.stderr)
    return next(path for name in names if (path := shutil.which(name)))


@contextmanager
def chromium() -> Iterator[Browser]:
    """Run a headless browser that can reach nothing but loopback."""
    offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=[offline])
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


def show_view(page: Page, view: dict[str, Any], query: str = "") -> None:
    """Open a dashboard that can be edited, with this one view."""
    # The view can be saved from any page of the server, and this one loads fastest.
    page.goto("/robots.txt")
    page.evaluate(_SAVE_VIEW, view)
    page.goto(f"/moon-cards{query}")


def show_cards(page: Page, *cards: dict[str, Any], query: str = "") -> None:
    """Open a view with a section for each card's options."""
    configs = [{"type": "custom:moon-tracker-card", **card} for card in cards]
    sections = [{"type": "grid", "cards": [config]} for config in configs]
    show_view(page, {"type": "sections", "sections": sections}, query)
