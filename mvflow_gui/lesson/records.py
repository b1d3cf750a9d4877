"""Results and steps as plain data: what `--json`, `--steps` and the Python API give.

Programs rely on these keys. Add to them, and never rename or drop one.
"""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mvflow_gui.lesson import steps as kinds
from mvflow_gui.model.numbers import Amount, Unit
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.costs import length_of
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.proof import Proof
from mvflow_gui.solver.residual import arc_of, is_backward
from mvflow_gui.solver.sensitivity import Answer, Sensitivity
from mvflow_gui.solver.verdict import CostFindings, Cut, Prices, Status, Verdict

Record = dict[str, Any]

_PLACES_OF_A_FRACTION = 12
_BOUND_KEYS = {Kind.CAPACITY: None, Kind.FLOOR: "min", Kind.CEILING: "max"}


def _in_unit(units: int | Fraction | None, unit: Unit) -> int | Decimal | None:
    if units is None:
        return None
    if units.denominator == 1:
        return unit.decimal(units.numerator) if unit.places else units.numerator
    finer = Unit(unit.places + _PLACES_OF_A_FRACTION)
    return finer.decimal(round(units * 10**_PLACES_OF_A_FRACTION))


class Recorder:
    """Turns the solver's indices and units into names and numbers."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.varieties = [variety.name for variety in graph.network.varieties]
        self.names = [node.name for node in graph.network.nodes] * 2  # by vertex

    def number(self, units: Amount | None) -> int | Decimal | None:
        if not isinstance(units, int):
            return None
        return self.graph.unit.decimal(units) if self.graph.unit.places else units

    def _fraction(self, units: Fraction | None) -> int | Decimal | None:
        return _in_unit(units, self.graph.unit)

    def length(self, units: int | Fraction | None) -> int | Decimal | None:
        """A length, a price or a toll."""
        return _in_unit(units, self.graph.cost_unit)

    def _ends(self, arc: int) -> list[str]:
        return [self.names[node] for node in self.graph.ends[arc]]

    def _by_variety(self, amounts: Iterable[int]) -> Record:
        return dict(zip(self.varieties, map(self.number, amounts), strict=True))

    def _chain(self, chain: Chain) -> Record:
        names, ends = self.names, self.graph.ends
        record = {
            "variety": self.varieties[chain.variety],
            "amount": self.number(chain.amount),
            "purpose": chain.purpose.value,
            "edges": [
                [
                    names[ends[arc_of(residual)][0]],
                    names[ends[arc_of(residual)][1]],
                    -1 if is_backward(residual) else 1,
                ]
                for residual in chain.on_edges(self.graph)
            ],
        }
        if self.graph.network.has_costs:
            record["length"] = self.length(length_of(self.graph, chain.variety, chain.residuals))
        return record | {"with_next": True} if chain.with_next else record

    def _cut(self, cut: Cut | None) -> Record:
        if cut is None:
            return {"cut": None, "cut_terms": None}
        is_edge = self.graph.is_edge
        crossing = (term.arc for term in cut.terms if term.amount >= 0 and is_edge(term.arc))
        return {
            "cut": [self._ends(arc) for arc in dict.fromkeys(crossing)],
            "cut_terms": [
                {
                    "edge": self._ends(term.arc) if is_edge(term.arc) else None,
                    "constraint": term.constraint,
                    "amount": self.number(term.amount),
                }
                for term in cut.terms
            ],
        }

    def _proof(self, proof: Proof) -> Record:
        return {
            "terms": [
                {
                    "edge": self._ends(limit.arc) if self.graph.is_edge(limit.arc) else None,
                    "constraint": limit.constraint,
                    "bound": _BOUND_KEYS[limit.kind],
                    "toll": int(toll) if toll.denominator == 1 else str(toll),
                }
                for limit, toll in proof.terms
            ],
            "sum": self._fraction(proof.sum),
            "sum_fraction": str(proof.sum / 10**self.graph.unit.places),
        }

    def _answer(self, key: str, answer: Answer) -> Record:
        return {key: self.number(answer.value), f"{key}_status": answer.status.value}

    def sensitivity(self, table: Sensitivity) -> Record:
        """The value of the key `sensitivity`."""
        return {
            "edges": [
                dict(zip(("from", "to"), self._ends(limit.arc), strict=True))
                | self._answer("more", more)
                | self._answer("less", less)
                for limit, more, less in table.edges
            ],
            "constraints": [
                {"constraint": limit.constraint, "bound": _BOUND_KEYS[limit.kind]}
                | self._answer("eased", eased)
                for limit, eased in table.bounds
            ],
        }

    def _prices(self, prices: Prices) -> Record:
        graph, nodes, exits = self.graph, {}, {}
        for k, (name, row) in enumerate(zip(self.varieties, prices.by_variety, strict=True)):
            admitting = (
                n for n, node in enumerate(graph.network.nodes) if node.admits_variety(name)
            )
            nodes[name] = {self.names[node]: self.length(row[node]) for node in admitting}
            split = graph.of_variety(k).split
            exits[name] = {self.names[n]: self.length(row[n + graph.node_count]) for n in split}
        tolls = [{"edge": self._ends(e), "toll": self.length(toll)} for e, toll in prices.tolls]
        return {"nodes": nodes, "exits": exits, "tolls": tolls, "fare": self.length(prices.fare)}

    def _costs(self, findings: CostFindings, has_value: bool) -> Record:
        unit = self.graph.total_cost_unit
        return {
            "cost": _in_unit(findings.total, unit) if has_value else None,
            "method_cost": _in_unit(findings.method_total, unit) if has_value else None,
            "divisible_cost": _in_unit(findings.divisible, unit),
            "prices": self._prices(findings.prices) if findings.prices else None,
            "amount": self.number(self.graph.amount),
            "nearest_amount": self.number(findings.nearest_total),
        }

    def _verdict(self, verdict: Verdict) -> Record:
        status, unit = verdict.status, self.graph.unit
        has_value = status in (Status.MAXIMUM, Status.CHEAPEST, Status.STOPPED)
        infeasible = status is Status.INFEASIBLE
        divisible = verdict.divisible
        return {
            "status": status.value,
            "value": self.number(verdict.value) if has_value else None,
            "method_value": self.number(verdict.method_value) if has_value else None,
            "divisible_value": self._fraction(divisible),
            "divisible_fraction": None if divisible is None else str(divisible / 10**unit.places),
            **self._cut(verdict.cut),
            "proof": self._proof(verdict.proof) if verdict.proof else None,
            "proof_doubt": verdict.proof_doubt.value if verdict.proof_doubt else None,
            "conflict": list(verdict.conflict) if infeasible else None,
            "conflict_is_minimal": verdict.conflict_is_minimal if infeasible else None,
            "reach": [{"constraint": c, "most": self.number(most)} for c, most in verdict.reach],
            "unlimited_chain": self._chain(verdict.unlimited) if verdict.unlimited else None,
            "bound": self.number(verdict.bound),
            "doubt": verdict.doubt.value if verdict.doubt else None,
            **(self._costs(verdict.cost, has_value) if verdict.cost else {"cost": None}),
        }

    def result(self, flow: Flow, chains: list[Chain] | None, verdict: Verdict) -> Record:
        """The keys of `--json`."""
        record = self._verdict(verdict)
        totals = self._by_variety(map(flow.total, range(self.graph.variety_count)))
        arcs, columns = self.graph.network.arcs, list(zip(*flow.amounts, strict=True))
        by_edge = ((arcs[arc], columns[arc]) for arc in self.graph.edge_arcs())
        return record | {
            "by_variety": None if record["value"] is None else totals,
            "unmet_floors": [floor.constraint for floor in flow.unmet_floors()],
            "edges": [
                {"from": edge.tail, "to": edge.head, "flow": self._by_variety(amounts)}
                for edge, amounts in by_edge
            ],
            "chains": None if chains is None else list(map(self._chain, chains)),
        }

    def shared_step(self, step: kinds.Step) -> Record | None:
        """The record of a step that all methods share; None for a method's own."""
        match step:
            case kinds.Begun():
                return {"kind": "start", "value": self.number(step.value)}
            case kinds.Traced():
                return {"kind": "trace", "chains": list(map(self._chain, step.chains))}
            case kinds.Adjusted():
                return {"kind": "adjust", "value": self.number(step.value)}
            case kinds.FloorMet():
                return {
                    "kind": "floor_met",
                    "constraint": step.floor.constraint,
                    "amount": self.number(step.amount),
                    "circling": step.circling,
                }
            case kinds.Exhausted():
                value = self.number(step.value)
                return {"kind": "exhausted", "outcome": step.outcome.value, "value": value}
            case kinds.Shortfall():
                return {
                    "kind": "shortfall",
                    "method_value": self.number(step.verdict.method_value),
                    "value": self.number(step.verdict.value),
                    "contested": list(map(self._ends, step.verdict.contested)),
                    **(self._costs(step.verdict.cost, True) if step.verdict.cost else {}),
                }
            case kinds.Ended():
                return {"kind": "end", **self._verdict(step.verdict)}
        return None
