"""Which rule judges which move. All of them ask the solver how much room an arc has."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice import chain_rules, end_rules, label_rules, moves
from mvflow_gui.lesson.practice.mistakes import Kind, Mistake
from mvflow_gui.lesson.practice.state import Level, Phase, State
from mvflow_gui.lesson.text import rich


def play(state: State, move: moves.Move) -> State:
    """The state after a valid move. Any other raises a Mistake."""
    match state.phase, move:
        case Phase.SEARCH, moves.Walk() if state.level is Level.CHAINS:
            return chain_rules.walk(state, move)
        case Phase.SEARCH, moves.GiveLabel() if state.level is not Level.CHAINS:
            return label_rules.give_label(state, move)
        case Phase.SEARCH, moves.Clear():
            return state.afresh()
        case Phase.SEARCH, moves.Finish():
            return end_rules.finish(state)
        case Phase.TRACE, moves.TraceBack():
            return label_rules.trace_back(state, move)
        case Phase.AMOUNT, moves.GiveAmount():
            return chain_rules.give_amount(state, move)
        case Phase.ADJUST, moves.GiveVector():
            return chain_rules.give_vector(state, move)
        case Phase.CUT, moves.MarkCut():
            return end_rules.mark_cut(state, move)
    raise Mistake(Kind.OUT_OF_TURN, rich(_("Another step comes first.")))
