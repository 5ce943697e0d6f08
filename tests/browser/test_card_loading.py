"""What a page loads, and from where."""

import json
import re
import subprocess

import pytest
from playwright.sync_api import expect

from scripts.browser import show_cards
from scripts.server import INTEGRATION, ROOT
from tests.release import needs_release

from .boxes import LAYOUTS
from .test_card import card, errors_on

RELEASE_1_1_FRONTEND = "23ef89e:custom_components/moon_tracker/card/frontend"


@pytest.fixture
def modules(page):
    """Return a dictionary that collects the response for each module of ours."""
    found = {}

    def note(response):
        if named := re.search(r"/moon_tracker/.*/(.*)\.js$", response.url):
            found[named[1]] = response

    page.on("response", note)
    return found


def test_a_page_without_the_card_loads_3_kb(page, modules):
    show_cards(page, {"type": "markdown", "content": "Hello"})
    expect(page.get_by_text("Hello")).to_be_visible()
    page.wait_for_load_state("networkidle")
    assert 0 < sum(len(page.request.get(found.url).body()) for found in modules.values()) <= 3000


@pytest.mark.parametrize("layout", ["compact", "moon"])
def test_a_layout_loads_no_other(page, modules, layout):
    show_cards(page, {"layout": layout})
    expect(card(page, "img")).to_be_visible()
    others = {*LAYOUTS, "editor", "chart", "row-definitions", "day-details"}
    assert others <= {path.stem for path in INTEGRATION.glob("card/frontend/*.js")}
    assert modules.keys() & others == {layout}


def test_cards_share_a_subscription_and_end_it(page):
    sent, sockets = [], []
    page.on("websocket", lambda socket: sockets.append(socket))
    page.on("websocket", lambda socket: socket.on("framesent", lambda text: sent.append(text)))
    show_cards(page, {}, {"layout": "horizon"}, {"layout": "horizon", "entity": "image.moon"})
    expect(card(page, ".chart")).to_have_count(2)
    ours = [json.loads(text) for text in sent if '"moon_tracker/' in text]
    assert [message["type"] for message in ours] == ["moon_tracker/subscribe", "moon_tracker/path"]
    page.get_by_role("link", name="History").click()
    sockets[-1].wait_for_event("framesent", lambda text: f'"subscription":{ours[0]["id"]},' in text)


def test_a_page_from_before_an_upgrade_gets_the_editor(page):
    show_cards(page, {})
    script = "async (url) => Object.keys(await import(url))"
    assert "MoonTrackerEditor" in page.evaluate(script, "/moon_tracker/0123456789ab/editor.js")


@needs_release
def test_a_page_from_before_an_upgrade_draws_the_new_layouts(page):
    """The page runs the card.js of release 1.1, whose requests for layouts are redirected."""
    old_folder, old_modules = "/moon_tracker/0123456789ab", []

    def serve_old(route):
        name = route.request.url.rpartition("/")[2]
        if name.removesuffix(".js") in LAYOUTS:
            route.continue_()
            return
        old_modules.append(name)
        body = subprocess.check_output(["git", "show", f"{RELEASE_1_1_FRONTEND}/{name}"], cwd=ROOT)
        route.fulfill(body=body, content_type="text/javascript")

    def load_old_entry(route):
        body = f'import "{old_folder}/moon-tracker-card.js";'
        route.fulfill(body=body, content_type="text/javascript")

    page.route("**/moon-tracker-card.js", load_old_entry)
    page.route(f"**{old_folder}/*", serve_old)
    errors = errors_on(page)
    show_cards(page, *({"layout": name} for name in LAYOUTS))
    expect(card(page, ".hero")).to_contain_text("Down until tomorrow, 00:20")
    expect(card(page, ".tile")).to_contain_text(["Waning gibbous"] * 3)
    expect(card(page, ".legend")).to_contain_text("Moonrise00:20")
    card(page, "#day-2024-02-24").click()
    expect(card(page, ".details")).to_contain_text("12:30Full moon Snow Moon")
    assert "card.js" in old_modules
    assert [error for error in errors if "moon_tracker" in error] == []


def test_it_defines_itself_without_the_frontend(page, server):
    """As on Cast, where the page is another's and the card is a dashboard resource."""
    page.goto("/manifest.json")
    page.set_content("<hc-main></hc-main>")
    page.add_script_tag(url=f"{server.url}/moon_tracker/latest/moon-tracker-card.js", type="module")
    page.wait_for_function("!!customElements.get('moon-tracker-card')")
