"""Our files in custom_sentences/ come and go with the places, and harm none of the user's."""

import errno
import os
import sys
from pathlib import Path

import pytest
import yaml
from hassil import Intents, recognize
from hassil.sample import sample_sentence
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from tests.home import DOMAIN

RISE = "when does the moon rise"
FOLDERS = {"en", "de", "de-CH", "es", "fr", "it", "nl", "pl", "cs", "ru", "sv"}
FOLDERS |= {"pt", "pt-BR", "zh-CN"}
OURS = "moon_tracker.managed.yaml"


@pytest.fixture
def root(tmp_path):
    (tmp_path / "configuration.yaml").touch()
    return tmp_path / "custom_sentences"


def stamps(root):
    files = (path for path in root.rglob("*") if path.is_file())
    return {path: (path.stat().st_ino, path.stat().st_mtime_ns) for path in files}


def repair(home):
    return ir.async_get(home.hass).async_get_issue(DOMAIN, "sentences_not_written")


async def test_they_follow_the_places(root, ask, home):
    unknown = await ask(RISE, "en-US")
    await home.add()
    assert set(root.glob("*/*.yaml")) == {root / code / OURS for code in FOLDERS}
    at_home = await ask(RISE, "en-US")
    cabin = await home.add("Cabin", 60, 10)
    assert await ask(RISE, "en-US") == at_home != unknown

    await home.set_options(voice=False)
    assert await ask(RISE, "en-US") not in (at_home, unknown)
    await home.hass.config_entries.async_remove(cabin.entry_id)
    assert (await ask(RISE, "en-US"), root.exists()) == (unknown, False)

    await home.set_options(voice=True)
    entries, entry_id = home.hass.config_entries, home.entry.entry_id
    for disabler, answer in ((ConfigEntryDisabler.USER, unknown), (None, at_home)):
        await entries.async_set_disabled_by(entry_id, disabler)
        assert await ask(RISE, "en-US") == answer
    await entries.async_remove(entry_id)
    assert (await ask(RISE, "en-US"), root.exists()) == (unknown, False)


async def test_only_a_change_is_written(root, moon):
    before, english = stamps(root), root / "en" / OURS
    await moon.reload()
    await moon.set_options(zodiac="sidereal")
    assert stamps(root) == before

    content = english.read_bytes()
    english.write_bytes(content[:300].replace(b"\n", b"\r\n"))
    await moon.reload()
    assert english.read_bytes() == content
    assert {path for path, stamp in stamps(root).items() if stamp != before[path]} == {english}


async def test_the_users_files_are_left_alone(root, ask, home):
    (root / "de").mkdir(parents=True)
    (root / "de-CH").symlink_to("de")
    (root / "de/moon_tracker.yaml").write_text("language: de\n")
    before = stamps(root)
    await home.add()
    written = stamps(root)
    assert "Mond" in await ask("Wann geht der Mond auf?", "de-CH")
    await home.reload()
    assert stamps(root) == written
    await home.set_options(voice=False)
    assert stamps(root) == before
    assert not repair(home)


async def test_a_users_file_with_our_name_gives_a_repair(root, ask, home):
    (root / "de").mkdir(parents=True)
    (theirs := root / "de" / OURS).write_text("language: de\n")
    await home.add()
    assert repair(home).translation_placeholders == {"path": str(theirs), "reason": "File exists"}
    assert "The Moon rises" in await ask(RISE)
    await home.set_options(voice=False)
    assert (theirs.read_text(), repair(home)) == ("language: de\n", None)


@pytest.mark.parametrize(
    ("owner", "call", "code"), [(Path, "mkdir", errno.EROFS), (Path, "replace", errno.ENOSPC)]
)
async def test_a_folder_that_cannot_be_written_gives_a_repair(
    root, ask, home, monkeypatch, caplog, owner, call, code
):
    """The system call fails, because permissions do not bind root."""

    def fail(*_, **__):
        raise OSError(code, os.strerror(code))

    with monkeypatch.context() as patch:
        patch.setattr(owner, call, fail)
        entry = await home.add()
    assert entry.state is ConfigEntryState.LOADED
    assert repair(home).translation_placeholders["reason"] == os.strerror(code)
    assert (stamps(root), "Traceback" in caplog.text) == ({}, False)
    assert "The Moon rises" in await ask(RISE)
    await home.reload()
    assert not repair(home)


async def test_a_broken_configuration_file_does_not_stop_the_reload(root, ask, home):
    (root.parent / "configuration.yaml").write_text("light: [")
    assert "The Moon rises" not in await ask(RISE)
    await home.add()
    assert "The Moon rises" in await ask(RISE)


async def test_conversation_may_start_later(moon):
    assert await async_setup_component(moon.hass, "conversation", {})
    reply = await moon.hass.services.async_call(
        "conversation", "process", {"text": RISE}, blocking=True, return_response=True
    )
    assert "The Moon rises" in reply["response"]["speech"]["plain"]["speech"]


async def test_a_home_without_assists_packages(root, home, monkeypatch):
    monkeypatch.setitem(sys.modules, "home_assistant_intents", None)
    assert (await home.add()).state is ConfigEntryState.LOADED
    assert {path.name for path in root.iterdir()} == {code[:2] for code in FOLDERS}


@pytest.mark.parametrize("left", [b"", bytes(4096)])
async def test_a_file_that_a_power_cut_left_blank_is_rewritten(moon, tmp_path, left):
    path = tmp_path / "custom_sentences/en/moon_tracker.managed.yaml"
    whole = path.read_bytes()
    path.write_bytes(left)
    await moon.reload()
    assert path.read_bytes() == whole


async def test_the_free_wording_file_of_an_earlier_release_is_removed(root, ask, home):
    (old := root / "en/moon_tracker/vocabulary.managed.yaml").parent.mkdir(parents=True)
    intents = '{"MoonTrackerQuestion": {"data": [{"sentences": ["moon on"]}]}}'
    old.write_text(f"# Managed by Moon Tracker.\nlanguage: en\nintents: {intents}\n")
    await home.add()
    assert not old.parent.exists()


async def test_assist_matches_none_of_the_sentences_in_them(root, moon):
    """So they do no harm after a crash, when the next start may be without our code."""
    for code in FOLDERS:
        intents = Intents.from_dict(yaml.safe_load((root / code / OURS).read_text()))
        (data,) = intents.intents["MoonTrackerQuestion"].data
        texts = [text for sentence in data.sentences for text in sample_sentence(sentence)]
        assert len(texts) > 15
        assert not any(recognize(text, intents, allow_unmatched_entities=True) for text in texts)
