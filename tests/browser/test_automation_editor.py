"""Our triggers and conditions in the automation editor. These tests run on both releases."""

import re
from datetime import datetime, timedelta

import pytest
import yaml
from homeassistant.helpers.config_validation import time_period
from playwright.sync_api import expect

from scripts.browser import call_ws
from scripts.server import home_assistant
from tests import jpl
from tests.manual import examples

LATITUDE = 52.5
# The options that releases 1.0 and 1.1 could save, when they fire in minutes, and the row's words.
SAVED_OFFSETS = [
    ({"offset": {"minutes": -15}}, -15, "15m before"),
    ({"offset": {"days": 0, "hours": 0, "minutes": 20, "seconds": 0}}, 20, "20m after"),
    ({"offset": "-01:30:00"}, -90, "1h 30m before"),
    ({"offset": -600}, -10, "10m before"),
    ({"offset": {"hours": 1, "minutes": -15}}, 45, "45m after"),
    ({"offset": {"minutes": 30}, "offset_type": "before"}, -30, "30m before"),
    ({"offset": {"minutes": -30}, "offset_type": "before"}, 30, "30m after"),
    ({"offset": {"days": -1}, "offset_type": "after"}, -1440, "1d before"),
    ({"offset": "00:05", "offset_type": "Before"}, -5, "5m before"),
    ({"offset_type": "before"}, 0, ""),
]


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Return a Home Assistant at Birmingham, two days before a full moon."""
    clock = datetime.fromisoformat("2026-12-22T09:00Z")
    with home_assistant(tmp_path_factory.mktemp("editor"), clock=clock) as running:
        running.add_place()
        yield running


def rows(page, kind):
    return page.locator(f"ha-automation-{kind}-row")


def open_form(page, kind, index):
    rows(page, kind).nth(index).locator("h3").first.click(position={"x": 5, "y": 10})
    return page.locator(f"ha-automation-{kind}-platform")


def expect_nothing_red(page):
    conditions = rows(page, "condition").count()
    tested = "ha-automation-row-live-test:is([state=pass], [state=fail])"
    expect(page.locator(tested)).to_have_count(conditions)
    expect(page.locator(".target.error, ha-alert:visible")).to_have_count(0)
    expect(page.get_by_text(re.compile(r"No target set|\(0\)|\b0 entities"))).to_have_count(0)


def pick(page, kind, search, description):
    page.get_by_role("button", name=f"Add {kind}").click()
    page.locator("add-automation-element-dialog input").first.fill(search)
    page.get_by_text(description).first.click()
    form = page.locator(f"ha-automation-{kind}-platform")
    expect(form.get_by_text("Place", exact=True)).to_be_visible()
    expect(form.get_by_text("Add target")).to_have_count(0)
    expect_nothing_red(page)
    return form


def choose_side(form, side):
    # The side is a pair of buttons in 2026.10, and a menu in 2026.12.
    offset = form.locator("ha-selector-duration")
    expect(offset.locator("ha-select, ha-button-toggle-group").first).to_be_visible()
    if offset.locator("ha-button-toggle-group").count():
        offset.locator("ha-button-toggle-group ha-button").nth(int(side == "Before")).click()
    else:
        offset.locator("ha-select").first.click()
        offset.locator("ha-dropdown-item", has_text=side).click()


def type_number(field, number):
    field.click()
    field.fill(str(number))
    field.press("Tab")


def save(page, server, button, alias):
    with page.expect_response("**/api/config/automation/config/*") as response:
        button.get_by_role("button", name="Save").click()
    assert response.value.ok
    automations = yaml.safe_load((server.folder / "automations.yaml").read_text())
    return next(automation for automation in automations if automation["alias"] == alias)


def now_s(server):
    return server.api("template", {"template": "{{ utcnow().timestamp() }}"})


def moonrise_s(longitude, near_s):
    found = jpl.rises_and_sets((LATITUDE, longitude, 0), near_s - 43200, near_s + 43200)
    return next(utc_s for utc_s, name in found if name == "moonrise")


def move_home_for_moonrise(server, wait_s):
    """Move the home to where the Moon rises after this wait, and return that time from JPL."""
    # The Moon rises 250 s earlier for each degree to the east.
    longitude, due_s = 0, now_s(server) + wait_s
    for _ in range(3):
        rise_s = moonrise_s(longitude, due_s)
        due_s = now_s(server) + wait_s
        longitude += (rise_s - due_s) / 250
    place = {"latitude": LATITUDE, "longitude": longitude, "elevation": 0}
    server.api("services/homeassistant/set_location", place)
    return moonrise_s(longitude, due_s)


def test_30_minutes_before_a_bright_moonrise(server, page):
    page.goto("/config/automation/edit/new")
    form = pick(page, "trigger", "moonrise", "Triggers when the Moon rises.")
    expect(form.locator("ha-settings-row")).to_have_count(2)
    choose_side(form, "Before")
    type_number(form.locator("input[name=minutes]"), 30)
    expect(rows(page, "trigger").locator("ha-automation-row-options")).to_have_text("30m before")
    form = pick(page, "condition", "illumination", "Tests how much of the Moon's disc is lit.")
    type_number(form.locator("ha-selector-number input").first, 80)
    page.get_by_role("button", name="Save").click()
    dialog = page.locator("ha-dialog-automation-save")
    dialog.get_by_role("textbox").first.fill("Early")
    saved = save(page, server, dialog, "Early")
    assert saved["conditions"][0]["options"] == {"above": 80}

    state = "document.querySelector('home-assistant').hass.states['automation.early']"
    page.wait_for_function(f"{state}?.state === 'on'")
    due_s = move_home_for_moonrise(server, 1800 + 5) - 1800
    fired = page.wait_for_function(f"{state}.attributes.last_triggered").json_value()
    # The event is rounded to a whole second, and the trigger fires within that second.
    assert -0.6 < datetime.fromisoformat(fired).timestamp() - due_s < 1.5


def test_what_was_saved_is_shown_rightly_and_keeps_its_meaning(server, page):
    entry_id = server.add_place("Sydney", -33.87, 151.21)
    page.goto("/config/automation/dashboard")
    entity = call_ws(page, "config/entity_registry/get", entity_id="sensor.moon_sydney_phase")
    target = {"device_id": entity["device_id"]}
    moonset = {"trigger": "moon_tracker.moonset"}
    triggers = [moonset | {"options": options} for options, *_ in SAVED_OFFSETS]
    others = [
        moonset | {"target": target, "options": {"offset": {"minutes": 1}}},
        moonset | {"options": {"config_entry_id": entry_id}},
        {"trigger": "moon_tracker.phase", "options": {"phase": ["new_moon", "full_moon"]}},
    ]
    conditions = [{"condition": "moon_tracker.is_up", "target": target, "options": {}}]
    config = {"alias": "Old", "triggers": triggers + others, "conditions": conditions}
    server.api("config/automation/config/old", config | {"actions": []})
    page.goto("/config/automation/edit/old")
    words = rows(page, "trigger").locator("ha-automation-row-options")
    expect(words).to_have_text([*(text for *_, text in SAVED_OFFSETS), "1m after", "", ""])

    for kind, index in (("trigger", len(triggers)), ("condition", 0)):
        form = open_form(page, kind, index)
        expect(form.get_by_text("Moon Sydney")).to_be_visible()
        expect(form.get_by_text("Place", exact=True)).to_have_count(0)
        expect_nothing_red(page)
    form = open_form(page, "trigger", len(triggers) + 2)
    expect(form.get_by_role("checkbox", checked=True)).to_have_count(2)
    # An `offset_type` that the form does not show must not reverse a new choice.
    form = open_form(page, "trigger", 6)
    expect(form.locator("input[name=minutes]")).to_have_value("30")
    choose_side(form, "Before")
    expect(words.nth(6)).to_have_text("30m before")

    saved = save(page, server, page, "Old")
    minutes = [minutes for _, minutes, _ in SAVED_OFFSETS]
    minutes[6] = -30
    options = [trigger["options"] for trigger in saved["triggers"][: len(triggers)]]
    assert [{key: time_period(value) for key, value in o.items()} for o in options] == [
        {"offset": timedelta(minutes=count)} for count in minutes
    ]
    assert (saved["triggers"][len(triggers) :], saved["conditions"]) == (others, conditions)


def test_the_recipes_have_nothing_red(server, page):
    recipes = [example.values[0] for example in examples("triggers")]
    config = {
        key: [
            row for recipe in recipes for row in recipe.get(key, []) if "moon_tracker." in str(row)
        ]
        for key in ("triggers", "conditions")
    }
    server.api("config/automation/config/recipes", config | {"alias": "Recipes", "actions": []})
    page.goto("/config/automation/edit/recipes")
    expect(rows(page, "trigger")).to_have_count(len(config["triggers"]))
    expect(rows(page, "trigger").filter(has_text="Lunar eclipse")).to_contain_text("15m before")
    expect_nothing_red(page)
