"""What a student can do. Nodes, edges and varieties are indices, and an amount of None is ∞."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class GiveLabel:
    node: int
    previous: int | None
    sign: int
    variety: int
    amount: Decimal | None


@dataclass(frozen=True)
class Walk:
    """The next node of a chain. `backward` picks the backward one of two opposite edges."""

    node: int
    variety: int
    backward: bool = False


@dataclass(frozen=True)
class TraceBack:
    node: int


@dataclass(frozen=True)
class GiveAmount:
    amount: Decimal | None


@dataclass(frozen=True)
class GiveVector:
    edge: int
    amounts: tuple[Decimal, ...]


@dataclass(frozen=True)
class Clear:
    """Give up the present labels or the unfinished chain."""


@dataclass(frozen=True)
class Finish:
    """No chain is left."""


@dataclass(frozen=True)
class MarkCut:
    side: frozenset[int]


@dataclass(frozen=True)
class AskHint:
    pass


@dataclass(frozen=True)
class Undo:
    pass


Move = GiveLabel | Walk | TraceBack | GiveAmount | GiveVector | Clear | Finish | MarkCut
Action = Move | AskHint | Undo
