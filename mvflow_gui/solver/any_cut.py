"""Any cut (S, T): what it can let through, and what a given flow sends across it."""

from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.cut import lower_terms, terms_sum, upper_terms
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.repair import excesses
from mvflow_gui.solver.verdict import CutTerm


class Crossing(NamedTuple):
    """An edge between the two sides of a cut."""

    arc: int
    terms: list[CutTerm] | None  # what it adds to the cut's capacity; None is without limit

    @property
    def amount(self) -> Amount:
        return terms_sum(self.terms)


class MeasuredCut(NamedTuple):
    """A cut with a flow across it. No feasible flow is larger than its capacity."""

    side: frozenset[int]  # the nodes of S
    forward: list[Crossing]  # from S to T, each with its capacity, or its ceilings if they are less
    backward: list[Crossing]  # from T to S, each with its floors, which count negative
    sent: int  # on the forward edges
    returned: int  # on the backward edges
    waiting: int  # a preflow's excess at the nodes of T, the sink aside

    @property
    def capacity(self) -> Amount:
        return sum(crossing.amount for crossing in (*self.forward, *self.backward))

    @property
    def net(self) -> int:
        """The net flow from S to T: what reaches the sink, and what waits in T."""
        return self.sent - self.returned


def measure_cut(flow: Flow, side: frozenset[int]) -> MeasuredCut:
    """Measure the cut whose source side is `side`, which holds the source and not the sink."""
    graph, forward, backward = flow.graph, [], []
    for arc, (tail, head) in enumerate(graph.ends[: graph.edge_count]):
        if tail in side and head not in side:
            forward.append(Crossing(arc, upper_terms(graph, arc)))
        elif head in side and tail not in side:
            backward.append(Crossing(arc, lower_terms(graph, arc)))
    waiting = sum(
        excess
        for variety in range(graph.variety_count)
        for node, excess in enumerate(excesses(flow, variety))
        if node not in side and node != graph.sink
    )
    sent, returned = (sum(flow.load[each.arc] for each in way) for way in (forward, backward))
    return MeasuredCut(side, forward, backward, sent, returned, waiting)
