"""The run of a what-if: the repairs, then any method from the repaired flow, then the report."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Self

from mvflow_gui.errors import Progress
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.run import MethodRun, Replay, Run
from mvflow_gui.lesson.steps import CHANGE, TRACE, Begun, Step
from mvflow_gui.lesson.text import Rich, rich
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.lesson.what_if.frames import ChangeFrame, RepairFrame, ReportFrame
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.repair import Repair, carry_over, next_repair
from mvflow_gui.solver.verdict import Verdict


class RepairRound(NamedTuple):
    """One repair. It has no `chain`, since only the method's chains are numbered."""

    repair: Repair
    caption: Rich
    chain: None = None


class WhatIfRun(MethodRun[Any]):
    """Plays the repairs, and passes every later round to the method's own run."""

    def __init__(self, method: Method, options: Options, what_if: WhatIf, flow: Flow) -> None:
        super().__init__(flow.graph, flow)
        self._method, self._options, self._what_if = method, options, what_if
        self._started: Run | None = None

    def _method_run(self) -> Run:
        """The method's own run, which starts when it is first needed: after the last repair."""
        if self._started is None:
            self._started = self._method.start(self.graph, self._options, self.flow)
        return self._started

    def _follow(self) -> None:
        if run := self._started:
            self.flow, self.outcome, self.unlimited = run.flow, run.outcome, run.unlimited

    def copy(self) -> Self:
        other = super().copy()
        other._started = self._started and self._started.copy()
        other._follow()
        return other

    def look(self) -> Any:
        if self._started is None and (repair := next_repair(self.flow)):
            return RepairRound(repair, rich(_("repair")))
        found = self._method_run().look()
        self._follow()
        return found

    def advance(self, found: Any) -> None:
        if isinstance(found, RepairRound):
            self.flow.adjust(found.repair.chain)
        else:
            self._method_run().advance(found)
            self._follow()

    def steps(self, found: Any) -> Sequence[Step]:
        if not isinstance(found, RepairRound):
            return self._method_run().steps(found)
        # To a method's outline, a repair is part of finding a flow to start from.
        chain, value = found.repair.chain, self.flow.value
        return Begun(value, TRACE), Begun(
            value + chain.gain(self.graph) * int(chain.amount), CHANGE
        )

    def step_count(self, found: Any) -> int:
        if isinstance(found, RepairRound):
            return len(self.steps(found))
        return self._method_run().step_count(found)

    def frame(self, replay: Replay, offset: int) -> Frame:
        if not isinstance(replay.round, RepairRound):
            return self._method_run().frame(replay._replace(after=replay.after._started), offset)
        flow, step = (replay.after if offset else self).flow, replay.steps[offset]
        return RepairFrame(flow, step, repair=replay.round.repair, applied=bool(offset))

    def closing_frame(self, flow: Flow, step: Step) -> Frame:
        return self._method_run().closing_frame(flow, step)

    def verdict(
        self, time_limit: float, progress: Progress | None = None, exact: bool = True
    ) -> Verdict:
        return self._method_run().verdict(time_limit, progress, exact)

    def verdict_frames(self, verdict: Verdict, chain_number: int = 1) -> list[Frame]:
        frames = self._method_run().verdict_frames(verdict, chain_number)
        last = frames[-1]
        return [*frames, ReportFrame(last.flow, last.step, what_if=self._what_if, verdict=verdict)]


class WhatIfTimeline(Timeline):
    """A timeline that begins at the change, and ends on what the change did."""

    def __init__(self, method: Method, what_if: WhatIf, options: Options) -> None:
        self.what_if = what_if
        graph = Graph(what_if.network)
        self._carried = carry_over(what_if.flow, graph)
        super().__init__(method, graph, options, self._carried.flow)

    def _start(self, flow: Flow | None) -> Run:
        return WhatIfRun(self.method, self.options, self.what_if, self._carried.flow)

    def frame(self, at: int) -> Frame:
        if at:
            return super().frame(at)
        flow = self._carried.flow
        return ChangeFrame(flow, Begun(flow.value), what_if=self.what_if, carried=self._carried)

    def segment_caption(self, index: int) -> Rich:
        if self.verdict and index == self.segment_count - 1:
            return rich(_("effect"))
        return super().segment_caption(index)
