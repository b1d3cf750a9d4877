"""The generic marks in which a frame says what it looks like. `figure` turns them into shapes."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple, Protocol

from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import Ref
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of


class Glow(Enum):
    """The kinds of halo on an edge, a node or a constraint's badge."""

    TREE = auto()  # an edge of a search tree
    LIT = auto()
    CUT = auto()
    CONTESTED = auto()
    BAD = auto()


class Tag(Protocol):
    """A short text beside a node, such as its label. Equal tags must read alike."""

    def text(self, graph: Graph, with_variety: bool) -> Rich: ...

    def explanation(self, flow: Flow) -> Rich:
        """What it means, in sentences with its own numbers. It must hold in every notation."""


class ArcMark(NamedTuple):
    """A halo along a residual arc. Shares of the way count from where the walk begins."""

    residual: int
    glow: Glow
    variety: int | None = None  # None: it concerns every variety
    span: tuple[float, float] = (0.0, 1.0)  # the part that glows
    change: Amount = 0  # an amount to be sent this way, written into the edge's vector
    in_flow: bool = False  # the flow holds that change already, and is drawn without it
    runner: float | None = None  # how far the dot that carries the change has come


class NodeMark(NamedTuple):
    """How a node stands out."""

    glow: Glow | None = None
    variety: int | None = None  # tints the node and its tags
    tags: tuple[Tag, ...] = ()  # one, or one for each side of a split node
    newest: Tag | None = None  # the tag that has just come
    arrival: float = 1.0  # how far that tag has come, from 0 to 1


class Levels(NamedTuple):
    """A number for each node, such as its height, for the view that arranges the nodes by it."""

    values: tuple[float, ...]  # between whole numbers while a node moves
    top: int  # the end of the axis
    symbol: str
    former: "Levels | None" = None  # from which all nodes move; None: from where they were drawn
    arrival: float = 1.0  # how far they have come


@dataclass
class StepMarks:
    """Everything that a frame adds to the drawing of its flow."""

    arcs: list[ArcMark] = field(default_factory=list)  # a later mark replaces an earlier one's glow
    nodes: dict[int, NodeMark] = field(default_factory=dict)
    badges: dict[int, Glow] = field(default_factory=dict)  # by constraint
    shaded: frozenset[int] = frozenset()  # nodes
    shaded_edges: frozenset[int] | None = None  # None: those between the shaded nodes
    dimmed: frozenset[int] = frozenset()  # nodes, with their edges
    faded: frozenset[int] = frozenset()  # edges
    hidden: frozenset[Ref] = frozenset()  # nodes and edges that have not appeared yet
    chosen: frozenset[Ref] = frozenset()  # drawn as if they were pointed at
    notes: dict[Ref, Rich] = field(default_factory=dict)  # a word or number on an edge or a badge
    caption: Rich = ()
    return_arc: ArcMark | None = None  # drawn only while a loop uses it

    def fade_all_but(self, graph: Graph, residuals: Iterable[int]) -> None:
        """Fade every edge that has none of these residual arcs."""
        kept = {graph.edge_of(arc) for arc in map(arc_of, residuals) if graph.is_edge(arc)}
        self.faded = frozenset(range(len(graph.network.edges))) - kept

    def light_node(self, node: int, glow: Glow) -> None:
        self.nodes[node] = self.nodes.get(node, NodeMark())._replace(glow=glow)


def share_between(progress: float, begin: float, end: float) -> float:
    """How far a part of an animation has come, which lasts from `begin` to `end`."""
    return min(1.0, max(0.0, (progress - begin) / (end - begin)))
