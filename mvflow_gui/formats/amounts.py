"""Numbers as people write them: 1,5 and 1 234,5 and 1,234.5, in any width of digit."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import DECIMAL_MARKS, Question
from mvflow_gui.formats.rounding import Rounder
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import means_unlimited, read_decimal

_LONGEST = 400
_ABSENT = frozenset(("", "-", "--", "—", "–", "/", "?", "na", "n/a", "nan", "null", "none", "无"))
_SPACED = re.compile(r"[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_FORMS = {
    mark: re.compile(
        rf"[+-]?(?:(?:[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+|[0-9]+)(?:[{sign}][0-9]*)?"
        rf"|[{sign}][0-9]+)(?:[eE][+-]?[0-9]+)?"
    )
    for mark, sign, group in (("point", ".", ","), ("comma", ",", "."))
}


class Exact(str):
    """A number that a program stored as one, so that its point is a decimal point."""

    __slots__ = ()


def _plain(text: str) -> str:
    if len(text) > _LONGEST:
        return text
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("。", ".")
    text = text.strip()
    return re.sub("[ '’]", "", text) if _SPACED.fullmatch(text) else text


def _marks(plain: str) -> list[str]:
    """The decimal marks under which this is a number."""
    return [m for m, form in _FORMS.items() if len(plain) <= _LONGEST and form.fullmatch(plain)]


def is_absent(text: str) -> bool:
    """Whether a cell says that there is no value: empty, a dash, n/a and the like."""
    return _plain(text).lower() in _ABSENT


def is_amount(text: str) -> bool:
    """Whether a cell is a number, or a word for unlimited."""
    return text.isdecimal() or bool(_marks(plain := _plain(text))) or means_unlimited(plain[:20])


class Amounts:
    """Reads numbers. Whether 1,234 is about one or a thousand is told from the rest of them."""

    def __init__(self, texts: Iterable[str], mark: str | None, semicolons: bool = False) -> None:
        written = {_plain(text) for text in set(texts) if not isinstance(text, Exact)}
        marked = [plain for plain in written if "," in plain or "." in plain]
        seen = {marks[0] for marks in map(_marks, marked) if len(marks) == 1}
        #: Whether the mark is worth telling or asking about.
        self.mark_in_question = any("," in plain and _marks(plain) for plain in marked) or (
            bool(marked) and (semicolons or "comma" in seen)
        )
        self.mark = mark or (
            seen.pop() if len(seen) == 1 else None if self.mark_in_question else "point"
        )
        self._round = Rounder()

    def __call__(self, text: str, place: str) -> Decimal | None:
        """None is unlimited."""
        try:
            if text.isdecimal() and len(text) < 16:
                return self._round(int(text))
            return None if means_unlimited(text[:20]) else self._round(self._read(text))
        except InputError as error:
            error.place = place
            raise

    def _read(self, text: str) -> Decimal:
        plain = _plain(text)
        marks = ["point"] if isinstance(text, Exact) else _marks(plain)
        if not marks:
            raise InputError(_("“{text}” is not a number").format(text=shown(text)))
        if len(marks) > 1 and _EITHER.search(plain):
            if self.mark is None:
                doubt = _("“{text}” may have a decimal mark or a thousands mark.")
                raise Question("decimal_mark", doubt.format(text=shown(text)), DECIMAL_MARKS)
            marks = [self.mark]
        if marks[0] == "comma":
            return read_decimal(plain.replace(".", "").replace(",", "."))
        return read_decimal(plain.replace(",", ""))

    def notices(self) -> list[str]:
        """What the user should be told of decimal marks and rounding."""
        marks = {
            "comma": _("Commas in numbers were read as decimal marks."),
            "point": _("Points in numbers were read as decimal marks."),
        }
        told = [marks[self.mark]] if self.mark and self.mark_in_question else []
        return told + self._round.notices()
