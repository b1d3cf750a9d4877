"""Which rule judges which move. All of them ask the solver how much room an arc has."""

from collections.abc import Mapping
from typing import ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.practice.cuts import check_cut
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.mistakes import out_of_turn
from mvflow_gui.lesson.practice.moves import Clear, Finish, MarkCut, Move
from mvflow_gui.lesson.practice.rules import Feedback, Rules
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.methods.labelling.practice import (
    advice,
    chain_rules,
    end_rules,
    hints,
    label_rules,
    moves,
)
from mvflow_gui.methods.labelling.practice.forms import form_for
from mvflow_gui.methods.labelling.practice.mistakes import TOPICS
from mvflow_gui.methods.labelling.practice.state import Level, Phase, State
from mvflow_gui.methods.labelling.practice.words import move_text
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


class LabellingRules(Rules[State]):
    """Practice of the labelling method, at three levels."""

    levels: ClassVar[Mapping[str, str]] = {
        Level.PREDICT: N_("Predict: say what comes next"),
        Level.CHAINS: N_("Chains: click them out"),
        Level.LABELS: N_("Labels: write every one"),
    }
    moves = moves.MOVES
    topics = TOPICS

    def start(self, graph: Graph, level: str, lean_floors: bool) -> State:
        return State(Level(level), lean_floors, Flow.initial(graph))

    def play(self, state: State, move: Move) -> State:
        match state.phase, move:
            case Phase.SEARCH, moves.Walk() if state.level is Level.CHAINS:
                return chain_rules.walk(state, move)
            case Phase.SEARCH, moves.GiveLabel() if state.level is not Level.CHAINS:
                return label_rules.give_label(state, move)
            case Phase.SEARCH, Clear():
                return state.afresh()
            case Phase.SEARCH, Finish():
                return end_rules.finish(state)
            case Phase.TRACE, moves.TraceBack():
                return label_rules.trace_back(state, move)
            case Phase.AMOUNT, moves.GiveAmount():
                return chain_rules.give_amount(state, move)
            case Phase.ADJUST, moves.GiveVector():
                return chain_rules.give_vector(state, move)
            case Phase.CUT, MarkCut():
                check_cut(state.flow, move)
                return state.afresh(Phase.DONE)
        raise out_of_turn()

    def good_move(self, state: State) -> Move | None:
        return advice.good_move(state)

    def routine_move(self, state: State) -> Move | None:
        return advice.routine_move(state)

    def clears(self, state: State, move: Move) -> bool:
        again = isinstance(move, moves.GiveLabel) and move.previous is None and state.begun
        return again or super().clears(state, move)

    def has_routine_moves(self, level: str) -> bool:
        return level == Level.PREDICT

    def form(self, state: State) -> Form:
        return form_for(state)

    def where_to_look(self, state: State, move: Move) -> Feedback:
        return hints.where_to_look(state, move)

    def rule(self, state: State, move: Move) -> Rich:
        return hints.rule(state, move)

    def remark(self, before: State, after: State) -> Rich:
        if before.phase is Phase.ADJUST and after.phase is Phase.SEARCH:
            total = after.graph.unit.text(after.flow.value)
            return compose(_("The total is now {value}."), value=total)
        if before.phase is Phase.SEARCH and after.phase is Phase.AMOUNT:
            return compose(_("That completes the chain."))
        return ()

    def finished_run(self, state: State) -> Run:
        return end_rules.finished_run(state)

    def move_text(self, graph: Graph, move: Move) -> Rich:
        return move_text(graph, move) or super().move_text(graph, move)
