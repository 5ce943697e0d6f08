"""Serves the card in `frontend/`, and the data that it draws."""

from collections.abc import Collection
from hashlib import sha256
from pathlib import Path

from aiohttp import hdrs, web
from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http import StaticPathConfig  # type: ignore[attr-defined]
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import HomeAssistantView
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .websocket import async_register_commands

_FOLDER = Path(__file__).with_name("frontend")


def _modules() -> tuple[str, set[str]]:
    """Return their digest and names. Browsers keep them for a month, so it goes in the URL."""
    paths = sorted(_FOLDER.glob("*.js"))
    digest = sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:12]
    return digest, {path.name for path in paths}


class OtherVersionView(HomeAssistantView):
    """Leads to the installed modules from a page that was cached before an upgrade, or `latest`."""

    url = f"/{DOMAIN}/{{version}}/{{name}}"
    name = f"{DOMAIN}:other_version"
    requires_auth = False

    def __init__(self, folder_url: str, names: Collection[str]) -> None:
        self._folder_url, self._names = folder_url, names

    async def get(self, _request: web.Request, version: str, name: str) -> web.Response:
        """Redirect, so that a module's own imports are those of its version."""
        del version
        if name not in self._names:
            raise web.HTTPNotFound
        headers = {hdrs.LOCATION: f"{self._folder_url}/{name}", hdrs.CACHE_CONTROL: "no-store"}
        return web.Response(status=web.HTTPFound.status_code, headers=headers)


async def async_setup_card(hass: HomeAssistant) -> None:
    """Make the card available on every dashboard."""
    async_register_commands(hass)
    digest, names = await hass.async_add_executor_job(_modules)
    url = f"/{DOMAIN}/{digest}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(_FOLDER))])
    hass.http.register_view(OtherVersionView(url, names))

    async def add_to_frontend(hass: HomeAssistant, _component: str) -> None:
        add_extra_js_url(hass, f"{url}/moon-tracker-card.js")

    async_when_setup(hass, "frontend", add_to_frontend)
