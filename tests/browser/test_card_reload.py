"""A page that is older than an upgrade, and reloads itself."""

import shutil
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from scripts.browser import logged_in, show_cards
from scripts.release import unpack_release
from scripts.server import INTEGRATION, home_assistant, wait_until
from tests.release import needs_release

from .test_card import card

OLD_ENTRY = "/moon_tracker/0123456789ab/moon-tracker-card.js"
# The card looks for a chance to reload once a second.
TWO_CHANCES_MS = 2500


@pytest.fixture
def loads(page):
    """Return a list that collects each load of the dashboard."""
    found = []
    page.on("load", lambda: found.append(page.url) if "moon-cards" in page.url else None)
    return found


def keep_the_page_old(page):
    """Load the first module from an old folder, also after a reload, as a stubborn proxy would."""

    def serve(route):
        if route.request.url.endswith(OLD_ENTRY):
            route.fulfill(path=INTEGRATION / "card/frontend/moon-tracker-card.js")
        else:
            route.fulfill(body=f'import "{OLD_ENTRY}";', content_type="text/javascript")

    page.route("**/moon-tracker-card.js", serve)


def test_a_current_page_does_not_reload(page, loads):
    show_cards(page, {})
    expect(card(page, ".hero")).to_be_visible()
    page.wait_for_timeout(TWO_CHANCES_MS)
    assert len(loads) == 1


@pytest.mark.parametrize("is_editing", [True, False], ids=["edit", "dialog"])
def test_it_waits_for_the_user_and_reloads_only_once(page, loads, is_editing):
    keep_the_page_old(page)
    query = "?edit=1" if is_editing else "?more-info-entity-id=sensor.moon_phase"
    show_cards(page, {"type": "markdown", "content": "Hello"}, query=query)
    page.locator("hui-card-edit-mode" if is_editing else "dialog[open]").wait_for()
    load_a_module = (
        f"import('{OLD_ENTRY.replace('moon-tracker-card', 'compact')}').then(() => {{}})"
    )
    page.evaluate(load_a_module)
    page.wait_for_timeout(TWO_CHANCES_MS)
    assert len(loads) == 1

    with page.expect_event("load"):
        if is_editing:
            page.get_by_text("Done", exact=True).click()
        else:
            page.keyboard.press("Escape")
    expect(page.get_by_text("Hello")).to_be_visible()
    expect(page.locator("hui-card-edit-mode, dialog[open]")).to_have_count(0)
    page.evaluate(load_a_module)
    page.wait_for_timeout(TWO_CHANCES_MS)
    assert len(loads) == 2


@needs_release
def test_a_page_of_release_1_1_gets_past_the_service_worker(browser, tmp_path):
    code, config = unpack_release(tmp_path / "release", "1.1.0"), tmp_path / "config"
    with ExitStack() as old_server, ExitStack() as stack:
        server = old_server.enter_context(home_assistant(config, integration=code))
        server.add_place()
        page = stack.enter_context(logged_in(browser, server, service_workers="allow"))
        show_cards(page, {"layout": "compact"})
        # The frontend registers it only over HTTPS or on localhost. Registering again repeats a
        # failed installation, and an active worker controls the page from the next load.
        state = "navigator.serviceWorker.register('/sw-modern.js').then((r) => r.active?.state)"
        wait_until(server, lambda: page.evaluate(state) == "activated")
        page.reload()
        assert page.evaluate("!!navigator.serviceWorker.controller")
        expect(card(page, ".tile")).to_be_visible()
        old_server.close()

        shutil.rmtree(code)
        shutil.copytree(INTEGRATION, code)
        server = stack.enter_context(home_assistant(config, port=urlsplit(server.url).port))
        expect(card(page, ".tile")).to_be_visible()
        # Another user changes the layout, so the old card asks for a module that it lacks.
        with logged_in(browser, server) as other:
            show_cards(other, {"layout": "horizon", "views": ["horizon", "moon"]})
        expect(card(page, "[role=tab]")).to_have_count(2)
        expect(card(page, ".chart")).to_be_visible()
