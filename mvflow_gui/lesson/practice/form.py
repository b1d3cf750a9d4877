"""A question and the row of controls in which it is answered, as data for the window to show."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.moves import Move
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
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.parts: list[str | Rich | Choice | Field | Button] = []  # a user's text is Rich
        self.focus: Choice | Field | None = None
        self.submit_text = _("Check")
        self.other_buttons: list[Button] = []  # at the row's end
        self.may_finish = False  # whether the claim that the method has ended is on offer

    @abstractmethod
    def question(self) -> Rich: ...

    @abstractmethod
    def answer(self) -> Move:
        """The move that the parts describe. Raises InputError if a field cannot be read."""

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
