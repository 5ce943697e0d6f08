"""Reads and writes gettext PO files.

Babel parses them. It does not write them here, because it loses or breaks the previous English
of a fuzzy entry, and takes "% of" for a printf placeholder.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

from babel.messages import Message as BabelMessage
from babel.messages.pofile import PoFileError, normalize, read_po, unescape

from .sources import SourceError, read_source

_STRING = r'"(?:[^"\\]|\\["\\nrt])*"'
_LINE = re.compile(rf"#.*|(?:msgctxt |msgid |msgstr )?\s*{_STRING}|")
_HEADER = re.compile(r'(?:#.*\n|\n)*msgid ""\nmsgstr ".*"\n(?:".*"\n)*')
_NEW_HEADER = """\
# Moon Tracker's texts in one language. See docs/translations.md.
# Model-translated: no native speaker has checked them.
msgid ""
msgstr ""
"Project-Id-Version: Moon Tracker\\n"
"Language: {locale}\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"""


class Entry(NamedTuple):
    """A message's translation, with the English that it translates."""

    id: str
    english: str
    keys: tuple[str, ...]
    """The paths that get the translation. `#:` lists them, unless the id is the only one."""
    translation: str = ""
    fuzzy: bool = False
    previous_english: str = ""
    notes: tuple[str, ...] = ()
    """From the English source."""
    comments: tuple[str, ...] = ()
    """The translator's own."""

    @property
    def is_usable(self) -> bool:
        """Whether the translation may be shown."""
        return bool(self.translation) and not self.fuzzy


class Catalogue(NamedTuple):
    """A PO file. The header is kept as it was written."""

    header: str
    entries: list[Entry]


def new_catalogue(language: str) -> Catalogue:
    """Return a catalogue without entries."""
    return Catalogue(_NEW_HEADER.format(locale=language.replace("-", "_")), [])


def read_catalogue(path: Path) -> Catalogue:
    """Return a file's entries except the obsolete ones, or raise SourceError."""
    text = read_source(path)
    lines = ["" if line.startswith("#~") else line.strip() for line in text.split("\n")]
    # Babel accepts a missing quote, and drops a character in its place.
    for number, line in enumerate(lines, 1):
        if not _LINE.fullmatch(line):
            raise SourceError(f"{path}, line {number}: not valid PO, check the quotes: {line}")
    if not (header := _HEADER.match(text)):
        raise SourceError(f'{path}: the header, an entry with msgid "", is missing')
    # Babel also keeps only the first of two entries, and the last of two msgstr.
    _check_entries(path, lines)
    try:
        messages = read_po(lines, abort_invalid=True)
    except (PoFileError, ValueError) as error:
        raise SourceError(f"{path}: {error}") from None
    return Catalogue(header[0], [_entry(message) for message in messages if message.context])


def _check_entries(path: Path, lines: list[str]) -> None:
    """Raise unless each entry has an id of its own, one English text and one translation."""
    following = {"msgctxt": "msgid", "msgid": "msgstr", "msgstr": "msgctxt"}
    expected = "msgid"  # The header has no id.
    for number, line in enumerate(lines, 1):
        if line.startswith("msg"):
            if not line.startswith(f"{expected} "):
                raise SourceError(f"{path}, line {number}: expected {expected}")
            expected = following[expected]
    if expected != "msgctxt":
        raise SourceError(f"{path}: the last entry has no {expected}")
    # An editor may wrap a long id or text over several lines.
    strings = rf"((?:\s*{_STRING})+)"
    pairs = re.findall(rf"^msgctxt{strings}\s*msgid{strings}", "\n".join(lines), re.MULTILINE)
    ids = set()
    for message_id, english in (map(_join_strings, pair) for pair in pairs):
        if not message_id or not english:
            raise SourceError(f"{path}: {message_id or english}: msgctxt or msgid is empty")
        if message_id in ids:
            raise SourceError(f"{path}: duplicate entry {message_id}")
        ids.add(message_id)


def _join_strings(quoted: str) -> str:
    return "".join(map(unescape, re.findall(_STRING, quoted)))


def _entry(message: BabelMessage) -> Entry:
    # Babel gives the lines of `#| msgid "…"` among the translator's comments.
    previous = "".join(line for line in message.user_comments if line.startswith("|"))
    message_id = message.context or ""
    return Entry(
        id=message_id,
        english=str(message.id),
        keys=tuple(key for key, _ in message.locations) or (message_id,),
        translation=str(message.string),
        fuzzy=message.fuzzy,
        previous_english=_join_strings(previous.partition("| msgid")[2]) if message.fuzzy else "",
        comments=tuple(line for line in message.user_comments if not line.startswith("|")),
    )


def write_catalogue(path: Path, catalogue: Catalogue) -> None:
    """Write a file. Texts are not wrapped, so that a search finds them."""
    entries = ("".join(f"{line}\n" for line in _lines(entry)) for entry in catalogue.entries)
    path.write_text("\n".join([catalogue.header, *entries]), "utf-8")


def _lines(entry: Entry) -> Iterator[str]:
    yield from (f"# {comment}".rstrip() for comment in entry.comments)
    yield from (f"#. {line}" for note in entry.notes for line in wrap(note, 96))
    if entry.keys != (entry.id,):
        yield from (f"#: {key}" for key in entry.keys)
    flags = ["fuzzy"] if entry.fuzzy else []
    if "{" in entry.english:
        # With this flag, editors warn of a wrong placeholder.
        flags.append("python-brace-format")
    if flags:
        yield f"#, {', '.join(flags)}"
    if entry.previous_english:
        yield f"#| msgid {normalize(entry.previous_english, prefix='#| ', width=0)}"
    yield f"msgctxt {normalize(entry.id, width=0)}"
    yield f"msgid {normalize(entry.english, width=0)}"
    yield f"msgstr {normalize(entry.translation, width=0)}"
