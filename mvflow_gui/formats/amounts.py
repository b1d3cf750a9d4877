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
#: As code, LaTeX and textbooks write it. M is the "big M" of operations research.
_UNLIMITED = re.compile(
    r"\+?(?:M|(?i:oo|infty|\$?\\infty\$?|big ?m|unbounded|infinite|no limit|max|int_max|maxint"
    r"|0x[37]f[37]f[37]f[37]f|0x7fffffff|(?:math|np|numpy)\.inf(?:ty)?|sys\.maxsize|unendlich"
    r"|infini|infinito|(?:integer|long)\.max_value|无限制|无上限|無限大?|무한대?))"
)
_PART = r"\s*+([0-9][0-9.]{0,29}|∞|(?i:inf)|M)\s*+"
#: Cells such as 3/5, (5, 3), 5(3) and (2, 5, 3).
_SEVERAL = (
    re.compile(rf"{_PART}(?:[/|;]|, ){_PART}(?:(?:[/|;]|, ){_PART})?"),
    re.compile(rf"[(\[<]{_PART}[/|;,]{_PART}(?:[/|;,]{_PART})?[)\]>]"),
    re.compile(rf"{_PART}[(\[]{_PART}[)\]]"),
    re.compile(rf"[(\[]{_PART}[)\]]{_PART}"),
)


class Exact(str):
    """A number that a program stored as one, so that its point is a decimal point."""

    __slots__ = ()


class Formula(str):
    """A cell of a workbook whose value was never worked out. It holds the formula."""

    __slots__ = ()

    def refusal(self, place: str = "") -> InputError:
        cause = _(
            "the workbook holds the formula “{text}” but not its value; open it in Excel or "
            "LibreOffice and save it again, or type the value in"
        )
        return InputError(cause.format(text=shown(self)), place)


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
    if text.isdecimal() or isinstance(text, Formula):
        return True
    return bool(_marks(plain := _plain(text))) or means_unlimited(plain[:20])


def is_unlimited(text: str) -> bool:
    """Whether a capacity says "no limit", also in a way that could elsewhere be a name: M, oo."""
    return len(text) <= 20 and (means_unlimited(text) or bool(_UNLIMITED.fullmatch(_plain(text))))


def parts_of(text: str) -> list[str]:
    """The numbers in a cell such as 3/5, (5, 3) or 5(3). Any other cell has none."""
    if text.isdecimal() or len(text) > 100:
        return []
    plain = _plain(text)
    found = next(filter(None, (form.fullmatch(plain) for form in _SEVERAL)), None)
    return [part for part in found.groups() if part] if found else []


def is_value(text: str) -> bool:
    """Whether a cell holds a number, or several."""
    return is_amount(text) or bool(parts_of(text))


class Amounts:
    """Reads numbers. Whether 1,234 is about one or a thousand is told from the rest of them."""

    def __init__(
        self, texts: Iterable[str], mark: str | None, semicolons: bool = False, signed: bool = False
    ) -> None:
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
        self._rounder = Rounder()
        self._round = self._rounder.signed if signed else self._rounder

    def __call__(self, text: str, place: str) -> Decimal | None:
        """None is unlimited."""
        try:
            if text.isdecimal() and len(text) < 16:
                return self._round(int(text))
            if isinstance(text, Formula):
                raise text.refusal()
            return None if is_unlimited(text) else self._round(self._read(text))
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
        return told + self._rounder.notices()
