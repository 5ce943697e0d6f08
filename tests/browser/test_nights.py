"""The card on a night that matters. By JPL, totality lasts from 11:04:31 to 12:02:53 UTC."""

from datetime import datetime

from playwright.sync_api import expect

from scripts.browser import logged_in, show_cards
from scripts.server import home_assistant

from .boxes import fill, prepare, sweep
from .test_card import LAYOUTS, card


def test_every_layout_leads_with_an_eclipse_under_way(browser, tmp_path):
    with (
        home_assistant(tmp_path, clock=datetime.fromisoformat("2026-03-03T11:44Z")) as server,
        logged_in(browser, server, timezone_id="America/Los_Angeles") as page,
    ):
        server.add_place("Los Angeles", 34.05, -118.24)
        show_cards(page, *LAYOUTS)
        expect(card(page, "ha-card")).to_contain_text(["Total lunar eclipse"] * 4)
        expect(card(page, "ha-card")).to_contain_text(["Total until 04:02"] * 4)
        expect(card(page, ".facts")).not_to_contain_text("in 29 days")
        with logged_in(browser, server, locale="de") as other:
            prepare(other)
            assert fill(other, sweep(title="Der Mond über uns")) == []
