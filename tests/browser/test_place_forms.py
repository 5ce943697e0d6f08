"""The forms that add a place, in a window 900 px high."""

from playwright.sync_api import expect


def open_form(page, choice):
    page.set_viewport_size({"width": 1280, "height": 900})
    page.goto("/config/integrations/integration/moon_tracker")
    page.get_by_role("button", name="Add place").click()
    page.get_by_text(choice).first.click()
    page.get_by_role("button", name="Submit").click()


def test_the_time_zone_is_seen_without_scrolling(page):
    open_form(page, "A place on the map")
    expect(page.get_by_text("Drag the marker")).to_be_attached()
    expect(page.get_by_text("For the place's own days and times")).to_be_in_viewport(ratio=1)


def test_the_picker_offers_only_the_sensors_that_have_a_position(server, page):
    position = {"latitude": 57.4, "longitude": -6.2}
    server.api("states/sensor.boat_gps", {"state": "fix", "attributes": position})
    server.api("states/sensor.boat_speed", {"state": "7"})
    open_form(page, "Wherever a person")
    page.locator("ha-entity-picker").click()
    choices = page.locator("ha-picker-combo-box")
    expect(choices.get_by_text("boat gps").first).to_be_visible()
    expect(choices.get_by_text("boat speed")).to_have_count(0)
