"""A network's linear program as a textbook writes it: a variable for each variety on each edge.

Unlike the model that HiGHS is given, it has no inner or return arcs, and a row for every constraint
of the file. Amounts are in units.
"""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.network import EdgeRef, NodeRef
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import capacities


class Variable(NamedTuple):
    """The flow of one variety on one edge's arc. It is never negative."""

    variety: int
    arc: int


#: (coefficient, variable) pairs. Outside a sum of costs, every coefficient is +1 or −1.
Expression = tuple[tuple[int, Variable], ...]


class Meaning(StrEnum):
    """What a row stands for."""

    CAPACITY = "capacity"
    BALANCE = "balance"  # in − out = 0
    FLOOR = "floor"
    CEILING = "ceiling"
    TOTAL = "total"  # a variety's total is not negative; only where an edge enters the source
    AMOUNT = "amount"  # what a cost method must send


_RELATIONS = {
    Meaning.CAPACITY: "≤",
    Meaning.CEILING: "≤",
    Meaning.BALANCE: "=",
    Meaning.AMOUNT: "=",
}


def evaluate(expression: Expression, flow: Flow) -> int:
    return sum(sign * flow.amounts[variety][arc] for sign, (variety, arc) in expression)


class ProgramRow(NamedTuple):
    """`expression` ≤, = or ≥ `amount`. A floor or ceiling that no edge serves has no terms."""

    meaning: Meaning
    expression: Expression
    amount: int
    on: NodeRef | EdgeRef  # what stands for it on the canvas
    variety: int | None = None  # None: all varieties together
    constraint: int | None = None

    @property
    def relation(self) -> str:
        return _RELATIONS.get(self.meaning, "≥")

    def slack(self, flow: Flow) -> int:
        """How far the flow is inside the row: 0 where it is tight, negative where it is broken."""
        excess = evaluate(self.expression, flow) - self.amount
        return {"≤": -excess, "=": -abs(excess), "≥": excess}[self.relation]


class LinearProgram(NamedTuple):
    """Maximise `objective`, the net flow out of the source, subject to `rows`.

    With `cost`, minimise that instead. Its coefficients count `graph.cost_unit`.
    """

    variables: tuple[Variable, ...]
    objective: Expression
    rows: tuple[ProgramRow, ...]
    cost: Expression | None = None


def linear_program(graph: Graph) -> LinearProgram:
    """A variety has variables only on the edges whose ends both admit it."""
    terms = _Terms(graph)
    objective = tuple(term for k in range(graph.variety_count) for term in terms.total(k))
    rows = (*_capacity_rows(graph, terms), *_node_rows(graph, terms), *_bound_rows(graph, terms))
    return LinearProgram(tuple(terms.variables), objective, rows)


def least_cost_program(graph: Graph, amount: int | None) -> LinearProgram:
    """The first row fixes the total at `amount`. Without an amount, that is left to the caller."""
    program = linear_program(graph)
    costs = ((graph.costs[each.variety][each.arc], each) for each in program.variables)
    program = program._replace(cost=tuple(term for term in costs if term[0]))
    if amount is None:
        return program
    sent = ProgramRow(
        Meaning.AMOUNT, program.objective, amount, NodeRef(graph.name_of(graph.source))
    )
    return program._replace(rows=(sent, *program.rows))


class _Terms:
    """The variables, and the sums of them that rows are made of."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self.variables = dict.fromkeys(
            Variable(variety, arc)
            for variety in range(graph.variety_count)
            for arc, admitted in enumerate(graph.of_variety(variety).admitted[: graph.edge_count])
            if admitted
        )
        self.leaving: list[list[int]] = [[] for _ in range(graph.node_count)]
        self.entering: list[list[int]] = [[] for _ in range(graph.node_count)]
        for arc, (tail, head) in enumerate(graph.ends[: graph.edge_count]):
            self.leaving[tail].append(arc)
            self.entering[head].append(arc)

    def on(self, variety: int, arcs: list[int], sign: int = 1) -> Expression:
        wanted = (Variable(variety, arc) for arc in arcs)
        return tuple((sign, variable) for variable in wanted if variable in self.variables)

    def total(self, variety: int) -> Expression:
        source = self._graph.source
        return self.on(variety, self.leaving[source]) + self.on(variety, self.entering[source], -1)

    def balance(self, variety: int, node: int) -> Expression:
        return self.on(variety, self.entering[node]) + self.on(variety, self.leaving[node], -1)

    def bounded(self, variety: int, arc: int) -> Expression:
        """What an arc of the working graph carries."""
        graph = self._graph
        if arc == graph.return_arc:
            return self.total(variety)
        return self.on(variety, [arc] if graph.is_edge(arc) else self.entering[graph.ends[arc][0]])


def _capacity_rows(graph: Graph, terms: _Terms) -> Iterator[ProgramRow]:
    for limit in capacities(graph):
        arcs = list(limit.arcs)
        if load := tuple(term for k in range(graph.variety_count) for term in terms.on(k, arcs)):
            yield ProgramRow(Meaning.CAPACITY, load, limit.amount, graph.ref_of(limit.arc))


def _node_rows(graph: Graph, terms: _Terms) -> Iterator[ProgramRow]:
    for node in range(graph.node_count):
        on = NodeRef(graph.name_of(node))
        for variety in range(graph.variety_count):
            if node == graph.source:
                if terms.on(variety, terms.entering[node]):
                    yield ProgramRow(Meaning.TOTAL, terms.total(variety), 0, on, variety)
            elif node != graph.sink and (balance := terms.balance(variety, node)):
                yield ProgramRow(Meaning.BALANCE, balance, 0, on, variety)


def _bound_rows(graph: Graph, terms: _Terms) -> Iterator[ProgramRow]:
    for position, constraint in enumerate(graph.network.constraints):
        variety, arc = graph.bounded[position]
        bounds = {Meaning.FLOOR: constraint.floor, Meaning.CEILING: constraint.ceiling}
        for meaning, amount in bounds.items():
            if amount is not None:
                carried, units = terms.bounded(variety, arc), graph.unit.count(amount)
                yield ProgramRow(meaning, carried, units, constraint.on, variety, position)
