"""Checking and cleaning the text of names, titles and notes, whether typed or read from a file."""

import re
import string
import unicodedata

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits

_FORBIDDEN = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
_FORBIDDEN_IN_TEXT = re.compile(f"[{_FORBIDDEN}]")
_FORBIDDEN_IN_NAME = re.compile(f"[{_FORBIDDEN}\t\n\r\u2028\u2029]")

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_TO_PLAIN = {
    **{ord(c) + 0xFEE0: c for c in string.ascii_letters + string.digits},
    **dict.fromkeys(map(ord, _INVISIBLE)),
}


def shown(text: str, most: int = 40) -> str:
    """A user's text as a message may quote it: cut to `most` characters, control codes escaped."""
    short = text if len(text) <= most else text[: most - 1] + "…"
    return "".join(c if c.isprintable() or c == "\u3000" else ascii(c)[1:-1] for c in short)


def tidy_name(text: str) -> str:
    """Normalise a name: one line, single spaces, no full-width letters or invisible marks."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_TO_PLAIN))
    return " ".join(text.split())


def checked_name(name: str) -> str:
    """The name unchanged. Raises InputError if it is empty, too long or unprintable."""
    if not name.strip():
        raise InputError(_("a name is empty"))
    if len(name) > limits.NAME_LENGTH:
        cause = _("the name “{name}” is longer than the limit of {limit} characters")
        raise InputError(cause.format(name=shown(name), limit=limits.NAME_LENGTH))
    if forbidden := _FORBIDDEN_IN_NAME.search(name):
        cause = _("the name “{name}” holds the unprintable character {code}")
        raise InputError(cause.format(name=shown(name), code=f"U+{ord(forbidden[0]):04X}"))
    return name


def printable(text: str) -> str:
    """The text with U+FFFD for each character that XML or UTF-8 cannot hold."""
    return _FORBIDDEN_IN_TEXT.sub("\ufffd", text)
