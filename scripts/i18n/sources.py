"""Reads source files, and has the error that the commands print without a traceback."""

from pathlib import Path

import yaml


class SourceError(Exception):
    """A source file or an argument is wrong. The message says where and how."""


def read_source(path: Path) -> str:
    """Return a file's text, or raise SourceError."""
    try:
        return path.read_text("utf-8-sig")
    except OSError as error:
        raise SourceError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise SourceError(f"{path}: not in UTF-8") from None


def yaml_error(path: Path, error: yaml.YAMLError) -> SourceError:
    """Return the parser's complaint with the file's name, which the parser does not know."""
    return SourceError(f"{path}: not valid YAML: {error}".replace('in "<unicode string>", ', "in "))
