"""What every kind of problem gives: the steps that build its network, and the reading of a run."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, compose, joined, node_text
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.solver.verdict import Verdict

_LONGEST_LIST = 9


class Misfit(Exception):
    """The network lacks the form of its kind of problem. The message says where."""


class Statement(NamedTuple):
    """One step of a construction or a reading: its words, and what it points out."""

    narration: Narration
    caption: Rich = ()
    nodes: frozenset[int] = frozenset()  # lit; in a construction, those that appear
    arcs: frozenset[int] = frozenset()  # likewise
    barred: frozenset[int] = frozenset()  # arcs
    shaded: frozenset[int] = frozenset()  # nodes


class AnswerRow(NamedTuple):
    """A line of the answer, such as a pair or a shipment."""

    text: Rich
    value: str = ""
    refs: tuple[Ref, ...] = ()


class Reading(NamedTuple):
    """The end of a run in the problem's own terms."""

    statements: tuple[Statement, ...]  # the answer, then its proof
    title: str  # of the rows
    rows: tuple[AnswerRow, ...]
    record: dict[str, Any]  # for JSON, with amounts as Decimals


class Reduction(ABC):
    """A network seen as one kind of problem. Making one raises Misfit where it is none."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.network = graph, graph.network
        self.edges = range(len(self.network.edges))
        self.inner = [n for n in range(graph.node_count) if n not in (graph.source, graph.sink)]
        if self.network.amount is not None:
            raise Misfit(_("It asks for a set amount, not for the most."))

    @abstractmethod
    def construction(self) -> list[Statement]:
        """The steps in which the network appears. Together they add every node and edge."""

    @abstractmethod
    def question(self) -> Rich:
        """What a worksheet asks in the problem's terms."""

    @abstractmethod
    def read(self, flow: Flow, verdict: Verdict) -> Reading | None:
        """The reading of the run's last flow; None where that settles nothing."""

    def name(self, node: int) -> Rich:
        return node_text(self.graph.name_of(node))

    def names(self, nodes: Iterable[int]) -> Rich:
        return in_a_row([self.name(node) for node in sorted(nodes)])

    def plain_names(self, nodes: Iterable[int]) -> list[str]:
        return [self.graph.name_of(node) for node in sorted(nodes)]

    def misfit_at(self, template: str, arc: int) -> Misfit:
        """`template` has the field {edge}."""
        return Misfit(template.format(edge="({}, {})".format(*self.end_names(arc))))

    def end_names(self, arc: int) -> list[str]:
        return list(map(self.graph.name_of, self.graph.ends[arc]))

    def require_one_free_variety(self) -> None:
        """Refuse several varieties, constraints, and nodes that admit nothing."""
        network = self.network
        if len(network.varieties) > 1:
            raise Misfit(_("It has several varieties."))
        if network.constraints:
            raise Misfit(_("It has constraints."))
        for node in network.nodes:
            if not node.admits_variety(network.varieties[0].name):
                raise Misfit(_("{node} admits nothing.").format(node=node.name))

    def require_whole_units(self) -> None:
        if self.graph.unit.places:
            raise Misfit(_("It has amounts that are not whole numbers."))


def in_a_row(items: Sequence[Rich], separator: str = "") -> Rich:
    """The items with commas or this separator between them. A long row ends with a count."""
    shown = items if len(items) <= _LONGEST_LIST else items[: _LONGEST_LIST - 1]
    row = joined(separator or _(", "), shown)
    if rest := len(items) - len(shown):
        return compose(_("{items} and {count} more"), items=row, count=rest)
    return row


def reached_by_room(flow: Flow, to_sink: bool = False) -> frozenset[int]:
    """The nodes that the source reaches along room, or those that so reach the sink.

    For one variety, and a graph that splits no node by itself.
    """
    graph = flow.graph
    subgraph, queue = graph.of_variety(0), [graph.sink if to_sink else graph.source]
    neighbours: list[list[int]] = [[] for _node in range(graph.node_count)]
    for tail in range(graph.node_count):
        for residual, head in subgraph.exits[tail]:
            if subgraph.admitted[arc_of(residual)] and flow.room(0, residual) > 0:
                neighbours[head if to_sink else tail].append(tail if to_sink else head)
    seen = set(queue)
    for node in queue:
        fresh = [other for other in dict.fromkeys(neighbours[node]) if other not in seen]
        seen.update(fresh)
        queue += fresh
    return frozenset(seen)


def arcs_out_of(graph: Graph, side: frozenset[int]) -> list[int]:
    """The arcs of edges that lead from these nodes to others."""
    ends = enumerate(graph.ends[: graph.edge_count])
    return [arc for arc, (tail, head) in ends if tail in side and head not in side]
