"""A step of a run with costs as words, marks and a table of distances or prices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from mvflow_gui.i18n import _
from mvflow_gui.lesson.chain_words import tell_adjusted
from mvflow_gui.lesson.cost_words import running_cost
from mvflow_gui.lesson.frame import Table
from mvflow_gui.lesson.marks import ArcMark, Glow, NodeMark, StepMarks, share_between
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.picking import Pick
from mvflow_gui.lesson.price_marks import price_tags
from mvflow_gui.lesson.steps import Adjusted, Ended, Exhausted, Traced
from mvflow_gui.lesson.text import Rich, compose, joined, node_text
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.methods.cheapest import narration
from mvflow_gui.methods.cheapest.steps import (
    Distance,
    DistancesFound,
    LoopsSought,
    SearchOpened,
    distance_steps,
    distances_after,
)
from mvflow_gui.methods.labelling.frame import LabellingFrame
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.solver.costs import total_cost
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.solver.script import Rejected, follow


class Origin(Enum):
    """How a chain was come by."""

    METHOD = auto()
    SAME_LENGTH = auto()  # without a new search
    PICKED = auto()


@dataclass(frozen=True)
class CostFrame(LabellingFrame):
    """A frame with the labels of labelling or of a search of W(f), and the costs so far."""

    distances: Mapping[int, Distance] = field(default_factory=dict)  # by vertex
    curve: tuple[tuple[int, int], ...] = ()
    origin: Origin = Origin.METHOD

    @property
    def variety(self) -> int | None:
        label = next(iter(self.distances.values()), None)
        return label.variety if label else super().variety

    def cost_curve(self) -> Sequence[tuple[int, int]]:
        return self.curve

    def narration(self, with_variety: bool = True) -> Narration:
        flow, graph = self.flow, self.flow.graph
        match step := self.step:
            case SearchOpened():
                return narration.tell_search(graph, step, self.chain_number)
            case Distance():
                return narration.tell_distance(graph, step)
            case DistancesFound():
                return narration.tell_distances(flow, step, self.distances)
            case LoopsSought():
                return narration.tell_loops_sought(flow)
            case Traced():
                told = super().narration(with_variety)
                return self._tell_traced(step, told, with_variety)
            case Adjusted():
                told = tell_adjusted(graph, step, has_labels=False)
                cost = running_cost(graph, step.chains, total_cost(flow))
                return told._replace(headline=sentences(told.headline, cost))
            case Exhausted() if told_end := narration.tell_exhausted(flow, step):
                return told_end
        return super().narration(with_variety)

    def _tell_traced(self, step: Traced, told: Narration, with_variety: bool) -> Narration:
        flow, chain = self.flow, step.chains[0]
        if len(step.chains) > 1:
            return told
        if narration.is_negative_loop(chain):
            return narration.tell_loop(flow, chain, self.chain_number, with_variety)
        remark: Rich = ()
        if self.origin is Origin.SAME_LENGTH:
            remark = compose(_("It is as short as the last, so no new search is needed."))
        elif self.origin is Origin.PICKED:
            remark = narration.cheaper_text(flow, chain)
        length = narration.length_text(flow.graph, chain)
        return told._replace(detail=sentences(length, remark, told.detail))

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        super().add_own_marks(marks, progress, from_afar)
        graph, step, nodes = self.flow.graph, self.step, marks.nodes
        if from_afar:
            tinted = NodeMark(variety=self.variety)  # shared, since there may be thousands
            nodes.update(dict.fromkeys(map(graph.node_of, self.distances), tinted))
        for vertex, label in () if from_afar else sorted(self.distances.items()):
            node, way = graph.node_of(vertex), label.residual
            other = nodes[node].tags if node in nodes else ()
            nodes[node] = NodeMark(None, label.variety, (*other, label))
            if way is not None and not self.chains and graph.is_edge(arc_of(way)):
                marks.arcs.append(ArcMark(way, Glow.TREE, label.variety))
        if isinstance(step, Distance):
            if step.residual is not None:
                span = (0, share_between(progress, 0, 0.55))
                marks.arcs.append(ArcMark(step.residual, Glow.LIT, step.variety, span))
            node, arrival = graph.node_of(step.vertex), share_between(progress, 0.45, 0.9)
            nodes[node] = nodes[node]._replace(glow=Glow.LIT, newest=step, arrival=arrival)

    def table(self, with_variety: bool) -> Table:
        graph, step, labels = self.flow.graph, self.step, list(self.distances.values())
        findings = step.verdict.cost if isinstance(step, Ended) else None
        if findings and (prices := findings.prices):

            def price_row(node: int) -> tuple[tuple[Rich, Rich], tuple[Ref, ...]]:
                tags = (tag.text(graph, with_variety) for tag in price_tags(graph, prices, node))
                name = graph.name_of(node)
                return (node_text(name), joined(_(", "), tags)), (NodeRef(name),)

            return Table(_("Prices"), graph.node_count, price_row)
        if not labels:
            return super().table(with_variety)

        def row(index: int) -> tuple[tuple[Rich, Rich], tuple[Ref, ...]]:
            label = labels[index]
            node = vertex_text(graph, label.variety, label.vertex)
            return (node, narration.label_row(graph, label)), (
                NodeRef(graph.name_of(label.vertex)),
            )

        lit = labels.index(step) if isinstance(step, Distance) else None
        return Table(_("Labels"), len(labels), row, lit)

    def center_nodes(self) -> list[int]:
        if isinstance(self.step, Distance):
            return [self.flow.graph.node_of(self.step.vertex)]
        return super().center_nodes()


def picked_frame(pick: Pick) -> CostFrame:
    """What one unit costs as far as each of the nodes picked so far."""
    flow, graph = pick.flow, pick.flow.graph
    residuals = follow(flow, pick.scripted())
    assert not isinstance(residuals, Rejected)
    start = graph.of_variety(pick.variety).tails[residuals[0]] if residuals else graph.source
    labels = list(distance_steps(graph, pick.variety, start, residuals))
    return CostFrame(flow, chain_number=pick.number, distances=distances_after(labels))
