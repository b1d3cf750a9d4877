"""What is known, and proved, about the flow at which the chains ran out. Amounts are in units."""

from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.chain import Chain


class Status(StrEnum):
    MAXIMUM = "maximum"
    STOPPED = "stopped"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"


class Doubt(StrEnum):
    """Why nothing was proved."""

    NOT_CHECKED = "not_checked"
    TIME_LIMIT = "time_limit"
    CANCELLED = "cancelled"
    CHECK_FAILED = "check_failed"


class CutTerm(NamedTuple):
    """What one arc adds to a cut: a capacity or a ceiling, or a floor, which counts negative."""

    arc: int
    amount: int
    constraint: int | None = None  # None: the arc's capacity


class Cut(NamedTuple):
    """Its terms sum to the flow's value."""

    source_side: frozenset[int]  # nodes; a split node counts where its entry lies
    terms: tuple[CutTerm, ...]


class Verdict(NamedTuple):
    status: Status
    value: int  # of the flow in hand, after any exchange
    method_value: int | None  # where the chains ran out; None where they missed a floor
    cut: Cut | None = None
    exchange: tuple[Chain, ...] = ()
    contested: tuple[int, ...] = ()  # edges on which the exchange lets one variety replace another
    conflict: tuple[int, ...] = ()  # constraints
    #: For each floor of the conflict, the most that it could have with the rest of the conflict
    #: kept; None where that was not proved.
    reach: tuple[tuple[int, Amount | None], ...] = ()
    conflict_is_minimal: bool = True  # False where time ran out while it was being narrowed
    unlimited: Chain | None = None
    divisible: Fraction | None = None  # the optimum for divisible goods
    bound: int | None = None  # where stopped: no flow in whole units exceeds it
    doubt: Doubt | None = None
