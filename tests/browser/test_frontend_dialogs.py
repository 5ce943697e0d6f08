"""Our parts of Home Assistant's own dialogs."""

import re

from playwright.sync_api import expect

from scripts.browser import show_cards
from scripts.screenshots import open_dashboard
from tests.skylines import PVGIS_CSV


def test_the_options_show_what_is_stored_in_the_folded_section(server, page):
    step = server.api(
        "config/config_entries/options/flow", {"handler": server.entries()[0]["entry_id"]}
    )
    ticked = {"classic": {"classic_methods": ["obyrne"]}}
    server.api(f"config/config_entries/options/flow/{step['flow_id']}", ticked)
    page.goto("/config/integrations/integration/moon_tracker")
    page.get_by_role("button", name="Configure").first.click()
    page.get_by_text("Classic methods").click()
    expect(page.get_by_role("checkbox", name="O'Byrne")).to_be_checked()


def test_assist(page):
    open_dashboard(page)
    page.keyboard.press("a")
    question = page.locator("ha-assist-chat").get_by_role("textbox")
    question.fill("When does the Moon rise today?")
    question.press("Enter")
    answer = "There is no moonrise today. It next rises at 12:20 tonight"
    expect(page.locator("ha-assist-chat")).to_contain_text(answer)


def test_a_far_place_gets_its_zone_and_a_skyline(server, page):
    dialog, submit = (
        page.locator("dialog-data-entry-flow"),
        page.get_by_role("button", name="Submit"),
    )
    page.goto("/config/integrations/integration/moon_tracker")
    page.get_by_role("button", name="Add place").click()
    submit.click()
    dialog.locator("input[name=name]").fill("Sydney")
    for index, value in enumerate(("-33.87", "151.21")):
        dialog.locator("ha-selector-location input[type=number]").nth(index).fill(value)
    dialog.locator("ha-selector-select ha-picker-field").click()
    page.locator("ha-picker-combo-box input").fill("sydn")
    page.get_by_text("Australia/Sydney").click()
    submit.click()
    dialog.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()
    entry_id = server.entries()[-1]["entry_id"]
    try:
        page.goto("/config/integrations/integration/moon_tracker")
        page.get_by_role("button", name="Configure").last.click()
        dialog.get_by_text("Skyline", exact=True).click()
        dialog.locator("textarea").fill("0 5\n90 x" + "\n180 5" * 50)
        submit.click()
        expect(dialog.get_by_text("line 2: “x” is not a number")).to_be_in_viewport()
        dialog.locator("textarea").fill(PVGIS_CSV)
        submit.click()
        expect(dialog).to_contain_text("30°, in the south (180°)")
        submit.click()
        dialog.get_by_role("button", name="Finish").click()
        show_cards(page, {"config_entry_id": entry_id})
        card = page.locator("moon-tracker-card")
        expect(card).to_contain_text("Australian Eastern Time")
        expect(card).to_contain_text("Out of sight until tomorrow")
    finally:
        server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")
