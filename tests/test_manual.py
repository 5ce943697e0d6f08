"""The manual's examples run, and what it names exists. Its cards are tested in browser/."""

import doctest
import re

import pytest
import yaml
from homeassistant.components import conversation
from homeassistant.core import Context, CoreState
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from scripts.server import ROOT
from tests import jpl
from tests.automations import passes, run_script
from tests.manual import KINDS, PAGES, examples

# Shortly before an example is due, if that is not in the next two hours, and what it then says.
# The birthday is the Mid-Autumn Festival, on 2025-10-06.
DUE = {
    "The 1st and the 15th": ("2025-03-14T06:00", "day 15 of"),
    "Moonrise on Chaturthi": ("2025-03-17T21:00", "risen"),
    "Moonrise with its picture": ("2025-03-13T16:30", "100% lit"),
    "Eclipse alarm": ("2025-03-14T04:00", "lunar eclipse is visible on Friday from 03:57 to 06:30"),
    "Lunar birthday": ("2025-09-29T08:00", "in a week"),
    "Dark sky tonight": ("2025-03-25T14:00", "dark from 20:2"),
}
LAMP = "Moon lamp"


@pytest.mark.parametrize("config", examples())
def test_every_example_is_of_a_kind_that_is_run(config):
    assert len(config.keys() & KINDS) == 1


async def automate(moon, alias):
    (config,) = (e.values[0] for e in examples("triggers") if e.values[0]["alias"] == alias)
    assert await async_setup_component(moon.hass, "automation", {"automation": config})


@pytest.mark.parametrize(
    "alias", sorted({e.values[0]["alias"] for e in examples("triggers")} - {LAMP})
)
async def test_automation(moon, alias):
    notices = async_mock_service(moon.hass, "notify", "notify")
    start, words = DUE.get(alias, (moon.now_s, "The Moon rises at"))
    await moon.jump(start)
    await automate(moon, alias)
    await moon.stride_until(moon.now_s + 7200)
    (notice,) = notices
    assert words in notice.data["message"]
    # Core's time trigger would leave its timer behind.
    await moon.hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)


async def test_the_alarm_for_a_solar_eclipse(moon):
    notices = async_mock_service(moon.hass, "notify", "notify")
    await moon.jump("2026-08-12T17:00")
    await automate(moon, "Eclipse alarm")
    await moon.stride_until(moon.now_s + 7200)
    (notice,) = notices
    assert "solar eclipse is visible on Wednesday from 18:1" in notice.data["message"]


async def test_the_lamp(moon):
    calls = async_mock_service(moon.hass, "light", "turn_on")
    await automate(moon, LAMP)
    await moon.stride_until(moon.now_s + jpl.DAY_S - 3600)
    rise_s = jpl.rises_and_sets((52.5, -1.9, 0), moon.now_s - jpl.DAY_S, moon.now_s)[0][0]
    lit_percent = pytest.approx(jpl.illumination_percent(jpl.time(rise_s)), abs=1.1)
    assert [call.data["brightness_pct"] for call in calls] == [lit_percent, 0]


@pytest.mark.parametrize("expected_lingering_timers", [True])  # That of the time trigger.
async def test_the_days_left_to_a_birthday(moon):
    """The Mid-Autumn Festival is on 2025-10-06, and then on 2026-09-25."""
    ((config,),) = (example.values for example in examples("template"))
    await moon.jump("2025-10-04T12:00")
    moon.hass.set_state(CoreState.not_running)
    assert await async_setup_component(moon.hass, "template", config)
    await moon.hass.async_start()
    await moon.settle()
    days = [moon.state("sensor.days_to_grandmother_s_birthday")]
    for day in ("05", "06", "07"):
        await moon.jump(f"2025-10-{day}T00:00:01")
        days.append(moon.state("sensor.days_to_grandmother_s_birthday"))
    assert days == ["2", "1", "0", "353"]


@pytest.mark.parametrize("config", examples("condition"))
async def test_condition(moon, config):
    assert await passes(moon, config)


@pytest.mark.parametrize("config", examples("action"))
async def test_action(moon, config):
    await moon.jump("2025-03-25")
    response = (await run_script(moon, config)).variables[config["response_variable"]]
    assert response.get("time") or response.get("events") or response["date"]


@pytest.mark.parametrize("config", examples("intents"))
async def test_sentences(moon, tmp_path, config):
    (tmp_path / "custom_sentences/en/moon.yaml").write_text(yaml.safe_dump(config))
    assert await async_setup_component(moon.hass, "conversation", {})
    ((sentence,),) = (intent["data"][0]["sentences"] for intent in config["intents"].values())
    result = await conversation.async_converse(moon.hass, sentence, None, Context())
    assert result.response.speech["plain"]["speech"].startswith("The Moon rises at")


def test_the_python_example():
    """Its times are NASA's, for the eclipse of 2025-03-14."""
    result = doctest.testfile(str(ROOT / "docs/astro.md"), module_relative=False, encoding="utf-8")
    assert result.attempted > 0
    assert result.failed == 0


async def test_every_entity_and_key_is_in_the_manual(moon):
    named = set(re.findall(r"`(?:\w+\.moon_)?([\w.]+)`", "".join(p.read_text() for p in PAGES)))
    entities = {entity_id.rpartition(".moon_")[2] for entity_id in er.async_get(moon.hass).entities}
    assert entities | (await moon.call("get_moon")).keys() <= named


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^#)]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall("^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    listed = re.findall(
        r"^\| \[.*?\]\((docs/.*?)\)", (ROOT / "README.md").read_text(), re.MULTILINE
    )
    assert set(ROOT.glob("docs/*.md")) <= {ROOT / path for path in listed}


def test_the_commands_name_test_files_that_exist():
    commands = re.findall(r"scripts/test [^`\n]*", "".join(page.read_text() for page in PAGES))
    paths = re.findall(r"\btests/[\w/.]+", " ".join(commands))
    assert paths
    assert [path for path in paths if not (ROOT / path).exists()] == []
