"""The verdict on the student's own flow, as frames to step through."""

from mvflow_gui.errors import Progress
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.state import State
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.steps import Ended, Outcome


def ending(state: State, time_limit: float, progress: Progress | None = None) -> list[Frame]:
    if state.chain:
        verdict = judge(state.flow, Outcome.UNLIMITED_CHAIN, state.chain)
        return [Frame(state.flow, Ended(verdict), chains=(state.chain,))]
    timeline = Timeline(state.graph, Options(Strategy.BREADTH), state.flow)
    while timeline.extend():
        pass
    method, first = timeline.method, len(timeline)
    assert method.outcome
    timeline.conclude(judge(method.flow, method.outcome, None, time_limit, progress))
    return [timeline.frame(at) for at in range(first, len(timeline))]
