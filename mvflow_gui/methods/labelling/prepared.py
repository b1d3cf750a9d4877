"""The base of the methods that begin by labelling, and then go their own way."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Generic, Self, TypeVar

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.run import MethodRun, Replay, Round, Work
from mvflow_gui.lesson.steps import Step
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import terminals
from mvflow_gui.methods.labelling.run import Preparation, SearchRound
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options

Own = TypeVar("Own", bound=Round)


def prepared_outline(graph: Graph, own_lines: Sequence[str]) -> list[Rich]:
    """A method's outline: how it gets its first flow, and then its own lines."""
    floors = bool(graph.floors_in_order)
    first = _("Meet each floor by labelling") if floors else _("Start from a feasible flow")
    return [compose(line, **terminals(graph)) for line in (first, *own_lines)]


class PreparedRun(MethodRun[SearchRound | Own], Generic[Own]):
    """A run whose own rounds begin once the floors are met and the flow is known to be bounded."""

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        super().__init__(graph, flow)
        self.begun = False  # an own round has been done
        self._preparation = Preparation(graph, options)
        self._preparation.flow = self.flow

    def copy(self) -> Self:
        other = super().copy()
        if not self.begun:
            other._preparation = self._preparation.copy()
            other._preparation.flow = other.flow
        return other

    def look(self) -> SearchRound | Own | None:
        if not self.begun:
            if found := self._preparation.look():
                return found
            self.outcome, self.unlimited = self._preparation.outcome, self._preparation.unlimited
        return None if self.outcome else self.look_own()

    def advance(self, found: SearchRound | Own) -> None:
        if isinstance(found, SearchRound):
            self._preparation.advance(found)
        else:
            self.begun = True
            self.advance_own(found)

    def steps(self, found: SearchRound | Own) -> Sequence[Step]:
        if isinstance(found, SearchRound):
            return self._preparation.steps(found)
        return self.own_steps(found)

    def frame(self, replay: Replay, offset: int) -> Frame:
        if isinstance(replay.round, SearchRound):
            return self._preparation.frame(replay, offset)
        return self.own_frame(replay, offset)

    def closing_frame(self, flow: Flow, step: Step) -> Frame:
        if self._preparation.outcome:
            return self._preparation.closing_frame(flow, step)
        return self.own_closing_frame(flow, step)

    def work(self, step: Step) -> Work:
        return self._preparation.work(step)

    @abstractmethod
    def look_own(self) -> Own | None: ...

    @abstractmethod
    def advance_own(self, found: Own) -> None: ...

    @abstractmethod
    def own_steps(self, found: Own) -> Sequence[Step]: ...

    @abstractmethod
    def own_frame(self, replay: Replay, offset: int) -> Frame: ...

    @abstractmethod
    def own_closing_frame(self, flow: Flow, step: Step) -> Frame: ...
