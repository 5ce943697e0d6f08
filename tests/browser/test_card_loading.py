"""What a page loads, and from where."""

import json
import re

import pytest
from playwright.sync_api import expect

from scripts.browser import show_cards, show_view
from scripts.server import INTEGRATION

from .boxes import LAYOUTS
from .pixels import wait_for_pictures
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


def test_a_picture_is_as_large_as_it_is_shown(page):
    page.set_viewport_size({"width": 1920, "height": 1080})
    badge, moon = {"type": "custom:moon-tracker-badge"}, {"layout": "moon"}
    show_view(page, {"type": "panel", "cards": [{"type": "custom:moon-tracker-card", **moon}]})
    expect(card(page, "img")).to_have_attribute("src", re.compile(r"\?size=1024$"))
    show_view(page, {"badges": [badge]})
    expect(page.locator("moon-tracker-badge img")).to_have_attribute("src", re.compile("=32$"))


def test_a_drag_asks_for_one_picture_at_a_time_and_again_if_refused(page):
    show_cards(page, {"layout": "horizon"})
    chart, held = page.get_by_role("slider"), []
    chart.wait_for()
    wait_for_pictures(page)
    page.route("**/picture/*size=256", lambda route: held.append(route))
    chart.press("Home")
    for _ in range(12):
        chart.press("PageUp")
    assert len(held) == 1
    with page.expect_request("**/picture/*size=256"):
        held[0].fulfill(status=429)
    expect(card(page, ".tile img")).not_to_have_js_property("naturalWidth", 0)
    page.unroute_all()
    wait_for_pictures(page)


def test_it_defines_itself_without_the_frontend(page, server):
    """As on Cast, where the page is another's and the card is a dashboard resource."""
    page.goto("/manifest.json")
    page.set_content("<hc-main></hc-main>")
    page.add_script_tag(url=f"{server.url}/moon_tracker/latest/moon-tracker-card.js", type="module")
    page.wait_for_function("!!customElements.get('moon-tracker-card')")
