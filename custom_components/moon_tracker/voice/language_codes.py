"""Which of the folders in `languages/` serves a language code, and its files."""

import re
from functools import cache
from pathlib import Path
from typing import Any, cast

from homeassistant.util.yaml import parse_yaml

from ..running_release import read_file

LANGUAGES_DIR = Path(__file__).with_name("languages")
# Our Chinese is Simplified, so it cannot serve these codes.
_TRADITIONAL_CHINESE = re.compile(r"zh[-_](tw|hk|hant)", re.IGNORECASE)


@cache
def voice_languages() -> tuple[str, ...]:
    """Return our languages. The first call blocks."""
    return tuple(sorted(path.name for path in LANGUAGES_DIR.iterdir() if path.is_dir()))


def language_text(language: str, name: str) -> str:
    """Return the text of a file of one of our languages. This can block."""
    return read_file(LANGUAGES_DIR / language / name).decode()


def language_data(language: str, name: str) -> dict[str, Any]:
    """Return the content of a YAML file of one of our languages. This blocks."""
    return cast("dict[str, Any]", parse_yaml(language_text(language, name)))


def voice_language(code: str) -> str | None:
    """Return "de" for "de-CH", or None for a language that we do not speak."""
    base = re.split("[-_]", code)[0].lower()
    return base if base in voice_languages() and not _TRADITIONAL_CHINESE.match(code) else None
