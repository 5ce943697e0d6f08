"""Finds config entries, and their sites."""

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant

from ..astro.site import Site
from ..const import DOMAIN
from ..errors import invalid
from .place import place_of


def site_of(hass: HomeAssistant, entry: ConfigEntry) -> Site:
    """Return a loaded entry's site as it is now."""
    return place_of(hass, entry).site


def enabled_entries(hass: HomeAssistant) -> list[ConfigEntry]:
    """Return the entries that are not disabled, oldest first."""
    # Home Assistant keeps entries in the order of their creation. Their dates may be wrong.
    return hass.config_entries.async_entries(DOMAIN, include_ignore=False, include_disabled=False)


def loaded_entries(hass: HomeAssistant) -> list[ConfigEntry]:
    """Return the loaded entries, oldest first."""
    return [entry for entry in enabled_entries(hass) if entry.state is ConfigEntryState.LOADED]


def loaded_entry(hass: HomeAssistant, entry_id: str | None = None) -> ConfigEntry:
    """Return an entry, by default the oldest loaded one, or raise a translated error."""
    if entry_id is None:
        if entries := loaded_entries(hass):
            return entries[0]
        raise invalid("no_entry")
    entry = hass.config_entries.async_get_entry(entry_id)
    if entry is None or entry.domain != DOMAIN:
        raise invalid("unknown_entry", entry_id=entry_id)
    if entry.state is not ConfigEntryState.LOADED:
        raise invalid("entry_not_loaded", title=entry.title)
    return entry


def entry_id_or_oldest(hass: HomeAssistant, entry_id: str | None) -> str:
    """Return the id if there is one, else that of the oldest place, even while it reloads."""
    if entry_id is not None:
        return entry_id
    if entries := enabled_entries(hass):
        return entries[0].entry_id
    raise invalid("no_entry")


def entry_or_oldest(hass: HomeAssistant, entry_id: str | None) -> ConfigEntry:
    """Like `loaded_entry`, but raise instead of taking another place while the oldest reloads."""
    return loaded_entry(hass, entry_id_or_oldest(hass, entry_id))
