"""Moving from the built-in Moon keeps its sensor's id, in any language."""

import pytest
from homeassistant.components.homeassistant.exposed_entities import (
    async_expose_entity,
    async_should_expose,
)
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import MAJOR_VERSION, MINOR_VERSION
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from tests.home import DOMAIN

IDS = [
    ("en", "sensor.moon_phase", "sensor.moon_phase_2"),
    ("de", "sensor.moon_phase", "sensor.mond_phase"),
    ("nl", "sensor.moon_fase", "sensor.maan_fase"),
]
# From 2026.12 the built-in Moon's device has a translated name, so it takes the id that we want.
BUILT_IN_IS_TRANSLATED = (MAJOR_VERSION, MINOR_VERSION) >= (2026, 12)
if BUILT_IN_IS_TRANSLATED:
    IDS[1:] = [
        ("de", "sensor.mond_phase", "sensor.mond_phase_2"),
        ("nl", "sensor.maan_fase", "sensor.maan_fase_2"),
    ]
_, GERMAN_OLD_ID, GERMAN_OUR_ID = IDS[1]


async def add_built_in(home, language="en"):
    await home.hass.config.async_update(language=language)
    assert await async_setup_component(home.hass, "homeassistant", {})
    step = await home.hass.config_entries.flow.async_init(
        "moon", context={"source": "user"}, data={}
    )
    await home.settle()
    return step["result"]


async def remove(home, entry):
    await home.hass.config_entries.async_remove(entry.entry_id)
    await home.settle()


def phase_id(home, entry):
    return er.async_get(home.hass).async_get_entity_id("sensor", DOMAIN, f"{entry.entry_id}_phase")


def offer(home):
    return ir.async_get(home.hass).async_get_issue(DOMAIN, "built_in_moon")


async def open_repair(home):
    assert await async_setup_component(home.hass, "repairs", {})
    manager = repairs_flow_manager(home.hass)
    return manager, await manager.async_init(DOMAIN, data={"issue_id": "built_in_moon"})


def customise(home, entity_id):
    er.async_get(home.hass).async_update_entity(entity_id, name="Luna", icon="mdi:owl")
    async_expose_entity(home.hass, "conversation", entity_id, True)


def assert_is_ours_and_customised(home, entity_id):
    state = home.entity(entity_id)
    assert phase_id(home, home.entry) == entity_id
    assert (state.state, state.attributes["icon"]) == ("waxing_gibbous", "mdi:owl")
    assert "Luna" in state.name
    assert async_should_expose(home.hass, "conversation", entity_id)
    assert not offer(home)


@pytest.mark.parametrize(("language", "old_id", "_"), IDS)
async def test_deleted_first(home, language, old_id, _):
    built_in = await add_built_in(home, language)
    customise(home, old_id)
    await remove(home, built_in)
    await home.add()
    await home.reload()
    assert_is_ours_and_customised(home, old_id)
    assert phase_id(home, await home.add("Cabin", 60, 10)) != old_id


async def test_an_id_that_the_user_chose_goes_to_the_first_place(home):
    built_in = await add_built_in(home)
    er.async_get(home.hass).async_update_entity("sensor.moon_phase", new_entity_id="sensor.luna")
    await home.settle()
    await remove(home, built_in)
    assert phase_id(home, await home.add("Cabin", 60, 10)) == "sensor.luna"


@pytest.mark.parametrize("registered", [False, True])
async def test_an_id_that_is_in_use_again_is_left_alone(home, registered):
    await remove(home, await add_built_in(home, "de"))
    if registered:
        er.async_get(home.hass).async_get_or_create(
            "sensor", "template", "1", suggested_object_id=GERMAN_OLD_ID.removeprefix("sensor.")
        )
    else:
        home.hass.states.async_set(GERMAN_OLD_ID, "mine")
    assert phase_id(home, await home.add()) == GERMAN_OUR_ID


async def test_existing_ids_never_change_by_themselves(home):
    built_in = await add_built_in(home, "de")
    await home.add()
    await remove(home, built_in)
    await home.reload()
    cabin = await home.add("Cabin", 60, 10)
    assert phase_id(home, home.entry) == GERMAN_OUR_ID
    assert phase_id(home, cabin) == "sensor.mond_cabin_phase"
    assert not offer(home)


@pytest.mark.parametrize(("language", "old_id", "our_id"), IDS)
async def test_the_repair_takes_over_only_with_consent(home, caplog, language, old_id, our_id):
    await add_built_in(home, language)
    customise(home, old_id)
    registry, garden = er.async_get(home.hass), ar.async_get(home.hass).async_create("Garden")
    old = registry.async_get(old_id)
    dr.async_get(home.hass).async_update_device(old.device_id, area_id=garden.id)
    await home.add()
    others = registry.entities.keys() - {our_id}

    manager, form = await open_repair(home)
    await home.settle()
    assert form["description_placeholders"] == {"built_in": old_id, "ours": our_id}
    assert (registry.async_get(old_id).platform, phase_id(home, home.entry)) == ("moon", our_id)

    assert (await manager.async_configure(form["flow_id"], {}))["type"] == "create_entry"
    await home.settle()
    assert_is_ours_and_customised(home, old_id)
    new = registry.async_get(old_id)
    assert (new.id, new.area_id) == (old.id, garden.id)
    assert (
        registry.entities.keys()
        == others
        == set(home.hass.states.async_entity_ids())
        | {row.entity_id for row in registry.entities.values() if row.disabled}
    )
    assert not home.hass.config_entries.async_entries("moon")
    assert "ERROR" not in caplog.text


async def test_a_disabled_built_in_moon_can_be_taken_over(home):
    built_in = await add_built_in(home)
    await home.hass.config_entries.async_set_disabled_by(
        built_in.entry_id, ConfigEntryDisabler.USER
    )
    await home.add()
    manager, form = await open_repair(home)
    await manager.async_configure(form["flow_id"], {})
    await home.run_for(60)
    assert home.state("phase") == "waxing_gibbous"


async def test_a_form_that_is_out_of_date_changes_nothing(home):
    built_in = await add_built_in(home)
    await home.add()
    manager, form = await open_repair(home)
    await remove(home, built_in)
    assert (await manager.async_configure(form["flow_id"], {}))["type"] == "abort"
    assert phase_id(home, home.entry) == "sensor.moon_phase_2"


async def test_an_ignored_offer_stays_ignored_and_goes_with_the_last_place(home):
    await add_built_in(home)
    await home.add()
    ir.async_ignore_issue(home.hass, DOMAIN, "built_in_moon", True)
    await home.reload()
    assert offer(home).dismissed_version
    await remove(home, home.entry)
    assert not offer(home)


@pytest.mark.parametrize(
    ("language", "offered"), [("en", False), ("de", not BUILT_IN_IS_TRANSLATED)]
)
async def test_the_built_in_moon_added_second(home, language, offered):
    """In English it gets sensor.moon_phase_2, which nobody wants instead of sensor.moon_phase."""
    await home.hass.config.async_update(language=language)
    await home.add()
    await add_built_in(home, language)
    assert bool(offer(home)) is offered
