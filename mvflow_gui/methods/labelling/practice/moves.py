"""What a student can do in the labelling method."""

from dataclasses import dataclass
from decimal import Decimal

from mvflow_gui.lesson.practice.moves import Move


@dataclass(frozen=True)
class GiveLabel(Move):
    """The student's label for a node."""

    node: int
    previous: int | None
    sign: int
    variety: int
    amount: Decimal | None


@dataclass(frozen=True)
class Walk(Move):
    """The next node of a chain. `backward` picks the backward one of two opposite edges."""

    node: int
    variety: int
    backward: bool = False


@dataclass(frozen=True)
class TraceBack(Move):
    """The node that the student names next in tracing the chain back."""

    node: int


@dataclass(frozen=True)
class GiveAmount(Move):
    """The student's amount for the chain."""

    amount: Decimal | None


@dataclass(frozen=True)
class GiveVector(Move):
    """The student's new flow vector for an edge."""

    edge: int
    amounts: tuple[Decimal, ...]


MOVES: dict[str, type[Move]] = {
    "label": GiveLabel,
    "walk": Walk,
    "trace": TraceBack,
    "amount": GiveAmount,
    "vector": GiveVector,
}
