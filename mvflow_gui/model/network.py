"""The network and its parts, as immutable values. An edit makes a new network.

To add a field, give it a default. Edits copy with `dataclasses.replace`, so they keep it, and a
change to it counts as a new problem unless it has `metadata=APPEARANCE`. A field that holds names
must also follow the renames and removals in `edits`; an amount of flow belongs in `_numbers`.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, fields, is_dataclass, replace
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from operator import attrgetter
from typing import Any

from mvflow_gui.model.numbers import Unit
from mvflow_gui.model.reduction import ReductionKind
from mvflow_gui.model.symbols import symbols_for

Point = tuple[float, float]
#: (variety, amount) pairs.
Amounts = tuple[tuple[str, Decimal], ...]
#: For each unit of flow: none given, one number for all varieties, or pairs without the zeros.
Cost = Decimal | Amounts | None
#: The metadata of a field that changes how a network looks, and no step or result.
APPEARANCE = {"appearance": True}


class Role(StrEnum):
    """What a node is for, in the paper's terms.

    The source x feeds the origins x1, x2, …, and the destinations y1, y2, … feed the sink y.
    """

    SOURCE = "source"
    ORIGIN = "origin"
    TRANSIT = "transit"
    DESTINATION = "destination"
    SINK = "sink"


@dataclass(frozen=True, slots=True)
class NodeRef:
    """Identifies a node by its name."""

    name: str


@dataclass(frozen=True, slots=True)
class EdgeRef:
    """Identifies an edge by the names of its ends, and for a two-way edge one direction of it."""

    tail: str
    head: str

    @property
    def opposite(self) -> "EdgeRef":
        return EdgeRef(self.head, self.tail)


@dataclass(frozen=True, slots=True)
class ConstraintRef:
    """Identifies a constraint by its index in `Network.constraints`."""

    position: int


#: Something that can be selected, pointed at or blamed.
Ref = NodeRef | EdgeRef | ConstraintRef


@dataclass(frozen=True, slots=True)
class Variety:
    """A kind of goods. All varieties share the capacities of the edges."""

    name: str
    #: "#rrggbb"; None takes the theme's.
    color: str | None = field(default=None, metadata=APPEARANCE)
    #: None is made from the name. Like the name it is no appearance, since a run's texts hold it.
    symbol: str | None = None


@dataclass(frozen=True, slots=True)
class Node:
    """A node, with the varieties that may pass through it."""

    name: str
    role: Role = Role.TRANSIT
    admits: frozenset[str] | None = None  # None admits every variety
    at: Point | None = field(default=None, metadata=APPEARANCE)  # None until it is laid out

    def admits_variety(self, variety: str) -> bool:
        return self.admits is None or variety in self.admits


@dataclass(frozen=True, slots=True)
class Edge:
    """An edge. There is at most one for each ordered pair of nodes, and a two-way edge takes both.

    Its "vector" is the text drawn on it: the capacity, then the flow of each variety.
    """

    tail: str
    head: str
    capacity: Decimal | None  # None is unlimited
    flow: Amounts = ()  # the initial flow: no zeros, in variety order
    #: Where its vector was dragged to: 0 at the tail, 1 at the head. None places it automatically.
    label_at: float | None = field(default=None, metadata=APPEARANCE)
    two_way: bool = False  # both directions share the capacity
    back_flow: Amounts = ()  # a two-way edge's initial flow, head to tail
    cost: Cost = None  # it may be negative; a two-way edge has none

    @property
    def ref(self) -> EdgeRef:
        return EdgeRef(self.tail, self.head)

    def with_flows(self, change: Callable[[Amounts], Iterable[tuple[str, Decimal]]]) -> "Edge":
        """The edge with its initial flow changed alike in each direction."""
        if not (self.flow or self.back_flow):
            return self
        return replace(self, flow=tuple(change(self.flow)), back_flow=tuple(change(self.back_flow)))

    def cost_of(self, variety: str) -> Decimal:
        """What one unit of the variety costs here; 0 where nothing is given."""
        cost = dict(self.cost).get(variety) if isinstance(self.cost, tuple) else self.cost
        return cost or Decimal(0)

    def with_varieties(self, change: Callable[[Amounts], Iterable[tuple[str, Decimal]]]) -> "Edge":
        """The edge with everything that it holds by variety changed alike: flows and costs."""
        edge = self.with_flows(change)
        if isinstance(self.cost, tuple):
            return replace(edge, cost=tuple(change(self.cost)))
        return edge

    def from_other_end(self) -> "Edge":
        """The same two-way edge, written from its head to its tail."""
        along = None if self.label_at is None else round(1 - self.label_at, 3)
        turned = replace(self, tail=self.head, head=self.tail, label_at=along)
        return replace(turned, flow=self.back_flow, back_flow=self.flow)


@dataclass(frozen=True, slots=True)
class Constraint:
    """A lower bound (floor), an upper bound (ceiling) or both, on one variety at one place."""

    on: NodeRef | EdgeRef
    variety: str
    floor: Decimal | None = None
    ceiling: Decimal | None = None


@dataclass(frozen=True, slots=True)
class Stop:
    """A node of a scripted chain. `backward` forces the edge that reaches it to be backward."""

    node: str
    backward: bool = False


@dataclass(frozen=True, slots=True)
class ScriptedChain:
    """An augmenting chain that the file asks to have played before any is searched for."""

    variety: str
    stops: tuple[Stop, ...]


@dataclass(frozen=True)
class Network:
    """A whole problem, as a .mvflow file holds it.

    Names are unique, and edges and constraints name only what exists. A script may name anything:
    it is checked when it is played.
    """

    varieties: tuple[Variety, ...] = ()
    nodes: tuple[Node, ...] = ()
    edges: tuple[Edge, ...] = ()
    constraints: tuple[Constraint, ...] = ()
    script: tuple[ScriptedChain, ...] = ()
    title: str = field(default="", metadata=APPEARANCE)
    notes: str = field(default="", metadata=APPEARANCE)
    method: str = ""  # the name of the one that the file opens on; empty for labelling
    amount: Decimal | None = None  # the total that a cost method must send; None is the maximum
    reduction: ReductionKind | None = None  # the problem in whose terms a run is read back

    @cached_property
    def node_index(self) -> dict[str, int]:
        return {node.name: index for index, node in enumerate(self.nodes)}

    @cached_property
    def edge_index(self) -> dict[tuple[str, str], int]:
        """A two-way edge is found by its ends in either order."""
        found = {(edge.tail, edge.head): index for index, edge in enumerate(self.edges)}
        found.update(((self.edges[i].head, self.edges[i].tail), i) for i in self.two_way_edges)
        return found

    @cached_property
    def two_way_edges(self) -> tuple[int, ...]:
        return tuple(index for index, edge in enumerate(self.edges) if edge.two_way)

    @cached_property
    def arcs(self) -> tuple[Edge, ...]:
        """Every direction of every edge: the edges, then each two-way edge from its other end."""
        return self.edges + tuple(self.edges[i].from_other_end() for i in self.two_way_edges)

    @cached_property
    def arc_index(self) -> dict[tuple[str, str], int]:
        if not self.two_way_edges:
            return self.edge_index
        return {(arc.tail, arc.head): index for index, arc in enumerate(self.arcs)}

    @cached_property
    def variety_index(self) -> dict[str, int]:
        return {variety.name: index for index, variety in enumerate(self.varieties)}

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The short symbol of each variety. No two are alike."""
        return symbols_for([v.name for v in self.varieties], [v.symbol for v in self.varieties])

    @cached_property
    def source(self) -> Node | None:
        return next((node for node in self.nodes if node.role is Role.SOURCE), None)

    @cached_property
    def sink(self) -> Node | None:
        return next((node for node in self.nodes if node.role is Role.SINK), None)

    @cached_property
    def unit(self) -> Unit:
        """The largest of 1, 0.1, 0.01, … of which every amount here is a whole multiple."""
        return Unit.fitting(number for number in self._numbers() if number is not None)

    @cached_property
    def has_costs(self) -> bool:
        """Whether any edge is given a cost, even one of 0."""
        return any(edge.cost is not None for edge in self.edges)

    @cached_property
    def cost_unit(self) -> Unit:
        """As `unit`, for the costs. They have no say in the unit of flow."""
        given = {edge.cost: edge for edge in self.edges}.values()
        return Unit.fitting(edge.cost_of(name) for edge in given for name in self.variety_index)

    @property
    def total_cost_unit(self) -> Unit:
        """The unit of a count of flow times a count of cost."""
        return Unit(self.unit.places + self.cost_unit.places)

    def _numbers(self) -> Iterator[Decimal | None]:
        yield self.amount
        for edge in self.edges:
            yield edge.capacity
            for _variety, amount in edge.flow + edge.back_flow:
                yield amount
        for constraint in self.constraints:
            yield constraint.floor
            yield constraint.ceiling

    def node(self, name: str) -> Node:
        return self.nodes[self.node_index[name]]

    def edge(self, ref: EdgeRef) -> Edge:
        """The edge as it is stored, whichever direction of it is named."""
        return self.edges[self.edge_index[ref.tail, ref.head]]

    def arc(self, ref: EdgeRef) -> Edge:
        """The edge, written in the direction that is named."""
        edge = self.edge(ref)
        return edge if edge.tail == ref.tail else edge.from_other_end()

    def has(self, ref: Ref) -> bool:
        """Whether the node, edge or constraint exists in this network."""
        if isinstance(ref, NodeRef):
            return ref.name in self.node_index
        if isinstance(ref, EdgeRef):
            return (ref.tail, ref.head) in self.edge_index
        return 0 <= ref.position < len(self.constraints)

    def bounded_edge(self, constraint: Constraint) -> EdgeRef | None:
        """The edge that a constraint bounds, which need not have been drawn yet.

        An origin's is (x, x_i) and a destination's (y_j, y). Other nodes have none.
        """
        if isinstance(constraint.on, EdgeRef):
            return constraint.on
        node = self.node(constraint.on.name)
        if node.role is Role.ORIGIN and self.source:
            return EdgeRef(self.source.name, node.name)
        if node.role is Role.DESTINATION and self.sink:
            return EdgeRef(node.name, self.sink.name)
        return None

    def poses_same_problem(self, other: "Network") -> bool:
        """Whether the two differ only in fields marked as appearance, so a run suits both."""
        values = _problem_getter(self)
        return all(map(_same_but_for_appearance, values(self), values(other)))


def _problem_getter(part: Any) -> Callable[[Any], Any]:
    """A function that reads those fields of such a part that are not marked as appearance."""
    return attrgetter(*(each.name for each in fields(part) if each.metadata != APPEARANCE))


def _same_but_for_appearance(first: object, second: object) -> bool:
    """Compare one field of two networks: a plain value, or a tuple of nodes, edges and the like."""
    if first == second:
        return True
    if not (isinstance(first, tuple) and isinstance(second, tuple) and len(first) == len(second)):
        return False
    values = _problem_getter(first[0]) if is_dataclass(first[0]) else lambda item: item
    return all(a is b or values(a) == values(b) for a, b in zip(first, second, strict=True))
