"""A wrong move, and the helpers that every method's rules share."""

from collections.abc import Sequence
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.text import Rich, rich
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.graph import Graph


class SharedKind(Enum):
    """The kinds of mistake in any method. Each value is the kind's name in a summary."""

    NOT_MINIMUM = N_("Not a minimum cut")
    OUT_OF_TURN = N_("Not the next thing to do")


class Topic(Enum):
    """What a kind of mistake shows that the student should practise next."""

    BACKWARD = auto()
    HIDDEN_CHAIN = auto()
    SHARING = auto()
    ADMISSION = auto()
    FLOOR = auto()
    CEILING = auto()
    CUT = auto()
    TWO_WAY = auto()


class Mistake(Exception):
    """Raised by a rule. Its kind is a SharedKind, or from a like enum of the method's."""

    def __init__(
        self, kind: Enum, text: Rich, refs: Sequence[Ref] = (), instead: Sequence[Ref] = ()
    ) -> None:
        super().__init__(kind.name)
        self.kind = kind
        self.text = text
        self.refs = tuple(refs)  # to mark as wrong on the canvas
        self.instead = tuple(instead)  # to light up: the way that should have been taken


def in_units(graph: Graph, amount: Decimal | None) -> Fraction | float:
    """A student's amount in the solver's units."""
    return INFINITY if amount is None else Fraction(amount) * 10**graph.unit.places


def as_given(graph: Graph, units: Amount) -> Decimal | None:
    """An amount in units as a student would give it."""
    return graph.unit.decimal(units) if isinstance(units, int) else None


def node_ref(graph: Graph, vertex: int) -> NodeRef:
    return NodeRef(graph.name_of(vertex))


def too_small_template(given: Decimal | None) -> str:
    """What is said of an amount below the right one. It has the fields {given} and {formula}."""
    if given is not None and given <= 0:
        return _("The amount must be more than 0: {formula}.")
    return _("{given} fits, but more can pass: {formula}.")


def out_of_turn() -> Mistake:
    return Mistake(SharedKind.OUT_OF_TURN, rich(_("Another step comes first.")))
