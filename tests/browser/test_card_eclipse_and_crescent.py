"""The card during a lunar eclipse, and with a very thin crescent."""

from datetime import datetime
from io import BytesIO

import numpy as np
from PIL import Image
from playwright.sync_api import expect

from scripts.browser import logged_in, show_cards
from scripts.server import home_assistant

from .boxes import fill, prepare, sweep
from .pixels import wait_for_pictures
from .test_card import LAYOUTS, card


def test_every_layout_leads_with_an_eclipse_under_way(browser, tmp_path):
    """By JPL, totality lasts from 11:04:31 to 12:02:53 UTC."""
    with (
        home_assistant(tmp_path, clock=datetime.fromisoformat("2026-03-03T11:44Z")) as server,
        logged_in(browser, server, timezone_id="America/Los_Angeles") as page,
    ):
        server.add_place("Los Angeles", 34.05, -118.24)
        show_cards(page, *LAYOUTS)
        expect(card(page, "ha-card")).to_contain_text(["Total lunar eclipse"] * 4)
        expect(card(page, "ha-card")).to_contain_text(["Total until 04:02"] * 4)
        expect(card(page, ".facts")).not_to_contain_text("in 29 days")
        expect(card(page, ".legend")).to_contain_text(
            "Total lunar eclipse · Visible here from 00:4"
        )
        expect(card(page, ".eclipse")).to_have_count(3)
        # The Moon stands in the innermost band, which is totality.
        band, moon = (card(page, part).last.bounding_box() for part in (".eclipse", ".chart .moon"))
        assert 0.6 < (moon["x"] + moon["width"] / 2 - band["x"]) / band["width"] < 0.75
        with logged_in(browser, server, locale="de") as other:
            prepare(other)
            assert fill(other, sweep(title="Der Mond über uns")) == []


def test_a_crescent_of_2_percent_shows_even_in_a_tile(browser, tmp_path):
    """At sunset the Sun lies to its right."""
    with (
        home_assistant(tmp_path, clock=datetime.fromisoformat("2026-11-10T16:20Z")) as server,
        logged_in(browser, server, color_scheme="dark") as page,
    ):
        server.add_place()
        show_cards(page, {"layout": "compact"}, {"layout": "calendar"})
        card(page, ".details img").wait_for()
        wait_for_pictures(page)
        page.wait_for_load_state("networkidle")
        for part in (".icon", "[aria-current] .moon"):
            box = card(page, part).first.bounding_box()
            box["width"] += 2
            grey = np.asarray(Image.open(BytesIO(page.screenshot(clip=box))).convert("L"))
            left, right = (int((half > 130).sum()) for half in np.array_split(grey, 2, axis=1))
            assert right > len(grey) / 2 > 3 * left
