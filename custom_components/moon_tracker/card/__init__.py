"""The card."""

from homeassistant.core import HomeAssistant


async def async_setup_card(hass: HomeAssistant) -> None:
    """Set up."""
