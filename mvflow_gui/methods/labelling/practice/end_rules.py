"""Judging the claim that no chain is left."""

from dataclasses import replace

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.cuts import ends_on_cut
from mvflow_gui.lesson.practice.mistakes import Mistake
from mvflow_gui.lesson.text import rich
from mvflow_gui.methods.labelling.practice.mistakes import Kind
from mvflow_gui.methods.labelling.practice.state import Phase, State
from mvflow_gui.methods.labelling.run import LabellingRun, SearchRound
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome


def next_round(state: State) -> SearchRound | None:
    """The search in which the method would find its next chain on the student's flow."""
    count = state.graph.variety_count
    turn = next((c.variety for c in reversed(state.applied) if c.purpose is Purpose.AUGMENT), 0)
    order = tuple((turn + offset) % count for offset in range(count))
    run = LabellingRun(state.graph, Options(Strategy.BREADTH, state.lean_floors, order), state.flow)
    return next((found for found in run.rounds() if found.chain), None)


def finish(state: State) -> State:
    flow = state.flow
    if (found := next_round(state)) and (chain := found.chain):
        if chain.floor is None:
            text = _("A chain remains. Look for it, or take a hint.")
        else:
            text = _("A floor can still be raised. Look for its chain, or take a hint.")
        raise Mistake(Kind.STOPPED_EARLY, rich(text))
    if ends_on_cut(flow) and not flow.unmet_floors():
        return replace(state.afresh(Phase.CUT), labels=state.labels)
    return state.afresh(Phase.DONE)


def finished_run(state: State) -> LabellingRun:
    """The method, run to its end on the student's last flow."""
    run = LabellingRun(state.graph, Options(Strategy.BREADTH), state.flow)
    if state.chain:
        run.outcome, run.unlimited = Outcome.UNLIMITED_CHAIN, state.chain
    run.finish()
    return run
