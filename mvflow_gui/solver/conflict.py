"""Which constraints cannot be met together, why, and how much each of their floors could have."""

from dataclasses import replace
from decimal import Decimal
from itertools import combinations
from math import comb

from mvflow_gui.model.network import Constraint
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.augmenting import floor_chain
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.cut import cut_around_floor
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.optimiser import optimise
from mvflow_gui.solver.program import Model
from mvflow_gui.solver.proof import Proof
from mvflow_gui.solver.tolls import simplest, tolls_for_infeasibility

_MOST_SMALLER_SETS = 200


def labelling_decides(graph: Graph) -> bool:
    """With floors on one variety alone, the others can stay at zero and labelling is complete.

    It is not where a floor may need flow both ways on a two-way edge.
    """
    floored = {floor.variety for floor in graph.floors_in_order if floor.amount}
    return len(floored) <= 1 and all(map(graph.labelling_is_complete, floored))


class Conflicts:
    """Questions about sets of constraints. An answer is None where it was not proved."""

    def __init__(self, graph: Graph, clock: Clock, exact: bool) -> None:
        self._graph = graph
        self._clock = clock
        self._exact = exact

    def _constraints(self, members: tuple[int, ...]) -> dict[int, Constraint]:
        return {position: self._graph.network.constraints[position] for position in members}

    def _raise_floors(self, graph: Graph, start: Flow | None = None) -> Flow | None:
        rows = start.amounts if start else [[0] * graph.edge_count] * graph.variety_count
        flow = Flow.on_edges(graph, [row[: graph.edge_count] for row in rows])
        while chain := floor_chain(flow, lean_floors=True):
            if not self._clock.running():
                return None
            flow.adjust(chain)
        return flow

    def feasible(self, members: tuple[int, ...]) -> bool | None:
        graph = self._graph.keeping(self._constraints(members))
        if (flow := self._raise_floors(graph)) is None:
            return None
        if not flow.unmet_floors() or labelling_decides(graph):
            return not flow.unmet_floors()
        if not self._exact:
            return None
        found = optimise(Model(graph).maximising([]), self._clock)
        return found.point is not None if found.proved or found.point is not None else None

    def smallest(self) -> tuple[tuple[int, ...], bool]:
        """A conflict among constraints that are infeasible together, and whether it is minimal."""
        everything = members = tuple(range(len(self._graph.network.constraints)))
        minimal = True
        for position in reversed(everything):
            rest = tuple(member for member in members if member != position)
            answer = self.feasible(rest) if self._clock.running() else None
            minimal &= answer is not None
            if answer is False:
                members = rest
        # A set that can spare no member may still be larger than another conflict.
        for size in range(1, len(members) if minimal else 0):
            if comb(len(everything), size) > _MOST_SMALLER_SETS:
                break
            for smaller in combinations(everything, size):
                if (answer := self.feasible(smaller)) is not True:
                    return (members if answer is None else smaller), True
        return members, minimal

    def proof(self, members: tuple[int, ...]) -> Proof | None:
        """The simplest proof from a conflict's constraints, unless only others give a plain one."""
        graph = self._graph.keeping(self._constraints(members))
        if labelling_decides(graph):
            flow = self._raise_floors(graph)
            return None if flow is None else cut_around_floor(flow, flow.unmet_floors()[0])
        proof = self._tolls(graph)
        if (proof and proof.is_plain) or len(members) == len(self._graph.network.constraints):
            return proof
        wider = self._tolls(self._graph)
        return simplest(proof, wider) if wider and wider.is_plain else proof or wider

    def _tolls(self, graph: Graph) -> Proof | None:
        model = Model(graph)
        point = optimise(model.least_lacking(), self._clock).point
        return None if point is None else tolls_for_infeasibility(model.flow_at(point), self._clock)

    def reach(self, members: tuple[int, ...], position: int) -> Amount | None:
        """The most that one member's floor could have, with the other members kept."""
        variety, arc = self._graph.bounded[position]
        constraints = self._constraints(members)
        whole = self._graph.keeping(constraints)
        constraints[position] = replace(constraints[position], floor=Decimal(0))
        rest = self._graph.keeping(constraints)
        if labelling_decides(whole):
            flow = self._raise_floors(rest)
            if flow is None or flow.unmet_floors():
                return None
            flow = self._raise_floors(whole, flow)
            return None if flow is None else flow.amounts[variety][arc]
        if not self._exact:
            return None
        model = Model(rest)
        column = model.column_of.get((variety, arc))
        if column is None:
            return 0
        found = optimise(model.maximising([column]), self._clock)
        return found.point[column] if found.proved and found.point is not None else None
