"""What is known, and proved, about the flow at which the chains ran out. Amounts are in units."""

from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.limits import Limit
from mvflow_gui.solver.proof import Proof


class Status(StrEnum):
    MAXIMUM = "maximum"
    CHEAPEST = "cheapest"  # in place of MAXIMUM, for a method with costs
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

    arc: int  # as it crosses the cut
    limit: Limit

    @property
    def amount(self) -> int:
        return self.limit.sign * self.limit.amount

    @property
    def constraint(self) -> int | None:
        """None for the arc's capacity."""
        return self.limit.constraint


class Cut(NamedTuple):
    """Its terms sum to the flow's value."""

    source_side: frozenset[int]  # nodes; a split node counts where its entry lies
    terms: tuple[CutTerm, ...]


class Prices(NamedTuple):
    """The proof that a flow is the cheapest of its total (see `prices`). In units of cost."""

    by_variety: tuple[tuple[Fraction, ...], ...]  # and by vertex; the source has 0
    tolls: tuple[tuple[int, Fraction], ...]  # (edge, toll)
    fare: Fraction | None  # what a unit of the total earns; None for a lone variety


class CostFindings(NamedTuple):
    """What a method with costs adds to its verdict. Costs are in `graph.total_cost_unit`."""

    total: int = 0  # of the flow in hand, after any exchange
    method_total: int | None = None  # where the method stopped; None where it missed a floor
    prices: Prices | None = None
    divisible: Fraction | None = None  # the least cost of divisible goods, where that was asked
    total_settled: bool = False  # where stopped: only the cost is in doubt
    amount_missed: bool = False  # where infeasible: the amount is the cause
    nearest_total: int | None = None  # then the most or the least that can be sent


class Verdict(NamedTuple):
    """How a run ends, with the evidence for it."""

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
    proof: Proof | None = None  # of a maximum or of infeasibility, checked exactly; a cut's too
    #: Why such a verdict has no `proof`. None where no tolls exist, as divisible goods do better.
    proof_doubt: Doubt | None = None
    cost: CostFindings | None = None  # for a method with costs
