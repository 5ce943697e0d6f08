"""Keeps our sentences in `custom_sentences/` for as long as a place has voice on."""

import asyncio
import logging
from pathlib import Path

from homeassistant.const import CONF_LANGUAGE, SERVICE_RELOAD
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..places.entries import enabled_entries
from ..places.options import Options
from . import files, templates
from .language_codes import voice_language, voice_languages

_LOGGER = logging.getLogger(__name__)

_ISSUE_ID = "sentences_not_written"
_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_sentences")
_PLACE_NAMES: HassKey[list[str]] = HassKey(f"{DOMAIN}_spoken_names")


def _assist_codes() -> dict[str, str]:
    """Return the folders that Assist reads, with our language for each. It has no "en-GB"."""
    try:
        # Imported late, because a Home Assistant without Assist may lack its requirements.
        from home_assistant_intents import get_languages
    except ImportError:
        return {code: code for code in voice_languages()}
    return {
        code: language for code in sorted(get_languages()) if (language := voice_language(code))
    }


def _update_files(root: Path, place_names: list[str] | None) -> files.UpdateResult:
    if place_names is None:
        return files.update(root, {})
    texts = {
        code: files.FolderTexts(
            templates.examples_file(code, language),
            templates.vocabulary_file(code, language, place_names),
        )
        for code, language in _assist_codes().items()
    }
    return files.update(root, texts)


async def _async_reload_assist(hass: HomeAssistant, codes: list[str]) -> None:
    """Make Assist forget the sentences that it has read."""
    if not hass.services.has_service("conversation", SERVICE_RELOAD):
        _LOGGER.debug("Assist is not running, so it has no sentences to reload")
        return
    _LOGGER.debug("Asking Assist to reload its sentences")
    try:
        await hass.services.async_call("conversation", SERVICE_RELOAD, blocking=True)
    except HomeAssistantError, OSError:
        # For all languages at once it also reads configuration.yaml, which may be half edited.
        for code in {*codes, hass.config.language}:
            data = {CONF_LANGUAGE: code}
            await hass.services.async_call("conversation", SERVICE_RELOAD, data, blocking=True)


async def async_update_sentences(hass: HomeAssistant) -> None:
    """Write or remove the files. If that fails, raise a repair and carry on."""
    root = Path(hass.config.path("custom_sentences"))
    async with hass.data.setdefault(_LOCK, asyncio.Lock()):
        # This uses enabled entries, not loaded ones, so that a reload or a restart writes nothing.
        entries = enabled_entries(hass)
        wanted = any(Options.of(entry).voice for entry in entries)
        hass.data[_PLACE_NAMES] = [entry.title for entry in entries]
        names = hass.data[_PLACE_NAMES] if wanted else None
        if not wanted:
            _LOGGER.debug("No sentence files are needed, because no place has voice on")
        changed, failures = await hass.async_add_executor_job(_update_files, root, names)
        if changed:
            await _async_reload_assist(hass, changed)
        if not failures:
            ir.async_delete_issue(hass, DOMAIN, _ISSUE_ID)
            return
        path, reason = failures[0]
        _LOGGER.warning("Cannot update the sentences for Assist in %s: %s", path, reason)
        ir.async_create_issue(
            hass,
            DOMAIN,
            _ISSUE_ID,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=_ISSUE_ID,
            translation_placeholders={"path": str(path), "reason": reason},
        )


@callback
def async_follow_names(hass: HomeAssistant) -> None:
    """Update the files when a place is renamed, since renaming does not reload its entry."""
    known, names = hass.data.get(_PLACE_NAMES, []), [entry.title for entry in enabled_entries(hass)]
    if len(known) == len(names) and known != names:
        hass.async_create_task(async_update_sentences(hass))
