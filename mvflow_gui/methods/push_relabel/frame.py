"""A step of push-relabel as words, marks, heights and the queue."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame, Table
from mvflow_gui.lesson.marks import ArcMark, Glow, Levels, NodeMark, StepMarks
from mvflow_gui.lesson.notation import side_text, vertex_text
from mvflow_gui.lesson.steps import Ended, Exhausted
from mvflow_gui.lesson.text import Rich, Span, compose, joined, rich
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.methods.push_relabel import narration
from mvflow_gui.methods.push_relabel.preflow import Preflow
from mvflow_gui.methods.push_relabel.steps import Lifted, Pushed, Raised
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph

_MOST_IN_CAPTION = 4


class HeightTag(NamedTuple):
    """A vertex's height, and its excess while it has one."""

    vertex: int
    height: int
    excess: int

    def numbers(self, graph: Graph) -> Rich:
        height = compose("h={height}", height=(Span(str(self.height), bold=True),))
        excess = (Span(graph.unit.text(self.excess), bold=True, variety=0),)
        return rich(height, compose("  e={excess}", excess=excess) if self.excess else ())

    def text(self, graph: Graph, with_variety: bool) -> Rich:
        return rich(side_text(graph.side_of(0, self.vertex)), self.numbers(graph))

    def explanation(self, flow: Flow) -> Rich:
        graph = flow.graph
        height = _(
            "**{node}** has height h = {height}. Flow is pushed only to a node that is "
            "exactly 1 lower."
        )
        if not self.excess:
            excess = ""
        elif self.vertex == graph.sink:
            excess = _("Its excess e = {excess} is what has arrived so far.")
        else:
            excess = _("Its excess is e = {excess}: so much more has entered it than has left it.")
        return sentences(
            compose(height, node=vertex_text(graph, 0, self.vertex), height=self.height),
            compose(excess, excess=graph.unit.text(self.excess)),
        )


def _tag(preflow: Preflow, vertex: int) -> HeightTag:
    return HeightTag(vertex, preflow.heights[vertex], preflow.excess[vertex])


@dataclass(frozen=True)
class PreflowFrame(Frame):
    """A frame with the heights and excesses after its step, and before it."""

    now: Preflow = field(kw_only=True)
    before: Preflow | None = None
    shows_queue: bool = True  # a student chooses freely, and has none

    def narration(self, with_variety: bool = True) -> Narration:
        match step := self.step:
            case Raised():
                return narration.tell_raised(self.flow.graph, step)
            case Pushed() if self.before:
                return narration.tell_pushed(self.before, self.now, step)
            case Lifted() if self.before:
                return narration.tell_lifted(self.before, step)
            case Exhausted():
                return narration.tell_exhausted(self.now)
        return super().narration(with_variety)

    def _vertices(self) -> list[int]:
        """Those that the step is about, the one that acts first."""
        step, subgraph = self.step, self.now.subgraph
        if isinstance(step, Pushed):
            return [subgraph.tails[step.residual], subgraph.heads[step.residual]]
        if isinstance(step, Lifted):
            return [step.vertex]
        return [self.flow.graph.source] if isinstance(step, Raised) else []

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        graph, step = self.flow.graph, self.step
        shown = self.before if self.before and progress < 1 else self.now
        if from_afar:
            marks.nodes = dict.fromkeys(map(graph.node_of, shown.queue), NodeMark(variety=0))
        else:
            for node in range(graph.node_count):
                sides = (node, node + graph.node_count) if node in shown.subgraph.split else (node,)
                tags = tuple(_tag(shown, vertex) for vertex in sides)
                marks.nodes[node] = NodeMark(None, 0 if any(t.excess for t in tags) else None, tags)
        for vertex in self._vertices()[:1]:
            mark = marks.nodes.get(node := graph.node_of(vertex), NodeMark())
            marks.nodes[node] = mark._replace(glow=Glow.LIT, newest=_tag(shown, vertex))
        if isinstance(step, Pushed):
            lit = ArcMark(step.residual, Glow.LIT, 0)
            moving = lit._replace(change=step.amount, in_flow=True, runner=progress)
            marks.arcs.append(moving if progress < 1 else lit)
        elif isinstance(step, Lifted):
            marks.arcs += [ArcMark(way, Glow.TREE, 0) for way, _v in shown.open_ways(step.vertex)]
        if self.shows_queue and not isinstance(step, Ended):
            marks.caption = self._queue_text(shown.queue)

    def _queue_text(self, queue: list[int]) -> Rich:
        if not queue:
            return compose(_("**Queue:** empty"))
        names = [narration.name(self.flow.graph, vertex) for vertex in queue[:_MOST_IN_CAPTION]]
        nodes = joined(_(", "), [*names, *["…"] * (len(queue) > len(names))])
        return compose(_("**Queue:** {nodes}"), nodes=nodes)

    def levels(self, progress: float = 1.0) -> Levels:
        """A split node stands at the height of the side that acts, or else of its entry."""
        graph, now = self.flow.graph, self.now.heights
        heights: list[float] = [*now[: graph.node_count]]
        for vertex in reversed(self._vertices()):
            was = self.before.heights[vertex] if self.before else 0
            heights[graph.node_of(vertex)] = was + progress * (now[vertex] - was)
        return Levels(tuple(heights), max(self.now.source_height + 1, *now), "h")

    def table(self, with_variety: bool) -> Table:
        graph, queue = self.flow.graph, self.now.queue

        def row(index: int) -> tuple[tuple[Rich, Rich], tuple[Ref, ...]]:
            vertex = queue[index]
            cells = narration.name(graph, vertex), _tag(self.now, vertex).numbers(graph)
            return cells, (NodeRef(graph.name_of(vertex)),)

        return Table(
            _("Queue"), len(queue), row, 0 if queue[:1] == self._vertices()[:1] != [] else None
        )

    def center_nodes(self) -> list[int]:
        return list(map(self.flow.graph.node_of, self._vertices())) or super().center_nodes()
