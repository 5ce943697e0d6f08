"""A config folder that an earlier release has written and run in, started with this code."""

import json
import re
import shutil
from datetime import datetime

import pytest
import yaml
from playwright.sync_api import expect

from scripts.browser import call_ws, logged_in, show_cards
from scripts.release import RELEASES, unpack_release
from scripts.server import INTEGRATION, home_assistant
from tests.release import needs_release

pytestmark = needs_release

CLOCK = datetime.fromisoformat("2025-05-08T12:00Z")
OPTIONS = {
    "update_interval": 600,
    "phase_naming": "equal_parts",
    "zodiac": "sidereal",
    "calendar_extras": ["rise_and_set"],
    "classic": {"classic_methods": ["almanac", "avr"]},
}
TRIGGERS = {
    "moonrise": {"offset": "-00:30:00"},
    "moonset": {},
    "transit": {},
    "phase": {"phase": "full_moon"},
    "lunar_eclipse": {"only_visible": True},
    "phase_changed": {"phase": "any"},
    "sign_changed": {"sign": "leo"},
    "elevation_crossed": {"elevation": 10, "direction": "setting"},
}
CONDITIONS = {
    "is_waxing": {},
    "is_phase": {"phase": ["waxing_gibbous"]},
    "illumination": {"above": 50},
    "in_view": {"min_elevation": -20},
}
ACTIONS = {
    "get_moon": {"time": "2027-03-12 21:30"},
    "get_events": {"start": "2026-08-01", "end": "2026-09-01"},
    "find_windows": {"start": "2026-08-01", "end": "2026-08-08", "min_elevation": 5, "dark": True},
}
LAYOUTS = ("full", "compact", "horizon", "calendar")
STATES = "document.querySelector('home-assistant').hass.states"


def automations():
    conditions = [{"condition": f"moon_tracker.{k}", "options": v} for k, v in CONDITIONS.items()]
    return [
        {
            "id": name,
            "alias": name,
            "triggers": {"trigger": f"moon_tracker.{name}", "options": options},
            "conditions": conditions,
            "actions": {"action": "persistent_notification.create", "data": {"message": name}},
        }
        for name, options in TRIGGERS.items()
    ]


def configure(server, page):
    """Do what a user of the release would have done."""
    server.add_place()
    cabin = server.add_place("Cabin", -33.87, 151.21)
    step = server.api("config/config_entries/options/flow", {"handler": cabin})
    assert server.api(f"config/config_entries/options/flow/{step['flow_id']}", OPTIONS)["handler"]
    cards = [{"layout": layout} for layout in LAYOUTS]
    show_cards(page, *cards, {"config_entry_id": cabin, "rows": ["distance"]})
    changes = {
        "sensor.moon_age": {"new_entity_id": "sensor.my_moon_age", "name": "Days old"},
        "sensor.moon_declination": {"disabled_by": None},
        "sensor.moon_moonlight": {"disabled_by": "user"},
    }
    for entity_id, change in changes.items():
        call_ws(page, "config/entity_registry/update", entity_id=entity_id, **change)
    (home,) = (entry["entry_id"] for entry in server.entries() if entry["entry_id"] != cabin)
    server.api(f"config/config_entries/entry/{home}/reload", {})


def read_public_state(server, page):
    """Return all that automations and dashboards can rely on."""
    page.goto("/moon-cards")
    expect(page.locator("moon-tracker-card .day[title]")).to_have_count(31)
    expect(page.locator("moon-tracker-card").last).to_contain_text("Cabin")
    expect(page.locator("moon-tracker-card .problem, hui-error-card")).to_have_count(0)
    kept = ("unique_id", "device_id", "config_entry_id", "name", "disabled_by")
    rows = {
        row["entity_id"]: {key: row[key] for key in kept}
        for row in call_ws(page, "config/entity_registry/list")
        if row["platform"] in ("moon_tracker", "automation")
    }
    call = "services/moon_tracker/{}?return_response"
    return {
        "entries": {
            entry["entry_id"]: (entry["title"], entry["state"]) for entry in server.entries()
        },
        "registry": rows,
        "answers": {
            k: server.api(call.format(k), v)["service_response"] for k, v in ACTIONS.items()
        },
    }, {state["entity_id"]: state for state in server.api("states") if state["entity_id"] in rows}


def stored_entries(config):
    stored = json.loads((config / ".storage/core.config_entries").read_text())["data"]["entries"]
    return [entry for entry in stored if entry["domain"] == "moon_tracker"]


def assert_holds(before, after, path=""):
    """Keys may have been added, and nothing else has changed."""
    if isinstance(before, dict):
        for key, value in before.items():
            assert_holds(value, after[key], f"{path}/{key}")
    elif isinstance(before, list):
        for number, pair in enumerate(zip(before, after, strict=True)):
            assert_holds(*pair, f"{path}/{number}")
    else:
        assert after == (
            pytest.approx(before, abs=1e-5) if isinstance(before, float) else before
        ), path


@pytest.mark.parametrize("version", RELEASES)
def test_everything_works_after_an_upgrade(browser, tmp_path, version):
    code, config = unpack_release(tmp_path / "release", version), tmp_path / "config"
    with home_assistant(config, integration=code, clock=CLOCK) as server:
        with logged_in(browser, server) as page:
            configure(server, page)
            (config / "automations.yaml").write_text(yaml.safe_dump(automations()))
            server.api("services/automation/reload", {})
            before, states_before = read_public_state(server, page)
        assert "percent" in server.say("How full is the Moon?")
    entries = stored_entries(config)
    assert entries[1]["options"]["classic_methods"] == ["almanac", "avr"]

    # As HACS does it.
    shutil.rmtree(code)
    shutil.copytree(INTEGRATION, code)
    with home_assistant(config, clock=CLOCK) as server, logged_in(browser, server) as page:
        after, states = read_public_state(server, page)
        # A picture's address has finer angles now, and the old one must still answer.
        if old_address := before["answers"]["get_moon"].pop("bitmap_url", None):
            assert page.request.get(old_address).body().startswith(b"\x89PNG")
        assert "percent" in server.say("How full is the Moon?")
        assert call_ws(page, "repairs/list_issues")["issues"] == []

        # The Moon rises at about 15:40 in Birmingham. A move this far east jumps over that.
        server.api("services/homeassistant/set_location", {"latitude": 52.5, "longitude": 55})
        page.wait_for_function(f"{STATES}['automation.moonrise'].attributes.last_triggered")
        notices = call_ws(page, "persistent_notification/get")
        assert [notice["message"] for notice in notices] == ["moonrise"]
    (warning,) = (line for line in server.log().splitlines() if "moon_tracker" in line)
    assert "has not been tested by Home Assistant" in warning
    assert stored_entries(config) == entries
    assert_holds(before, after)
    assert len(states_before) > 55
    assert not [key for key, state in states_before.items() if state["state"] == "unavailable"]
    for entity_id, old in states_before.items():
        new = states[entity_id]
        # The statistics of an angle that wraps round were wrong, so it has none.
        wraps = re.search("right_ascension|parallactic_angle|degree_in_sign", entity_id)
        dropped = old["attributes"].keys() - new["attributes"].keys()
        assert dropped <= ({"state_class"} if wraps else set()), entity_id
        if "unit_of_measurement" in old["attributes"]:
            assert (
                new["attributes"]["unit_of_measurement"] == old["attributes"]["unit_of_measurement"]
            )
            # The two were read at about the same time, and the sky turns 1° in four minutes.
            assert float(new["state"]) == pytest.approx(float(old["state"]), abs=1, rel=1e-4)
        elif not entity_id.startswith("image."):
            assert new["state"] == old["state"], entity_id
