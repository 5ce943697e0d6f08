"""What a page loads, and from where."""

import json
import re

import pytest
from playwright.sync_api import expect

from scripts.browser import show_cards
from scripts.server import INTEGRATION

from .boxes import LAYOUTS
from .test_card import card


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
    others = {*LAYOUTS, "editor", "chart", "row-definitions", "day-details", "warnings"}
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


def test_it_defines_itself_without_the_frontend(page, server):
    """As on Cast, where the page is another's and the card is a dashboard resource."""
    page.goto("/manifest.json")
    page.set_content("<hc-main></hc-main>")
    page.add_script_tag(url=f"{server.url}/moon_tracker/latest/moon-tracker-card.js", type="module")
    page.wait_for_function("!!customElements.get('moon-tracker-card')")
