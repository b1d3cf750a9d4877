"""The names and texts that a network may hold, whether they are typed or read from a file."""

import re
import string
import unicodedata

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits

_UNFIT = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
_UNFIT_IN_TEXT = re.compile(f"[{_UNFIT}]")
_UNFIT_IN_NAME = re.compile(f"[{_UNFIT}\t\n\r\u2028\u2029]")

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_NARROWED = {
    **{ord(c) + 0xFEE0: c for c in string.ascii_letters + string.digits},
    **dict.fromkeys(map(ord, _INVISIBLE)),
}


def shown(text: str, most: int = 40) -> str:
    """A user's own text, made short and harmless enough for a message or a terminal."""
    short = text if len(text) <= most else text[: most - 1] + "…"
    return "".join(c if c.isprintable() or c == "\u3000" else ascii(c)[1:-1] for c in short)


def tidy_name(text: str) -> str:
    """A name as it was meant: on one line, without stray spaces or full-width digits."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_NARROWED))
    return " ".join(text.split())


def checked_name(name: str) -> str:
    if not name.strip():
        raise InputError(_("a name is empty"))
    if len(name) > limits.NAME_LENGTH:
        cause = _("the name “{name}” is longer than the limit of {limit} characters")
        raise InputError(cause.format(name=shown(name), limit=limits.NAME_LENGTH))
    if unfit := _UNFIT_IN_NAME.search(name):
        cause = _("the name “{name}” holds the unprintable character {code}")
        raise InputError(cause.format(name=shown(name), code=f"U+{ord(unfit[0]):04X}"))
    return name


def printable(text: str) -> str:
    """A title or notes, without what XML or UTF-8 cannot hold."""
    return _UNFIT_IN_TEXT.sub("\ufffd", text)
