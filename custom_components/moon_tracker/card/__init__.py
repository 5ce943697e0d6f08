"""Serves the card in `frontend/`, and the data that it draws."""

from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path

from aiohttp import hdrs, web
from homeassistant.components.frontend import add_extra_js_url
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import HomeAssistantView
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .websocket import async_register_commands

_FOLDER = Path(__file__).with_name("frontend")
_CACHE_FOR_A_MONTH = "public, max-age=2678400"


def _read_modules() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(_FOLDER.glob("*.js"))}


class ModuleView(HomeAssistantView):
    """Serves the modules from memory, so that an update cannot mix two releases."""

    url = f"/{DOMAIN}/{{version}}/{{name}}"
    name = f"{DOMAIN}:module"
    requires_auth = False

    def __init__(self, modules: Mapping[str, bytes]) -> None:
        self._modules = modules
        # Browsers keep the modules for a month, so their digest goes in the address.
        self._version = sha256(b"".join(modules.values())).hexdigest()[:12]

    def module_url(self, name: str) -> str:
        """Return the address of a module of this version."""
        return self.url.format(version=self._version, name=name)

    async def get(self, _request: web.Request, version: str, name: str) -> web.Response:
        """Return a module. Another version, such as `latest`, is redirected to this one."""
        if name not in self._modules:
            raise web.HTTPNotFound
        if version != self._version:
            # After a redirect, the module's own imports are of this version too.
            headers = {hdrs.LOCATION: self.module_url(name), hdrs.CACHE_CONTROL: "no-store"}
            return web.Response(status=web.HTTPFound.status_code, headers=headers)
        return web.Response(
            body=self._modules[name],
            content_type="text/javascript",
            headers={hdrs.CACHE_CONTROL: _CACHE_FOR_A_MONTH},
        )


async def async_setup_card(hass: HomeAssistant) -> None:
    """Make the card available on every dashboard."""
    async_register_commands(hass)
    view = ModuleView(await hass.async_add_executor_job(_read_modules))
    hass.http.register_view(view)

    async def add_to_frontend(hass: HomeAssistant, _component: str) -> None:
        add_extra_js_url(hass, view.module_url("moon-tracker-card.js"))

    async_when_setup(hass, "frontend", add_to_frontend)
