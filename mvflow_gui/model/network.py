"""A network as its file holds it. Immutable: an edit makes a new one."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cached_property

from mvflow_gui.model.numbers import Unit

Point = tuple[float, float]


class Role(StrEnum):
    SOURCE = "source"
    ORIGIN = "origin"
    TRANSIT = "transit"
    DESTINATION = "destination"
    SINK = "sink"


@dataclass(frozen=True, slots=True)
class NodeRef:
    name: str


@dataclass(frozen=True, slots=True)
class EdgeRef:
    tail: str
    head: str


@dataclass(frozen=True, slots=True)
class ConstraintRef:
    position: int


#: Something that can be selected, pointed at or blamed.
Ref = NodeRef | EdgeRef | ConstraintRef


@dataclass(frozen=True, slots=True)
class Variety:
    name: str
    color: str | None = None  # "#rrggbb"; None takes the theme's


@dataclass(frozen=True, slots=True)
class Node:
    name: str
    role: Role = Role.TRANSIT
    admits: frozenset[str] | None = None  # None admits every variety
    at: Point | None = None

    def admits_variety(self, variety: str) -> bool:
        return self.admits is None or variety in self.admits


@dataclass(frozen=True, slots=True)
class Edge:
    tail: str
    head: str
    capacity: Decimal | None  # None is unlimited
    flow: tuple[tuple[str, Decimal], ...] = ()  # the initial flow: no zeros, in variety order
    label_at: float | None = None  # where its vector was dragged to: 0 at the tail, 1 at the head

    @property
    def ref(self) -> EdgeRef:
        return EdgeRef(self.tail, self.head)


@dataclass(frozen=True, slots=True)
class Constraint:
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
    variety: str
    stops: tuple[Stop, ...]


@dataclass(frozen=True)
class Network:
    """Names are unique, and edges and constraints name only what exists. A script may not."""

    varieties: tuple[Variety, ...] = ()
    nodes: tuple[Node, ...] = ()
    edges: tuple[Edge, ...] = ()
    constraints: tuple[Constraint, ...] = ()
    script: tuple[ScriptedChain, ...] = ()
    title: str = ""
    notes: str = ""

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
    def source(self) -> Node | None:
        return next((node for node in self.nodes if node.role is Role.SOURCE), None)

    @cached_property
    def sink(self) -> Node | None:
        return next((node for node in self.nodes if node.role is Role.SINK), None)

    @cached_property
    def unit(self) -> Unit:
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
        """Whether the two differ at most in positions, colours, title and notes."""
        return self is other or (
            self.constraints == other.constraints
            and self.script == other.script
            and list(self.variety_index) == list(other.variety_index)
            and len(self.nodes) == len(other.nodes)
            and len(self.edges) == len(other.edges)
            and all(
                a is b or (a.name, a.role, a.admits) == (b.name, b.role, b.admits)
                for a, b in zip(self.nodes, other.nodes, strict=True)
            )
            and all(
                a is b
                or (a.tail, a.head, a.capacity, a.flow) == (b.tail, b.head, b.capacity, b.flow)
                for a, b in zip(self.edges, other.edges, strict=True)
            )
        )
