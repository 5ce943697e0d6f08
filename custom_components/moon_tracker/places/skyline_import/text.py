"""From a file's bytes or pasted text to plain text with the same line numbers."""

import codecs
import re

from ...errors import invalid
from .model import MAX_BYTES

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_LOOKALIKES = {"-": "−–‐‑", "°": "º˚", "'": "′‘’´", '"': "″“”„", ",": "،、", ".": "٫"}
_PLAIN = (
    _FULL_WIDTH
    | {ord(other): ord(plain) for plain, others in _LOOKALIKES.items() for other in others}
    | dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))
)
# The degree sign of UTF-8, DOS and Mac files that were read as Windows-1252.
_GARBLED_DEGREE_SIGN = re.compile(r"(?<=[\d(])(Â°|[ø¡](?![^\W\d]))")
# A Markdown fence may be copied from a forum along with the text.
_FENCE = re.compile(r"^```[a-z]*", re.MULTILINE)


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    # Without a byte order mark, UTF-16 has a zero byte beside each digit.
    for zeros, encoding in ((data[1::2], "utf-16-le"), (data[::2], "utf-16-be")):
        if zeros.count(0) > len(data) / 3:
            return data.decode(encoding, "replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        # Digits are the same in every code page, so a wrong one spoils only words.
        return data.decode("cp1252", "replace")


def plain_text(given: object) -> str:
    """Return text with one kind of line end, minus sign, degree sign and quote."""
    data = given if isinstance(given, bytes) else str(given).encode(errors="replace")
    if len(data) > MAX_BYTES:
        raise invalid("skyline_too_large")
    text = _decoded(data).translate(_PLAIN)
    if re.search(r"[\x00-\x08]", text):
        raise invalid("skyline_unknown_format")
    text = re.sub("\r\r?\n|[\r\x85\u2028\u2029]", "\n", text)
    return _FENCE.sub("", _GARBLED_DEGREE_SIGN.sub("°", text))
