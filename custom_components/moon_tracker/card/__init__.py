"""Serves the card in `frontend/`, and the data that it draws."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http import StaticPathConfig  # type: ignore[attr-defined]
from homeassistant.core import HomeAssistant
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .websocket import async_register_commands

_FOLDER = Path(__file__).with_name("frontend")


def _version() -> str:
    """Return a digest of the modules. Browsers keep them for a month, so it goes in the URL."""
    content = b"".join(path.read_bytes() for path in sorted(_FOLDER.glob("*.js")))
    return sha256(content).hexdigest()[:12]


async def async_setup_card(hass: HomeAssistant) -> None:
    """Make the card available on every dashboard."""
    async_register_commands(hass)
    url = f"/{DOMAIN}/{await hass.async_add_executor_job(_version)}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(_FOLDER))])

    async def add_to_frontend(hass: HomeAssistant, _component: str) -> None:
        add_extra_js_url(hass, f"{url}/moon-tracker-card.js")

    async_when_setup(hass, "frontend", add_to_frontend)
