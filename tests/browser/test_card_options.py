"""The options `views` and `sky`, and options that the card does not know."""

import pytest
from playwright.sync_api import expect

from scripts.browser import call_ws, show_cards, show_view

from .pixels import pixels
from .test_card import TABS, card, open_editor

VIEWS = ["full", "horizon", "calendar"]


def saved_card(page, dialog):
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.locator("moon-tracker-card")).to_be_hidden()
    (view,) = call_ws(page, "lovelace/config", url_path="moon-cards")["views"]
    config = view["sections"][0]["cards"][0]
    assert config.pop("type") == "custom:moon-tracker-card"
    return config


def choose_layout(dialog, name):
    # The dialog grows as the preview and the form load, which can move the menu during a click.
    expect(dialog.locator("moon-tracker-card img[src]").first).to_be_visible()
    expect(dialog.locator("moon-tracker-card-editor ha-selector-ui_action")).to_have_count(3)
    select = dialog.locator("moon-tracker-card-editor ha-select").first
    select.click()
    select.locator("ha-dropdown-item", has_text=name).click()
    expect(select.locator("ha-picker-field")).to_contain_text(name)


def test_tabs_switch_by_click_and_by_key_and_stay_in_place(page):
    show_cards(page, {"views": VIEWS, "title": "Ours"})
    tabs = card(page, "[role=tab]")
    expect(tabs).to_have_text(TABS)
    expect(card(page, ".hero")).to_be_visible()
    place = tabs.last.bounding_box()
    tabs.nth(1).click()
    expect(card(page, ".chart")).to_be_visible()
    page.keyboard.press("ArrowRight")
    expect(card(page, ".day[title]")).to_have_count(29)
    expect(tabs.last).to_be_focused()
    expect(card(page, "[role=tab][aria-selected=true]")).to_have_text("Calendar")
    expect(card(page, "h2")).to_have_text(["Ours"])
    assert tabs.last.bounding_box() == place
    page.keyboard.press("ArrowRight")
    expect(card(page, ".hero")).to_be_visible()


def test_layout_names_the_first_view_and_one_view_has_no_tabs(page):
    show_cards(page, {"views": VIEWS, "layout": "calendar"}, {"views": "horizon"})
    expect(card(page, "[role=tab][aria-selected=true]")).to_have_text(["Calendar"])
    expect(card(page, ".chart")).to_be_visible()
    expect(card(page, "[role=tab]")).to_have_text(TABS)


def test_the_editor_adds_and_removes_tabs(page):
    dialog = open_editor(page, layout="horizon")
    choose_layout(dialog, "Several, with tabs")
    dialog.locator("ha-input-chip", has_text="Calendar").get_by_role(
        "button", name="Remove"
    ).click()
    expect(dialog.locator("moon-tracker-card [role=tab]")).to_have_text(["Horizon", "Today"])
    assert saved_card(page, dialog) == {"views": ["horizon", "full"]}

    dialog = open_editor(page, views=VIEWS, sky="night", card_mod={"style": ""})
    choose_layout(dialog, "Calendar")
    expect(dialog.locator("moon-tracker-card [role=tab]")).to_have_count(0)
    assert saved_card(page, dialog) == {
        "layout": "calendar",
        "sky": "night",
        "card_mod": {"style": ""},
    }


def test_the_sky_shows_day_twilight_and_night(server, page):
    """At noon in London, the Sun is at about −5° at 78° E on its parallel, and at −55° at 180°."""
    dusk, night = server.add_place("Dusk", 51.5, 78), server.add_place("Night", 51.5, 180)
    configs = [{}, {"config_entry_id": dusk}, {"config_entry_id": night}, {"sky": "night"}]
    wide = {"layout": "moon", "grid_options": {"columns": 12, "rows": 3}}
    show_cards(page, *(wide | config for config in configs))
    expect(card(page, "img")).to_have_count(4)
    # This strip is beside the Moon, and inside the card's round corners.
    day, twilight, dark, fixed = (pixels(one)[8:-8, -60:-8] for one in card(page, "button").all())
    for entry_id in (dusk, night):
        server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")

    def has_stars(strip):
        return (strip.max(axis=1) - strip.min(axis=1)).max() > 30

    assert [has_stars(strip) for strip in (day, twilight, dark, fixed)] == [False] * 2 + [True] * 2
    assert day[..., 2].mean() > 160 > twilight[..., 2].mean() > 90 > dark[..., 2].mean()
    red, _, blue = twilight[-1].mean(axis=0)
    assert red > blue


def test_options_of_other_cards_are_pointed_out(page):
    show_cards(page, {"latitude": 40, "hide_background": True, "<b>x": 1, "a<b>": 1})
    expect(card(page, ".hero")).to_contain_text("Waning gibbous")
    note = page.get_by_role("note")
    for text in ("latitude", "hide_background", "a<b>", "add a place", "sky: hidden"):
        expect(note).to_contain_text(text)
    expect(open_editor(page, latitude=40).locator("ha-alert")).to_contain_text("latitude")


@pytest.mark.parametrize("views", [["full", "tides"], {"a": 1}])
def test_a_wrong_view_is_pointed_out_in_a_card_that_still_works(page, views):
    show_cards(page, {"views": views})
    expect(card(page, ".hero")).to_contain_text("Waning gibbous")
    expect(page.get_by_role("note")).to_contain_text("is not one of: compact")


def test_a_tile_and_a_badge_keep_their_size_and_get_a_mark(page):
    tile = {"type": "custom:moon-tracker-card", "layout": "compact"}
    badge = {"type": "custom:moon-tracker-badge", "layout": "full"}
    sections = [{"type": "grid", "cards": [tile, tile | {"colour": "red"}]}]
    show_view(page, {"type": "sections", "sections": sections, "badges": [badge]})
    for name in ("colour", "layout"):
        expect(page.get_by_role("note", name=f"ignored: {name}")).to_be_visible()
    plain, marked = (one.bounding_box() for one in card(page, ".tile").all())
    assert plain["height"] == marked["height"]


def test_keys_of_home_assistant_and_of_tools_are_not_pointed_out(page):
    keys = {"grid_options": {"columns": 12}, "layout_options": {}, "view_layout": {"column": 1}}
    keys |= {"visibility": [], "disabled": False, "card_mod": {}, "uix": {}, "_anchors": {}}
    show_cards(page, keys)
    expect(card(page, ".hero")).to_be_visible()
    expect(page.get_by_role("note")).to_have_count(0)
