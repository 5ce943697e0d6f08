"""Connects us to Assist for as long as a place has voice on."""

import asyncio
import logging
from pathlib import Path

from homeassistant.const import CONF_LANGUAGE, EVENT_HOMEASSISTANT_STOP, SERVICE_RELOAD
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from ..places.entries import enabled_entries
from ..places.options import Options
from . import files
from .agent_hook import AgentHook
from .sentences import sentence_files

_LOGGER = logging.getLogger(__name__)

_CONVERSATION = "conversation"
_FILES_ISSUE = "sentences_not_written"
_HOOK_ISSUE = "free_wording_off"


class AssistLink:
    """Owns the hook and the sentence files. Assist obeys the files only if the hook has failed."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._lock = asyncio.Lock()
        self._hook: AgentHook | None = None

    async def async_update(self) -> None:
        """Follow the places' option. If a file cannot be changed, raise a repair and carry on."""
        hass = self._hass
        async with self._lock:
            # This uses enabled entries, not loaded ones, so that a reload writes nothing.
            is_wanted = any(Options.of(entry).voice for entry in enabled_entries(hass))
            if not is_wanted:
                _LOGGER.debug("No sentence files are needed, because no place has voice on")
            elif self._hook is None:
                self._attach_hook()
            has_failed = is_wanted and self._hook is not None and self._hook.has_failed
            self._set_issue(_HOOK_ISSUE, {} if has_failed else None)
            await self._async_update_files(is_wanted, is_active=has_failed and not hass.is_stopping)

    def _attach_hook(self) -> None:
        self._hook = hook = AgentHook(self._hass, self._handle_hook_failure)
        async_when_setup(self._hass, _CONVERSATION, lambda *_: hook.async_attach())

    @callback
    def _handle_hook_failure(self) -> None:
        async def deactivate_files(_: Event) -> None:
            # The next start may be without our code.
            await self.async_update()

        self._hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, deactivate_files)
        self._hass.async_create_task(self.async_update())

    async def _async_update_files(self, is_wanted: bool, *, is_active: bool) -> None:
        root = Path(self._hass.config.path("custom_sentences"))
        changed, failures = await self._hass.async_add_executor_job(
            lambda: files.update(root, sentence_files(is_active=is_active) if is_wanted else {})
        )
        if changed and not self._hass.is_stopping:
            await self._async_reload_assist(changed)
        placeholders = None
        if failures:
            path, reason = failures[0]
            _LOGGER.warning("Cannot update the sentences for Assist in %s: %s", path, reason)
            placeholders = {"path": str(path), "reason": reason}
        self._set_issue(_FILES_ISSUE, placeholders)

    async def _async_reload_assist(self, codes: list[str]) -> None:
        """Make Assist forget the sentences that it has read."""
        services = self._hass.services
        if not services.has_service(_CONVERSATION, SERVICE_RELOAD):
            _LOGGER.debug("Assist is not running, so it has no sentences to reload")
            return
        _LOGGER.debug("Asking Assist to reload its sentences")
        try:
            await services.async_call(_CONVERSATION, SERVICE_RELOAD, blocking=True)
        except HomeAssistantError, OSError:
            # For all languages at once it also reads configuration.yaml, which may be half edited.
            for code in {*codes, self._hass.config.language}:
                data = {CONF_LANGUAGE: code}
                await services.async_call(_CONVERSATION, SERVICE_RELOAD, data, blocking=True)

    def _set_issue(self, issue_id: str, placeholders: dict[str, str] | None) -> None:
        """Raise a repair, or delete it if `placeholders` is None."""
        if placeholders is None:
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)
            return
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=issue_id,
            translation_placeholders=placeholders,
        )
