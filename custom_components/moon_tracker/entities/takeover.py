"""Hands the id of the built-in Moon's sensor, and what the user set on it, to our phase sensor."""

import re
from typing import Final, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback, split_entity_id
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir

from ..const import CONF_FOLLOW_HOME, DOMAIN
from ..entity import unique_id
from ..places.entries import enabled_entries

BUILT_IN_DOMAIN: Final = "moon"
_ISSUE_ID = "built_in_moon"


class Takeover(NamedTuple):
    """The two phase sensors, each with its entry."""

    built_in: er.RegistryEntry
    built_in_entry: ConfigEntry
    ours: er.RegistryEntry
    our_entry: ConfigEntry


def _replacing_entry(hass: HomeAssistant) -> ConfigEntry | None:
    """Return the place that replaces the built-in Moon: the home, or else the oldest."""
    entries = enabled_entries(hass)
    return min(entries, key=lambda entry: not entry.data[CONF_FOLLOW_HOME], default=None)


def _sensor(hass: HomeAssistant, platform: str, key: str) -> er.RegistryEntry | None:
    registry = er.async_get(hass)
    entity_id = registry.async_get_entity_id(Platform.SENSOR, platform, key)
    return registry.async_get(entity_id) if entity_id else None


@callback
def async_inherit_deleted_sensor(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Register a new place's phase sensor as the deleted built-in one, if its id is still free."""
    registry, key = er.async_get(hass), unique_id(entry, "phase")
    if entry is not _replacing_entry(hass) or _sensor(hass, DOMAIN, key):
        return
    # Home Assistant remembers deleted entities for 30 days.
    deleted = (row for row in registry.deleted_entities.values() if row.platform == BUILT_IN_DOMAIN)
    old = max(deleted, key=lambda row: row.modified_at, default=None)
    if not old or old.entity_id in registry.entities:
        return
    if not hass.states.async_available(old.entity_id):
        return
    new = registry.async_get_or_create(
        Platform.SENSOR,
        DOMAIN,
        key,
        config_entry=entry,
        suggested_object_id=split_entity_id(old.entity_id)[1],
        # Among them, whether it is exposed to voice assistants.
        get_initial_options=lambda: old.options if isinstance(old.options, dict) else None,
    )
    registry.async_update_entity(
        new.entity_id,
        aliases=old.aliases,
        area_id=old.area_id,
        categories=old.categories,
        hidden_by=old.hidden_by,
        icon=old.icon,
        labels=old.labels,
        name=old.name,
    )


def possible_takeover(hass: HomeAssistant) -> Takeover | None:
    """Return what would change, if both integrations are installed."""
    built_in_entries = hass.config_entries.async_entries(BUILT_IN_DOMAIN, include_ignore=False)
    if not built_in_entries or not (our_entry := _replacing_entry(hass)):
        return None
    built_in = _sensor(hass, BUILT_IN_DOMAIN, built_in_entries[0].entry_id)
    ours = _sensor(hass, DOMAIN, unique_id(our_entry, "phase"))
    # If the built-in came second and got a numbered id, ours already has the one that matters.
    if not built_in or not ours or re.fullmatch(rf"{ours.entity_id}_\d+", built_in.entity_id):
        return None
    return Takeover(built_in, built_in_entries[0], ours, our_entry)


@callback
def async_update_takeover_issue(hass: HomeAssistant) -> None:
    """Show the repair that offers to take over, for as long as that is possible."""
    if possible_takeover(hass):
        ir.async_create_issue(
            hass,
            DOMAIN,
            _ISSUE_ID,
            is_fixable=True,
            severity=ir.IssueSeverity.WARNING,
            translation_key=_ISSUE_ID,
        )
    else:
        ir.async_delete_issue(hass, DOMAIN, _ISSUE_ID)


async def async_take_over(hass: HomeAssistant, takeover: Takeover) -> None:
    """Make the built-in sensor's registry entry ours, and remove the built-in Moon.

    Moving the entry, rather than renaming ours, keeps all that belongs to it: history, settings,
    and the helpers that follow it.
    """
    built_in, built_in_entry, ours, our_entry = takeover
    registry, entries = er.async_get(hass), hass.config_entries
    device = dr.async_get(hass).async_get(built_in.device_id) if built_in.device_id else None
    for entry in (built_in_entry, our_entry):
        await entries.async_unload(entry.entry_id)
    registry.async_remove(ours.entity_id)
    registry.async_update_entity_platform(
        built_in.entity_id,
        DOMAIN,
        new_config_entry_id=our_entry.entry_id,
        new_unique_id=ours.unique_id,
        new_device_id=ours.device_id,
    )
    registry.async_update_entity(
        built_in.entity_id,
        area_id=built_in.area_id or (device.area_id if device else None),
        disabled_by=ours.disabled_by,
    )
    await entries.async_remove(built_in_entry.entry_id)
    await entries.async_setup(our_entry.entry_id)
