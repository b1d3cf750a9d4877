"""Cells that say yes or no."""

import unicodedata

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Formula
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

# ü is the tick of the Wingdings font.
_YES = frozenset(("√", "✓", "✔", "☑", "✅", "ü", "●", "v", "1", "y", "yes", "true", "是", "可"))
_NO = frozenset(("", "×", "✗", "✘", "❌", "☐", "-", "—", "/", "x", "0", "n", "no", "false", "否"))


def mark_of(cell: str) -> str:
    """A cell's mark, in the form in which marks are compared."""
    return unicodedata.normalize("NFKC", cell[:20]).replace("\ufe0f", "").strip().lower()


def is_mark(cell: str) -> bool:
    """Whether a cell says yes or no."""
    return mark_of(cell) in _YES or mark_of(cell) in _NO


def is_ticked(cell: str, place: str) -> bool:
    """Whether a cell says yes. One that says neither yes nor no is refused."""
    if isinstance(cell, Formula):
        raise cell.refusal(place)
    if not is_mark(cell):
        cause = _("“{text}” is neither yes nor no; write √ or 1, or else × or 0")
        raise InputError(cause.format(text=shown(cell)), place)
    return mark_of(cell) in _YES
