"""The network and its parts, as immutable values. An edit makes a new network.

To add a field, give it a default. Edits copy with `dataclasses.replace`, so they keep it, and a
change to it counts as a new problem unless it has `metadata=APPEARANCE`. A field that holds names
must also follow the renames and removals in `edits`; an amount of flow belongs in `_numbers`.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, is_dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from operator import attrgetter
from typing import Any

from mvflow_gui.model.numbers import Unit
from mvflow_gui.model.symbols import symbols_for

Point = tuple[float, float]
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
    """Identifies an edge by the names of its ends."""

    tail: str
    head: str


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
    """A directed edge. There is at most one for each ordered pair of nodes.

    Its "vector" is the text drawn on it: the capacity, then the flow of each variety.
    """

    tail: str
    head: str
    capacity: Decimal | None  # None is unlimited
    flow: tuple[tuple[str, Decimal], ...] = ()  # the initial flow: no zeros, in variety order
    #: Where its vector was dragged to: 0 at the tail, 1 at the head. None places it automatically.
    label_at: float | None = field(default=None, metadata=APPEARANCE)

    @property
    def ref(self) -> EdgeRef:
        return EdgeRef(self.tail, self.head)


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

    @cached_property
    def node_index(self) -> dict[str, int]:
        return {node.name: index for index, node in enumerate(self.nodes)}

    @cached_property
    def edge_index(self) -> dict[tuple[str, str], int]:
        return {(edge.tail, edge.head): index for index, edge in enumerate(self.edges)}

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

    def _numbers(self) -> Iterator[Decimal | None]:
        for edge in self.edges:
            yield edge.capacity
            for _variety, amount in edge.flow:
                yield amount
        for constraint in self.constraints:
            yield constraint.floor
            yield constraint.ceiling

    def node(self, name: str) -> Node:
        return self.nodes[self.node_index[name]]

    def edge(self, ref: EdgeRef) -> Edge:
        return self.edges[self.edge_index[ref.tail, ref.head]]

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
