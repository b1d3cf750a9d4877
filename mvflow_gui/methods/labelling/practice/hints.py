"""The hints of the labelling method: where to look, and the rule that applies."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import label_pattern
from mvflow_gui.lesson.formula import symbol
from mvflow_gui.lesson.practice.mistakes import node_ref
from mvflow_gui.lesson.practice.moves import Clear, Finish, Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.text import Rich, compose, variety_text
from mvflow_gui.lesson.wording import arc_text, requirement, sentences, terminals
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.state import State
from mvflow_gui.methods.labelling.practice.words import name_text
from mvflow_gui.solver.residual import arc_of


def where_to_look(state: State, move: Move) -> Feedback:
    graph = state.graph
    opens = isinstance(move, moves.GiveLabel | moves.Walk) and not state.begun
    variety = getattr(move, "variety", state.variety)
    floors = [floor for floor in state.flow.unmet_floors() if floor.variety == variety]
    if floors and (opens or isinstance(move, Clear)):
        wanted = requirement(graph, floors[0].constraint)
        text = compose(_("Look at a floor that is not met: {constraint}."), constraint=wanted)
        return Feedback(text, pointed=(graph.ref_of(floors[0].arc),))
    if opens:
        template = _("Look at {x}.") if graph.variety_count == 1 else _("Look at {x}, and try {k}.")
        text = compose(template, k=variety_text(graph.network, variety), **terminals(graph))
        return Feedback(text, pointed=(node_ref(graph, graph.source),))
    if isinstance(move, moves.GiveLabel) and move.previous is not None:
        ends = {"u": name_text(graph, move.previous), "v": name_text(graph, move.node)}
        text = compose(_("Look at the way from {u} to {v}."), **ends)
        return Feedback(text, pointed=(node_ref(graph, move.previous), node_ref(graph, move.node)))
    if isinstance(move, moves.Walk):
        here = graph.network.node_index[state.stops[-1].node]
        text = compose(_("Look at every edge at {node}, in and out."), node=name_text(graph, here))
        edges = (arc for arc in range(graph.edge_count) if here in graph.ends[arc])
        return Feedback(text, pointed=tuple(map(graph.ref_of, edges)))
    if isinstance(move, moves.TraceBack):
        here = state.traced_to
        text = compose(_("Look at the label of {node}."), node=name_text(graph, here))
        return Feedback(text, pointed=(node_ref(graph, here),))
    if isinstance(move, moves.GiveVector):
        template = _("Look at the way in which the chain walks {place}.")
        text = compose(template, place=arc_text(graph, move.edge))
        return Feedback(text, pointed=(graph.ref_of(move.edge),))
    if chain := state.chain:
        residual = min(
            chain.residuals, key=lambda residual: state.flow.room(chain.variety, residual)
        )
        text = compose(_("Look at {place}."), place=arc_text(graph, arc_of(residual)))
        return Feedback(text, pointed=(graph.ref_of(arc_of(residual)),))
    text = compose(_("Look at the nodes that can be reached from {x}."), **terminals(graph))
    return Feedback(text, pointed=(node_ref(graph, graph.source),))


def rule(state: State, move: Move) -> Rich:
    graph = state.graph
    names = {**terminals(graph), "f": symbol("f", graph, state.variety, graph.variety_count > 1)}
    names["first"] = label_pattern(graph.network, first=True)
    names["forward"] = label_pattern(graph.network)
    names["backward"] = label_pattern(graph.network, backward=True)
    match move:
        case moves.GiveLabel(previous=None):
            template = _(
                "A search begins by labelling {x} with {first}, unless a ceiling limits the total."
            )
        case moves.GiveLabel() if not state.labels:
            template = _(
                "A floor's loop begins across the floor's own edge, with that edge's room as l."
            )
        case moves.GiveLabel(sign=1):
            template = _(
                "Forward from u, the label is {forward}, with l = min{{l(u), c − "
                "f}}. A ceiling limits l too."
            )
        case moves.GiveLabel():
            template = _(
                "Backward from u, the label is {backward}, with l = min{{l(u), "
                "{f}}}. A floor limits l too."
            )
        case moves.Walk():
            template = _(
                "A chain goes forward where c − f > 0 and backward where {f} > 0, "
                "through nodes that admit its variety."
            )
        case moves.TraceBack():
            template = _("A label's first entry is the node from which it was given.")
        case moves.GiveAmount():
            template = _(
                "l(Q) is the least room on the chain: c − f forward and {f} "
                "backward, within floors and ceilings."
            )
        case moves.GiveVector():
            template = _(
                "Add l(Q) on a forward edge, and subtract it on a backward one. "
                "Other varieties stay."
            )
        case Clear() if state.flow.unmet_floors():
            template = _("The next chain must raise a floor, and this search can no longer do so.")
        case Clear():
            template = _("This search leads nowhere, but another variety or another way may.")
        case Finish():
            template = _("The method stops when no search can succeed on this flow.")
        case _:
            template = _(
                "The nodes that can still be labelled from {x} are one side of a minimum cut."
            )
    walks = isinstance(move, moves.GiveLabel | moves.Walk | moves.GiveAmount)
    two_way = _("On a two-way edge f counts both directions, and taking back comes before sending.")
    return sentences(compose(template, **names), two_way if walks and graph.opposite else "")
