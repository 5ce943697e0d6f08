"""The voice."""

from homeassistant.core import HomeAssistant


async def async_setup_voice(hass: HomeAssistant) -> None:
    """Set up."""
