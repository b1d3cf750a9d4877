"""The working graph, on which every constraint bounds one variety on one arc.

Arcs are numbered: the network's edges, then the other direction of each two-way edge (so far as in
`Network.arcs`), then an inner arc for each constrained transit node, then the return arc from the
sink to the source. Each has two residual arcs (see `residual`).
A *vertex* is a node's index. For a variety that is constrained at a transit
node, that vertex is the node's entry, and its exit is `node_count` higher.
"""

import copy
from functools import cached_property
from typing import NamedTuple

from mvflow_gui.model.network import Constraint, EdgeRef, Network, NodeRef, Role
from mvflow_gui.model.numbers import INFINITY, Amount, Unit
from mvflow_gui.model.problems import require_solvable


class Bound(NamedTuple):
    """The tightest floor or ceiling of a variety on an arc, and the constraint that sets it."""

    amount: int
    constraint: int


class Floor(NamedTuple):
    """The least that a variety must have on an arc."""

    variety: int
    arc: int
    amount: int
    constraint: int


class VarietyGraph(NamedTuple):
    """The working graph as one variety sees it."""

    heads: list[int]  # by residual arc: the vertex that it enters
    tails: list[int]  # and the one that it leaves
    exits: list[list[tuple[int, int]]]  # by vertex: (residual, head) in file order; no return arc
    admitted: list[bool]  # by arc: both ends admit the variety
    plain: list[bool]  # by arc: admitted, and limited by its capacity alone
    split: dict[int, int]  # node -> its inner arc
    #: The arcs of limited two-way edges on which, or at an end of which, the variety has a floor.
    #: Only there can it need to go both ways at once.
    floored_two_way: frozenset[int]


class Graph:
    """A network as numbered arcs, with its capacities and bounds in whole units."""

    def __init__(self, network: Network) -> None:
        """Raises InputError where the network has a problem that blocks solving."""
        require_solvable(network)
        assert network.source and network.sink
        self.network = network
        self.unit = network.unit
        self.node_count = len(network.nodes)
        self.edge_count = len(network.arcs)  # a two-way edge counts twice
        #: For each arc of a two-way edge: the other, with which it shares its capacity.
        self.opposite = dict(enumerate(network.two_way_edges, len(network.edges)))
        self.opposite.update({edge: arc for arc, edge in self.opposite.items()})
        self.variety_count = len(network.varieties)
        index = network.node_index
        self.source = index[network.source.name]
        self.sink = index[network.sink.name]

        constrained = [
            index[constraint.on.name]
            for constraint in network.constraints
            if isinstance(constraint.on, NodeRef)
            and network.node(constraint.on.name).role is Role.TRANSIT
        ]
        self.inner_arcs = {
            node: self.edge_count + offset for offset, node in enumerate(sorted(set(constrained)))
        }
        #: By arc: the nodes (not vertices) at its ends.
        self.ends = [(index[edge.tail], index[edge.head]) for edge in network.arcs]
        self.ends += [(node, node) for node in self.inner_arcs]
        self.ends.append((self.sink, self.source))
        self.arc_count = len(self.ends)
        self.return_arc = self.arc_count - 1
        self.capacity: list[Amount] = [
            INFINITY if edge.capacity is None else self.unit.count(edge.capacity)
            for edge in network.arcs
        ]
        self.capacity += [INFINITY] * (self.arc_count - self.edge_count)

        #: By constraint: the (variety, arc) that it bounds.
        self.bounded = [
            (network.variety_index[constraint.variety], self._arc_of(constraint))
            for constraint in network.constraints
        ]
        self._bind(dict(enumerate(network.constraints)))

    @property
    def amount(self) -> int | None:
        """The total that a cost method must send, in units. None is the maximum."""
        return None if self.network.amount is None else self.unit.count(self.network.amount)

    @property
    def cost_unit(self) -> Unit:
        """The unit of `costs`, and so of the length of a chain and of a price."""
        return self.network.cost_unit

    @property
    def total_cost_unit(self) -> Unit:
        """The unit of a count of flow times a count of cost."""
        return self.network.total_cost_unit

    @cached_property
    def costs(self) -> list[list[int]]:
        """By variety and arc: the cost, as a count of `cost_unit`. Only edges have any."""
        count, rest = self.cost_unit.count, [0] * (self.arc_count - self.edge_count)
        return [
            [count(edge.cost_of(name)) for edge in self.network.arcs] + rest
            for name in self.network.variety_index
        ]

    @cached_property
    def lengths(self) -> list[list[int]]:
        """By variety and residual: its length in the cost network, +b forward and −b backward."""
        return [[length for cost in row for length in (cost, -cost)] for row in self.costs]

    def keeping(self, constraints: dict[int, Constraint]) -> "Graph":
        """The same arcs and unit under only these constraints, which keep their positions."""
        other = copy.copy(self)
        other._bind(constraints)
        return other

    def _bind(self, constraints: dict[int, Constraint]) -> None:
        self.floors: list[dict[int, Bound]] = [{} for _ in range(self.variety_count)]
        self.ceilings: list[dict[int, Bound]] = [{} for _ in range(self.variety_count)]
        for position, constraint in constraints.items():
            self._tighten(position, constraint)
        self.floors_in_order = sorted(
            (
                Floor(variety, arc, *bound)
                for variety, floors in enumerate(self.floors)
                for arc, bound in floors.items()
            ),
            key=lambda floor: floor.constraint,
        )
        self._variety_graphs: dict[int, VarietyGraph] = {}

    def _arc_of(self, constraint: Constraint) -> int:
        if edge := self.network.bounded_edge(constraint):
            return self.network.arc_index[edge.tail, edge.head]
        assert isinstance(constraint.on, NodeRef)
        return self.inner_arcs.get(self.network.node_index[constraint.on.name], self.return_arc)

    def _tighten(self, position: int, constraint: Constraint) -> None:
        variety, arc = self.bounded[position]
        floors, ceilings = self.floors[variety], self.ceilings[variety]
        if constraint.floor is not None:
            floor = self.unit.count(constraint.floor)
            if arc not in floors or floor > floors[arc].amount:
                floors[arc] = Bound(floor, position)
        if constraint.ceiling is not None:
            ceiling = self.unit.count(constraint.ceiling)
            if arc not in ceilings or ceiling < ceilings[arc].amount:
                ceilings[arc] = Bound(ceiling, position)

    def of_variety(self, variety: int) -> VarietyGraph:
        if variety not in self._variety_graphs:
            self._variety_graphs[variety] = self._build_variety_graph(variety)
        return self._variety_graphs[variety]

    def _build_variety_graph(self, variety: int) -> VarietyGraph:
        bounded = self.floors[variety].keys() | self.ceilings[variety].keys()
        split = {node: arc for node, arc in self.inner_arcs.items() if arc in bounded}
        name = self.network.varieties[variety].name
        admits = [node.admits_variety(name) for node in self.network.nodes]
        count = self.node_count
        heads: list[int] = []
        exits: list[list[tuple[int, int]]] = [[] for _ in range(2 * count if split else count)]
        for arc, (tail, head) in enumerate(self.ends):
            if tail in split:
                tail, head = (tail, tail + count) if tail == head else (tail + count, head)
            heads += (head, tail)
            if tail != head and arc != self.return_arc:
                exits[tail].append((2 * arc, head))
                exits[head].append((2 * arc + 1, tail))
        if self.opposite:  # a two-way edge keeps its place, and is tried backward first
            for ways in exits:
                ways.sort(key=lambda way: (self.edge_of(way[0] >> 1), ~way[0] & 1))
        admitted = [admits[u] and admits[v] for u, v in self.ends]
        plain = admitted.copy()
        for arc in (*bounded, *self.opposite, self.return_arc):
            plain[arc] = False
        tails = [heads[residual ^ 1] for residual in range(len(heads))]
        floored = self._floored_two_way(variety)
        return VarietyGraph(heads, tails, exits, admitted, plain, split, floored)

    def _floored_two_way(self, variety: int) -> frozenset[int]:
        floored = {arc for arc, floor in self.floors[variety].items() if floor.amount}
        return frozenset(
            arc
            for arc, opposite in self.opposite.items()
            if self.capacity[arc] != INFINITY
            and not floored.isdisjoint((arc, opposite, *map(self.inner_arcs.get, self.ends[arc])))
        )

    def labelling_is_complete(self, variety: int) -> bool:
        """Whether labelling would meet the variety's floors and find its maximum, were it alone."""
        return not self.of_variety(variety).floored_two_way

    def edge_of(self, arc: int) -> int:
        """The index in `network.edges` of an edge's arc. Other arcs keep their number."""
        return min(arc, self.opposite.get(arc, arc))

    def arcs_of_edge(self, arc: int) -> tuple[int, ...]:
        """The arcs that share a capacity with this one, itself included, the edge's own first."""
        edge = self.edge_of(arc)
        return (edge, self.opposite[edge]) if edge in self.opposite else (edge,)

    def edge_arcs(self) -> list[int]:
        """The arcs of all edges in file order, the two of a two-way edge side by side."""
        return [arc for edge in range(len(self.network.edges)) for arc in self.arcs_of_edge(edge)]

    def tail_of(self, residual: int) -> int:
        """The node that a residual arc leaves."""
        return self.ends[residual >> 1][residual & 1]

    def head_of(self, residual: int) -> int:
        """The node that a residual arc enters."""
        return self.ends[residual >> 1][~residual & 1]

    def node_of(self, vertex: int) -> int:
        return vertex % self.node_count

    def name_of(self, vertex: int) -> str:
        return self.network.nodes[vertex % self.node_count].name

    def side_of(self, variety: int, vertex: int) -> str | None:
        """The side of a split node that a vertex is: "entry", "exit", or None."""
        if vertex >= self.node_count:
            return "exit"
        return "entry" if vertex in self.of_variety(variety).split else None

    def is_edge(self, arc: int) -> bool:
        return arc < self.edge_count

    def ref_of(self, arc: int) -> NodeRef | EdgeRef:
        """What stands for the arc on the canvas. The source stands for the return arc."""
        if self.is_edge(arc):
            return self.network.arcs[arc].ref
        return NodeRef(self.name_of(self.ends[arc][1]))
