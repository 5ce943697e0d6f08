"""Keeps our sentences in `custom_sentences/` for as long as a place has voice on."""

import asyncio
import logging
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from homeassistant.const import CONF_LANGUAGE, SERVICE_RELOAD
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.yaml import dump

from ..const import DOMAIN
from ..places.entries import enabled_entries
from ..places.options import Options
from . import files
from .answers import QUESTIONS
from .intents import intent_type
from .language import Language, base_code, languages

_LOGGER = logging.getLogger(__name__)

_ISSUE_ID = "sentences_not_written"
_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_sentences")


def _assist_codes() -> list[str]:
    """Return the folders that Assist reads for our languages. It has "de-CH", but no "en-GB"."""
    try:
        # Imported late, because a Home Assistant without Assist may lack its requirements.
        from home_assistant_intents import get_languages
    except ImportError:
        return list(languages())
    return sorted(code for code in get_languages() if base_code(code) in languages())


def _sentence_groups(language: Language, name: str) -> Iterator[dict[str, Any]]:
    days = QUESTIONS[name].days
    for day in days:
        if sentences := list(language.sentences(name, day, usual_day=day == days[0])):
            yield {"sentences": sentences, "slots": {"day": day}}


def _content(code: str) -> str:
    """Return a language's file. It has no rules or lists, whose names could replace core's."""
    language = languages()[base_code(code)]
    intents = {
        intent_type(name): {"data": list(_sentence_groups(language, name))} for name in QUESTIONS
    }
    return dump({"language": code, "intents": intents})


def _update_files(root: Path, wanted: bool) -> files.Outcome:
    return files.update(root, {code: _content(code) for code in _assist_codes()} if wanted else {})


async def _async_reload_assist(hass: HomeAssistant, codes: list[str]) -> None:
    """Make Assist forget the sentences that it has read."""
    if not hass.services.has_service("conversation", SERVICE_RELOAD):
        return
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
        # Enabled rather than loaded, so that a reload or a restart writes nothing.
        wanted = any(Options.of(entry).voice for entry in enabled_entries(hass))
        changed, failures = await hass.async_add_executor_job(_update_files, root, wanted)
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
