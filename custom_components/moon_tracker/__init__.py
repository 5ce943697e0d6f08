"""Moon Tracker: the Moon's phase, position and events, calculated locally."""

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.helpers.typing import ConfigType

from .card import async_setup_card
from .const import DOMAIN, SIGNAL_PLACES_CHANGED
from .coordinator import MoonConfigEntry, MoonCoordinator
from .entities.takeover import BUILT_IN_DOMAIN, async_update_takeover_issue
from .picture.route import async_register_picture_views
from .places.place import async_load_place
from .places.position_store import PositionStore
from .running_release import keep_files
from .services import async_register_services
from .voice import async_setup_voice, async_update_voice

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [Platform.BINARY_SENSOR, Platform.CALENDAR, Platform.IMAGE, Platform.SENSOR]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register what all places share."""
    await hass.async_add_executor_job(keep_files)
    async_register_services(hass)
    async_register_picture_views(hass)
    await async_setup_card(hass)
    async_setup_voice(hass)

    @callback
    def send_places_changed(*_: object) -> None:
        async_dispatcher_send(hass, SIGNAL_PLACES_CHANGED)

    @callback
    def entry_changed(_: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            send_places_changed()
        if entry.domain in (DOMAIN, BUILT_IN_DOMAIN):
            async_update_takeover_issue(hass)

    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, send_places_changed)
    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: MoonConfigEntry) -> bool:
    """Set up one place."""
    place = await async_load_place(hass, entry)
    entry.runtime_data = coordinator = MoonCoordinator(hass, entry, place)
    # A wrong clock must not fail the setup: the entities wait, unavailable, until it is set.
    await coordinator.async_refresh()
    entry.async_on_unload(
        async_dispatcher_connect(hass, SIGNAL_PLACES_CHANGED, coordinator.async_refresh_if_stale)
    )
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await async_update_voice(hass)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: MoonConfigEntry) -> bool:
    """Unload one place."""
    if entry.disabled_by:
        await async_update_voice(hass)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: MoonConfigEntry) -> None:
    """Forget the last position, and take our sentences out of Assist if no place wants them."""
    await PositionStore(hass, entry).async_remove()
    await async_update_voice(hass)
