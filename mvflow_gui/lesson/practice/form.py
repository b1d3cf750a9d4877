"""A question and the row of controls in which it is answered, as data for the window to show."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.practice.typed import Names, split_number
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.model.numbers import parse_capacity, parse_number
from mvflow_gui.solver.graph import Graph


@dataclass(eq=False)
class Choice:
    """A combo box of (text, value) pairs."""

    name: str
    options: Sequence[tuple[str, int]]
    index: int = 0
    letters: int = 5  # its greatest width

    @property
    def value(self) -> int:
        return self.options[self.index][1]


@dataclass(eq=False)
class Field:
    """A field for a number."""

    name: str
    text: str = ""
    placeholder: str = ""
    takes_infinity: bool = False  # it then has a button for ∞


class Button(NamedTuple):
    """`press` may change the form, and may give a move to make."""

    text: str
    press: Callable[[], Move | None]
    enabled: bool = True


class Form(ABC):
    """One question. It is made anew for each, and kept through wrong answers and hints.

    The window writes what the student enters into the parts, and shows whatever the form changes.
    A form with a Choice also gets a line in which the whole answer can be typed: see `read`.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.parts: list[str | Rich | Choice | Field | Button] = []  # a user's text is Rich
        self.focus: Choice | Field | None = None
        self.submit_text = _("Check")
        self.other_buttons: list[Button] = []  # at the row's end
        self.may_finish = False  # whether the claim that the method has ended is on offer
        self.line = Field(_("The whole answer, typed"), placeholder=_("Or type it"))

    @property
    def choices(self) -> list[Choice]:
        return [part for part in self.parts if isinstance(part, Choice)]

    @property
    def fields(self) -> list[Field]:
        return [part for part in self.parts if isinstance(part, Field)]

    @abstractmethod
    def question(self) -> Rich: ...

    @abstractmethod
    def answer(self) -> Move:
        """The move that the parts describe. Raises InputError if a field cannot be read."""

    def read(self, text: str) -> list[Move]:
        """The moves in a typed line, to make until one is wrong. Raises InputError.

        Unless a form has a way of writing of its own, the line gives its choices, then its numbers.
        """
        for field in reversed(self.fields):
            text, field.text = split_number(text)
        options = dict.fromkeys(name for choice in self.choices for name, _value in choice.options)
        named = Names((name, at) for at, name in enumerate(options)).read(text)
        typed = [list(options)[name.value] for name in named]
        offered = [[name for name, _value in choice.options] for choice in self.choices]
        if len(typed) != len(offered) or not all(map(list.__contains__, offered, typed)):
            parts: list[Choice | Field] = [*self.choices, *self.fields]
            names = _("; ").join(part.name for part in parts)
            raise InputError(_("Type these, in this order: {names}.").format(names=names))
        for choice, among, name in zip(self.choices, offered, typed, strict=True):
            choice.index = among.index(name)
        return [self.answer()]

    def key(self, part: Choice | Field, sign: str) -> bool:
        """Act on a character typed into a part, and say whether that used it up.

        A bracket begins the typed line. Without one, it and commas lead through the fields.
        """
        fields = self.fields
        if sign == "(" and self.choices:
            self.line.text, self.focus = sign, self.line
        elif sign in ("(", ",", ")") and isinstance(part, Field) and len(fields) > 1:
            place = {"(": 0, ",": fields.index(part) + 1, ")": fields.index(part)}[sign]
            self.focus = fields[min(place, len(fields) - 1)]
        else:
            return False
        return True

    def enter(self, part: Choice | Field | None) -> Move | None:
        """Answer the Enter key in a part: change the form, or give a move to make."""
        return self.answer()

    def click(self, ref: Ref) -> Move | None:
        """Answer a click on the canvas: change the form, or give a move to make."""
        return None

    def selected(self) -> list[Ref]:
        """The nodes or edges that the question is about."""
        return []

    def shaded(self) -> Iterable[int]:
        """The nodes to shade."""
        return ()

    def node_at(self, ref: Ref) -> int | None:
        return self.graph.network.node_index[ref.name] if isinstance(ref, NodeRef) else None

    def node_choice(self, name: str, leading: Iterable[tuple[str, int]] = ()) -> Choice:
        return Choice(name, [*leading, *self.graph.network.node_index.items()])

    def _typed(self, field: Field) -> str:
        self.focus = field  # ready for the next try
        if not field.text.strip():
            raise InputError(_("Type a number first."))
        return field.text

    def number(self, field: Field) -> Decimal:
        return parse_number(self._typed(field))

    def number_or_infinity(self, field: Field) -> Decimal | None:
        return parse_capacity(self._typed(field))
