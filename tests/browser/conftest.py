"""Fixtures for tests of a real `hass` process and a real browser.

Playwright's synchronous API keeps an event loop of its own running, so these tests run apart
from the others, without Home Assistant's pytest plugin: see scripts/test.
"""

import pytest

from scripts.browser import chromium, logged_in
from scripts.server import home_assistant


@pytest.fixture(scope="session")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Return a fresh Home Assistant at Birmingham, with no place yet."""
    with home_assistant(tmp_path_factory.mktemp("config")) as running:
        yield running


@pytest.fixture
def page(browser, server):
    with logged_in(browser, server) as opened:
        yield opened
