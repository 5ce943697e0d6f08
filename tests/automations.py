"""Real automations and scripts, for tests to watch."""

from typing import NamedTuple

from homeassistant.core import Context, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script, async_validate_actions_config
from homeassistant.setup import async_setup_component


class Firing(NamedTuple):
    utc_s: float
    variables: dict


async def automate(home, **triggers):
    """Set up an automation for each name=(trigger, options[, target]).

    Return lists that fill as they run.
    """
    firings = {name: [] for name in triggers}

    @callback
    def note(event):
        firings[event.data["name"]].append(Firing(home.now_s, event.data["variables"]))

    home.hass.bus.async_listen("fired", note)
    variables = "{{ dict(trigger.items() | rejectattr(0, 'eq', 'offset')) }}"
    configs = [
        {
            "alias": name,
            "triggers": {"trigger": f"moon_tracker.{kind}", "options": options}
            | ({"target": target[0]} if target else {}),
            "actions": {"event": "fired", "event_data": {"name": name, "variables": variables}},
        }
        for name, (kind, options, *target) in triggers.items()
    ]
    assert await async_setup_component(home.hass, "automation", {"automation": configs})
    await home.settle()
    return firings


async def run_script(home, *steps):
    validated = await async_validate_actions_config(home.hass, cv.SCRIPT_SCHEMA(list(steps)))
    return await Script(home.hass, validated, "test", "script").async_run(context=Context())


async def passes(home, condition):
    result = await run_script(home, condition, {"set_conversation_response": "passed"})
    return result.conversation_response == "passed"
