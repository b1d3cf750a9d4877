"""Results and steps as plain data: what `--json`, `--steps` and the Python API give.

Programs rely on these keys. Add to them, and never rename or drop one.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mvflow_gui.model.numbers import Amount, Unit
from mvflow_gui.solver import steps as kinds
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward
from mvflow_gui.solver.solving import Solution
from mvflow_gui.solver.verdict import Cut, Status, Verdict

Record = dict[str, Any]

_PLACES_OF_A_FRACTION = 12
_MOST_REMEMBERED = 20_000


class Recorder:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._varieties = [variety.name for variety in graph.network.varieties]
        self._names = [node.name for node in graph.network.nodes] * 2  # by vertex

    def _number(self, units: Amount | None) -> int | Decimal | None:
        if not isinstance(units, int):
            return None
        return self._graph.unit.decimal(units) if self._graph.unit.places else units

    def _fraction(self, units: Fraction | None) -> int | Decimal | None:
        if units is None or units.denominator == 1:
            return None if units is None else self._number(units.numerator)
        finer = Unit(self._graph.unit.places + _PLACES_OF_A_FRACTION)
        return finer.decimal(round(units * 10**_PLACES_OF_A_FRACTION))

    def _ends(self, arc: int) -> list[str]:
        return [self._names[node] for node in self._graph.ends[arc]]

    def _by_variety(self, amounts: Iterable[int]) -> Record:
        return dict(zip(self._varieties, map(self._number, amounts), strict=True))

    def _chain(self, chain: Chain) -> Record:
        names, ends = self._names, self._graph.ends
        record = {
            "variety": self._varieties[chain.variety],
            "amount": self._number(chain.amount),
            "purpose": chain.purpose.value,
            "edges": [
                [
                    names[ends[arc_of(residual)][0]],
                    names[ends[arc_of(residual)][1]],
                    -1 if is_backward(residual) else 1,
                ]
                for residual in chain.on_edges(self._graph)
            ],
        }
        return record | {"with_next": True} if chain.with_next else record

    def _cut(self, cut: Cut | None) -> Record:
        if cut is None:
            return {"cut": None, "cut_terms": None}
        is_edge = self._graph.is_edge
        crossing = (term.arc for term in cut.terms if term.amount >= 0 and is_edge(term.arc))
        return {
            "cut": [self._ends(arc) for arc in dict.fromkeys(crossing)],
            "cut_terms": [
                {
                    "edge": self._ends(term.arc) if is_edge(term.arc) else None,
                    "constraint": term.constraint,
                    "amount": self._number(term.amount),
                }
                for term in cut.terms
            ],
        }

    def _verdict(self, verdict: Verdict) -> Record:
        status, unit = verdict.status, self._graph.unit
        has_value = status in (Status.MAXIMUM, Status.STOPPED)
        infeasible = status is Status.INFEASIBLE
        divisible = verdict.divisible
        return {
            "status": status.value,
            "value": self._number(verdict.value) if has_value else None,
            "method_value": self._number(verdict.method_value) if has_value else None,
            "divisible_value": self._fraction(divisible),
            "divisible_fraction": None if divisible is None else str(divisible / 10**unit.places),
            **self._cut(verdict.cut),
            "conflict": list(verdict.conflict) if infeasible else None,
            "conflict_is_minimal": verdict.conflict_is_minimal if infeasible else None,
            "reach": [{"constraint": c, "most": self._number(most)} for c, most in verdict.reach],
            "unlimited_chain": self._chain(verdict.unlimited) if verdict.unlimited else None,
            "bound": self._number(verdict.bound),
            "doubt": verdict.doubt.value if verdict.doubt else None,
        }

    def result(self, solved: Solution) -> Record:
        flow, record = solved.flow, self._verdict(solved.verdict)
        totals = self._by_variety(map(flow.total, range(self._graph.variety_count)))
        by_edge = zip(self._graph.network.edges, zip(*flow.amounts, strict=True), strict=False)
        return record | {
            "by_variety": None if record["value"] is None else totals,
            "unmet_floors": [floor.constraint for floor in flow.unmet_floors()],
            "edges": [
                {"from": edge.tail, "to": edge.head, "flow": self._by_variety(amounts)}
                for edge, amounts in by_edge
            ],
            "chains": list(map(self._chain, solved.chains)),
        }

    def steps(self, steps: Iterable[kinds.Step]) -> Iterator[Record]:
        # Most searches repeat most of the last one's labels and refusals.
        labels: dict[int, Record] = {}
        alive: list[kinds.Step] = []  # so that no id is used again
        for step in steps:
            if record := labels.get(id(step)):
                yield record.copy()
            elif isinstance(step, kinds.Label | kinds.Refusal):
                if len(alive) > _MOST_REMEMBERED:
                    labels, alive = {}, []
                alive.append(step)
                record = labels[id(step)] = self._labelling(step)
                yield record.copy()
            else:
                yield self._rare_step(step)

    def _labelling(self, step: kinds.Label | kinds.Refusal) -> Record:
        graph, names = self._graph, self._names
        record: Record = {
            "kind": "label",
            "node": names[step.vertex],
            "from": None if step.previous is None else names[step.previous],
            "sign": -1 if is_backward(step.residual) else 1,
            "variety": self._varieties[step.variety],
        }
        if isinstance(step, kinds.Label):
            record["amount"] = self._number(step.amount)
        else:
            record["kind"], record["reason"] = "refusal", step.reason.value
        if graph.inner_arcs and (side := graph.side_of(step.variety, step.vertex)):
            record["side"] = side
        return record

    def _search(self, search: kinds.Search) -> Record:
        return {
            "variety": self._varieties[search.variety],
            "strategy": search.strategy.value,
            "floor": search.floor.constraint if search.floor else None,
            "loop": search.entry != forward_of(self._graph.return_arc),
        }

    def _rare_step(self, step: kinds.Step) -> Record:
        match step:
            case kinds.Begun():
                return {"kind": "start", "value": self._number(step.value)}
            case kinds.Search():
                return {"kind": "search", **self._search(step)}
            case kinds.Narrowed():
                return {"kind": "narrow", "kept": [self._names[vertex] for vertex in step.kept]}
            case kinds.Traced():
                return {"kind": "trace", "chains": list(map(self._chain, step.chains))}
            case kinds.Adjusted():
                return {"kind": "adjust", "value": self._number(step.value)}
            case kinds.FloorMet():
                return {
                    "kind": "floor_met",
                    "constraint": step.floor.constraint,
                    "amount": self._number(step.amount),
                    "circling": step.circling,
                }
            case kinds.Failed():
                return {"kind": "fail", **self._search(step.search)}
            case kinds.Rejected():
                return {"kind": "rejected", "position": step.position, "fault": step.fault.value}
            case kinds.Exhausted():
                value = self._number(step.value)
                return {"kind": "exhausted", "outcome": step.outcome.value, "value": value}
            case kinds.Shortfall():
                return {
                    "kind": "shortfall",
                    "method_value": self._number(step.verdict.method_value),
                    "value": self._number(step.verdict.value),
                    "contested": list(map(self._ends, step.verdict.contested)),
                }
        assert isinstance(step, kinds.Ended)
        return {"kind": "end", **self._verdict(step.verdict)}
