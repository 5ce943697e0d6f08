"""Texts that must agree between layouts, and be readable from right to left and by ear."""

import re
from datetime import datetime

import pytest
from playwright.sync_api import expect

from scripts.browser import logged_in, show_cards, show_view
from scripts.server import home_assistant

from .test_card import card

BADGE = {"type": "custom:moon-tracker-badge", "rows": ["illumination", "rise_and_set"]}
# For each time with its letter for AM or PM, how far the letter is to the left of the digits.
GAPS_PX = r"""(element) => {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const gaps = [];
    while (texts.nextNode()) {
        const node = texts.currentNode;
        for (const { 0: time, index } of node.data.matchAll(/\d+:\d\d\s[صم]/g)) {
            const box = (start, end) => {
                const range = new Range();
                range.setStart(node, index + start);
                range.setEnd(node, index + end);
                return range.getBoundingClientRect();
            };
            const [digits, letter] = [box(0, time.length - 2), box(time.length - 1, time.length)];
            if (digits.width) gaps.push(digits.left - letter.right);
        }
    }
    return gaps;
}"""


def show_tile_and_badge(page, **options):
    tile = {"type": "custom:moon-tracker-card", "layout": "compact", **options}
    sections = [{"type": "grid", "cards": [tile]}]
    show_view(page, {"type": "sections", "sections": sections, "badges": [BADGE | options]})
    tile, badge = card(page, "button"), page.locator("moon-tracker-badge button")
    tile.wait_for()
    badge.wait_for()
    return tile, badge


@pytest.mark.parametrize("options", [{}, {"title": "Cabin"}])
def test_in_arabic_a_time_keeps_its_letter(browser, server, options):
    with logged_in(browser, server, locale="ar", viewport={"width": 360, "height": 700}) as page:
        gaps_px = [one.evaluate(GAPS_PX) for one in show_tile_and_badge(page, **options)]
    assert gaps_px == [pytest.approx([3] * count, abs=3) for count in (1, 2)]


def test_a_screen_reader_gets_words_from_the_badge(page):
    _, badge = show_tile_and_badge(page)
    words = r"^Waning gibbous\W+Illumination 64%\W+Moonrise 00:20[^↑↓]+Moonset 10:0\d[^↑↓]+$"
    expect(badge).to_have_accessible_name(re.compile(words))


def test_the_skyline_has_other_arrows_than_the_horizon(server, page):
    entry_id = server.add_place("Valley", 51.51, -0.12)
    flow = "config/config_entries/options/flow"
    step = server.api(flow, {"handler": entry_id})
    step = server.api(f"{flow}/{step['flow_id']}", {"horizon": {"skyline": "10"}})
    if step["type"] == "form":
        server.api(f"{flow}/{step['flow_id']}", {})
    tile, badge = show_tile_and_badge(page, config_entry_id=entry_id)
    expect(badge).to_contain_text("↑ 00:20")
    expect(tile.locator(".short")).to_contain_text(re.compile(r"↗\W+01:\d\d"))
    expect(tile).to_have_attribute("title", re.compile("Out of sight until tomorrow, 01:"))
    server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")


def test_today_in_the_calendar_is_the_moon_now(browser, tmp_path):
    """At midday it was still gibbous, 99% lit and in Gemini."""
    with (
        home_assistant(tmp_path, clock=datetime.fromisoformat("2026-12-23T22:30Z")) as server,
        logged_in(browser, server) as page,
    ):
        server.add_place()
        show_cards(page, {"layout": "calendar"}, {})
        expect(card(page, ".values b")).to_contain_text(["100%", "Cancer"])
        expect(card(page, ".details")).to_contain_text("Full moon · 100% · Cancer")
        expect(card(page, ".day[aria-current]")).to_have_attribute("title", "Full moon")
