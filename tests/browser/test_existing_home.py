"""Installing in a German home with the built-in Moon, templates and typos, across restarts."""

import yaml
from playwright.sync_api import expect

from scripts.browser import call_ws, logged_in
from scripts.server import home_assistant
from tests.integration_files import skip_unless_translated

PHASE = "sensor.moon_phase"
TEMPLATES = [
    {"sensor": {"name": "Kopie", "state": f"{{{{ states('{PHASE}') }}}}"}},
    {
        "triggers": {"trigger": "time", "at": "20:00"},
        "conditions": {"condition": "moon_tracker.is_phase", "options": {"phase": "full"}},
        "sensor": {"name": "Falsch", "state": "1"},
    },
]
AUTOMATIONS = [
    {"id": name, "alias": name, "triggers": trigger, "actions": []}
    for name, trigger in {
        "alt": {"trigger": "state", "entity_id": PHASE},
        "tippfehler": {"trigger": "moon_tracker.moonrise", "options": {"ofset": 5}},
    }.items()
]


def states(server):
    return {state["entity_id"]: state["state"] for state in server.api("states")}


def sentence_files(folder):
    return {path: path.stat().st_mtime_ns for path in folder.glob("custom_sentences/*/*")}


def test_moving_over_changes_nothing_else(browser, tmp_path):
    skip_unless_translated(
        "de",
        "exceptions.unknown_choice.message",
        "exceptions.unknown_field.message",
        "issues.built_in_moon.title",
    )
    with home_assistant(tmp_path, language="de") as server, logged_in(browser, server) as page:
        step = server.api("config/config_entries/flow", {"handler": "moon"})
        server.api(f"config/config_entries/flow/{step['flow_id']}", {})
        # Since 2026.12 a new built-in Moon has a German id. Older homes keep this one.
        page.goto("/profile")
        (built_in,) = (key for key in states(server) if key.endswith("_phase"))
        call_ws(page, "config/entity_registry/update", entity_id=built_in, new_entity_id=PHASE)
    with (tmp_path / "configuration.yaml").open("a") as file:
        file.write(yaml.safe_dump({"template": TEMPLATES}))
    (tmp_path / "automations.yaml").write_text(yaml.safe_dump(AUTOMATIONS))

    with home_assistant(tmp_path) as server, logged_in(browser, server, locale="de") as page:
        before = states(server)
        assert before["sensor.kopie"] == before[PHASE] != "unknown"
        assert (before["automation.alt"], before["automation.tippfehler"]) == ("on", "unavailable")
        assert "phase: „full“" in server.log()
        (began,) = server.api(f"history/period?filter_entity_id={PHASE}")
        server.add_place()
        assert before.items() <= states(server).items()

        page.goto("/config/repairs")
        issues = call_ws(page, "repairs/list_issues")["issues"]
        (typo,) = (issue for issue in issues if issue["domain"] == "automation")
        assert "Feld „ofset“" in typo["translation_placeholders"]["error"]
        page.get_by_text("Moon Tracker kann").dispatch_event("click")
        dialog = page.locator("dialog-data-entry-flow")
        expect(dialog).to_contain_text("sensor.mond_phase")
        dialog.get_by_role("button", name="OK").click()
        dialog.get_by_role("button", name="Fertig").click()

        after = states(server)
        assert call_ws(page, "config/entity_registry/get", entity_id=PHASE)["platform"] == (
            "moon_tracker"
        )
        assert after["sensor.kopie"] == after[PHASE] != "unknown"
        changed = {key for key in before.keys() | after.keys() if before.get(key) != after.get(key)}
        assert all(".mond" in key for key in changed - {PHASE, "sensor.kopie"})
        assert "sensor.mond_phase" not in after
        assert server.api(f"history/period?filter_entity_id={PHASE}")[0][0] == began[0]
        assert "Prozent" in server.say("Wie voll ist der Mond?", "de")
        written = sentence_files(tmp_path)

    with home_assistant(tmp_path) as server:
        assert states(server).keys() == after.keys()
        assert not server.api("config/config_entries/entry?domain=moon")
        assert "Feld „ofset“" in server.log()
        assert "unknown_field" not in server.log()
        assert "percent" in server.say("How full is the Moon?")
        assert sentence_files(tmp_path) == written != {}
