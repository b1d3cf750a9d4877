"""The steps of a search for a shortest chain, and those about negative loops."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import side_text, vertex_text
from mvflow_gui.lesson.steps import DETAIL, NOTICE, PLAIN, Pace, Step
from mvflow_gui.lesson.text import Rich, compose, rich
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


class SearchOpened(NamedTuple):
    """A search of W(f) begins, from the head of `entry`, which walks the return arc."""

    variety: int
    entry: int
    lengths: tuple[int | None, ...]  # of each variety's shortest chain; None where it has none
    pace: Pace = PLAIN


class Distance(NamedTuple):
    """`vertex` gets the label `length`, by way of `residual`. The start has no residual."""

    vertex: int
    variety: int
    length: int
    residual: int | None = None
    former: int | None = None  # the label that it replaces
    pace: Pace = DETAIL

    def text(self, graph: Graph, with_variety: bool) -> Rich:
        side = side_text(graph.side_of(self.variety, self.vertex))
        return rich(side, compose("**d = {length}**", length=graph.cost_unit.text(self.length)))

    def explanation(self, flow: Flow) -> Rich:
        graph = flow.graph
        node = vertex_text(graph, self.variety, self.vertex)
        if self.residual is None:
            return compose(_("The search starts at **{node}**, so its distance d is 0."), node=node)
        return compose(
            _("The way found to **{node}** comes from {u}, and one unit costs {length} along it."),
            node=node,
            u=vertex_text(graph, self.variety, graph.of_variety(self.variety).tails[self.residual]),
            length=graph.cost_unit.text(self.length),
        )


class DistancesFound(NamedTuple):
    """No label can be lowered any more."""

    variety: int
    entry: int
    length: int | None  # of the shortest chain; None where there is none
    pace: Pace = PLAIN


class LoopsSought(NamedTuple):
    """The labelling is over, and the negative loops come next."""

    pace: Pace = NOTICE


def distance_steps(
    graph: Graph, variety: int, start: int, log: Iterable[int]
) -> Iterator[Distance]:
    """The label of the start, and one for each residual of a search's log."""
    subgraph, lengths, labels = graph.of_variety(variety), graph.lengths[variety], {start: 0}
    yield Distance(start, variety, 0)
    for way in log:
        head, length = subgraph.heads[way], labels[subgraph.tails[way]] + lengths[way]
        yield Distance(head, variety, length, way, labels.get(head))
        labels[head] = length


def distances_after(steps: Sequence[Step]) -> dict[int, Distance]:
    """The labels that stand after these steps, by vertex."""
    return {step.vertex: step for step in steps if type(step) is Distance}
