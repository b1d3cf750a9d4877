"""A step of the labelling method as words, marks and a table of labels."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame, Table
from mvflow_gui.lesson.marks import ArcMark, Glow, NodeMark, StepMarks, share_between
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.picking import Pick
from mvflow_gui.lesson.steps import Ended, Exhausted
from mvflow_gui.lesson.text import Rich
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.methods.labelling import narration
from mvflow_gui.methods.labelling.steps import (
    Failed,
    Label,
    Narrowed,
    Refusal,
    ScriptDropped,
    SearchBegun,
    label_text,
)
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Reason
from mvflow_gui.solver.residual import arc_of, forward_of, reverse_of
from mvflow_gui.solver.script import Rejected, follow
from mvflow_gui.solver.search import Search


@dataclass(frozen=True)
class LabellingFrame(Frame):
    """A frame with the labels of the search that its step belongs to."""

    search: Search | None = None
    labels: Mapping[int, Label] = field(default_factory=dict)  # by vertex, oldest first

    @property
    def variety(self) -> int | None:
        about = self.search or next(iter(self.labels.values()), None)
        return about.variety if about else super().variety

    def narration(self, with_variety: bool = True) -> Narration:
        flow, graph = self.flow, self.flow.graph
        match step := self.step:
            case SearchBegun():
                return narration.tell_search(flow, step.search, self.chain_number)
            case Label():
                first = self.search is not None and step.residual == self.search.entry
                previous = None if first or step.previous is None else self.labels[step.previous]
                return narration.tell_label(flow, self.search, step, previous, with_variety)
            case Refusal():
                return narration.tell_refusal(flow, step)
            case Narrowed() if self.search:
                return narration.tell_narrowed(graph, self.search, step)
            case Failed():
                return narration.tell_failure(flow, step.search, self.labels)
            case ScriptDropped():
                return narration.tell_rejection(flow, step)
            case Exhausted():
                return narration.tell_exhausted(flow, step)
            case Ended() if self.labels:
                found = _("The labelled nodes mark off a cut of the same size.")
                return tell_verdict(graph, step.verdict, found)
        return super().narration(with_variety)

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        graph, step = self.flow.graph, self.step
        self._mark_labels(marks, from_afar)
        if isinstance(step, Label):
            span = (0, share_between(progress, 0, 0.55))
            marks.arcs.append(ArcMark(step.residual, Glow.LIT, step.variety, span))
            arrival = share_between(progress, 0.45 if step.previous is not None else 0, 0.9)
            mark = marks.nodes[node := graph.node_of(step.vertex)]
            marks.nodes[node] = mark._replace(glow=Glow.LIT, newest=step, arrival=arrival)
        elif isinstance(step, Refusal):
            span = (0, share_between(progress, 0, 0.5))
            marks.arcs.append(ArcMark(step.residual, Glow.BAD, step.variety, span))
            if step.reason is Reason.NOT_ADMITTED or step.previous is None:
                marks.light_node(graph.node_of(step.vertex), Glow.BAD)
            constraint = self.flow.tightest(step.variety, step.residual).constraint
            if constraint is not None:
                marks.badges[constraint] = Glow.BAD
        elif isinstance(step, SearchBegun) and step.search.floor:
            marks.badges[step.search.floor.constraint] = Glow.LIT
        marks.return_arc = self._return_arc_mark()

    def _return_arc_mark(self) -> ArcMark | None:
        """The return arc, where a loop's search tries it, has labelled by it, or has found it."""
        graph, step, search = self.flow.graph, self.step, self.search
        if search is None or not narration.is_loop(graph, search):
            return None
        if self.chains:
            used = [(self.chains[0].residuals[-1], Glow.LIT)]
        else:
            used = [(label.residual, Glow.TREE) for label in self.labels.values()]
        if isinstance(step, Label | Refusal):
            used.insert(0, (step.residual, Glow.LIT if isinstance(step, Label) else Glow.BAD))
        marks = (ArcMark(residual, glow, search.variety) for residual, glow in used)
        return next((mark for mark in marks if arc_of(mark.residual) == graph.return_arc), None)

    def _mark_labels(self, marks: StepMarks, from_afar: bool) -> None:
        graph, nodes = self.flow.graph, marks.nodes
        if from_afar:
            tinted = NodeMark(variety=self.variety)  # shared, since there may be thousands
            nodes.update(dict.fromkeys(map(graph.node_of, self.labels), tinted))
            return
        for vertex, label in self.labels.items():
            node = graph.node_of(vertex)
            other = nodes[node].tags if node in nodes else ()
            tags = (label, *other) if vertex == node else (*other, label)
            nodes[node] = NodeMark(None, label.variety, tags)
            if self.chain_number and not self.chains and graph.is_edge(arc_of(label.residual)):
                marks.arcs.append(ArcMark(label.residual, Glow.TREE, label.variety))

    def table(self, with_variety: bool) -> Table:
        graph, labels = self.flow.graph, list(self.labels.values())

        def row(index: int) -> tuple[tuple[Rich, Rich], tuple[Ref, ...]]:
            label = labels[index]
            node = vertex_text(graph, label.variety, label.vertex)
            refs = (NodeRef(graph.name_of(label.vertex)), graph.ref_of(arc_of(label.residual)))
            return (node, label_text(graph, label, with_variety)), refs

        lit = len(labels) - 1 if isinstance(self.step, Label) else None
        return Table(_("Labels"), len(labels), row, lit)

    def center_nodes(self) -> list[int]:
        graph, step = self.flow.graph, self.step
        if isinstance(step, Label | Refusal):
            ends = (step.vertex, step.vertex, step.previous)
            return [graph.node_of(vertex) for vertex in ends if vertex is not None]
        if self.labels and not self.chains:
            return list(map(graph.node_of, self.labels))
        return super().center_nodes()


def picked_frame(pick: Pick) -> LabellingFrame:
    """The labels that the nodes picked so far would get."""
    flow, graph, variety = pick.flow, pick.flow.graph, pick.variety
    residuals = follow(flow, pick.scripted())
    assert not isinstance(residuals, Rejected)
    heads, labels = graph.of_variety(variety).heads, {}
    amount: Amount = INFINITY
    if pick.stops and pick.stops[0].node == graph.name_of(graph.source):
        entry = forward_of(graph.return_arc)
        amount = flow.room(variety, entry)
        labels[graph.source] = Label(graph.source, None, entry, variety, amount)
    for residual in residuals:
        amount, vertex = min(amount, flow.room(variety, residual)), heads[residual]
        labels[vertex] = Label(vertex, heads[reverse_of(residual)], residual, variety, amount)
    newest = next(reversed(labels.values()), None)
    return LabellingFrame(flow, newest, chain_number=pick.number, labels=labels)
