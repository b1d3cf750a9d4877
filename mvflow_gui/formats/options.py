"""What a file may leave open, and the error that asks for it."""

from collections.abc import Iterable
from typing import NamedTuple

from mvflow_gui.errors import InputError, no_progress
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

DECIMAL_MARKS = ("point", "comma")
TABLE_KINDS = ("edges", "matrix")
#: As `ReadOptions.capacity`: no column holds it, so every capacity is missing.
NO_COLUMN = "none"


class ReadOptions(NamedTuple):
    """The user's answers about a file. Each field is a flag, and a keyword of `load`."""

    sources: tuple[str, ...] = ()  # shown names, else ids; several become origins
    sinks: tuple[str, ...] = ()
    capacity: str | None = None  # a column or an attribute; a column also by its number, from 1
    missing_capacity: str | None = None  # as typed: a number, or "inf"
    two_way: bool = False
    encoding: str | None = None
    decimal_mark: str | None = None  # one of DECIMAL_MARKS
    table: str | None = None  # one of TABLE_KINDS
    sheet: str | None = None


AS_WRITTEN = ReadOptions()


class Setting(NamedTuple):
    """What an option of ReadOptions came to, and what else it could be."""

    present: str | None
    choices: tuple[str, ...]


unwatched = no_progress

_FLAGS = {
    "sources": "--source NAME",
    "sinks": "--sink NAME",
    "capacity": "--capacity COLUMN",
    "missing_capacity": "--missing-capacity N",
    "encoding": "--encoding NAME",
    "decimal_mark": "--decimal-mark point|comma",
    "table": "--table edges|matrix",
    "sheet": "--sheet NAME",
}
_MOST_LISTED = 12


def listed(names: Iterable[str], most: int = _MOST_LISTED) -> str:
    """The first few, for a message."""
    every = list(names)
    first = _(", ").join(map(shown, every[:most]))
    if len(every) <= most:
        return first
    return _("{names} and {count} more").format(names=first, count=len(every) - most)


class Question(InputError):
    """Input that can be read once `option`, a field of ReadOptions, is given.

    The window shows `doubt` beside a control; the whole message names the flag instead.
    """

    def __init__(
        self, option: str, doubt: str, choices: Iterable[str] = (), place: str = ""
    ) -> None:
        self.option = option
        self.doubt = doubt
        self.choices = tuple(choices)
        self.flag = _FLAGS[option].split()[0]
        if self.choices and "|" not in _FLAGS[option]:
            advice = _("{doubt} Use {flag}, with one of: {choices}")
        else:
            advice = _("{doubt} Use {flag}.")
        super().__init__(
            advice.format(doubt=doubt, flag=_FLAGS[option], choices=listed(self.choices)), place
        )
