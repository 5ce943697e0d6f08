"""Fixtures for tests of a real `hass` process and a real browser.

Playwright's synchronous API keeps an event loop of its own running, so scripts/test runs these
tests in a separate process, without Home Assistant's pytest plugin.
"""

from datetime import datetime

import pytest
from playwright.sync_api import expect

from scripts.browser import chromium, logged_in
from scripts.server import home_assistant

# Only a failing test waits this long.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """Return a Home Assistant that follows its home in London, on a day without a moonrise."""
    clock = datetime.fromisoformat("2024-02-01T12:00Z")
    with home_assistant(tmp_path_factory.mktemp("config"), clock=clock) as running:
        running.api("services/homeassistant/set_location", {"latitude": 51.5, "longitude": -0.12})
        running.add_place()
        yield running


@pytest.fixture
def page(browser, server):
    with logged_in(browser, server) as opened:
        yield opened
