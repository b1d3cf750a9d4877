"""A run of capacity scaling: label only along room of at least Δ, and halve Δ when that fails."""

from typing import NamedTuple

from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.run import Replay, Work
from mvflow_gui.lesson.steps import Adjusted, Step, Traced, adjustment_steps
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.methods.labelling.prepared import PreparedRun
from mvflow_gui.methods.labelling.run import labels_after
from mvflow_gui.methods.labelling.steps import Refusal, search_steps
from mvflow_gui.methods.scaling.frame import ScalingFrame
from mvflow_gui.methods.scaling.steps import PhaseBegun, PhaseEnded, TooNarrow
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.search import Search, label


def first_delta(flow: Flow) -> int:
    """The largest power of 2, in units, that is within some edge's limited room."""
    rooms = flow.rooms(0)[: forward_of(flow.graph.edge_count)]
    largest = max((int(room) for room in rooms if room != INFINITY), default=1)
    return 1 << max(0, largest.bit_length() - 1)


def wide_search(flow: Flow, delta: int) -> Search:
    return Search(0, Strategy.BREADTH, forward_of(flow.graph.return_arc), least_room=delta)


class WideRound(NamedTuple):
    """One search at the present Δ. Without a chain it ends the phase."""

    chain: Chain | None
    caption: Rich = ()


class ScalingRun(PreparedRun[PhaseBegun | WideRound]):
    """A phase has O(edges) chains, and there are log₂ of the largest capacity of them."""

    phase = 0
    delta = 0
    _between_phases = True

    def look_own(self) -> PhaseBegun | WideRound | None:
        if self._between_phases:
            if self.delta == 1:
                self.outcome = Outcome.NO_CHAIN_LEFT
                return None
            return PhaseBegun(self.phase + 1, self.delta // 2 or first_delta(self.flow))
        if walk := label(self.flow, wide_search(self.flow, self.delta))[1]:
            return WideRound(chain_along(self.flow, 0, walk, lean_floors=False))
        return WideRound(None, compose("Δ={delta}", delta=self.graph.unit.text(self.delta)))

    def advance_own(self, found: PhaseBegun | WideRound) -> None:
        self._between_phases = isinstance(found, WideRound) and found.chain is None
        if isinstance(found, PhaseBegun):
            self.phase, self.delta = found.number, found.delta
        elif found.chain:
            self.flow.adjust(found.chain)

    def _labelling(self) -> list[Step]:
        flow, search = self.flow, wide_search(self.flow, self.delta)
        return [
            TooNarrow(step.residual)
            if type(step) is Refusal and flow.room(0, step.residual)
            else step
            for step in search_steps(flow, search, label(flow, search)[0], {})
        ]

    def own_steps(self, found: PhaseBegun | WideRound) -> list[Step]:
        if isinstance(found, PhaseBegun):
            return [found]
        flow, steps = self.flow, self._labelling()
        if found.chain:
            return steps + adjustment_steps(flow, (found.chain,))
        exits, labelled = self.graph.of_variety(0).exits, labels_after(steps)
        ways = [way for vertex in labelled for way, head in exits[vertex] if head not in labelled]
        if not labelled:  # a ceiling on the total has refused x
            ways = [forward_of(self.graph.return_arc)]
        rooms = ((way, int(flow.room_after_taking_back(0, way))) for way in ways)
        return [*steps, PhaseEnded(self.phase, self.delta, tuple(way for way in rooms if way[1]))]

    def work(self, step: Step) -> Work:
        return Work(edges=1) if isinstance(step, TooNarrow) else super().work(step)

    def own_frame(self, replay: Replay, offset: int) -> Frame:
        step, number = replay.steps[offset], replay.chain_number
        if isinstance(step, PhaseBegun):
            return ScalingFrame(self.flow, step, delta=step.delta)
        search = wide_search(self.flow, self.delta)
        if isinstance(step, Adjusted):
            return ScalingFrame(
                replay.after.flow, step, step.chains, number, search, delta=self.delta
            )
        chains = step.chains if isinstance(step, Traced) else ()
        labels = labels_after(replay.steps[: offset + 1])
        return ScalingFrame(self.flow, step, chains, number, search, labels, self.delta)

    def own_closing_frame(self, flow: Flow, step: Step) -> Frame:
        labels = labels_after(self._labelling()) if flow == self.flow else {}
        return ScalingFrame(flow, step, search=wide_search(flow, 1), labels=labels)
