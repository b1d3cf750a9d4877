"""What a file may leave open, and the error that asks for it."""

import shlex
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

DECIMAL_MARKS = ("point", "comma")
TABLE_KINDS = ("edges", "matrix")
PLACEHOLDERS = ("unlimited", "no-edge", "number")
SIMILAR_NAMES = ("same", "different")
HIDDEN_SHEETS = ("use", "skip")
DASHES = ("one-way", "two-way")
#: As `capacity`, `floor` or `cost`: no column holds it. As `counts`: no line does.
NO_COLUMN = "none"
#: As `cost`: costs are needed, from whichever column can hold them.
ANY_COLUMN = "auto"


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
    floor: str | None = None  # the column of lower bounds, named as `capacity` is
    ends: str | None = None  # the numbers of the columns from and to, as "2,3"
    counts: str | None = None  # a letter for each number around the edges, as "nmst"
    placeholder: str | None = None  # one of PLACEHOLDERS: what -1, M, 9999 or ∞ stands for
    similar_names: str | None = None  # one of SIMILAR_NAMES: whether B is b
    hidden_sheets: str | None = None  # one of HIDDEN_SHEETS
    dash: str | None = None  # one of DASHES: which way the edge A-B runs
    cost: str | None = None  # the column of costs, named as `capacity` is, or ANY_COLUMN


AS_WRITTEN = ReadOptions()


class Setting(NamedTuple):
    """What an option of ReadOptions came to, and what else it could be."""

    present: str | None
    choices: tuple[str, ...]
    texts: Mapping[str, str] = MappingProxyType({})  # by choice, where its own word says too little


_FLAGS = {
    "sources": "--source NAME",
    "sinks": "--sink NAME",
    "capacity": "--capacity COLUMN",
    "missing_capacity": "--missing-capacity N",
    "encoding": "--encoding NAME",
    "decimal_mark": "--decimal-mark point|comma",
    "table": "--table edges|matrix",
    "sheet": "--sheet NAME",
    "floor": "--floor COLUMN",
    "cost": "--cost COLUMN",
    "ends": "--ends FROM,TO",
    "counts": "--counts LETTERS",
    "placeholder": "--placeholder WORD",
    "similar_names": "--similar-names same|different",
    "hidden_sheets": "--hidden-sheets use|skip",
    "dash": "--dash one-way|two-way",
}
_MOST_LISTED = 12


def listed(names: Iterable[str], most: int = _MOST_LISTED) -> str:
    """The first few, for a message."""
    every = list(names)
    first = _(", ").join(map(shown, every[:most]))
    if len(every) <= most:
        return first
    return _("{names} and {count} more").format(names=first, count=len(every) - most)


class Reading(NamedTuple):
    """One plausible way to read a file: what it assumes, and the options that choose it."""

    text: str
    answers: Mapping[str, Any]  # by field of ReadOptions

    def _words(self) -> list[tuple[str, str]]:
        return [
            (_FLAGS[option].split()[0], shown(value[0] if isinstance(value, tuple) else value))
            for option, value in self.answers.items()
        ]

    @property
    def flags(self) -> str:
        """The answers as they are typed on the command line."""
        return " ".join(
            f"{flag} {word if word.isalnum() else shlex.quote(word)}"
            for flag, word in self._words()
        )

    @property
    def keywords(self) -> str:
        """The answers as keyword arguments of `load`."""
        return ", ".join(f"{flag[2:].replace('-', '_')}={word!r}" for flag, word in self._words())


class Question(InputError):
    """Input that can be read once `option`, a field of ReadOptions, is given.

    The window shows `doubt` beside a control, and a picture of each of `readings`. The whole
    message names the flags instead.
    """

    def __init__(
        self,
        option: str,
        doubt: str,
        choices: Iterable[str] = (),
        place: str = "",
        readings: Iterable[Reading] = (),
    ) -> None:
        self.option = option
        self.doubt = doubt
        self.choices = tuple(choices)
        self.readings = tuple(readings)
        self.flag = _FLAGS[option].split()[0]
        if self.readings:
            advice = _("{doubt} Use one of these:")
        elif self.choices and "|" not in _FLAGS[option]:
            advice = _("{doubt} Use {flag}, with one of: {choices}")
        else:
            advice = _("{doubt} Use {flag}.")
        cause = advice.format(doubt=doubt, flag=_FLAGS[option], choices=listed(self.choices))
        widest = max((len(reading.flags) for reading in self.readings), default=0)
        lines = (f"\n  {reading.flags:{widest}}   {reading.text}" for reading in self.readings)
        super().__init__(cause + "".join(lines), place)

    def offer_keywords(self) -> None:
        """Name each reading by its keyword arguments of `load`, in place of its flags."""
        if self.readings:
            lines = (f"\n  {reading.keywords}   {reading.text}" for reading in self.readings)
            self.cause = self.cause.partition("\n")[0] + "".join(lines)


def choose(
    option: str, doubt: str, texts: Mapping[str, str], answer: str | None, place: str = ""
) -> Setting:
    """The setting of an option whose choices `texts` describes. Asks unless `answer` is one."""
    if answer not in texts:
        readings = (Reading(text, {option: choice}) for choice, text in texts.items())
        raise Question(option, doubt, texts, place, readings)
    return Setting(answer, tuple(texts), texts)
