"""The manual's examples run, and what it names exists. Its cards are tested in browser/."""

import re

import pytest
import yaml
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from scripts.server import ROOT
from tests.automations import passes, run_script
from tests.manual import KINDS, PAGES, examples

# Shortly before an example is due, if that is not in the next two hours.
STARTS = {"The 1st and the 15th": "2025-03-14T06:00", "Moonrise on Chaturthi": "2025-03-17T21:00"}


@pytest.mark.parametrize("config", examples())
def test_every_example_is_of_a_kind_that_is_run(config):
    assert len(config.keys() & KINDS) == 1


@pytest.mark.parametrize("config", examples("triggers"))
async def test_automation(moon, config):
    notices = async_mock_service(moon.hass, "notify", "notify")
    await moon.jump(STARTS.get(config["alias"], moon.now_s))
    assert await async_setup_component(moon.hass, "automation", {"automation": config})
    await moon.stride_until(moon.now_s + 7200)
    assert len(notices) == 1
    assert "{" not in notices[0].data["message"]


@pytest.mark.parametrize("config", examples("condition"))
async def test_condition(moon, config):
    assert await passes(moon, config)


@pytest.mark.parametrize("config", examples("action"))
async def test_action(moon, config):
    await moon.jump("2025-03-25")
    response = (await run_script(moon, config)).variables[config["response_variable"]]
    assert (
        response.get("time")
        or response.get("events")
        or response.get("date")
        or response["windows"]
    )


@pytest.mark.parametrize("config", examples("intents"))
async def test_sentences(moon, tmp_path, config):
    (tmp_path / "custom_sentences/en/moon.yaml").write_text(yaml.safe_dump(config))
    assert await async_setup_component(moon.hass, "conversation", {})
    ((sentence,),) = (intent["data"][0]["sentences"] for intent in config["intents"].values())
    result = await conversation.async_converse(moon.hass, sentence, None, Context())
    assert result.response.speech["plain"]["speech"].startswith("The Moon rises at")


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
