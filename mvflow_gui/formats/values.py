"""The names, numbers, positions and texts that a network may hold, whatever file they come from."""

import re
import string
import unicodedata
from collections.abc import Container
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.refusals import shown
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.model import limits
from mvflow_gui.model.numbers import checked, decimal_text

#: Past this, painting loses its precision.
FARTHEST = 10**7

_UNFIT = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
_UNFIT_IN_TEXT = re.compile(f"[{_UNFIT}]")
_UNFIT_IN_NAME = re.compile(f"[{_UNFIT}\t\n\r\u2028\u2029]")

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_NARROWED = {
    **{ord(c) + 0xFEE0: c for c in string.ascii_letters + string.digits},
    **dict.fromkeys(map(ord, _INVISIBLE)),
}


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


def unique_name(wanted: str, taken: Container[str]) -> str:
    name, count = wanted, 1
    while name in taken:
        count += 1
        name = wanted + "′" if count == 2 else f"{wanted}{count}"
    return name


class Rounder:
    """Checks numbers against the limits, and remembers what it had to round."""

    def __init__(self) -> None:
        self._count = 0
        self._first = ("", "")
        self._exact: dict[Decimal | int, Decimal] = {}

    def __call__(self, written: Decimal | int) -> Decimal:
        if (value := self._exact.get(written)) is None:
            value = checked(Decimal(written))
            if value == written:
                self._exact[written] = value
            else:
                self._count += 1
                if self._count == 1:
                    self._first = (shown(str(written)), decimal_text(value))
        return value

    def notices(self) -> list[str]:
        if not self._count:
            return []
        text = ngettext(
            "{count} number was rounded to {places} decimal places: {written} to {rounded}.",
            "{count} numbers were rounded to {places} decimal places, such as {written} to "
            "{rounded}.",
            self._count,
        )
        written, rounded = self._first
        return [
            text.format(
                count=self._count, places=limits.DECIMAL_PLACES, written=written, rounded=rounded
            )
        ]
