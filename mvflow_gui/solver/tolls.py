"""The search for a proof by tolls: the dual of the arc-variety model, solved by HiGHS.

Each vertex has a potential for each variety, and an arc's price must cover the rise along it, with
some *surplus*. For any flow that balances,

    sum of the proof − fare × total = Σ toll × slack + Σ surplus × flow.

This *gap* is what HiGHS works on. Near the best flow its useful coefficients are small, however
large the capacities are. Whatever HiGHS returns is checked exactly.
"""

from fractions import Fraction
from math import gcd, lcm

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.highs import run_highs
from mvflow_gui.solver.limits import all_limits
from mvflow_gui.solver.program import Program, Range, Row
from mvflow_gui.solver.proof import Proof, ProofTerm, proves, usable_arcs

_LARGEST_COEFFICIENT = 10**4
_LARGEST_DENOMINATOR = 10**4
#: How much more a unit of the gap weighs than a unit of toll, where both are to be small.
_GAP_WEIGHT = 1000


class _Dual:
    """The tolls, potentials and surpluses that add at most `widest` each to the gap."""

    def __init__(self, flow: Flow, fare: int, widest: int) -> None:
        graph = flow.graph
        self.flow, self.fare = flow, fare
        #: The first columns are the tolls on these.
        self.limits = [limit for limit in all_limits(graph) if limit.slack(flow) <= widest]
        self.columns: list[Range] = [(0, INFINITY)] * len(self.limits)
        self.gap = [limit.slack(flow) for limit in self.limits]
        self.rows: list[Row] = []
        self.sums: list[Range] = []
        for variety in range(graph.variety_count):
            self._add_variety(variety, widest)

    def _add_column(self, low: Amount, gap: int) -> int:
        self.columns.append((low, INFINITY))
        self.gap.append(gap)
        return len(self.gap) - 1

    def _add_variety(self, variety: int, widest: int) -> None:
        graph = self.flow.graph
        prices: dict[int, Row] = {}
        for column, limit in enumerate(self.limits):
            if limit.applies_to(variety):
                for arc in limit.arcs:
                    prices.setdefault(arc, []).append((column, limit.sign))
        potential = [self._add_column(0, 0) for _vertex in graph.of_variety(variety).exits]
        for arc, tail, head in usable_arcs(graph, variety):
            row = [*prices.get(arc, ()), (potential[tail], 1), (potential[head], -1)]
            carried = self.flow.amounts[variety][arc]
            if 0 < carried <= widest:
                row.append((self._add_column(0, carried), -1))
            due = self.fare if arc == graph.return_arc else 0
            self.rows.append(row)
            self.sums.append((due, due if carried else INFINITY))

    def solve(self, clock: Clock, plain: bool) -> Proof | None:
        """The proof with the least gap, and then the least tolls. Infeasibility needs only −1."""
        count, rows, sums = len(self.limits), self.rows, self.sums
        gains = [-(column < count) for column in range(len(self.columns))]
        if self.fare:
            gains = [gain - _GAP_WEIGHT * gap for gain, gap in zip(gains, self.gap, strict=True)]
        else:
            # Rounding up can only overstate the gap.
            step = max(map(abs, self.gap)) // _LARGEST_COEFFICIENT + 1
            rows = [*rows, [(c, -(-gap // step)) for c, gap in enumerate(self.gap) if gap]]
            sums = [*sums, (-INFINITY, -1)]
        columns = [(0, 1)] * count + self.columns[count:] if plain else self.columns
        reply = run_highs(Program(gains, columns, rows, sums), range(count * plain), clock)
        return None if reply.point is None else self._checked(reply.point[:count])

    def _checked(self, point: list[float]) -> Proof | None:
        if not self.fare and any(point):  # only the ratios matter
            point = [toll / max(point) for toll in point]
        tolls = [Fraction(toll).limit_denominator(_LARGEST_DENOMINATOR) for toll in point]
        if not self.fare and any(tolls):
            scale = Fraction(
                lcm(*(toll.denominator for toll in tolls)), gcd(*(toll.numerator for toll in tolls))
            )
            tolls = [toll * scale for toll in tolls]
        terms = (ProofTerm(*pair) for pair in zip(self.limits, tolls, strict=True))
        proof = Proof(tuple(term for term in terms if term.toll), self.fare)
        value = self.flow.value if self.fare else None
        return proof if proves(self.flow.graph, proof, value) else None


def simplest(*proofs: Proof | None) -> Proof | None:
    """A plain proof before any other, then the fewest terms, then the first."""
    return min(filter(None, proofs), key=lambda p: (not p.is_plain, len(p.terms)), default=None)


def tolls_for_maximum(flow: Flow, clock: Clock) -> Proof | None:
    """The simplest proof, found in time, that a feasible flow is a maximum."""
    proof = _Dual(flow, 1, _LARGEST_COEFFICIENT).solve(clock, plain=False)
    if proof and (proof.is_plain or proof.sum > flow.value):
        # The tolls are the least, so no plain proof is shorter; and a plain proof has no gap.
        return proof
    return simplest(_Dual(flow, 1, 0).solve(clock, plain=True), proof)


def tolls_for_infeasibility(flow: Flow, clock: Clock) -> Proof | None:
    """The simplest proof, found in time, that the floors which this flow misses cannot be met.

    The less the flow lacks, the smaller the numbers that HiGHS sees.
    """
    lack = sum(map(flow.lack, flow.unmet_floors()))
    proof = _Dual(flow, 0, max(lack, _LARGEST_COEFFICIENT)).solve(clock, plain=False)
    return simplest(_Dual(flow, 0, lack).solve(clock, plain=True), proof)
