"""A real Home Assistant while our code is replaced, switched off or gone."""

import re
import shutil

import pytest
import requests

from scripts.server import INTEGRATION, home_assistant, prepare_config_folder, wait_until

COMMANDS = ["moon on", "set the moon to 20%", "turn off the moon", "moonrise", "is the moon on"]
QUESTIONS = ["when does the moon rise", "is it dark outside", "is it a full moon"]
DEVICES = """
template:
  - light:
      - name: Moon
        turn_on: []
        turn_off: []
        set_level: []
scene:
  - name: Moonrise
    entities: {}
"""


@pytest.fixture
def config(tmp_path):
    """Return a config folder with a copy of the code, a light "Moon" and a scene "Moonrise"."""
    prepare_config_folder(tmp_path, port=0, integration=None, language="en")
    with (tmp_path / "configuration.yaml").open("a") as file:
        file.write(DEVICES)
    shutil.copytree(INTEGRATION, tmp_path / "custom_components/moon_tracker")
    return tmp_path


def replies(server, texts):
    return {text: server.say(text) for text in texts}


def test_assist_is_as_before_in_safe_mode_after_a_crash_and_after_removal(config):
    with home_assistant(config) as server:
        commands, questions = replies(server, COMMANDS), replies(server, QUESTIONS)
        assert not any("Sorry" in reply for reply in commands.values()), commands
        entry_id = server.add_place()
        assert replies(server, COMMANDS) == commands
        assert "The Moon rises" in server.say(QUESTIONS[0])
        # Home Assistant saves a new entry with a delay.
        entries = config / ".storage/core.config_entries"
        wait_until(server, lambda: entries.exists() and entry_id in entries.read_text())
        server.process.kill()

    (config / "safe-mode").touch()
    with home_assistant(config) as server:
        assert server.api("config")["safe_mode"]
        assert replies(server, COMMANDS + QUESTIONS) == commands | questions

    with home_assistant(config) as server:
        assert replies(server, COMMANDS) == commands
        assert "The Moon rises" in server.say(QUESTIONS[0])

    shutil.rmtree(config / "custom_components")
    with home_assistant(config) as server:
        assert replies(server, COMMANDS + QUESTIONS) == commands | questions


def test_everything_works_between_an_update_and_the_restart(config):
    folder = config / "custom_components/moon_tracker"
    with home_assistant(config) as server:
        entry_id = server.add_place()
        # In the next release, every file is different or gone.
        for file in [path for path in folder.rglob("*") if path.is_file()]:
            if file.parent.name != "translations":
                file.unlink()
            if file.suffix in (".py", ".js") and len(file.name) % 2:
                file.write_text("raise ImportError")

        skyline = {"skyline": "Azimuth,Height\n0,5\n90,5\n180,5\n270,5"}
        moon = server.api("services/moon_tracker/get_moon?return_response", skyline)
        assert "percent lit" in server.say("how full is the moon")
        assert "Prozent" in server.say("wie voll ist der Mond", "de")
        assert server.api(f"diagnostics/config_entry/{entry_id}")["data"]
        server.api(f"config/config_entries/entry/{entry_id}/reload", {})
        assert float(server.api("states/sensor.moon_illumination")["state"]) >= 0

        def download(path):
            reply = requests.get(server.url + path, timeout=60)
            reply.raise_for_status()
            return reply.content

        assert download(moon["service_response"]["bitmap_url"]).startswith(b"\x89PNG")
        assert download(server.api("states/image.moon")["attributes"]["entity_picture"])
        card = (INTEGRATION / "card/frontend/card.js").read_bytes()
        assert download("/moon_tracker/latest/card.js") == card
    assert not re.search(r'File ".*/moon_tracker/', server.log())
