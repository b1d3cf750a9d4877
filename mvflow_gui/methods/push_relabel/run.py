"""A run of push-relabel: meet the floors by labelling, fill the source's edges, then discharge."""

from typing import Self

from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.run import Replay, Work
from mvflow_gui.lesson.steps import LAST_CHANGE, Step
from mvflow_gui.lesson.text import node_text
from mvflow_gui.methods.labelling.prepared import PreparedRun
from mvflow_gui.methods.push_relabel.frame import PreflowFrame
from mvflow_gui.methods.push_relabel.preflow import Preflow, unlimited_bound
from mvflow_gui.methods.push_relabel.steps import Lifted, OwnStep, Pushed, Raised
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.outcome import Outcome

FIRST_IN_FIRST_OUT, HIGHEST_FIRST = "fifo", "highest"


class PushRelabelRun(PreparedRun[OwnStep]):
    """Each vertex in turn pushes and is lifted until it has no excess. O(vertices³) pushes."""

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        super().__init__(graph, options, flow)
        self.preflow: Preflow | None = None  # once the floors are met
        self._highest_first = options.strategy == HIGHEST_FIRST
        self._unfilled: tuple[tuple[int, int], ...] = ()

    def copy(self) -> Self:
        other = super().copy()
        if self.preflow:
            other.preflow = self.preflow.copy(other.flow)
        return other

    def look_own(self) -> OwnStep | None:
        graph, preflow = self.graph, self.preflow
        if preflow is None:
            height = graph.node_count + len(graph.of_variety(0).split)
            return Raised(height, unlimited_bound(self.flow))
        if self._unfilled:
            return self._push(graph.source, *self._unfilled[0], len(self._unfilled) == 1)
        if not preflow.queue:
            self.outcome = Outcome.NO_CHAIN_LEFT
            return None
        vertex = preflow.queue[0]
        if (residual := preflow.downhill(vertex)) is None:
            return Lifted(vertex, preflow.lifted_height(vertex))
        amount = preflow.push_amount(residual)
        return self._push(vertex, residual, amount, amount == preflow.excess[vertex])

    def _push(self, vertex: int, residual: int, amount: int, ends_turn: bool) -> Pushed:
        if ends_turn:
            return Pushed(
                residual, amount, None, node_text(self.graph.name_of(vertex)), LAST_CHANGE
            )
        return Pushed(residual, amount)

    def advance_own(self, found: OwnStep) -> None:
        if isinstance(found, Raised):
            self.preflow = Preflow(self.flow, self._highest_first)
            self._unfilled = tuple(self.preflow.fillings())
        elif isinstance(found, Pushed):
            assert self.preflow
            self.preflow.push(found.residual, found.amount)
            self._unfilled = self._unfilled[1:]
        else:
            assert self.preflow
            self.preflow.lift(found.vertex, found.height)

    def own_steps(self, found: OwnStep) -> list[Step]:
        return [found]

    def work(self, step: Step) -> Work:
        if isinstance(step, Lifted):
            return Work(1, len(self.graph.of_variety(0).exits[step.vertex]))
        if isinstance(step, Pushed | Raised):
            return Work(isinstance(step, Raised), isinstance(step, Pushed))
        return super().work(step)

    def own_frame(self, replay: Replay, offset: int) -> Frame:
        after = replay.after
        return PreflowFrame(after.flow, replay.round, now=after.preflow, before=self.preflow)

    def own_closing_frame(self, flow: Flow, step: Step) -> Frame:
        assert self.preflow
        return PreflowFrame(flow, step, now=self.preflow)
